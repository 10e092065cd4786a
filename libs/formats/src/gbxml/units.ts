const FOOT_M = 0.3048;
const POUND_KG = 0.45359237;
const BTU_PER_HOUR_W = 0.29307107;
const R_PER_RSI = 5.678263;
const CFM_LPS = (1000 * FOOT_M ** 3) / 60;
const GALLON_L = 3.785411784;

const LENGTH = {
  Meters: 1,
  Kilometers: 1000,
  Centimeters: 0.01,
  Millimeters: 0.001,
  Miles: 5280 * FOOT_M,
  Yards: 3 * FOOT_M,
  Feet: FOOT_M,
  Inches: FOOT_M / 12,
};

const raised = (prefix: string, power: number): Record<string, number> =>
  Object.fromEntries(Object.entries(LENGTH).map(([name, metres]) => [prefix + name, metres ** power]));

/** Each unit of the gbXML schema, in our own: SI, with flows in L/s. */
const UNITS = {
  length: LENGTH,
  area: raised('Square', 2),
  volume: raised('Cubic', 3),
  uValue: { WPerSquareMeterK: 1, BtuPerHourSquareFtF: R_PER_RSI },
  resistance: { SquareMeterKPerW: 1, HrSquareFtFPerBTU: 1 / R_PER_RSI },
  conductivity: { WPerMeterK: 1, WPerCmC: 100, BtuPerHourFtF: (1.8 * BTU_PER_HOUR_W) / FOOT_M },
  density: {
    KgPerCubicM: 1,
    GramsPerCubicCm: 1000,
    LbsPerCubicFt: POUND_KG / FOOT_M ** 3,
    LbsPerCubicIn: POUND_KG / (FOOT_M / 12) ** 3,
  },
  specificHeat: { JPerKgK: 1, BTUPerLbF: 4186.8 },
  powerPerArea: { WattPerSquareMeter: 1, WattPerSquareFoot: 1 / FOOT_M ** 2 },
  areaPerPerson: { SquareMPerPerson: 1, SquareFtPerPerson: FOOT_M ** 2 },
  flow: { LPerSec: 1, CFM: CFM_LPS, CubicMPerHr: 1 / 3.6, LPM: 1 / 60, GPM: GALLON_L / 60, GPH: GALLON_L / 3600 },
  flowPerArea: {
    LPerSecPerSquareM: 1,
    CFMPerSquareFoot: CFM_LPS / FOOT_M ** 2,
    CubicMPerSecPerSquareM: 1000,
    CubicMPerHourPerSquareM: 1 / 3.6,
  },
};

export type Measure = keyof typeof UNITS;

const FACTORS = new Map(
  Object.entries(UNITS).flatMap(([measure, units]) =>
    Object.entries<number>(units).map(([unit, factor]) => [`${measure} ${unit.toLowerCase()}`, factor] as const),
  ),
);

export function factorOf(measure: Measure, unit: string): number | undefined {
  return FACTORS.get(`${measure} ${unit.trim().toLowerCase()}`);
}

export function unitsOf(measure: Measure): string {
  return Object.keys(UNITS[measure]).join(', ');
}
