import { outcomeOf } from '../../../verdict';
import { survey } from '../survey';
import { basisOf, coolingPlant, dx, heatingPlant, type Sketch } from '../testing/designs';
import { BASE_VALUES, valueFor } from './tables/values';
import { coolingDegreeDays, termsOf, WEIGHTINGS } from './terms';

const climate = { hdd: 4500, cdd: 500 };
const atBase = (type: number) =>
  Object.fromEntries(Object.entries(BASE_VALUES).map(([i, row]) => [i, { value: valueFor(row, type) }]));

describe('the index', () => {
  it('worked example 9: a supply fan of 65 % in HVAC-1 gains 0.00741', () => {
    const terms = termsOf(1, { ...atBase(1), 1: { value: 0.65 } }, climate);
    expect(terms[0]?.alpha).toBeCloseTo(0.46763, 5);
    expect(terms[0]?.beta).toBeCloseTo(-0.25561, 5);
    expect(terms.reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(0.00741, 5);
  });

  it('is 0 at the base values of each of the 27 types', () => {
    expect(Object.keys(WEIGHTINGS)).toHaveLength(27);
    for (let type = 1; type <= 27; type++)
      expect(termsOf(type, atBase(type), climate).filter(({ share }) => share !== 0)).toEqual([]);
  });

  it('counts cooling degree-days from daily means above 13 °C', () => {
    expect(coolingDegreeDays({ dryBulbC: [...Array(12).fill(10), ...Array(12).fill(20), ...Array(24).fill(5)] })).toBe(
      2,
    );
  });
});

const declarations = Object.fromEntries(
  [
    'loadCalculations',
    'thermostats',
    'vestibules',
    'snowMelting',
    'humidityControls',
    'offHoursControls',
    'fieldAssembled',
    'outdoorEquipment',
    'ductDesign',
    'supplyAirControls',
  ].map((name) => [name, true]),
);
/** HVAC-4, whose oil furnace should reach 84.5 %. */
const heater = (efficiency: number, more = {}, declared = {}): Sketch => ({
  path: 'trade-off',
  system: {
    type: 'constant-volume',
    supplyAirLps: 1000,
    exhaustAirLps: 0,
    exhaustAirC: 20,
    supplyFan: { pressurePa: 100, efficiency: 0.6, motorEfficiency: 0.92 },
    heating: { source: 'furnace', fuel: 'oil', capacityKw: 30, efficiency },
    ...more,
  },
  hvac: {
    ducts: [],
    pipes: [],
    dampers: [{ id: 'intake', role: 'intake', areaM2: 1, kind: 'none', exemption: 'prohibited' }],
    declarations: { ...declarations, ...declared },
  },
});
const tradeOff = (sketch: Sketch) => survey(basisOf(sketch)).tradeOff();
const indexOf = (sketch: Sketch) => tradeOff(sketch).findings.find(({ rule }) => rule === 'necb-hvac-trade-off');

describe('the trade-off path', () => {
  it('needs no index when the prescriptive checks pass', () => {
    expect([outcomeOf(tradeOff(heater(0.845)).findings), indexOf(heater(0.845))]).toEqual(['complies', undefined]);
  });

  it('lets a good fan make up for a slightly poor heater, but not for a very poor one', () => {
    expect(outcomeOf(survey(basisOf(heater(0.84))).prescriptive)).toBe('does-not-comply');
    expect([0.84, 0.4].map((efficiency) => outcomeOf(tradeOff(heater(efficiency)).findings))).toEqual([
      'complies',
      'does-not-comply',
    ]);
    expect(tradeOff(heater(0.84)).notices).toEqual([
      { code: 'necb-hvac-traded', figures: { elements: 'ahu (5.2.12.1.)', count: 1 } },
    ]);
  });

  it('still enforces what no component stands for', () => {
    expect(outcomeOf(tradeOff(heater(0.84, {}, { thermostats: false })).findings)).toBe('does-not-comply');
  });

  it('is undetermined, and says why, while a value is missing', () => {
    const sketch = heater(0.84, { supplyFan: { pressurePa: 100, efficiency: 0.6 } });
    expect([outcomeOf(tradeOff(sketch).findings), indexOf(sketch)?.missing]).toEqual([
      'undetermined',
      'supplyFan.motorEfficiency',
    ]);
  });

  it('is closed to a small gas unit heater', () => {
    const { findings, notices } = tradeOff(
      heater(0, { type: 'unit-heater', heating: { source: 'furnace', capacityKw: 117, efficiency: 0.815 } }),
    );
    expect([outcomeOf(findings), notices[0]?.code]).toEqual(['does-not-comply', 'necb-hvac-trade-off-barred']);
  });

  it.each([
    [{ type: 'variable-volume', cooling: dx(50) }, 5],
    [{ type: 'rooftop' }, 3],
    [{ type: 'constant-volume' }, 4],
    [{ type: 'packaged-terminal' }, 22],
    [{ type: 'constant-volume', tradeOff: { type: 12 } }, 12],
  ])('takes %j as HVAC-%d', (system, type) => {
    expect(indexOf({ system: { tradeOff: {}, ...system } })?.figures?.type).toBe(type);
  });
});

describe('the values of a built-up system', () => {
  const pump = (id: string, more = {}) => ({
    id,
    headKpa: 179.3442,
    efficiency: 0.7,
    motorEfficiency: 0.93,
    control: 'variable-speed',
    ...more,
  });
  const pipe = (id: string, fluidC: number) => ({
    id,
    fluidC,
    diameterMm: 50,
    insulationMm: 40,
    conductivityWPerMK: 0.04,
  });
  const builtUp = (hotPump = {}): Sketch => ({
    system: {
      type: 'variable-volume',
      supplyAirLps: 10_000,
      tradeOff: {},
      economizer: { control: 'enthalpy' },
      heatRecovery: { sensibleEffectiveness: 0.6 },
      supplyFan: { pressurePa: 996.356, efficiency: 0.585, motorEfficiency: 0.9, control: 'variable-speed' },
      heating: { source: 'hot-water', plant: 'plant' },
      cooling: { source: 'chilled-water', plant: 'chilled' },
    },
    ...heatingPlant(
      { capacityKw: 300, efficiency: 0.8 },
      { pumps: [pump('hot-pump', hotPump)], reset: { supplyC: 60 } },
    ),
    ...coolingPlant(
      { capacityKw: 300, cop: 6 },
      {
        pumps: [pump('cold-pump')],
        temperatureControl: 'load-reset',
        tower: { id: 'tower', capacityKw: 400, fanKw: 13.648568 },
      },
    ),
    hvac: {
      ducts: [{ id: 'main', role: 'supply', location: 'conditioned', rsi: 1 }],
      pipes: [pipe('hot', 80), pipe('cold', 7)],
    },
  });

  it('come from its equipment, in the units of Table 5.3.2.3.', () => {
    const rows = tradeOff(builtUp()).worksheets[0]!.rows.slice(0, -1);
    const read = (at: number) =>
      Object.fromEntries(rows.map((row) => [String(row[2]).slice(9), Number(Number(row[at]).toFixed(4))]));
    // prettier-ignore
    expect(read(3)).toEqual({
      1: 0.65, 2: 0.9, 5: 0.5, 6: 0.0604, 7: 4, 8: 5.6783, 9: 0, 10: 28.8, 12: 0.8, 13: 6, 14: 0.01, 15: 0.8005, 16: 0, 17: 0.6, 18: 0, 19: 5.6783, 20: 5.6783,
      21: 60, 22: 60, 23: 0.7, 24: 0.7, 25: 0.93, 26: 0.93, 27: 0.8555, 28: 0.8021, 29: 0.7996, 30: 0.8333, 31: 0.8032, 32: 0.8022,
    });
    expect(read(4)).toMatchObject({ 12: 0.83, 13: 4.54 });
  });

  it("never come from the model's default efficiencies", () => {
    expect(indexOf(builtUp({ efficiency: undefined }))?.missing).toBe('plant.pumps.efficiency');
  });
});
