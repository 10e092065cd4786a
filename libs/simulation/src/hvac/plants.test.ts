import { always, compressor, electric, flat, linear, meanW, steady, unit, zone } from './testing';

const coil = { kind: 'hot-water', capacityW: 5000, loop: 'boilers' } as const;
const burner = (capacityW, fuel = 'gas') => ({ kind: 'burner', capacityW, fuel, efficiency: 0.8, partLoad: linear });
const boilers = (heaters, pumps = []) => [{ id: 'boilers', heaters, pumps, supplyC: () => 60 }];
const pump = (powerW, always = false) => ({ powerW, heatShare: 0.9, curve: flat, always });
const chiller = (changes = {}) => ({
  ...compressor(20_000, 5),
  onTower: false,
  drive: { fuel: 'electricity' },
  ...changes,
});
const cooled = (loop, gainW = 5000) => ({
  zones: [zone({ convectiveGainW: always(gainW) })],
  airSystems: [unit({ cooling: { kind: 'chilled-water', capacityW: 20_000, sensibleShare: 0.75, loop: 'chillers' } })],
  coolingLoops: [{ id: 'chillers', chillers: [chiller()], pumps: [], supplyC: 7, ...loop }],
});
const tower = {
  capacityW: 24_000,
  capacity: () => 1,
  dropK: 6,
  leavingC: 29,
  fan: { powerW: 400, curve: (x) => x },
  pumps: [pump(100)],
};

it('loads boilers in order, less the heat of the pump', () => {
  const year = steady(0, {
    zones: [zone({ baseboards: coil })],
    heatingLoops: boilers([burner(600), burner(600, 'oil')], [pump(100)]),
  });
  expect(year.hourlyW.get('gas')[9]).toBeCloseTo(600 / 0.8, 3);
  expect(year.hourlyW.get('oil')[9]).toBeCloseTo((400 - 90) / 0.8, 3);
  expect(year.watts('pumps')).toBeCloseTo(100, 6);
});

it('lets every room cool when the boiler is too small', () => {
  const zones = ['a', 'b'].map((id) => zone({ id, baseboards: coil }));
  const year = steady(0, { zones, heatingLoops: boilers([burner(1500)]) });
  expect(year.zones.map(({ meanAirC }) => Math.round(100 * meanAirC[5]))).toEqual([1500, 1500]);
  expect(year.plants[0].unmetHours).toBe(8760);
  expect(year.watts('heating')).toBeCloseTo(1500 / 0.8, 1);
});

it('runs a pump with no load only if it always runs', () => {
  const year = steady(22, {
    zones: [zone({ baseboards: coil })],
    heatingLoops: boilers([burner(1500)], [pump(100), pump(30, true)]),
  });
  expect(year.watts('pumps')).toBeCloseTo(30, 6);
});

it('starts no pump for what rounding leaves of a load that the air system has met', () => {
  // The unit's 5 kW covers the 1 kW or less that each room loses, so the baseboards have nothing to do.
  const pumpsW = [0, 1.1, 2.3, 3.7, 5.9, 7.3].map((outdoorC) =>
    steady(outdoorC, {
      zones: [zone({ baseboards: coil })],
      airSystems: [unit({ heaters: [electric(5000)] })],
      heatingLoops: boilers([burner(1500)], [pump(100)]),
    }).watts('pumps'),
  );
  expect(pumpsW).toEqual(Array(6).fill(0));
});

it("rejects the load and the chiller's work at the tower, whose fan cycles", () => {
  const year = steady(24, cooled({ chillers: [chiller({ onTower: true })], tower }));
  expect(year.watts('cooling')).toBeCloseTo(1000, 2);
  expect(year.watts('heatRejection')).toBeCloseTo((400 * 6000) / 24_000, 2);
});

it('lets the room warm when the chiller is too small', () => {
  const year = steady(24, cooled({ chillers: [chiller(compressor(4800, 5))] }));
  expect(year.zones[0].meanAirC[5]).toBeCloseTo(28, 1);
  expect(year.plants[0].unmetHours).toBe(8760);
});

