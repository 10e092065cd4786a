export interface Quantity {
  /** The unit in which it is stored. Empty for a pure number. */
  readonly unit: string;
  /** By spelling, as `unitKey` gives it: a factor, or a conversion that has an offset. */
  readonly from: Readonly<Record<string, number | ((value: number) => number)>>;
  /** Spellings that name two different units. */
  readonly ambiguous?: readonly string[];
  /** Spellings to suggest. */
  readonly examples: string;
}

// Exact by definition. The Btu is that of the International Table.
const INCH_M = 0.0254;
const FOOT_M = 0.3048;
const BTU_PER_HOUR_W = 1055.05585262 / 3600;
const US_GALLON_L = 3.785411784;
const IMPERIAL_GALLON_L = 4.54609;
const SQUARE_FOOT_M2 = FOOT_M * FOOT_M;
const CUBIC_FOOT_M3 = SQUARE_FOOT_M2 * FOOT_M;
const CFM_LPS = CUBIC_FOOT_M3 / 0.06;
const INCH_OF_WATER_PA = 1000 * 9.80665 * INCH_M;
const R_TO_RSI = SQUARE_FOOT_M2 / 1.8 / BTU_PER_HOUR_W;

type Factors = Record<string, number>;

/** Each key lists spellings, and `per` is the size of the stored unit. */
function spelt(factors: Factors, per = 1): Factors {
  return Object.fromEntries(
    Object.entries(factors).flatMap(([names, factor]) => names.split(' ').map((name) => [name, factor / per])),
  );
}

const LENGTHS = {
  'm metre metres meter meters': 1,
  cm: 0.01,
  mm: 0.001,
  "ft foot feet pi pied pieds '": FOOT_M,
  'in inch inches po pouce pouces "': INCH_M,
};
const AREAS = { 'm2 sqm': 1, cm2: 1e-4, 'ft2 sqft sf pi2': SQUARE_FOOT_M2, 'in2 sqin po2': INCH_M * INCH_M };
const VOLUMES = {
  'l litre litres liter liters': 1,
  m3: 1000,
  'ft3 cuft pi3': 1000 * CUBIC_FOOT_M3,
  'usgal galus usgallons': US_GALLON_L,
  'impgal galimp impgallons': IMPERIAL_GALLON_L,
};
const GALLONS = ['gal', 'gallon', 'gallons'];
const POWERS = {
  'w watt watts': 1,
  kw: 1000,
  'btu/h btu/hr btuh': BTU_PER_HOUR_W,
  'kbtu/h kbtu/hr kbtuh mbh': 1000 * BTU_PER_HOUR_W,
  'ton tons': 12_000 * BTU_PER_HOUR_W,
};
const AIR_FLOWS = { 'l/s lps': 1, 'm3/h': 1 / 3.6, 'm3/s': 1000, 'cfm pcm ft3/min pi3/min': CFM_LPS };
const PRESSURES = {
  pa: 1,
  kpa: 1000,
  'inwc inwg inh2o poce': INCH_OF_WATER_PA,
  'ftwc ftwg fth2o pice': 12 * INCH_OF_WATER_PA,
  'mwc mh2o mce': INCH_OF_WATER_PA / INCH_M,
  psi: (0.45359237 * 9.80665) / (INCH_M * INCH_M),
};
const fromFahrenheit = (value: number): number => (value - 32) / 1.8;

