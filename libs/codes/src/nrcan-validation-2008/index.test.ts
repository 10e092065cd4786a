import { outcomeOf } from '../verdict';
import { targetFindings } from './energy';
import { withHospitalAir } from './measures/hospitals';
import { check, CODE, example, room, rowsOf, school, UNIT } from './testing/assessed';
import { block, garage, modelled, MURB, near, suite } from './testing/designs';

const plain = check(school());

it.each([
  [24.99, undefined, 'does-not-comply'],
  [25, undefined, 'complies'],
  [25.01, undefined, 'complies'],
  [undefined, undefined, 'undetermined'],
  [15, 25, 'complies'],
  [14.99, 40, 'does-not-comply'],
  [24, 24.99, 'does-not-comply'],
  [25, 5, 'complies'],
])('G7, G8: a saving of %s, and of %s with hoods', (saving, hooded, outcome) => {
  const balance = (savingPercent) => ({ savingPercent, proposedMJ: 1, referenceMJ: 2, terms: [] });
  expect(outcomeOf(targetFindings(balance(saving), hooded && balance(hooded)))).toBe(outcome);
});

it('passes the example with its credits, none of which reaches the MNECB', () => {
  const college = example('buildings/saskatoon-college.yaml');
  const found = check(college);
  expect(found.outcome).toBe('complies');
  for (const id of ['lighting-controls', 'demand-control', 'heat-recovery', 'low-flow', 'drain-water', 'on-site'])
    expect(rowsOf(found, id).length).toBeGreaterThan(0);
  expect(found.warnings.filter(({ code }) => /^nrcan-/.test(code))).toEqual([]);
  const { proposed, reference, findings } = check(college, 'mnecb-1997');
  expect(proposed.energyGJ.lighting).toBe(reference.energyGJ.lighting);
  expect(proposed.hotWaterLoadGJ).toBe(reference.hotWaterLoadGJ);
  expect(findings.filter(({ rule }) => /^nrcan-/.test(rule))).toEqual([]);
});

it('gives no figure without the adopted tables', () => {
  const found = check(example('buildings/saskatoon-college.yaml'), CODE, {});
  expect([found.outcome, found.figures?.savingPercent]).toEqual(['undetermined', undefined]);
});

it('G7: takes a process out of both totals, and the yield of panels out of one', () => {
  const found = check(
    school({
      blocks: [room({ processLoads: [{ id: 'kiln', fuel: 'natural-gas', powerKw: 50, sensibleShare: 0 }] })],
      onSiteEnergy: [
        { id: 'panels', kind: 'photovoltaic', annualKwh: 1000, calculatedWith: 'RETScreen' },
        { id: 'farm', kind: 'wind-turbine', annualKwh: 9000, calculatedWith: 'RETScreen', offSite: true },
      ],
    }),
  );
  expect(found.proposed.energyGJ.total).toBeGreaterThan(plain.proposed.energyGJ.total + 100);
  expect(found.figures).toMatchObject({
    comparedEnergyMJ: near(plain.figures.comparedEnergyMJ - 3600),
    comparedReferenceMJ: near(plain.figures.comparedReferenceMJ),
  });
});

it('counts no yield beyond what the building can use', () => {
  const source = (kind: string, more: object) => ({ id: kind, kind, calculatedWith: 'RETScreen', ...more });
  const onSiteEnergy = [
    source('solar-air', { system: 'unit', monthlyKwh: [2895, 0, 0, 0, 0, 0, 1e6, 0, 0, 0, 0, 0] }),
    source('solar-water', { annualKwh: 1e6 }),
    source('photovoltaic', { annualKwh: 1e6 }),
  ];
  const found = check(school({ onSiteEnergy }));
  const [air, water] = rowsOf(found, 'on-site');
  expect(air[4]).toBeGreaterThanOrEqual(2895);
  expect(air[4]).toBeLessThan(3100);
  expect(water[6]).toBeCloseTo(1000 * found.proposed.hotWaterLoadGJ, 1);
  // The gas that is left can be offset by nothing, and the electric hot water only once.
  expect(found.figures.comparedEnergyMJ).toBeCloseTo(1000 * found.proposed.fuelGJ['natural-gas'] - air[6], 0);
});

