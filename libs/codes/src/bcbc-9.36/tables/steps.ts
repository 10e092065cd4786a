import { byZone, type ByZone } from './zones';

export const STEPS = [3, 4, 5] as const;
export type Step = (typeof STEPS)[number];
type ByStep<Value = number> = Readonly<Record<Step, Value>>;

/** Thermal energy demand intensity, kWh/(m²·year). */
export const TEDI: ByZone<ByStep & { readonly table: string }> = byZone(
  { table: '9.36.6.3.-A', 3: 30, 4: 20, 5: 15 },
  { table: '9.36.6.3.-B', 3: 40, 4: 30, 5: 20 },
  { table: '9.36.6.3.-C', 3: 50, 4: 40, 5: 25 },
  { table: '9.36.6.3.-D', 3: 70, 4: 55, 5: 35 },
  { table: '9.36.6.3.-E', 3: 90, 4: 65, 5: 50 },
  { table: '9.36.6.3.-F', 3: 105, 4: 80, 5: 60 },
);

/** Per cent better than the reference house. */
export const RELATIVE = {
  table: '9.36.6.3.-G',
  smallMaxM3: 300,
  'heat-loss-reduction': { small: { 3: 5, 4: 15, 5: 25 }, other: { 3: 10, 4: 20, 5: 40 } },
  improvement: { small: { 3: 10, 4: 30, 5: 60 }, other: { 3: 20, 4: 40, 5: 70 } },
} as const;

/** Mechanical energy use intensity, kWh/(m²·year), by zone, step and band of floor area. */
export const MEUI = {
  table: '9.36.6.3.-H',
  bandMaxM2: [50, 75, 120, 165, 210, Infinity],
  halfCooledOrLess: byZone<ByStep<readonly number[]>>(
    { 3: [120, 100, 75, 63, 53, 50], 4: [90, 80, 60, 48, 40, 40], 5: [65, 55, 40, 30, 25, 25] },
    { 3: [135, 115, 90, 78, 68, 65], 4: [100, 90, 70, 58, 50, 50], 5: [70, 60, 45, 35, 30, 30] },
    { 3: [145, 125, 100, 88, 78, 75], 4: [105, 95, 75, 63, 55, 55], 5: [80, 70, 55, 45, 40, 40] },
    { 3: [165, 145, 120, 108, 98, 95], 4: [120, 110, 90, 78, 70, 70], 5: [95, 85, 70, 60, 55, 55] },
    { 3: [185, 165, 140, 128, 118, 115], 4: [135, 125, 105, 93, 85, 85], 5: [105, 95, 80, 70, 65, 65] },
    { 3: [200, 180, 155, 143, 133, 130], 4: [150, 140, 120, 108, 100, 100], 5: [115, 105, 90, 80, 75, 75] },
  ),
  mostlyCooled: byZone<ByStep<readonly number[]>>(
    { 3: [155, 128, 93, 73, 60, 55], 4: [125, 108, 78, 58, 48, 45], 5: [100, 83, 58, 40, 33, 30] },
    { 3: [170, 143, 108, 88, 75, 70], 4: [135, 118, 88, 68, 58, 55], 5: [105, 88, 63, 45, 38, 35] },
    { 3: [180, 153, 118, 98, 85, 80], 4: [140, 123, 93, 73, 63, 60], 5: [115, 98, 73, 55, 48, 45] },
    { 3: [200, 173, 138, 118, 105, 100], 4: [155, 138, 108, 88, 78, 75], 5: [130, 113, 88, 70, 63, 60] },
    { 3: [220, 193, 158, 138, 125, 120], 4: [170, 153, 123, 103, 93, 90], 5: [140, 123, 98, 80, 73, 70] },
    { 3: [235, 208, 173, 153, 140, 135], 4: [185, 168, 138, 118, 108, 105], 5: [150, 133, 108, 90, 83, 80] },
  ),
} as const;

/** The level that each step asks for: ACH50 in 1/h, NLA10 in cm²/m², NLR50 in L/(s·m²). */
export const AIRTIGHTNESS = {
  table: '9.36.7.4.',
  3: { level: 'AL-1', ach50: 2.5, nla10: 1.2, nlr50: 0.89 },
  4: { level: 'AL-3', ach50: 1.5, nla10: 0.72, nlr50: 0.53 },
  5: { level: 'AL-4', ach50: 1, nla10: 0.48, nlr50: 0.35 },
} as const;
