import { BASEMENT, BUILDING, FURNACE, HRV } from '../testing/houses';
import { around, check, finding, MAXIMUM, MINIMUM } from './testing/check';

const heater = (more: object) => ({ heating: { system: { ...FURNACE, id: 'x', ...more } } });
const pump = (more: object) => ({ heating: { heatPump: { id: 'x', source: 'air', cop: 3, ...more } } });
const cooler = (more: object) => ({ cooling: { id: 'x', cop: 3, ...more } });
const tank = (more: object) => ({
  hotWater: { heaters: [{ id: 'x', kind: 'storage', fuel: 'natural-gas', volumeL: 200, efficiency: 0.6, ...more }] },
});
const MAKE = { heater, pump, cooler, tank };
const OIL = { fuel: 'oil' };
const TANKLESS = { kind: 'tankless', volumeL: 0 };
const sized = (capacityKw: number, equipmentType?: string, more = {}) => ({ capacityKw, equipmentType, ...more });

it.each<[keyof typeof MAKE, object, string, number]>([
  ['heater', sized(66), 'afue', 0.95],
  ['heater', sized(66.1), 'thermal', 0.8],
  ['heater', sized(117.23, 'duct-furnace'), 'thermal', 0.81],
  ['heater', sized(117.23, 'unit-heater'), 'thermal', 0.82],
  ['heater', sized(66, 'through-the-wall'), 'afue', 0.9],
  ['heater', sized(66, 'through-the-wall'), 'thermal', 0.785],
  ['heater', { kind: 'boiler', capacityKw: 88 }, 'afue', 0.9],
  ['heater', { kind: 'boiler', capacityKw: 88.1 }, 'thermal', 0.83],
  ['heater', { ...OIL, kind: 'boiler', capacityKw: 87.9 }, 'afue', 0.86],
  ['heater', { ...OIL, kind: 'boiler', capacityKw: 88 }, 'thermal', 0.83],
  ['heater', sized(66, undefined, OIL), 'afue', 0.85],
  ['heater', sized(200, 'unit-heater', OIL), 'thermal', 0.81],
  ['heater', { kind: 'combo', capacityKw: 87.9 }, 'tpf', 0.8],
  ['heater', { kind: 'combo', capacityKw: 88, rating: 'tpf' }, 'afue', 0.9],
  ['heater', { kind: 'integrated' }, 'tpf', 0.85],
  ['heater', { kind: 'fireplace' }, 'fireplace', 0.5],
  ['pump', sized(19), 'hspf', 7.1],
  ['pump', sized(19, 'single-package'), 'hspf', 7],
  ['pump', sized(18.9, 'vertical'), 'cop', 3.3],
  ['pump', { source: 'ground', capacityKw: 40 }, 'cop', 3.1],
  ['pump', { source: 'water' }, 'cop', 3.6],
  ['pump', sized(40, 'water-to-water', { source: 'ground' }), 'cop', 2.8],
  ['pump', sized(40, 'water-to-water', { source: 'water' }), 'cop', 3.4],
  ['pump', sized(40, 'internal-loop', { source: 'water' }), 'cop', 4.2],
  ['pump', sized(21, 'direct-expansion', { source: 'ground' }), 'cop', 3.1],
  ['cooler', sized(19), 'seer', 14.5],
  ['cooler', sized(19), 'eer', 11.5],
  ['cooler', { kind: 'single-package' }, 'seer', 14],
  ['cooler', { kind: 'single-package' }, 'eer', 11],
  ['cooler', sized(18.9, 'vertical'), 'eer', 11],
  ['cooler', { kind: 'ground-source' }, 'cop', 3.93],
  ['cooler', { kind: 'water-source' }, 'cop', 4.75],
  ['cooler', sized(9, 'water-to-water', { kind: 'ground-source' }), 'cop', 4.21],
  ['cooler', sized(9, 'water-to-water', { kind: 'water-source' }), 'cop', 5.6],
  ['cooler', sized(4.9, 'internal-loop', { kind: 'water-source' }), 'cop', 3.28],
  ['cooler', sized(5, 'internal-loop', { kind: 'water-source' }), 'cop', 3.52],
  ['cooler', sized(21, 'direct-expansion', { kind: 'ground-source' }), 'eer', 13],
  ['cooler', sized(9, 'water-cooled'), 'cop', 3.54],
  ['cooler', sized(9, 'water-cooled'), 'icop', 3.6],
  ['cooler', sized(2, 'casement-slider'), 'ceer', 10.4],
  ['tank', { kind: 'heat-pump', fuel: 'electricity' }, 'ef', 2.1],
  ['tank', { inputKw: 22, firstHourRatingL: 67.9 }, 'uef', 0.2396],
  ['tank', { inputKw: 22, firstHourRatingL: 68 }, 'uef', 0.4982],
  ['tank', { inputKw: 22, firstHourRatingL: 193 }, 'uef', 0.5583],
  ['tank', { inputKw: 22, firstHourRatingL: 284 }, 'uef', 0.624],
  ['tank', { inputKw: 30.5 }, 'uef', 0.7687],
  ['tank', { inputKw: 30.6 }, 'thermal', 0.9],
  ['tank', { ...OIL, inputKw: 30.6 }, 'uef', 0.604],
  ['tank', { ...OIL, inputKw: 41 }, 'thermal', 0.8],
  ['tank', { ...TANKLESS, inputKw: 58.5, maxFlowLPerMin: 6.3 }, 'uef', 0.86],
  ['tank', { ...TANKLESS, inputKw: 58.5, maxFlowLPerMin: 6.4 }, 'uef', 0.87],
  ['tank', { ...TANKLESS, inputKw: 58.56 }, 'thermal', 0.94],
  ['tank', { ...TANKLESS, ...OIL, inputKw: 61.5 }, 'ef', 0.59],
  ['tank', { ...TANKLESS, ...OIL, inputKw: 61.6 }, 'thermal', 0.8],
])('holds a %s %j to %s %d', (kind, more, rating, limit) => {
  expect(around(limit, `rating-${rating}:x`, (value) => MAKE[kind]({ ...more, ratings: { [rating]: value } }))).toEqual(
    MINIMUM,
  );
});

