import { FAN, FURNACE, models, near } from './testing/houses';

const HEAT_PUMP = { id: 'pump', source: 'air', cop: 3.5, capacityKw: 9 };
const heated = (more: object) =>
  models({ heating: { system: { ...FURNACE, efficiency: 0.7, ...more }, circulationFan: FAN } });

it('sizes a furnace and its fan to the load of the reference house', () => {
  const system = { ...FURNACE, auxiliaryW: 50, pilotW: 100, flueDiameterMm: 125, partLoad: [{ ratio: 1, factor: 2 }] };
  const circulationFan = { flowLps: 500, powerW: 100, efficientMotor: true, runs: 'continuously' };
  expect(models({ heating: { system, circulationFan } }).reference.heating).toMatchObject({
    system: {
      kind: 'furnace',
      fuel: 'natural-gas',
      efficiency: 0.95,
      rating: 'afue',
      capacityKw: 8,
      auxiliaryW: 208,
      pilotW: 0,
      flueDiameterMm: 0,
      partLoad: [
        { ratio: 0.15, factor: 1.03 },
        { ratio: 0.4, factor: 1.02 },
        { ratio: 1, factor: 1 },
      ],
    },
    circulationFan: { flowLps: near(200.8), powerW: near(461.84), efficientMotor: false, runs: 'on-demand' },
  });
});

it.each([
  ['furnace', 'propane', 'afue', 66, [0.95, 0.95, 0.8]],
  ['furnace', 'natural-gas', 'afue', 117.23, [0.8, 0.8, 0.92]],
  ['furnace', 'oil', 'afue', 66, [0.85, 0.85, 0.92]],
  ['boiler', 'natural-gas', 'afue', 88, [0.9, 0.9, 0.83]],
  ['boiler', 'natural-gas', 'afue', 733, [0.83, 0.92, 0.92]],
  ['boiler', 'oil', 'afue', 88, [0.86, 0.83, 0.83]],
  ['boiler', 'oil', 'afue', 733, [0.83, 0.83, 0.92]],
  ['combo', 'natural-gas', 'tpf', 87.9, [0.8, 0.8, 0.9]],
  ['combo', 'oil', 'steady-state', 20, [0.86, 0.86, 0.86]],
  ['integrated', 'natural-gas', 'tpf', 20, [0.85, 0.85, 0.85]],
  ['fireplace', 'propane', 'steady-state', 8, [0.5, 0.5, 0.5]],
  ['boiler', 'electricity', 'afue', 20, [1, 1, 1]],
  ['stove', 'wood', 'steady-state', 500, [0.7, 0.92, 0.92]],
])('rates a %s on %s (%s) around %d kW at %j', (kind, fuel, rating, kw, efficiencies) => {
  const at = (over: number) =>
    heated({ kind, fuel, rating, capacityKw: kw + over }).reference.heating.system!.efficiency;
  expect([-0.01, 0, 0.01].map(at)).toEqual(efficiencies);
});

it.each([
  [{ capacityKw: 65.89 }, [1.03, 1.02, 1]],
  [{ capacityKw: 65.9 }, [1.03, 1.02, 1]],
  [{ capacityKw: 65.91 }, [0.91, 0.97, 1]],
  [{ fuel: 'oil' }, [0.95, 0.98, 1]],
  [{ fuel: 'oil', kind: 'boiler' }, [1.03, 1.02, 1]],
  [{ kind: 'combo' }, [1.03, 1.02, 1]],
  [{ kind: 'combo', rating: 'tpf' }, [1, 1, 1]],
  [{ fuel: 'electricity' }, undefined],
])('gives %j the part-load factors %j', (more, factors) => {
  expect(heated(more).reference.heating.system!.partLoad?.map(({ factor }) => factor)).toEqual(factors);
});

it('gives both houses one fan when the code sets the proposed one', () => {
  // 30 kW asks for 753 L/s and 1731.9 W.
  const fan = { flowLps: near(753), powerW: near(1731.9) };
  for (const circulationFan of [{}, { flowLps: 300, powerW: 100 }]) {
    const { proposed, reference } = models({ heating: { system: { ...FURNACE, capacityKw: 30 }, circulationFan } });
    expect([proposed.heating.circulationFan, reference.heating.circulationFan]).toMatchObject([fan, fan]);
  }
});

it('gives no credit for a large furnace whose fan rests while the house is ventilated', () => {
  const ventilation = { distribution: 'own-ducts' };
  const { reference } = models({ heating: { system: { ...FURNACE, capacityKw: 30 } }, ventilation });
  expect(reference.heating.circulationFan.powerW).toBeCloseTo(461.84);
});

it('says so when the table has no figure, or no row', () => {
  expect(heated({ fuel: 'wood' }).codes).toEqual(['reference-efficiency-kept']);
  const { reference, codes } = heated({ fuel: 'oil', kind: 'stove' });
  expect(reference.heating.system).toMatchObject({ kind: 'furnace', fuel: 'natural-gas', efficiency: 0.92 });
  expect(codes).toEqual(['reference-heater-replaced']);
});

it('replaces a heat pump by its back-up, free to run at any temperature', () => {
  const system = { ...FURNACE, capacityKw: 3, lockoutAboveC: -5 };
  expect(models({ heating: { system, heatPump: HEAT_PUMP } }).reference.heating).toMatchObject({
    heatPump: undefined,
    system: { fuel: 'natural-gas', efficiency: 0.95, capacityKw: 8, lockoutAboveC: undefined },
  });
});

it('replaces a lone heat pump by resistance heaters', () => {
  expect(models({ heating: { heatPump: HEAT_PUMP } }).reference.heating).toMatchObject({
    heatPump: undefined,
    system: { kind: 'baseboard', fuel: 'electricity', efficiency: 1, capacityKw: 8 },
    circulationFan: { flowLps: undefined, powerW: undefined },
  });
});

it('keeps automatic supplementary heat in its order, and drops manual heat', () => {
  const fire = { id: 'fire', kind: 'fireplace', fuel: 'propane', efficiency: 0.7, capacityKw: 5, share: 0.2 };
  const supplementary = [
    { ...fire, control: 'automatic' },
    { ...fire, id: 'stove', fuel: 'wood', control: 'manual' },
  ];
  const { reference, codes } = models({ heating: { system: FURNACE, supplementary, circulationFan: FAN } });
  expect(reference.heating.supplementary).toMatchObject([{ ...fire, efficiency: 0.5 }]);
  expect(codes).toEqual(['reference-heater-weak']);
});

it.each([
  ['split', 19, { seer: 14.5, cop: undefined }],
  ['ductless', 19, { seer: 14.5, cop: undefined }],
  ['single-package', 19, { seer: 14, cop: undefined }],
  ['ground-source', 40, { cop: 3.93 }],
  ['water-source', 40, { cop: 4.75 }],
])('rates %s cooling up to %d kW', (kind, kw, minimum) => {
  const at = (over: number) => models({ cooling: { id: 'ac', kind, cop: 6, capacityKw: kw + over } });
  expect([-0.01, 0, 0.01].map((over) => at(over).reference.cooling)).toMatchObject([minimum, minimum, { cop: 6 }]);
  expect(at(0).reference.cooling!.capacityKw).toBeUndefined();
  expect(at(0.01).codes).toEqual(['reference-efficiency-kept']);
});
