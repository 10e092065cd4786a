import type { Finding, Grade } from '../../assessment';
import { sumOf } from '../../collections';
import { atMost } from '../../judging';
import { allowedW, type AllowedSpace, type Interior } from './allowance';
import { connectedW, type Exterior } from './exterior';
import { finding, graded, merged } from './findings';
import { floorM2, totalOf } from './lit-spaces';

const POWER = 'necb-lighting-power';

/** Without an allowance there is no reference building either. */
export function allowanceGaps({ edition, untyped }: Interior): Finding[] {
  return merged(
    POWER,
    { edition, clause: '4.2.1.6.' },
    untyped.map(({ space }) => [space.id, { missing: space.type ? 'space-type-with-row' : 'spaces.type' }]),
  );
}

export function powerFindings(interior: Interior): Finding[] {
  const { edition, judged, untyped } = interior;
  if (judged.length === 0) return [finding(POWER, { edition, clause: '4.1.1.2.(2)' }, 'not-applicable')];
  if (untyped.length > 0) return allowanceGaps(interior);
  const installedKw = totalOf(judged, ({ countedW = 0 }) => countedW) / 1000;
  const result = atMost(
    { rule: POWER, edition, clause: '4.2.1.3.', unit: 'kW' },
    installedKw,
    totalOf(judged, allowedW) / 1000,
  );
  const unstated = judged.filter(({ countedW }) => countedW === undefined);
  // What is stated may be too much already.
  if (result.outcome === 'fail' || unstated.length === 0) return [result];
  return merged(
    POWER,
    { edition, clause: '4.2.1.3.' },
    unstated.map(({ space }) => [space.id, { missing: 'lighting.densityWPerM2' }]),
  );
}

/** What is not stated stands at the prescriptive level, as it does in the model. */
export function interiorGrades({ edition, judged, untyped }: Interior): Grade[] {
  if (judged.length === 0 || untyped.length > 0) return [];
  const density = (of: (lit: AllowedSpace) => number): number => totalOf(judged, of) / floorM2(judged);
  const installed = density((lit) => lit.countedW ?? allowedW(lit));
  return [graded(POWER, { edition, clause: '4.2.1.3.' }, [installed, density(allowedW)], 'W/m²', 'less')];
}

export function exteriorGrades({ edition, limited, allowedW: mostW, findings }: Exterior): Grade[] {
  if (limited.length === 0) return [];
  const citation = { edition, clause: '4.2.3.1.' };
  const grade = graded('necb-exterior-lighting', citation, [sumOf(limited, connectedW), mostW], 'W', 'less');
  // One specific use may be over its limit although the total is under.
  const over = findings.some(({ outcome, unit }) => outcome === 'fail' && unit === 'W');
  return [over ? { ...grade, grade: 'worse' } : grade];
}
