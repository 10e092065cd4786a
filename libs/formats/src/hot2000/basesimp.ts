import type { Part } from './part';

// The BASESIMP configurations, as the descriptions in ESP-r give them. The four letters of a type are: basement or
// slab; the material; the insulated face of the wall; and insulation above, below or not on the floor. What is not
// listed here is insulated all over, with no thermal break and no skirt.

/** How far the insulation on one face of a wall reaches. */
export type Reach = 'full' | 'near-floor' | 'below-frost' | 'below-grade' | 'overlap';

export interface Layout {
  readonly woodWalls: boolean;
  readonly interior?: Reach;
  readonly exterior?: Reach;
  readonly floorInsulated: boolean;
  readonly floorStripM?: number;
  readonly thermalBreak: boolean;
  readonly skirt?: 'horizontal' | 'vertical';
}

/** Subtypes by type. */
type Listing = Readonly<Record<string, readonly number[]>>;

const INTERIOR: [Reach, Listing][] = [
  ['near-floor', { BCIN: [2], BWIN: [2], BCIA: [4], BCCA: [8], BCCN: [5] }],
  ['below-frost', { BCIN: [3, 4], BWIN: [3], BBIN: [2], BCIA: [5, 6], BWIA: [3], BCIB: [7, 8, 9, 10], BBIB: [4, 6] }],
  ['overlap', { BCCN: [1, 2], BCCA: [1, 4] }],
];
const EXTERIOR: [Reach, Listing][] = [
  ['below-grade', { BCEN: [3, 4], BWEN: [2], BCEA: [7, 8], BCCN: [1, 2], BCCA: [1, 4] }],
  ['below-frost', { BCEN: [5, 6], BWEN: [3], BBEN: [2], BCEA: [5, 6, 10, 11], BCEB: [8, 9, 10, 11], BWEB: [3] }],
  ['below-frost', { BBEB: [1, 2, 5], BCCN: [4], BCCA: [7], BCCB: [9, 10] }],
];
const FLOOR_STRIP_M: [number, Listing][] = [
  [0.6, { BCIB: [2, 5, 9, 10], BCEB: [2, 5, 10, 11], BCCB: [8, 10], BCIA: [5, 6], BCEA: [10, 11] }],
  [0.6, { BWIA: [1, 3], BWIB: [4], BWEB: [3, 4], BBIB: [1], BBEB: [4, 5] }],
  [0.6, { SCB: [1, 2, 5, 6, 9, 10, 11, 12, 37, 38], SCA: [1, 2] }],
  [0.85, { SCB: [3, 4] }],
  [1, { BCIB: [3, 6], BCEB: [3, 6], BCIA: [3], BCEA: [3, 9], BWIB: [1], BWEB: [1], BBIB: [5, 6], BBEB: [3] }],
  [1, { SCB: [13, 14, 17, 18, 21, 22, 23, 24, 39, 40], SCA: [9, 10] }],
];
const THERMAL_BREAK: [true, Listing][] = [
  [true, { BCIB: [4, 5, 6, 7, 8, 9, 10], BCEB: [8, 9, 10, 11], BCCN: [3], BCCB: [4], BBIB: [3, 4], BBEB: [2] }],
  [true, { SCN: [3, 4], SCB: [5, 6, 17, 18, 29, 30, 31, 32, 37, 38, 39, 40], SCA: [19, 20] }],
];
const SKIRT: [Layout['skirt'], Listing][] = [
  ['vertical', { SCN: [7, 8], SCB: [9, 10, 21, 22, 33, 34], SCA: [21, 22] }],
  ['horizontal', { SCB: [11, 12, 23, 24, 35, 36], SCA: [23, 24] }],
];

const TYPE = /^(?:B([CWB])([IECN])|SC)([ABN])$/;

export function layoutOf(foundation: Part): Layout {
  const type = foundation.text('Configuration@type') ?? '';
  const subtype = foundation.number('Configuration@subtype') ?? 0;
  const [known, material = 'C', face = 'C', floor] = TYPE.exec(type) ?? [];
  if (!known && foundation.at('Configuration').exists) {
    foundation.note('h2k-code-unknown', { field: 'Configuration', found: type });
  }
  const find = <Value>(table: [Value, Listing][]): Value | undefined =>
    known ? table.find(([, listing]) => listing[type]?.includes(subtype))?.[0] : undefined;
  const skirt = find(SKIRT);
  return {
    woodWalls: material !== 'C',
    interior: 'IC'.includes(face) ? (find(INTERIOR) ?? 'full') : undefined,
    exterior: 'EC'.includes(face) ? (find(EXTERIOR) ?? 'full') : undefined,
    floorInsulated: floor !== 'N',
    floorStripM: find(FLOOR_STRIP_M),
    thermalBreak: find(THERMAL_BREAK) ?? skirt !== undefined,
    skirt,
  };
}
