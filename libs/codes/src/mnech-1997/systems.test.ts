import { solarFraction } from './active-solar';
import { check, FURNACE, ROOMS, TABLES, tablesWith } from './testing/cases';

const PUMP = { id: 'pump', source: 'air', cop: 3 };
const BASEBOARD = { id: 'board', kind: 'baseboard', fuel: 'electricity', efficiency: 1 };
const furnace = (more: object) => ({ heating: { system: { ...FURNACE, ...more } } });
const hrv = (mild: number, cold: number) => {
  const heatRecovery = [
    { outdoorC: 0, efficiency: mild },
    { outdoorC: -25, efficiency: cold },
  ];
  return { ventilation: { ventilators: [{ id: 'hrv', supplyLps: 60, exhaustLps: 60, heatRecovery }] } };
};

describe('heating', () => {
  it.each([
    [0.749, 'fail'],
    [0.75, 'pass'],
    [0.751, 'pass'],
  ])('with an AFUE of %d: %s', (efficiency, outcome) => {
    expect(check(furnace({ efficiency })).limit('furnace')?.outcome).toBe(outcome);
  });

  it.each([
    [2.49, 'fail'],
    [2.5, 'pass'],
    [2.51, 'pass'],
  ])('with a COP of %d: %s', (cop, outcome) => {
    const result = check({ heating: { heatPump: { ...PUMP, cop } } });
    expect([result.limit('pump')?.outcome, Math.sign(result.differenceMJ)]).toEqual([outcome, Math.sign(2.5 - cop)]);
  });

  it('weighs the fuel saved by its factor', () => {
    const { differenceMJ, proposed } = check(furnace({ efficiency: 0.9 }));
    expect(differenceMJ).toBeCloseTo(0.5 * 1000 * proposed!.heatingDeliveredGJ * (1 / 0.9 - 1 / 0.75), 2);
  });

  it.each<[string, object]>([
    ['a central furnace', { ...furnace({ efficiency: 0.95 }), mnech: { centralHeating: true } }],
    ['a central heat pump', { heating: { heatPump: PUMP }, mnech: { centralHeating: true } }],
    ['a combo', furnace({ kind: 'combo', efficiency: 0.95 })],
    ['unlisted equipment', furnace({ fuel: 'wood', efficiency: 0.5 })],
    [
      'the better of two furnaces',
      {
        heating: {
          system: { ...FURNACE, efficiency: 0.95 },
          supplementary: [{ ...FURNACE, id: 'second', capacityKw: 5, control: 'automatic' }],
        },
      },
    ],
    ['a shared HRV', { ...hrv(0.8, 0.7), mnech: { sharedHrv: true } }],
  ])('gives no credit for %s', (_, changes) => {
    expect(check(changes).differenceMJ).toBe(0);
  });

  it('splits a fuel-assisted heat pump as stated, against one of COP 2', () => {
    const heating = { system: FURNACE, heatPump: { ...PUMP, mnech: { loadShare: 0.7 } } };
    const { proposed, reference, prescribed, figures, differenceMJ } = check({ heating });
    expect([prescribed('pump', 'cop'), figures?.principalSource]).toEqual([2, 'heat-pump']);
    expect(proposed!.fuelGJ['natural-gas']).toBeCloseTo((0.3 * proposed!.heatingDeliveredGJ) / 0.75, 6);
    // The factor is 1, whatever the table has for heat pumps.
    expect(differenceMJ).toBeCloseTo(1000 * reference!.fuelGJ.electricity * (2 / 3 - 1), 2);
  });

  it.each([
    [0.0999, 'natural-gas'],
    [0.1, 'natural-gas'],
    [0.1001, 'electricity'],
  ])('with baseboards for %d of the load is classed as %s', (share, source) => {
    const capacityKw = (share * check().proposed!.designHeatLossW) / 1000;
    const supplementary = [{ ...BASEBOARD, capacityKw, control: 'automatic' }];
    expect(check({ heating: { system: FURNACE, supplementary } }).figures?.principalSource).toBe(source);
  });
});

describe('ventilation', () => {
  it('runs at the rate of the rooms in both houses', () => {
    const { given, prescribed, differenceMJ } = check(hrv(0.7, 0.6));
    // 6 for the main bedroom and for the basement, and 3 for each of seven other rooms.
    expect([given('hrv', 'supplyLps'), prescribed('hrv', 'exhaustLps')]).toEqual([33, 33]);
    expect(differenceMJ).toBeLessThan(0);
  });

  it('gives the reference an HRV where the table asks for one', () => {
    const tables = tablesWith('hrv-required', { required: true });
    const signs = [hrv(0.61, 0.5), hrv(0.6, 0.5), hrv(0.6, 0.49), {}].map(
      (changes) => check(changes, tables).differenceMJ,
    );
    expect(signs.map(Math.sign)).toEqual([-1, 0, 1, 1]);
    expect(check({ ...hrv(0.5, 0.4), mnech: { sharedHrv: true } }, tables).differenceMJ).toBeGreaterThan(0);
  });
});

describe('active solar', () => {
  const collectors = { areaM2: 15, facing: 'S', tiltDeg: 60, opticalEfficiency: 0.7, lossWM2K: 4, storageLPerM2: 75 };
  const solar = (pumpW: number) => check({ mnech: { rooms: ROOMS, activeSolar: { ...collectors, pumpW } } }, TABLES);

  it('follows the f-chart, and stays on it', () => {
    // 1.029 − 0.26 − 0.245 + 0.0288 + 0.0215
    expect(solarFraction(4, 1)).toBeCloseTo(0.5743, 6);
    expect([solarFraction(10, 0.1), solarFraction(0.1, 30)]).toEqual([0, 1]);
    expect(solarFraction(36, 2)).toBe(solarFraction(18, 1));
  });

  it('saves fuel in the design alone, and pays for its pump as electricity', () => {
    const [plain, free, pumped] = [check(), solar(0), solar(100)];
    expect(free.reference?.fuelGJ).toEqual(plain.reference?.fuelGJ);
    expect(free.figures?.solarShare).toBeGreaterThan(0.05);
    expect(free.differenceMJ).toBeCloseTo(
      500 * (free.proposed!.energyGJ.heating - plain.proposed!.energyGJ.heating),
      2,
    );
    expect(pumped.proposed!.fuelGJ.electricity).toBeGreaterThan(0);
    expect(pumped.differenceMJ - free.differenceMJ).toBeCloseTo(1000 * pumped.proposed!.fuelGJ.electricity, 2);
    expect(pumped.figures?.['share.activeSolar']).toBeCloseTo(1, 9);
  });
});
