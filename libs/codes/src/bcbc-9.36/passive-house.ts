import type { House, Notice } from '@lintel/design';
import type { Finding } from '../assessment';
import { energyFindings, type Metrics } from './findings';
import { EDITION } from './tables/zones';

const EARLIEST_PHPP = 9;

type Claim = NonNullable<House['passiveHouse']>;

/**
 * 9.36.6.3.(3). The claimed model's figures meet Step 5 in place of Lintel's, when every condition holds.
 * `airtightness` is the building's finding at Step 5.
 */
export function passiveHouse(
  claim: Claim,
  metrics: Metrics,
  airtightness: Finding,
): { findings: Finding[]; notices: Notice[] } {
  const { phppVersion, conforms, modeller, credential, tedi, meui } = claim;
  const atStep5 = energyFindings({ ...metrics, tedi: tedi ?? metrics.tedi, meui: meui ?? metrics.meui }, 5);
  const meets = (rule: string): boolean => atStep5.some((found) => found.rule === rule && found.outcome === 'pass');
  const conditions: [field: string, met: boolean | undefined][] = [
    ['passiveHouse.phppVersion', phppVersion === undefined ? undefined : phppVersion >= EARLIEST_PHPP],
    ['passiveHouse.conforms', conforms],
    ['passiveHouse.modeller', modeller === undefined ? undefined : true],
    ['passiveHouse.credential', credential && credential !== 'none'],
    ['passiveHouse.tedi', tedi === undefined ? undefined : meets('tedi')],
    ['passiveHouse.meui', meui === undefined ? undefined : meets('meui')],
    ['airtightness.ach50', airtightness.outcome === 'undetermined' ? undefined : airtightness.outcome === 'pass'],
  ];
  const fieldsThatAre = (state: false | undefined): string =>
    conditions.flatMap(([field, met]) => (met === state ? [field] : [])).join(', ');
  const [unmet, missing] = [fieldsThatAre(false), fieldsThatAre(undefined)];
  const outcome = unmet ? 'fail' : missing ? 'undetermined' : 'pass';

  const findings = ['envelope', 'equipment'].map((requirement): Finding => ({
    rule: 'passive-house',
    requirement,
    citation: { edition: EDITION, clause: '9.36.6.3.(3)' },
    outcome,
    ...(outcome === 'undetermined' && { missing }),
    ...(outcome === 'fail' && { figures: { unmet } }),
  }));
  if (outcome !== 'pass') {
    return { findings, notices: [{ code: 'passive-house-not-met', figures: { fields: unmet || missing } }] };
  }
  const figures = { modeller: modeller ?? '', tedi: tedi ?? 0, meui: meui ?? 0 };
  const own = energyFindings(metrics, 5).filter((found) => found.outcome === 'pass');
  const confirmed = findings.every(({ requirement }) => own.some((found) => found.requirement === requirement));
  return {
    findings,
    notices: [
      { code: 'passive-house-declared', figures },
      ...(confirmed ? [] : [{ code: 'passive-house-unconfirmed', figures: {} }]),
    ],
  };
}
