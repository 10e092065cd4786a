import { estimatedYear, findLocation } from '@lintel/climate';
import type { HouseDesign } from '@lintel/design';
import { plainYear } from '@lintel/simulation/testing';
import { designLoads, envelopeAreaM2, ownConditions } from '.';
import { BOX, houseOf, yearOf } from './testing/box';

const freezing = plainYear(0);
/** A year at 20 K, for each W/K. */
const GJ = 20 * 8760 * 3.6e-6;
const steady = (changes: Partial<HouseDesign>) => yearOf(changes, freezing);
const pane = { id: 'pane', in: 'wall', widthM: 5, heightM: 2, uValue: 2, shgc: 0.5, facing: 'S' } as const;

describe('the gross heat loss at a steady 0 °C', () => {
  it('is area over RSI for each part, with openings taken out of their hosts', () => {
    const door = { id: 'door', in: 'wall', widthM: 1, heightM: 2, uValue: 1 };
    const light = { ...pane, id: 'light', in: 'door', widthM: 0.5, heightM: 1 };
    expect(steady({ doors: [door], windows: [pane, light] }).heatLossGJ).toMatchObject({
      walls: expect.closeTo(22 * GJ, 9),
      ceilings: expect.closeTo(25 * GJ, 9),
      exposedFloors: expect.closeTo(20 * GJ, 9),
      doors: expect.closeTo(1.5 * GJ, 9),
      windows: expect.closeTo(21 * GJ, 9),
    });
  });

  it('credits RSI 0.16 beside a garage, and 0.3 under a vented roof', () => {
    const { heatLossGJ } = steady({
      walls: [{ id: 'wall', areaM2: 100, rsi: 3.84, adjacentTo: 'enclosed-space' }],
      ceilings: [{ id: 'roof', kind: 'attic', areaM2: 100, rsi: 3.7 }],
    });
    expect([heatLossGJ.walls / GJ, heatLossGJ.ceilings / GJ]).toEqual([expect.closeTo(25, 9), expect.closeTo(25, 9)]);
  });

  it('counts ventilation after recovery: 50 L/s × 0.3 × 1.211 kJ/(m³·K)', () => {
    const heatRecovery = [0, -25].map((outdoorC) => ({ outdoorC, efficiency: 0.7 }));
    const result = steady({
      ventilation: { ventilators: [{ id: 'hrv', supplyLps: 50, exhaustLps: 50, powerW: 60, heatRecovery }] },
    });
    expect((result.heatLossGJ.air - steady({}).heatLossGJ.air) / GJ).toBeCloseTo(18.17, 2);
    expect(result.energyGJ.fans).toBeCloseTo(3 * GJ, 9);
  });

  it('takes an open crawl space as outdoors, and a closed one as a buffer', () => {
    const loss = (venting: 'open' | 'vented' | 'closed') => {
      const walls = [{ id: 'stem', lengthM: 40, heightM: 1, depthM: 0.5 }];
      const crawl = { id: 'crawl', kind: 'crawlspace', conditioned: false, venting, floorAboveRsi: 2 } as const;
      const changes = { exposedFloors: [], foundations: [{ ...crawl, walls, floor: { areaM2: 100 } }] };
      return yearOf(changes, plainYear(0, { windSpeedMs: () => 4 })).heatLossGJ.foundations / GJ;
    };
    expect(loss('open')).toBeCloseTo(50, 9);
    expect([loss('closed') < loss('vented'), loss('vented') < 50]).toEqual([true, true]);
  });

  it('is nil in a year warmer than the house', () => {
    expect(yearOf({}, plainYear(21)).grossHeatLossGJ).toBe(0);
  });

  it('rises behind a heated floor by 20 W/K × 15 K, halved at half of the design difference', () => {
    const heated = { exposedFloors: [{ id: 'floor', areaM2: 100, rsi: 5, embeddedHeating: { temperatureC: 35 } }] };
    const { heatingW } = designLoads(houseOf(heated), freezing, { januaryC: -20, julyC: 30 });
    expect(heatingW / 42).toBeCloseTo(70.4, 0);
    expect((steady(heated).grossHeatLossGJ - steady({}).grossHeatLossGJ) / GJ).toBeCloseTo(150 / 20, 9);
    expect(steady(heated).heatingDeliveredGJ / steady({}).heatingDeliveredGJ).toBeCloseTo(1 + 300 / heatingW, 9);
  });
});

