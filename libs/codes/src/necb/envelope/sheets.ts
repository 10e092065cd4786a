import type { Building } from '@lintel/design';
import type { Worksheet } from '../../assessment';
import { groupBy, sumOf } from '../../collections';
import { rounded } from '../../judging';
import { LEAKAGE_UNIT, U_VALUE } from './summary';
import type { Piece } from './take-off';

export function envelopeSheets(building: Building, pieces: readonly Piece[], edition: string): Worksheet[] {
  return [assemblySheet(pieces, edition), ...airBarrierSheets(building, edition)];
}

/** Division C, 2.2.2.3.(1)(i) and (k), with the method of 3.1.1.5. */
function assemblySheet(pieces: readonly Piece[], edition: string): Worksheet {
  const lines = pieces.flatMap(({ role, exposure, assembly, opaqueM2, uValue, holes }) => [
    {
      kind: exposure === 'ground' ? `ground-${role}` : role,
      of: assembly,
      areaM2: opaqueM2,
      uValue,
      leakage: undefined,
    },
    ...holes.map(({ kind, type, areaM2 }) => ({
      kind,
      of: type,
      areaM2,
      uValue: type?.uValue,
      leakage: type?.airLeakageLpsPerM2,
    })),
  ]);
  const groups = groupBy(
    lines.filter(({ areaM2 }) => areaM2 > 0),
    ({ kind, of, uValue }) => [kind, of?.id, uValue].join(),
  );
  return {
    id: 'necb-envelope-assemblies',
    citation: { edition, clause: 'C 2.2.2.3.' },
    columns: [
      { id: 'envelope-part', coded: true },
      { id: 'envelope-assembly' },
      { id: 'envelope-area', unit: 'm²' },
      { id: 'envelope-u-value', unit: U_VALUE },
      { id: 'envelope-rated-by', coded: true },
      { id: 'envelope-leakage', unit: LEAKAGE_UNIT },
    ],
    rows: [...groups.values()].map((group) => {
      const [{ kind, of, uValue, leakage }] = group;
      const ratedBy = of?.ratedBy ?? (uValue !== undefined && of?.uValue === undefined ? 'calculation' : 'unstated');
      return [
        `envelope-${kind}`,
        of?.id ?? null,
        rounded(
          sumOf(group, ({ areaM2 }) => areaM2),
          2,
        ),
        rounded(uValue),
        `rated-by-${ratedBy}`,
        rounded(leakage),
      ];
    }),
  };
}

function airBarrierSheets(building: Building, edition: string): Worksheet[] {
  const description = building.envelope?.airBarrier;
  const citation = { edition, clause: 'C 2.2.2.3.(1)(j)' };
  return description
    ? [{ id: 'necb-air-barrier', citation, columns: [{ id: 'envelope-description' }], rows: [[description]] }]
    : [];
}