it.each([
  ['room-louvered', false, [2.3, 4.1, 5.9, 8.2, 10.6], [11, 10.9, 10.7, 9.4, 9]],
  ['room-unlouvered', false, [2.3, 3.2, 4.1, 5.9, 10.6], [10, 9.6, 9.5, 9.3, 9.4]],
  ['room-louvered', true, [5.9, 10.6], [9.8, 9.3]],
  ['room-unlouvered', true, [4.1, 10.6], [9.3, 8.7]],
])('bands a %s unit, reversing %s', (type, reverseCycle, edges, limits) => {
  const limit = (kw: number) => finding('rating-ceer:x', cooler(sized(kw, type, { reverseCycle })))?.limit;
  expect(edges.map((kw) => limit(kw - 0.01))).toEqual(limits);
  expect(edges.map(limit)).toEqual([...limits.slice(1), undefined]);
});

it('bands dehumidifiers, and holds pool heaters', () => {
  const limit = (litresPerDay: number) =>
    finding('rating-ef:x', { dehumidifiers: [{ id: 'x', litresPerDay, energyFactor: 2 }] })?.limit;
  const edges = [16.6, 21.3, 25.5, 35.5, 87.5];
  expect(edges.map(limit)).toEqual([1.35, 1.5, 1.6, 1.7, 2.5]);
  expect(edges.map((edge) => limit(edge + 0.01))).toEqual([1.5, 1.6, 1.7, 2.5, undefined]);
  for (const [fuel, least] of [
    ['propane', 0.82],
    ['oil', 0.78],
  ] as const) {
    expect(
      around(least, 'rating-thermal:x', (efficiency) => ({
        poolHeaters: [{ id: 'x', fuel, inputKw: 117, efficiency }],
      })),
    ).toEqual(MINIMUM);
  }
});

it.each([
  [{ fuel: 'electricity', volumeL: 270 }, 89],
  [{ fuel: 'electricity', volumeL: 270, bottomInlet: true }, 94],
  [{ fuel: 'electricity', volumeL: 300 }, 103.1],
  [{ fuel: 'electricity', volumeL: 300, bottomInlet: true }, 108.1],
  [{ inputKw: 40, volumeL: 400 }, 320.376],
  [{ ...OIL, inputKw: 44, volumeL: 400 }, 386.4],
])('holds the standby loss of %j to %d W', (more, limit) => {
  expect(around(limit, 'rating-standby:x', (standbyLossW) => tank({ ...more, standbyLossW }))).toEqual(MAXIMUM);
});

const outcomes = (changes: object) =>
  check(changes).findings.flatMap(({ element, rule, outcome, missing }) =>
    element === 'x' && rule !== 'water-heater-indoors' ? [`${rule} ${missing ?? outcome}`] : [],
  );