describe('the heat delivered at a steady 0 °C', () => {
  it('is near the gross loss, less for the still air outside', () => {
    const { heatingDeliveredGJ, grossHeatLossGJ } = steady({});
    expect(heatingDeliveredGJ / grossHeatLossGJ).toBeGreaterThan(0.93);
    expect(heatingDeliveredGJ / grossHeatLossGJ).toBeLessThan(1);
  });

  it('falls by nearly all of a steady gain', () => {
    const lit = steady({ operation: { ...BOX.operation, lightingKwhPerDay: 10 } });
    expect((steady({}).heatingDeliveredGJ - lit.heatingDeliveredGJ) / 13.14).toBeCloseTo(1, 1);
  });

  it('costs a boiler its efficiency', () => {
    const result = steady({ heating: { system: { id: 'b', kind: 'boiler', fuel: 'oil', efficiency: 0.8, pumpW: 0 } } });
    expect(result.fuelGJ.oil).toBeCloseTo(result.heatingDeliveredGJ / 0.8, 9);
  });

  it('is paid for in full when the heater is too small', () => {
    const result = steady({
      heating: { system: { id: 's', kind: 'stove', fuel: 'wood', efficiency: 0.5, capacityKw: 1 } },
    });
    expect(result.underheatedHours).toBe(8760);
    expect(result.fuelGJ.wood).toBeCloseTo(2 * result.heatingDeliveredGJ, 6);
  });
});

it('heats 200 L a day by 45 K, and pays for a rated standby loss', () => {
  const tank = {
    id: 'tank',
    kind: 'storage',
    fuel: 'natural-gas',
    efficiency: 0.8,
    rating: 'thermal',
    standbyLossW: 38.9,
  } as const;
  const operation = { ...BOX.operation, hotWaterLPerDay: 200, showerMinutesPerDay: 0 };
  const result = yearOf({ operation, hotWater: { heaters: [tank] } }, plainYear(10));
  expect(result.hotWaterLoadGJ).toBeCloseTo(13.73, 2);
  expect(result.energyGJ.hotWater).toBeCloseTo((13.73 + 35 * 0.031536) / 0.8, 2);
});

it('derates a heat-pump water heater that stands in the cold: a lift of 48 K against 58 K', () => {
  const heater = { id: 'hp', kind: 'heat-pump', fuel: 'electricity', efficiency: 3, location: 'unheated' } as const;
  const result = steady({ operation: { ...BOX.operation, hotWaterLPerDay: 200 }, hotWater: { heaters: [heater] } });
  expect(result.hotWaterLoadGJ / result.energyGJ.hotWater).toBeCloseTo((3 * 48) / 58, 6);
});

it('gives a seasonal rating no credit for a colder rating point', () => {
  const heatingGJ = (ratedAtC?: number) =>
    steady({ heating: { heatPump: { id: 'hp', source: 'air', hspf: 8, ratedAtC } } }).energyGJ.heating;
  expect(heatingGJ(-15)).toBe(heatingGJ());
});

describe('in a real climate', () => {
  const match = findLocation('Kamloops, BC');
  const weather = estimatedYear((match.found && match.location) as never);
  const sunny = (changes: object, more: Partial<HouseDesign> = {}) =>
    yearOf({ windows: [{ ...pane, ...changes }], ...more }, weather);

  it('gains more from a window to the south than to the north, less under an overhang, and none into a garage', () => {
    const south = sunny({}).solarGainGJ;
    expect(sunny({ facing: 'N' }).solarGainGJ).toBeLessThan(south / 2);
    expect(sunny({ overhang: { depthM: 1 } }).solarGainGJ).toBeLessThan(0.8 * south);
    expect(sunny({ adjacentTo: 'enclosed-space' }).solarGainGJ).toBe(0);
  });

  it('does not shade a skylight', () => {
    expect(sunny({ in: 'roof', overhang: { depthM: 3 } }).solarGainGJ).toBe(sunny({ in: 'roof' }).solarGainGJ);
  });

  it('uses the sun better with more mass', () => {
    const heavy = sunny({}, { building: { ...BOX.building, thermalMass: 'heavy' } });
    expect(heavy.heatingDeliveredGJ).toBeLessThan(sunny({}).heatingDeliveredGJ);
  });

  it('cools only where there is cooling, by the share that it serves', () => {
    const cooled = (livingShare: number) =>
      sunny({}, { cooling: { id: 'ac', seer: 14, livingShare } }).coolingDeliveredGJ;
    expect(sunny({}).energyGJ.cooling).toBe(0);
    expect(cooled(1)).toBeGreaterThan(1);
    expect(cooled(0.5)).toBeCloseTo(cooled(1) / 2, 9);
  });
});

it('sets back from 23:00 for the hours stated', () => {
  const { living } = ownConditions(houseOf({ operation: { heatingC: 21, setbackC: 17, setbackHours: 7.5 } })).heatingC;
  expect([22, 23, 5, 6, 7].map((hour) => living[hour])).toEqual([21, 17, 17, 19, 21]);
});

it('measures the envelope around the heated volume only', () => {
  const crawl = (conditioned: boolean): Partial<HouseDesign> => ({
    exposedFloors: [],
    foundations: [
      {
        id: 'c',
        kind: 'crawlspace',
        conditioned,
        floor: { areaM2: 100 },
        walls: [{ id: 'w', lengthM: 40, heightM: 1, depthM: 0.5 }],
      },
    ],
  });
  expect([true, false].map((conditioned) => envelopeAreaM2(houseOf(crawl(conditioned))))).toEqual([340, 300]);
});