export const QUANTITIES = {
  m: { unit: 'm', from: spelt(LENGTHS), examples: 'm, mm, ft, in' },
  mm: { unit: 'mm', from: spelt(LENGTHS, 0.001), examples: 'mm, cm, in' },
  m2: { unit: 'm²', from: spelt(AREAS), examples: 'm², ft²' },
  cm2: { unit: 'cm²', from: spelt(AREAS, 1e-4), examples: 'cm², in²' },
  m3: { unit: 'm³', from: spelt(VOLUMES, 1000), examples: 'm³, ft³' },
  litres: { unit: 'L', from: spelt(VOLUMES), ambiguous: GALLONS, examples: 'L, US gal, imp gal' },
  litresPerDay: {
    unit: 'L/day',
    from: spelt({ 'l l/day l/d l/jour': 1, 'usgal/day': US_GALLON_L, 'impgal/day': IMPERIAL_GALLON_L }),
    ambiguous: ['gal/day'],
    examples: 'L/day, US gal/day, imp gal/day',
  },
  litresPerMinute: {
    unit: 'L/min',
    from: spelt({ 'l/min lpm': 1, 'usgpm usgal/min': US_GALLON_L, 'impgpm impgal/min': IMPERIAL_GALLON_L }),
    ambiguous: ['gpm', 'gal/min'],
    examples: 'L/min, US gpm, imp gpm',
  },
  airFlow: { unit: 'L/s', from: spelt(AIR_FLOWS), examples: 'L/s, cfm, m³/h' },
  watts: { unit: 'W', from: spelt(POWERS), examples: 'W, kW, Btu/h' },
  kilowatts: { unit: 'kW', from: spelt(POWERS, 1000), examples: 'kW, W, Btu/h, ton' },
  wattsPerM2: {
    unit: 'W/m²',
    from: spelt({ 'w/m2': 1, 'w/ft2 w/sf w/sqft w/pi2': 1 / SQUARE_FOOT_M2 }),
    examples: 'W/m², W/ft²',
  },
  wattsPerPerson: {
    unit: 'W/pers.',
    from: spelt({ 'w w/pers w/person w/personne': 1, 'btu/h btu/h/pers btu/h/person': BTU_PER_HOUR_W }),
    examples: 'W/person, Btu/h',
  },
  airFlowPerM2: {
    unit: 'L/(s·m²)',
    from: spelt({ 'l/sm2 l/s/m2 lps/m2': 1, 'cfm/ft2 cfm/sf cfm/sqft pcm/pi2': CFM_LPS / SQUARE_FOOT_M2 }),
    examples: 'L/(s·m²), cfm/ft²',
  },
  airFlowPerPerson: {
    unit: 'L/(s·pers.)',
    from: spelt({
      'l/s l/spers l/s/pers l/s/person l/s/personne': 1,
      'cfm pcm cfm/pers cfm/person pcm/pers pcm/personne': CFM_LPS,
    }),
    examples: 'L/s, cfm',
  },
  pascals: { unit: 'Pa', from: spelt(PRESSURES), examples: 'Pa, in w.c.' },
  kilopascals: { unit: 'kPa', from: spelt(PRESSURES, 1000), examples: 'kPa, ft w.c., psi' },
  heatCapacity: {
    unit: 'kJ/(m²·K)',
    from: spelt({ 'kj/m2k kj/m2c': 1, 'btu/ft2f': 3.6 / R_TO_RSI }),
    examples: 'kJ/(m²·K), Btu/(ft²·°F)',
  },
  conductivity: {
    unit: 'W/(m·K)',
    from: spelt({ 'w/mk w/mc': 1, 'btuin/hft2f': INCH_M / R_TO_RSI, 'btu/hftf': FOOT_M / R_TO_RSI }),
    examples: 'W/(m·K), Btu·in/(h·ft²·°F)',
  },
  illuminance: { unit: 'lx', from: spelt({ 'lx lux': 1, fc: 1 / SQUARE_FOOT_M2 }), examples: 'lx, fc' },
  apparentPower: { unit: 'kVA', from: { kva: 1, va: 0.001, mva: 1000 }, examples: 'kVA' },
  energyPerDay: { unit: 'kWh/day', from: spelt({ 'kwh kwh/day kwh/d kwh/jour': 1 }), examples: 'kWh/day' },
  energyPerDemand: { unit: 'kWh/kW', from: spelt({ 'kwh/kw h': 1 }), examples: 'kWh/kW' },
  resistance: {
    unit: 'm²·K/W',
    from: spelt({ 'rsi m2k/w m2c/w': 1, 'r ft2fh/btu hft2f/btu ft2hf/btu': R_TO_RSI }),
    examples: 'RSI 3.87, R-22',
  },
  transmittance: {
    unit: 'W/(m²·K)',
    from: spelt({ 'usi w/m2k w/m2c w/m2/k': 1, 'btu/hft2f btu/hrft2f btu/ft2hf btu/h/ft2/f': 1 / R_TO_RSI }),
    // Canadian labels give a U-factor in either system.
    ambiguous: ['u'],
    examples: 'W/(m²·K), Btu/(h·ft²·°F)',
  },
  celsius: { unit: '°C', from: { c: 1, degc: 1, f: fromFahrenheit, degf: fromFahrenheit }, examples: '°C, °F' },
  kelvins: { unit: 'K', from: { k: 1, c: 1, f: 1 / 1.8 }, examples: 'K, °C, °F' },
  angle: { unit: '°', from: spelt({ '° deg degrees degres': 1 }), examples: '°' },
  hours: { unit: 'h', from: spelt({ 'h hr hours heures': 1, min: 1 / 60 }), examples: 'h, min' },
  minutes: { unit: 'min', from: spelt({ 'min minutes': 1, h: 60 }), examples: 'min, h' },
  airChanges: { unit: 'ACH', from: spelt({ 'ach ach50 cah /h': 1 }), examples: 'ACH' },
  percent: { unit: '%', from: { '%': 1 }, examples: '%' },
  fraction: { unit: '', from: { '%': 0.01 }, examples: '%' },
  plain: { unit: '', from: {}, examples: '' },
} as const satisfies Record<string, Quantity>;

