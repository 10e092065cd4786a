import { COMPASS } from '@lintel/design';
import type { Finding } from '../../assessment';
import { sumOf } from '../../collections';
import type { CoverageRow } from '../../edition';
import { grossWallFaces } from '../../gross-wall';
import type { Assembly } from './above-ground';
import { atLeast, atMost, exact, RSI, type Basis } from './check';
import { windowTable, type RatedWindow } from './openings';

const LOW_STOREY = { maxOpeningShare: 0.15, referenceShare: 0.17, toCeilingM: 2.34, toRoofFramingM: 2.39 };
/** 9.36.2.11.(6). Cathedral and flat roofs are the joist-type ones. */
const LEAST_SHARE = { wall: 0.55, roof: 0.55, flatRoof: 0.55, attic: 0.6, floor: 0.6 };

export const TRADE_OFF_COVERAGE: readonly CoverageRow[] = [
  ['9.36.2.11.', 'calculated', 'Trade-offs: opaque assemblies, windows of one orientation, a low single storey'],
];

const designWK = ({ areaM2, finding }: Assembly): number => areaM2 / finding.actual;
const requiredWK = ({ areaM2, finding }: Assembly): number => areaM2 / finding.limit;
const fails = ({ finding }: { finding: Finding }): boolean => finding.outcome === 'fail';

/** 9.36.2.11.(2), (4), (6) and (7). Every assembly that may be traded is, which is the designer's best choice. */
export function opaqueTradeOff(assemblies: readonly Assembly[], openingsM2: number, basis: Basis): Finding[] {
  const traded = assemblies.filter(({ heated }) => !heated);
  const short = traded.filter(fails);
  const findings = assemblies.map((assembly) => {
    const { finding, row, heated } = assembly;
    if (heated || !fails(assembly)) return finding;
    const subject = { rule: finding.rule, element: finding.element, clause: '9.36.2.11.(6)', unit: RSI };
    return {
      ...atLeast(subject, finding.actual, LEAST_SHARE[row] * finding.limit),
      figures: { prescriptiveRsi: finding.limit },
    };
  });
  if (short.length === 0) return findings;

  const [actual, limit] = [sumOf(traded, designWK), sumOf(traded, requiredWK)];
  const subject = { rule: 'opaque-trade-off', clause: '9.36.2.11.(2)', unit: 'W/K' };
  const plain = atMost(subject, actual, limit);
  // The credit of Sentence (4) pays for attics and floors alone.
  const payable = short.filter(({ row }) => row === 'attic' || row === 'floor');
  const creditWK = Math.min(
    lowStoreyCreditWK(openingsM2, basis),
    sumOf(payable, designWK) - sumOf(payable, requiredWK),
  );
  if (plain.outcome === 'pass' || creditWK <= 0) return [...findings, plain];

  const credited = {
    ...atMost({ ...subject, clause: '9.36.2.11.(4)' }, actual, limit + creditWK),
    figures: { creditWK },
  };
  if (basis.house.storeyHeights) return [...findings, credited];
  return [
    ...findings,
    credited.outcome === 'fail' ? plain : { ...credited, outcome: 'undetermined', missing: 'storeyHeights' },
  ];
}

function lowStoreyCreditWK(openingsM2: number, basis: Basis): number {
  const { building, storeyHeights: heights } = basis.house;
  const grossM2 = sumOf(grossWallFaces(basis.house), ({ areaM2 }) => areaM2);
  const tall =
    heights && (heights.toCeilingM > LOW_STOREY.toCeilingM || heights.toRoofFramingM > LOW_STOREY.toRoofFramingM);
  if (building.storeys > 1 || tall || exact(openingsM2) > exact(LOW_STOREY.maxOpeningShare * grossM2)) return 0;
  return (LOW_STOREY.referenceShare * grossM2 - openingsM2) * windowTable(basis).uValue[basis.zone];
}

/** 9.36.2.11.(3). A window over its limit is answered for by the total of its orientation. */
export function windowTradeOff(windows: readonly RatedWindow[]): Finding[] {
  const sideOf = ({ azimuthDeg }: RatedWindow): number | undefined => azimuthDeg && Math.round(azimuthDeg) % 360;
  const totals = [...new Set(windows.filter(fails).map(sideOf))].flatMap((side) => {
    if (side === undefined) return [];
    const traded = windows.filter((window) => sideOf(window) === side);
    const facing = COMPASS[side / 45] ?? `${side}°`;
    const total = atMost(
      { rule: 'window-trade-off', clause: '9.36.2.11.(3)', unit: 'W/K' },
      sumOf(traded, ({ areaM2, finding }) => areaM2 * finding.actual),
      sumOf(traded, ({ areaM2, finding }) => areaM2 * finding.limit),
    );
    return [{ ...total, requirement: `${total.rule}:${facing}`, figures: { facing, windows: traded.length } }];
  });
  const alone = windows.filter((window) => !fails(window) || sideOf(window) === undefined);
  return [...alone.map(({ finding }) => finding), ...totals];
}