it('stops the chiller when the tower alone can cool', () => {
  const year = steady(4, cooled({ chillers: [chiller({ onTower: true })], tower, freeCoolingToC: 7 }));
  expect(year.watts('cooling')).toBe(0);
  expect(year.watts('heatRejection')).toBeCloseTo((400 * 4000) / 24_000, 2);
});

it('drives an absorption chiller from the boilers', () => {
  const absorption = chiller({ ...compressor(20_000, 0.5), drive: { loop: 'boilers' } });
  expect(
    steady(24, { ...cooled({ chillers: [absorption] }), heatingLoops: boilers([burner(50_000)]) }).watts('heating'),
  ).toBeCloseTo(10_000 / 0.8, 1);
});

it('gives the heat of an ice plant to the service water first, then to the heating loop', () => {
  const recovery = { share: 1, serviceWater: 'water', loop: 'boilers' };
  const year = steady(0, {
    zones: [zone({ baseboards: coil })],
    heatingLoops: boilers([burner(5000)]),
    coolingLoops: [{ id: 'ice', chillers: [chiller({ recovery })], pumps: [], supplyC: -9, processLoadW: 1000 }],
    serviceWater: [
      { id: 'water', loadW: always(700), lossW: 100, storageWh: 0, supplyC: 60, heaters: [electric()], pumps: [] },
    ],
  });
  expect(year.watts('hotWater')).toBe(0);
  expect(year.watts('heating')).toBeCloseTo((1000 - 400) / 0.8, 3);
});

it('charges for hot water that the heater is too small to make, and counts the hours', () => {
  const serviceWater = [
    { id: 'water', loadW: always(2000), lossW: 0, storageWh: 500, supplyC: 60, heaters: [burner(1000)], pumps: [] },
  ];
  const year = steady(20, { serviceWater });
  expect(year.watts('hotWater')).toBeCloseTo(2500, 3);
  expect(year.plants[0].unmetHours).toBe(8760);
});

describe('a water loop', () => {
  const heatPump = { kind: 'heat-pump', cutoffC: 50, waterLoop: 'loop', ...compressor(5000, 4) };
  const loop = { id: 'loop', pumps: [], capacityW: 10_000 };

  it('carries heat from a room that cools to one that heats, and takes the rest from the boiler', () => {
    const server = unit({
      id: 'cooler',
      terminals: [{ zone: 'server', supplyM3s: 1, outdoorAirM3s: 0 }],
      cooling: { kind: 'direct-expansion', sensibleShare: 0.75, waterLoop: 'loop', ...compressor(5000, 4) },
    });
    const year = steady(0, {
      zones: [zone(), zone({ id: 'server', convectiveGainW: always(1600) })],
      airSystems: [unit({ heaters: [heatPump] }), server],
      waterLoops: [{ ...loop, backup: { loop: 'boilers', lowestC: 16 }, tower }],
      heatingLoops: boilers([burner(5000)]),
    });
    expect(year.watts('heating', 'boilers')).toBeCloseTo((750 - 400 * 1.25) / 0.8, 1);
    expect(year.watts('heatRejection')).toBe(0);
  });

  it('lies below the ground by its share of the rise, which lowers the COP', () => {
    const byLoop = { ...heatPump, inputRatio: (_, sourceC) => 1 + (8 - sourceC) / 10 };
    const year = steady(0, {
      airSystems: [unit({ heaters: [byLoop] })],
      waterLoops: [{ ...loop, source: { temperatureC: 8, riseK: 20 } }],
    });
    // input = 250 × (1 + 2 × (1000 − input) / 10 000)
    expect(year.watts('heating')).toBeCloseTo(300 / 1.05, 1);
    expect(meanW(year.airSystems[0].heatPumpWh)).toBeCloseTo(1000, 3);
  });
});
