import { ABOVE_GROUND, ON_GROUND } from './envelope';
import { byZone, type ByZone } from './zones';

/** A: without heat recovery. B: with it. C: dwellings. */
export type TableSet = 'A' | 'B' | 'C';
export type AboveGroundRow = 'attic' | 'roof' | 'flatRoof' | 'wall' | 'floor';
export type OnGroundRow = 'wall' | 'belowFrostLine' | 'aboveFrostLine' | 'permafrost' | 'heated' | 'integralFooting';
type Tables<Row extends string, Value> = Record<TableSet, { table: string } & Record<Row, ByZone<Value>>>;

const everywhere = <Value>(value: Value): ByZone<Value> => byZone(value, value, value, value, value, value);

/** Effective RSI, m²·K/W. Rows that are not restated equal those of table A. */
export const ABOVE_GROUND_TABLES: Tables<AboveGroundRow, number> = {
  A: { ...ABOVE_GROUND, flatRoof: ABOVE_GROUND.roof },
  B: {
    ...ABOVE_GROUND,
    table: 'Table 9.36.2.6.-B',
    attic: byZone(6.91, 6.91, 8.67, 8.67, 10.43, 10.43),
    flatRoof: ABOVE_GROUND.roof,
    wall: byZone(2.78, 2.97, 2.97, 2.97, 3.08, 3.08),
  },
  C: {
    ...ABOVE_GROUND,
    table: 'Table 9.36.2.6.-C',
    attic: byZone(8.67, 8.67, 10.43, 10.43, 10.43, 10.43),
    flatRoof: byZone(5.28, 5.28, 5.28, 5.72, 5.72, 5.72),
    wall: byZone(3.08, 3.69, 3.69, 3.69, 3.96, 3.96),
  },
};

export const ON_GROUND_TABLES: Tables<OnGroundRow, number | undefined> = {
  A: { ...ON_GROUND, belowFrostLine: everywhere(undefined) },
  B: {
    ...ON_GROUND,
    table: 'Table 9.36.2.8.-B',
    wall: byZone(1.99, 2.98, 2.98, 2.98, 2.98, 2.98),
    belowFrostLine: everywhere(undefined),
    integralFooting: byZone(1.96, 1.96, 1.96, 2.84, 2.84, 3.72),
  },
  C: {
    ...ON_GROUND,
    table: 'Table 9.36.2.8.-C',
    wall: byZone(3.46, 3.97, 3.97, 3.97, 3.97, 3.97),
    belowFrostLine: everywhere(2.98),
    aboveFrostLine: everywhere(3.46),
    heated: byZone(3.46, 3.46, 3.46, 3.97, 3.97, 3.97),
    integralFooting: byZone(3.46, 3.46, 3.46, 3.97, 3.97, 3.97),
  },
};

/** W/(m²·K). */
export const DWELLING_WINDOWS = { table: 'Table 9.36.2.7.-D', uValue: everywhere(1.22) };

/** 9.36.2.7.(9) and (10): doors that may miss the table, and whether better ceilings earn one more. */
export const DOOR_ALLOWANCE = {
  count: byZone(3, 3, 2, 2, 2, 2),
  uValue: byZone(2.1, 2.1, 2.1, 2.1, 2, 2),
  oneMore: byZone(true, true, true, true, false, false),
  extraCeilingRsi: 0.88,
  singleUValue: 2.6,
};

export interface SiteBuiltOption {
  readonly panes: number;
  readonly argon?: true;
  readonly brokenMetal?: true;
  readonly coated?: readonly [panes: number, maxEmissivity: number];
}

const MILD: SiteBuiltOption[] = [
  { panes: 3 },
  { panes: 2, argon: true, coated: [1, 0.1] },
  { panes: 3, brokenMetal: true, coated: [2, 0.2] },
];
const COLD: SiteBuiltOption[] = [
  { panes: 3, argon: true, coated: [1, 0.2] },
  { panes: 3, coated: [2, 0.2] },
  { panes: 3, argon: true, brokenMetal: true, coated: [2, 0.2] },
];
const COLDEST: SiteBuiltOption[] = [
  { panes: 3, coated: [2, 0.1] },
  { panes: 3, argon: true, coated: [2, 0.2] },
];
export const SITE_BUILT = { table: 'Table 9.36.2.7.-C', options: byZone(MILD, MILD, COLD, COLD, COLDEST, COLDEST) };