it('G11: credits change the proposed building alone', () => {
  const lighting = { densityWPerM2: 10, controls: { occupantSensor: 'manual-on' } };
  const blocks = [room({ lighting, ventilationSensor: 'carbon-dioxide' })];
  const { proposed, reference } = check(school({ blocks, airSystems: [{ ...UNIT, demandControl: {} }] }));
  expect(reference.energyGJ).toEqual(plain.reference.energyGJ);
  expect(proposed.energyGJ.lighting).toBeCloseTo(0.7 * plain.proposed.energyGJ.lighting, 6);
  expect(proposed.airChangesPerHour.total).toBeLessThan(0.9 * plain.proposed.airChangesPerHour.total);
  // Table 4.3.2.B allows a classroom 21.5 W/m².
  expect(reference.energyGJ.lighting).toBeCloseTo(2.15 * plain.proposed.energyGJ.lighting, 6);
});

it('V2: leaves the reference at the standard when the design has twice the air', () => {
  const { proposed, reference } = check(school({ blocks: [room({ designOutdoorAirLps: 800 })] }));
  expect([proposed, reference].map(({ building }) => building.blocks[0].outdoorAirLps)).toEqual([800, 400]);
});

it('G10: gives heat pumps a reference of plain electric heat, and fan coils one of variable volume', () => {
  const pumped = check(school({ airSystems: [{ ...UNIT, heatPump: { cop: 4, cutoffC: -35, capacityKw: 120 } }] }));
  expect(pumped.reference.fuelGJ['natural-gas']).toBe(0);
  expect(pumped.reference.energyGJ.heating).toBeCloseTo(pumped.reference.heatingDeliveredGJ, 3);
  const coils = check(school({ airSystems: [{ ...UNIT, type: 'fan-coil', heating: { source: 'electric' } }] }));
  expect(coils.reference.building.airSystems.map(({ type }) => type)).toEqual(['variable-volume']);
});

it('Appendix E: judges the building without its hoods, and again with them', () => {
  const hooded = (recoveryEffectiveness: number) => {
    const fan = { id: 'hoods', flowLps: 3000, powerKw: 2, recoveryEffectiveness, fumeHood: { flowControl: true } };
    return check(school({ blocks: [room({}, { hvac: { system: 'unit', exhaustFans: [fan] } })] }));
  };
  const [controlled, recovering] = [hooded(0), hooded(0.7)];
  expect(controlled.figures.savingPercent).toBe(plain.figures.savingPercent);
  expect([controlled, recovering].map((found) => rowsOf(found, 'fume-hoods')[0].at(-1))).toEqual([
    'nrcan-hood-flow-control',
    'nrcan-hood-recovery',
  ]);
  expect(recovering.figures.savingWithHoodsPercent).toBeGreaterThan(controlled.figures.savingWithHoodsPercent);
});

it('Appendix D: credits suites, appliances and a garage together', () => {
  const lighting = { densityWPerM2: 2 };
  const found = check(
    school({
      building: MURB,
      blocks: [
        suite('homes', 1000, { lighting, tenantLitAreaM2: 500 }),
        garage('cars', 300, { lighting }, { hvac: { system: 'unit', garageExhaustAirLps: 200 } }),
      ],
      appliances: [{ id: 'cold', kind: 'refrigerator', count: 10, annualKwh: 400, energyStar: true }],
    }),
  );
  expect(rowsOf(found, 'energy').slice(1, 3)).toEqual([
    ['nrcan-process', near(-1.21 * 200 * 9 * 8.76 * 3.6), 0],
    ['nrcan-appliances', 14_400, 16_740],
  ]);
  expect(rowsOf(found, 'suite-lighting')[0].slice(-2)).toEqual([7.9, 11.8]);
});

it.each([
  [1593, 1443, 1912, 1],
  [2067, 2895, 2895, 0.86],
])('hospital: %d ft² at 6 air changes, with %d cfm assigned', (ft2, assigned, cfm, ratio) => {
  const [LPS, M2] = [0.471947, 0.092903];
  const model = (supplyAirLps: number, minimumAirLps: number, system: object) =>
    modelled({
      building: { type: 'hospital' },
      blocks: [
        block(
          'a',
          ft2 * M2,
          { heightM: 3.6576, leastAirChanges: 6 },
          { hvac: { system: 'unit', supplyAirLps, minimumAirLps } },
        ),
      ],
      airSystems: [
        {
          ...UNIT,
          type: 'variable-volume',
          unitPerBlock: false,
          returnFan: { pressurePa: 250, efficiency: 0.3 },
          ...system,
        },
      ],
    });
  const { building } = withHospitalAir(model(assigned * LPS, 300, {}), model(2000, 2000, { highFiltration: true }));
  const { supplyAirLps, minimumAirLps } = building.blocks[0].hvac;
  expect([supplyAirLps / LPS, minimumAirLps / supplyAirLps]).toEqual([near(cfm, 0), near(ratio, 2)]);
  expect(building.airSystems[0]).toMatchObject({ supplyFan: { pressurePa: 1375 }, returnFan: { pressurePa: 375 } });
});
