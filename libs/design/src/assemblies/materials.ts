// NBC 2020, Table A-9.36.2.4.(1)-D, second-hand: docs/house-design.md names the source. In m²·K/W.

export type Material =
  | { readonly rsiPerMm: number; readonly insulatingBoard?: true }
  /** `depthMm` is the least room in which a batt keeps its rating. */
  | { readonly rsi: number; readonly depthMm?: number };

const R_PER_RSI = 5.678263;
const batt = (rValue: number, depthMm: number): Material => ({ rsi: rValue / R_PER_RSI, depthMm });

export const FRAMING_RSI_PER_MM = { wood: 0.0085, steel: 0.0000161 } as const;

export const MATERIALS = {
  lumber: { rsiPerMm: FRAMING_RSI_PER_MM.wood },
  plywood: { rsiPerMm: 0.0087 },
  osb: { rsiPerMm: 0.0098 },
  concrete: { rsiPerMm: 0.0004 },
  eps: { rsiPerMm: 0.026, insulatingBoard: true },
  xps: { rsiPerMm: 0.0336, insulatingBoard: true },
  polyiso: { rsiPerMm: 0.036, insulatingBoard: true },
  'mineral-wool-board': { rsiPerMm: 0.0277, insulatingBoard: true },
  'closed-cell-foam': { rsiPerMm: 0.036 },
  'loose-cellulose': { rsiPerMm: 0.025 },
  'dense-cellulose': { rsiPerMm: 0.024 },
  'batt-r12': batt(12, 89),
  'batt-r14': batt(14, 89),
  // Compressed into a 140 mm cavity, where it is nearly always used.
  'batt-r20': { rsi: 3.34, depthMm: 140 },
  'batt-r22': batt(22, 140),
  'batt-r24': batt(24, 140),
  'batt-r28': batt(28, 184),
  'batt-r31': batt(31, 235),
  'batt-r40': batt(40, 286),
  'gypsum-board': { rsi: 0.08 },
  'concrete-block': { rsi: 0.21 },
  'fibre-cement-siding': { rsi: 0.026 },
  'wall-air-space': { rsi: 0.18 },
} as const satisfies Record<string, Material>;

export type MaterialName = keyof typeof MATERIALS;

/** Typical density times specific heat, rounded (ISO 10456). Insulation stores too little to count. */
export const HEAT_CAPACITIES: Readonly<Partial<Record<MaterialName, { kjPerM3K: number } | { kjPerM2K: number }>>> = {
  lumber: { kjPerM3K: 800 },
  plywood: { kjPerM3K: 800 },
  osb: { kjPerM3K: 1100 },
  concrete: { kjPerM3K: 2300 },
  'gypsum-board': { kjPerM2K: 11 },
  'concrete-block': { kjPerM2K: 200 },
  'fibre-cement-siding': { kjPerM2K: 10 },
};
