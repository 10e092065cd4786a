import { FURNACE, glass, models, near, TANK } from './testing/houses';

it('keeps the envelope as designed, apart from absorptance and sun that cannot arrive', () => {
  const { proposed } = models({
    walls: [
      { id: 'walls', areaM2: 80, rsi: 4, absorptance: 0.9 },
      { id: 'garage', areaM2: 20, rsi: 3, adjacentTo: 'enclosed-space' },
    ],
    ceilings: [{ id: 'roof', kind: 'flat', areaM2: 100, rsi: 7, absorptance: 0.9 }],
    doors: [{ id: 'door', in: 'garage', widthM: 1, heightM: 2, uValue: 1 }],
    windows: [
      glass(10, { overhang: { depthM: 1 } }),
      glass(1, { id: 'lite', in: 'door' }),
      glass(1, { id: 'sky', in: 'roof', overhang: { depthM: 1 } }),
    ],
  });
  expect(proposed.walls[0]).toMatchObject({ rsi: 4, absorptance: 0.4 });
  expect(proposed.ceilings[0]).toMatchObject({ rsi: 7, absorptance: 0.4 });
  expect(proposed.windows).toMatchObject([
    { shgc: 0.4, overhang: { depthM: 1 } },
    { shgc: 0 },
    { overhang: undefined },
  ]);
});

it.each([
  [{}, 3.2, ['airtightness-assumed']],
  [{ prescriptiveAirBarrier: true }, 2.5, ['airtightness-assumed']],
  [{ ach50: 0.6 }, 0.6, ['airtightness-untested']],
  [{ ach50: 4, basis: 'tested', prescriptiveAirBarrier: true }, 4, []],
])('models an airtightness of %j at %d', (airtightness, ach50, warnings) => {
  const { proposed, codes } = models({ airtightness });
  expect([proposed.airtightness.ach50, codes]).toEqual([ach50, warnings]);
});

describe('circulation fan', () => {
  const fan = (circulationFan: object, more = {}) =>
    models({ heating: { system: { ...FURNACE, capacityKw: 10 }, circulationFan, ...more } }).proposed.heating
      .circulationFan;

  // 10 kW asks for 251 L/s and 577.3 W.
  it.each([
    [{}, 251, 577.3],
    [{ flowLps: 400 }, 400, 920],
    [{ powerW: 150 }, 251, 150],
    [{ flowLps: 250.9, powerW: 150 }, 251, 577.3],
    [{ flowLps: 251, powerW: 150 }, 251, 150],
    [{ flowLps: 251.1, powerW: 150 }, 251.1, 150],
    [{ flowLps: 200, powerW: 700, runs: 'continuously' }, 251, 700],
  ])('%j moves %d L/s on %d W', (specified, flowLps, powerW) => {
    expect(fan(specified)).toMatchObject({ flowLps: near(flowLps), powerW: near(powerW), runs: 'on-demand' });
  });

  it('follows a ducted heat pump that needs more air', () => {
    const heatPump = { id: 'pump', source: 'air', cop: 3, capacityKw: 10 };
    expect(fan({}, { heatPump }).flowLps).toBeCloseTo(604);
    expect(fan({}, { heatPump: { ...heatPump, ducted: false } }).flowLps).toBeCloseTo(251);
  });
});

it('keeps measured part load and auxiliary power, and otherwise takes those of the reference house', () => {
  const system = (more: object) => models({ heating: { system: { ...FURNACE, ...more } } }).proposed.heating.system;
  const measured = { partLoad: [{ ratio: 0.3, factor: 1.1 }], auxiliaryW: 60 };
  expect(system(measured)).toMatchObject(measured);
  expect(system({ capacityKw: undefined })).toMatchObject({
    capacityKw: 8,
    auxiliaryW: 208,
    partLoad: [{ factor: 1.03 }, { factor: 1.02 }, { factor: 1 }],
  });
});

it.each([
  ['air', 0.72, 0.86],
  ['ground', 0.93, 0.98],
  ['water', 0.93, 0.98],
])('derates a heat pump on %s at part load', (source, low, middle) => {
  const { heatPump } = models({ heating: { heatPump: { id: 'pump', source, cop: 3 } } }).proposed.heating;
  expect(heatPump!.partLoad).toEqual([
    { ratio: 0.15, factor: low },
    { ratio: 0.4, factor: middle },
    { ratio: 1, factor: 1 },
  ]);
});

it.each([
  [1, 0, false, ['drain-recovery-not-credited']],
  [1, 1, true, []],
  [2, 1, false, ['drain-recovery-not-credited']],
  [2, 2, true, []],
  [3, 1, false, ['drain-recovery-not-credited']],
  [3, 2, true, []],
  [undefined, 2, true, []],
  [undefined, 1, true, ['drain-recovery-unconfirmed']],
  [undefined, undefined, true, ['drain-recovery-unconfirmed']],
])(
  'of %s showers, %s on drain-water recovery earn a credit: %s',
  (showersAboveGround, showersServed, credit, warnings) => {
    const drainWaterRecovery = { effectiveness: 0.5, showersAboveGround, showersServed };
    const { proposed, reference, codes } = models({ hotWater: { heaters: [TANK], drainWaterRecovery } });
    expect([proposed.hotWater.drainWaterRecovery !== undefined, codes]).toEqual([credit, warnings]);
    expect(reference.hotWater.drainWaterRecovery).toBeUndefined();
  },
);
