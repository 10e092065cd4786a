import type { Finding, Worksheet } from '../../assessment';
import { groupBy, sumOf } from '../../collections';
import { atMost, lacking, rounded } from '../../judging';
import { opaqueLimit, openingLimit } from '../../necb/envelope/limits';
import type { EnvelopeRules } from '../../necb/envelope/rules';
import { U_VALUE } from '../../necb/envelope/summary';
import { countedM2, isCounted, ratioOf, sheltered, type Piece } from '../../necb/envelope/take-off';
import { EDITION } from './tables';

export const DIRECTIONS = {
  vertical: ({ role }: Piece): boolean => role === 'wall',
  horizontal: ({ role }: Piece): boolean => role !== 'wall',
};
export type Direction = keyof typeof DIRECTIONS;

interface Term {
  readonly side: 'proposed' | 'reference';
  readonly kind: string;
  readonly element?: string;
  readonly areaM2: number;
  readonly uValue: number | undefined;
}

export interface Balance {
  readonly direction: Direction;
  readonly finding: Finding;
  readonly terms: readonly Term[];
}

/** 3.3.3.2., for the walls, or for the roofs and exposed floors. */
export function balanceOf(pieces: readonly Piece[], direction: Direction, rules: EnvelopeRules): Balance {
  const hosts = pieces.filter((piece) => piece.exposure !== 'ground' && DIRECTIONS[direction](piece));
  const shares = { wall: rules.fdwr, roof: Math.min(rules.skylightShare, ratioOf(hosts, 'roof').share), floor: 0 };
  const terms = hosts
    .flatMap((piece) => [...proposedTerms(piece), ...referenceTerms(piece, shares[piece.role], rules)])
    .filter(({ areaM2 }) => areaM2 > 0);
  const total = (side: Term['side']): number =>
    sumOf(terms, (term) => (term.side === side ? term.areaM2 * (term.uValue ?? NaN) : 0));
  const subject = { edition: EDITION, clause: '3.3.3.2.(2)', rule: `necb-${direction}-trade-off`, unit: 'W/K' };
  const known = terms.every(({ uValue }) => uValue !== undefined);
  return {
    direction,
    terms,
    finding: known ? atMost(subject, total('proposed'), total('reference')) : lacking(subject, 'uValue'),
  };
}

function proposedTerms(piece: Piece): Term[] {
  const { role, assembly, opaqueM2, uValue, holes } = piece;
  return [
    {
      side: 'proposed',
      kind: role,
      element: assembly?.id,
      areaM2: opaqueM2,
      uValue: uValue && sheltered(uValue, piece),
    },
    ...holes.map(({ kind, type, areaM2 }): Term => ({
      side: 'proposed',
      kind,
      element: type?.id,
      areaM2,
      uValue: type?.uValue && sheltered(type.uValue, piece),
    })),
  ];
}

/** The same gross area, of which `share` is openings. Doors that the code exempts stay as they are. */
function referenceTerms(piece: Piece, share: number, rules: EnvelopeRules): Term[] {
  const { role, holes, grossM2, aboveGrade } = piece;
  const side = 'reference';
  const others = holes.filter((hole) => !isCounted(hole, role));
  const othersM2 = sumOf(others, ({ areaM2 }) => areaM2);
  const openingsM2 = Math.min(grossM2 - othersM2, aboveGrade && role !== 'floor' ? share * grossM2 : countedM2(piece));
  const exempt = holes.filter((hole) => isCounted(hole, role) && !openingLimit(hole, rules));
  const exemptM2 = sumOf(exempt, ({ areaM2 }) => areaM2);
  const kept = Math.min(1, openingsM2 / (exemptM2 || Infinity));
  const kind = role === 'roof' ? 'skylight' : 'window';
  const asBuilt = (hole: (typeof holes)[number], factor: number): Term => ({
    side,
    kind: hole.kind,
    areaM2: factor * hole.areaM2,
    uValue: openingLimit(hole, rules)?.uValue ?? (hole.type?.uValue && sheltered(hole.type.uValue, hole)),
  });
  return [
    { side, kind: role, areaM2: grossM2 - openingsM2 - othersM2, uValue: opaqueLimit(piece, rules)?.uValue },
    { side, kind, areaM2: openingsM2 - kept * exemptM2, uValue: rules.openings[kind].uValue },
    ...exempt.map((hole) => asBuilt(hole, kept)),
    ...others.map((hole) => asBuilt(hole, 1)),
  ];
}

export function balanceSheet({ direction, terms }: Balance): Worksheet {
  const rowsOf = (side: Term['side']): Worksheet['rows'] => {
    const own = terms.filter((term) => term.side === side);
    const groups = [...groupBy(own, ({ kind, element, uValue }) => [kind, element, uValue].join()).values()];
    const row = (
      kind: string,
      element: string | undefined,
      group: readonly Term[],
      uValue?: number,
    ): Worksheet['rows'][number] => {
      const lossWK = sumOf(group, (term) => term.areaM2 * (term.uValue ?? NaN));
      const areaM2 = sumOf(group, (term) => term.areaM2);
      return [
        `envelope-${side}`,
        `envelope-${kind}`,
        element ?? null,
        rounded(areaM2, 2),
        rounded(uValue),
        Number.isNaN(lossWK) ? null : rounded(lossWK, 2),
      ];
    };
    return [
      ...groups.map((group) => row(group[0].kind, group[0].element, group, group[0].uValue)),
      row('total', undefined, own),
    ];
  };
  return {
    id: `necb-${direction}-trade-off`,
    citation: { edition: EDITION, clause: '3.3.3.2.' },
    columns: [
      { id: 'envelope-building', coded: true },
      { id: 'envelope-part', coded: true },
      { id: 'envelope-assembly' },
      { id: 'envelope-area', unit: 'm²' },
      { id: 'envelope-u-value', unit: U_VALUE },
      { id: 'envelope-conductance', unit: 'W/K' },
    ],
    rows: [...rowsOf('proposed'), ...rowsOf('reference')],
  };
}
