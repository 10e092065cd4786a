import type { Finding } from '../../assessment';
import { sumOf } from '../../collections';
import { atMost, exact, judged, worstOfEach } from '../../judging';
import { openingLimit } from './limits';
import type { EnvelopeRules, Limit } from './rules';
import { LEAKAGE_UNIT, U_VALUE } from './summary';
import { ratioOf, sheltered, type Hole, type Piece } from './take-off';

/** Poorer products are allowed on this share of the gross roof or wall. */
const SMALL_SHARE = 0.02;
const LARGE_DOORS = new Set<string | undefined>(['overhead-door', 'revolving-door', 'automatic-sliding-door']);

/** 3.2.2.3. and 3.2.2.4., by product, for the openings of `hosts`. The allowances are shared by all of `added`. */
export function openingFindings(hosts: readonly Piece[], added: readonly Piece[], rules: EnvelopeRules): Finding[] {
  const uValueOf = (hole: Hole): number | undefined => hole.type?.uValue && sheltered(hole.type.uValue, hole);
  const isPoor = (hole: Hole, kind: 'skylight' | 'door'): boolean =>
    hole.kind === kind &&
    openingLimit(hole, rules) === rules.openings[kind] &&
    exact(uValueOf(hole) ?? 0) > rules.openings[kind].uValue;
  const all = added.flatMap(({ holes }) => holes);
  const allowed = (['skylight', 'door'] as const).filter((kind) =>
    isSmall(
      all.filter((hole) => isPoor(hole, kind)),
      added,
      kind === 'door' ? 'wall' : 'roof',
    ),
  );
  const limitOf = (hole: Hole): Limit | undefined => {
    const kind = allowed.find((each) => isPoor(hole, each));
    return (kind && rules.smallAreas[kind]) ?? openingLimit(hole, rules);
  };
  return worstOfEach(
    hosts
      .flatMap(({ holes }) => holes)
      .map((hole) => {
        const { type, kind, opening } = hole;
        const subject = { edition: rules.edition, rule: `necb-${kind}-u-value`, element: type?.id ?? opening.id };
        const limit = limitOf(hole);
        if (!limit) return judged({ ...subject, clause: rules.clauses.exemptDoors }, 'not-applicable');
        const finding = atMost(
          { ...subject, ...limit, unit: U_VALUE },
          uValueOf(hole),
          limit.uValue,
          type ? 'uValue' : 'type',
        );
        return type ? finding : { ...finding, requirement: `${subject.rule}:` };
      }),
  );
}

/** The air leakage of each product. */
export function leakageFindings(added: readonly Piece[], rules: EnvelopeRules): Finding[] {
  const holes = added.flatMap((piece) => piece.holes);
  const isLeakyEntry = ({ kind, opening, type }: Hole): boolean =>
    kind === 'door' &&
    opening.doorUse === 'main-entry' &&
    !LARGE_DOORS.has(type?.product) &&
    (type?.airLeakageLpsPerM2 ?? 0) > rules.leakage.door.most;
  const entriesAllowed = isSmall(holes.filter(isLeakyEntry), added, 'wall');
  const rowOf = (hole: Hole): keyof EnvelopeRules['leakage'] => {
    const { kind, type } = hole;
    if (kind !== 'door')
      return type?.product === 'curtain-wall' ? 'curtainWall' : type?.operable ? 'operable' : 'fixed';
    if (type?.product === 'overhead-door') return 'overheadDoor';
    return LARGE_DOORS.has(type?.product) ? 'largeDoor' : entriesAllowed && isLeakyEntry(hole) ? 'mainEntry' : 'door';
  };
  return worstOfEach(
    holes.flatMap((hole) => {
      const { type, kind } = hole;
      if (!type || (kind === 'door' && type.product === 'hatch')) return [];
      const { most, clause } = rules.leakage[rowOf(hole)];
      const subject = {
        edition: rules.edition,
        clause,
        rule: 'necb-opening-leakage',
        element: type.id,
        unit: LEAKAGE_UNIT,
      };
      return [atMost(subject, type.airLeakageLpsPerM2, most, 'airLeakageLpsPerM2')];
    }),
  );
}

function isSmall(holes: readonly Hole[], added: readonly Piece[], role: 'wall' | 'roof'): boolean {
  return exact(sumOf(holes, ({ areaM2 }) => areaM2)) <= exact(SMALL_SHARE * ratioOf(added, role).grossM2);
}