/** The first that fits wins, so `PerM2` is never taken for an area. */
const ENDINGS: readonly (readonly [RegExp, Quantity])[] = [
  [/LPerDay$/, QUANTITIES.litresPerDay],
  [/WPerM2$/, QUANTITIES.wattsPerM2],
  [/WPerPerson$/, QUANTITIES.wattsPerPerson],
  [/[lL]psPerM2(At75Pa)?$/, QUANTITIES.airFlowPerM2],
  [/[lL]psPerPerson$/, QUANTITIES.airFlowPerPerson],
  [/KjPerM2K$/, QUANTITIES.heatCapacity],
  [/WPerMK$/, QUANTITIES.conductivity],
  [/LPerMin$|Lpm$/, QUANTITIES.litresPerMinute],
  [/KwhPerKw$/, QUANTITIES.energyPerDemand],
  [/KwhPerDay$/, QUANTITIES.energyPerDay],
  [/MinutesPerDay$|Minutes$/, QUANTITIES.minutes],
  [/^hoursPerDay$|Hours$/, QUANTITIES.hours],
  [/Per[A-Z]\w*$/, QUANTITIES.plain],
  [/^rsi$|Rsi$/, QUANTITIES.resistance],
  [/^uValue$|UValue$/, QUANTITIES.transmittance],
  [/(?<=[a-z])Cm2$/, QUANTITIES.cm2],
  [/(?<=[a-z])M2$/, QUANTITIES.m2],
  [/(?<=[a-z])M3$/, QUANTITIES.m3],
  [/(?<=[a-z])Mm$/, QUANTITIES.mm],
  [/(?<=[a-z])M$/, QUANTITIES.m],
  [/(?<=[a-z])Lps$/, QUANTITIES.airFlow],
  [/(?<=[a-z])Pa$/, QUANTITIES.pascals],
  [/(?<=[a-z])Kpa$/, QUANTITIES.kilopascals],
  [/(?<=[a-z])Lx$/, QUANTITIES.illuminance],
  [/(?<=[a-z])Kva$/, QUANTITIES.apparentPower],
  [/(?<=[a-z])L$/, QUANTITIES.litres],
  [/(?<=[a-z])Kw$/, QUANTITIES.kilowatts],
  [/(?<=[a-z])W$/, QUANTITIES.watts],
  [/(?<=[a-z])C$|^cutoff$/, QUANTITIES.celsius],
  [/(?<=[a-z])K$/, QUANTITIES.kelvins],
  [/Deg$|^facing$|^front$/, QUANTITIES.angle],
  [/^ach50$/, QUANTITIES.airChanges],
  [/^percent$|Percent$/, QUANTITIES.percent],
  [/efficiency$/i, QUANTITIES.fraction],
];

/** A field's name carries its unit. One without, that cannot exceed 1, is a fraction. */
export function quantityOfField(name: string, maximum = Infinity): Quantity {
  return ENDINGS.find(([ending]) => ending.test(name))?.[1] ?? QUANTITIES[maximum <= 1 ? 'fraction' : 'plain'];
}

/** `area` for `areaM2`. */
export function nameWithoutUnit(name: string): string {
  return name.replace(/(?<=[a-z])(Cm2|M2|M3|Mm|M|Lps|L|Kw|W|C|K|Deg)$/, '');
}

/** One spelling for `W/(m²·K)`, `w/m2K` and `W/m^2 K`. */
export function unitKey(unit: string): string {
  const key = unit
    .replaceAll('º', '°')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\s\p{M}().·⋅•*^-]/gu, '');
  return key.replace(/°(?=[cfk])/g, '');
}