it.each<[object, string[]]>([
  [heater({}), ['rating-afue pass', 'fan-motor efficientFanMotor']],
  [
    heater({ rating: 'steady-state', efficiency: 0.94, efficientFanMotor: false }),
    ['rating-afue fail', 'fan-motor fail'],
  ],
  [
    heater({ rating: 'steady-state', efficiency: 0.95, efficientFanMotor: true }),
    ['rating-afue ratings.afue', 'fan-motor pass'],
  ],
  [heater(sized(66, 'three-phase', { efficiency: 0.78 })), ['rating-afue pass']],
  [heater(sized(66, 'three-phase', { efficiency: 0.77, ratings: { thermal: 0.8 } })), ['rating-thermal pass']],
  [heater(sized(66, 'three-phase', { efficiency: 0.77, ratings: { thermal: 0.79 } })), ['rating-afue fail']],
  [heater(sized(117.24)), ['declared-necbEquipment declarations.necbEquipment']],
  [heater({ kind: 'stove', fuel: 'wood' }), ['declared-solidFuel declarations.solidFuel']],
  [heater({ kind: 'boiler', fuel: 'electricity' }), ['declared-boilerControl declarations.boilerControl']],
  [
    heater({ kind: 'fireplace', equipmentType: 'decorative', pilotW: 200 }),
    ['sealed-fireplace fail', 'not-decorative fail'],
  ],
  [pump({}), ['rating-hspf ratings.hspf']],
  [pump(sized(19.1)), ['declared-necbEquipment declarations.necbEquipment']],
  [pump({ source: 'ground', cop: 4, ratedAtC: 10 }), ['rating-cop ratings.cop']],
  [cooler({ cop: 3.38 }), ['rating-seer ratings.seer', 'rating-eer pass']],
  [tank({ rating: 'uef', efficiency: 0.6, inputKw: 12 }), ['water-heater-row firstHourRatingL']],
  [tank({ rating: 'uef', efficiency: 0.77 }), ['rating-uef pass']],
  [tank({ kind: 'combo' }), ['declared-necbEquipment declarations.necbEquipment']],
  [tank({ rating: 'ef' }), ['rating-uef ratings.uef']],
  [tank({ ...OIL, efficiency: 0.58, inputKw: 30.5 }), ['rating-ef pass']],
  [
    tank({ ...OIL, efficiency: 0.579, inputKw: 30.5, firstHourRatingL: 193, ratings: { uef: 0.5238 } }),
    ['rating-uef pass'],
  ],
  [
    tank({ ...OIL, efficiency: 0.579, inputKw: 30.5, firstHourRatingL: 193, ratings: { uef: 0.5237 } }),
    ['rating-ef fail'],
  ],
  [tank({ fuel: 'electricity', volumeL: 50 }), ['declared-unlistedTanks declarations.unlistedTanks']],
])('judges %j: %j', (changes, expected) => {
  expect(outcomes(changes)).toEqual(expected);
});

it('wants water heaters in heated space', () => {
  expect(finding('water-heater-indoors:x', tank({ location: 'unheated' }))?.outcome).toBe('fail');
  expect(finding('water-heater-indoors:x', tank({ location: 'unheated', mustBeOutdoors: true }))?.outcome).toBe('pass');
});

it('holds an HRV to its two test points and its flow', () => {
  const hrv = (mild: number, cold: number, more = {}) => ({
    ventilation: {
      ventilators: [
        {
          ...HRV,
          heatRecovery: [
            { outdoorC: 0, efficiency: mild },
            { outdoorC: -25, efficiency: cold },
          ],
          ...more,
        },
      ],
    },
  });
  expect(around(0.6, 'hrv-mild:hrv', (value) => hrv(value, 0.6))).toEqual(MINIMUM);
  expect(around(0.55, 'hrv-cold:hrv', (value) => hrv(0.7, value))).toEqual(MINIMUM);
  expect(around(28, 'hrv-flow:', (exhaustLps) => hrv(0.7, 0.6, { exhaustLps }))).toEqual(MINIMUM);
  expect(finding('hrv-cold:hrv', hrv(0.7, 0.3), { location: 'Victoria, BC' })).toBeUndefined();
  expect(finding('hrv-or-heat-pump:', hrv(0.59, 0.6))?.outcome).toBe('fail');
  expect(finding('hrv-or-heat-pump:', { ventilation: {}, ...pump({}) })?.outcome).toBe('undetermined');
  expect(finding('hrv-or-heat-pump:', { ventilation: {}, ...pump({ ratings: { hspf: 7.1 } }) })?.outcome).toBe('pass');
});

it.each([
  ['seer', 14.5, undefined],
  ['eer', 11.5, undefined],
  ['seer', 14, 'single-package'],
  ['eer', 11, 'vertical'],
])('holds a heat pump that states its %s to %d', (name, least, equipmentType) => {
  const rated = (value: number) => pump({ equipmentType, ratings: { [name]: value } });
  expect(around(least, `rating-${name}:x`, rated)).toEqual(MINIMUM);
  expect(finding(`rating-${name}:x`, pump({ equipmentType }))).toBeUndefined();
});

it.each<[string, object, object]>([
  ['heatingPipes', {}, heater({ kind: 'boiler' })],
  ['heatPumpControls', pump({}), { heating: { ...pump({}).heating, system: FURNACE } }],
  [
    'permafrostFootings',
    { site: { location: 'Kamloops, BC', soil: 'permafrost' } },
    { foundations: [{ ...BASEMENT, floor: { ...BASEMENT.floor, integralFooting: true } }] },
  ],
  [
    'poolControls',
    { building: { ...BUILDING, indoorPool: true } },
    { poolHeaters: [{ id: 'pool', fuel: 'oil', inputKw: 50, efficiency: 0.9 }] },
  ],
])('does not take not-applicable for %s when the design shows otherwise', (name, without, shown) => {
  const outcome = (more: object) =>
    finding(`declared-${name}:`, { ...without, ...more, declarations: { [name]: 'not-applicable' } })?.outcome;
  expect([outcome({}), outcome(shown)]).toEqual(['not-applicable', 'undetermined']);
});
