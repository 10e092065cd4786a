import { adjustedDraw } from './cost';
import { eligibility } from './eligibility';
import { withStagedBurners } from './measures/equipment';
import { check, room, rowsOf, school, UNIT } from './testing/assessed';
import { block, garage, modelled, MURB, near, parsed, suite } from './testing/designs';
import { billOf } from '../cost/bill';

const plain = check(school());
const reasonsOf = (found) => rowsOf(found, 'no-credit').map(([reason]) => reason);

it.each([
  [4999, 'rooftop', 0.815],
  [5000, 'rooftop', 0.82],
  [5001, 'rooftop', 0.82],
  [5001, 'unit-heater', 0.8],
])('W10: at %d degree-days, a staged %s of 80 %% runs in one stage at %d', (hdd, type, efficiency) => {
  const model = modelled({ airSystems: [{ ...UNIT, type, heating: { ...UNIT.heating, stages: 4 } }] });
  const { heating } = withStagedBurners(model, hdd).building.airSystems[0];
  expect(heating).toMatchObject({ stages: 1, efficiency: near(efficiency, 6) });
});

it.each([
  [499, 'pass'],
  [500, 'pass'],
  [501, 'fail'],
])('G1: a school with %d m² of factory floor in 1000', (areaM2, outcome) => {
  const blocks = [block('a', areaM2, { type: 'manufacturing-low-bay' }), block('b', 1000 - areaM2)];
  const found = eligibility(parsed({ building: { type: 'school' }, blocks }));
  expect(found.find(({ rule }) => rule === 'nrcan-occupancy').outcome).toBe(outcome);
});

it.each([
  [624, 'pass'],
  [625, 'pass'],
  [626, 'undetermined'],
])('G2: 500 m² of dwellings on a stated footprint of %d m²', (footprintM2, outcome) => {
  const found = eligibility(parsed({ building: { ...MURB, storeys: 1, footprintM2 }, blocks: [suite('a', 500)] }));
  expect(found.find(({ rule }) => rule === 'nrcan-residential-footprint').outcome).toBe(outcome);
});

describe('G6: an addition', () => {
  const addition = (efficiency: number) =>
    check(
      school({
        building: { addition: 'alone' },
        blocks: [room({}, { hvac: { system: 'unit', supplyAirLps: 2000 } })],
        airSystems: [
          {
            id: 'unit',
            type: 'constant-volume',
            existing: true,
            supplyAirLps: 20_000,
            supplyFan: { powerKw: 30 },
            heating: { source: 'hot-water', plant: 'old', capacityKw: 900 },
          },
        ],
        heatingPlants: [
          {
            id: 'old',
            existing: true,
            boilers: [{ id: 'boiler', capacityKw: 2000, efficiency }],
            pumps: [{ id: 'pump', powerKw: 10 }],
          },
        ],
        serviceWater: [
          {
            id: 'water',
            existing: true,
            heaters: [{ id: 'tank', source: 'electric', inputKw: 500, storageL: 5000, standbyLossW: 2000 }],
          },
        ],
      }),
    );
  const [poor, usual] = [addition(0.6), addition(0.8)];

  it('takes a tenth of the air, and so 3 kW of a 30 kW fan', () => {
    const [air, ...plants] = rowsOf(poor, 'addition');
    expect(air).toEqual(['unit', 'L/s', 20_000, 2000, 10]);
    for (const [, , whole, needed, percent] of plants) expect(percent).toBeCloseTo((100 * needed) / whole, 1);
    expect(plants.map((row) => row[4] < 10)).toEqual([true, true]);
    const supplyFan = { powerKw: 3 };
    const own = check(
      school({
        blocks: [room({}, { hvac: { system: 'unit', supplyAirLps: 2000 } })],
        airSystems: [{ ...UNIT, supplyFan }],
      }),
    );
    expect(poor.proposed.energyGJ.fans / own.proposed.energyGJ.fans).toBeCloseTo(1, 1);
  });

  it('does not hand a poor old boiler to the reference', () => {
    expect(poor.warnings.map(({ code }) => code)).toContain('nrcan-existing-parts');
    expect(poor.reference.energyGJ).toEqual(usual.reference.energyGJ);
    expect(poor.proposed.energyGJ.heating / usual.proposed.energyGJ.heating).toBeCloseTo(0.8 / 0.6, 6);
  });
});

it('V2: gives a reference of variable volume no more outdoor air than the fan coils have', () => {
  const aired = (lpsPerM2: number, id: string) =>
    block(id, 400, { type: 'classroom', outdoorAir: { lpsPerM2 }, lighting: { densityWPerM2: 10 } });
  const { reference } = check(
    school({
      blocks: [aired(2, 'a'), aired(0.25, 'b')],
      airSystems: [{ ...UNIT, type: 'fan-coil', heating: { source: 'electric' } }],
    }),
  );
  // 800 + 100 L/s. The correction for block a would make it all of the least supply, 1600 L/s.
  expect(reference.building.airSystems).toMatchObject([{ type: 'variable-volume', outdoorAirLps: near(900) }]);
});

describe('V11: a block without mechanical ventilation', () => {
  const exhaustFans = [{ id: 'roof-fan', flowLps: 500, powerKw: 1 }];
  const bay = (hvac, airSystems) =>
    check(school({ blocks: [room({}, { hvac: { naturallyVentilated: true, exhaustFans, ...hvac } })], airSystems }));

  it.each([
    ['baseboards', { baseboards: { source: 'electric' } }, []],
    ['unit heaters', { system: 'unit' }, [{ ...UNIT, type: 'unit-heater' }]],
  ])('with %s has no outdoor air or fan energy in either building', (_, hvac, airSystems) => {
    const found = bay(hvac, airSystems);
    for (const { energyGJ, building } of [found.proposed, found.reference])
      expect([energyGJ.fans, building.blocks[0].outdoorAirLps, building.blocks[0].unmetHeatingHours < 100]).toEqual([
        0,
        0,
        true,
      ]);
    // Schedule D runs its fans for 16 hours on each of 261 weekdays.
    expect(rowsOf(found, 'energy')[1]).toEqual(['nrcan-process', near(-16 * 261 * 3.6), near(-16 * 261 * 3.6)]);
    expect(found.findings.filter(({ outcome, rule }) => outcome === 'fail' && rule !== 'nrcan-energy')).toEqual([]);
    expect(found.warnings.map(({ code }) => code)).toContain('reviewer-block-unventilated');
  });

  it('is refused beside an air handler', () => {
    const found = bay({ system: 'unit', exhaustFans: [] }, [UNIT]);
    expect([reasonsOf(found), found.figures.savingPercent]).toEqual([
      ['nrcan-not-unventilated'],
      plain.figures.savingPercent,
    ]);
  });
});

describe('W11: flue gas', () => {
  const heated = (heater, more = {}) =>
    check(
      school({
        serviceWater: [{ id: 'water', heaters: [{ id: 'tank', inputKw: 50, standbyLossW: 0, ...heater }], ...more }],
      }),
    );

  it('that can meet the whole load makes service water at 100 % and not 80 %', () => {
    const burner = { source: 'fuel', efficiency: 0.8 };
    const [without, recovering] = [heated(burner), heated(burner, { flueGasRecoveryKw: 40 })];
    expect(recovering.proposed.energyGJ.hotWater / without.proposed.energyGJ.hotWater).toBeCloseTo(0.8, 6);
    expect(recovering.reference.energyGJ).toEqual(without.reference.energyGJ);
  });

  it('earns nothing where nothing burns', () => {
    const found = check(
      school({
        airSystems: [{ ...UNIT, heating: { source: 'hot-water', plant: 'loop' } }],
        heatingPlants: [
          {
            id: 'loop',
            boilers: [{ id: 'boiler', source: 'electric' }],
            flueGasRecovery: { flueGasC: 200, flowShare: 0.5 },
          },
        ],
        serviceWater: [{ id: 'water', heaters: [{ id: 'tank', source: 'electric' }], flueGasRecoveryKw: 10 }],
      }),
    );
    expect(rowsOf(found, 'no-credit')).toEqual([['nrcan-no-flue', 2, 'loop, water', '4.2.7']]);
  });
});

it('gives the reference an SHGC of 0.65 on request, as if the design had it', () => {
  const glazed = (shgc: number, nrcan?: object) => {
    const written = school({ nrcan });
    const wall = { id: 'front', kind: 'wall', assembly: written.assemblies[0].id, areaM2: 100, facing: 'S' };
    written.blocks[0].surfaces.push({ ...wall, openings: [{ id: 'pane', type: 'clear', areaM2: 30 }] });
    const openingTypes = [...(written.openingTypes ?? []), { id: 'clear', uValue: 2 }].map((type) => ({
      ...type,
      shgc,
    }));
    return check({ ...written, openingTypes });
  };
  const [chosen, own, clear] = [glazed(0.3, { fixedReferenceShgc: true }), glazed(0.3), glazed(0.65)];
  expect(chosen.proposed.energyGJ).toEqual(own.proposed.energyGJ);
  expect(chosen.reference.solarGainGJ).toBeCloseTo(clear.reference.solarGainGJ, 6);
  expect(chosen.reference.solarGainGJ).toBeGreaterThan(own.reference.solarGainGJ);
});

describe('W26: solar air', () => {
  const collectors = (system: string, monthlyKwh: number[]) => [
    { id: 'wall', kind: 'solar-air', system, monthlyKwh, calculatedWith: 'RETScreen' },
  ];
  const pumped = { ...UNIT, heatPump: { cop: 3, capacityKw: 120 } };
  const WINTER = [2895, 2895, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2860];

  it.each([
    ['its own unit', 'unit', {}, [pumped]],
    [
      'the rooms',
      'air',
      { ventilation: 'air' },
      [pumped, { id: 'air', type: 'dedicated-outdoor-air', supplyFan: UNIT.supplyFan }],
    ],
  ])('saves 8650 ÷ 3 = 2883 kWh beside heat pumps in %s', (_, system, hvac, airSystems) => {
    const blocks = [room({}, { hvac: { system: 'unit', ...hvac } })];
    const found = check(school({ blocks, airSystems, onSiteEnergy: collectors(system, WINTER) }));
    expect(rowsOf(found, 'on-site')[0].slice(-3)).toEqual([8650, 3, near(2883.33 * 3.6)]);
  });

  it('never offsets hot water in a building that needs little heat', () => {
    const blocks = [room({ processLoads: [{ id: 'kiln', fuel: 'electricity', powerKw: 150, sensibleShare: 1 }] })];
    const found = check(school({ blocks, onSiteEnergy: collectors('unit', Array(12).fill(1e5)) }));
    expect(rowsOf(found, 'on-site')[0].at(-1)).toBeLessThanOrEqual(1000 * found.proposed.energyGJ.heating + 0.01);
  });
});

it('Appendix E: sensors do not stop the air of running hoods', () => {
  const exhaustFans = [{ id: 'hoods', flowLps: 3000, powerKw: 2, fumeHood: {} }];
  const blocks = [room({ ventilationSensor: 'carbon-dioxide' }, { hvac: { system: 'unit', exhaustFans } })];
  const [sensed, without] = [{ demandControl: {} }, {}].map((more) =>
    check(school({ blocks, airSystems: [{ ...UNIT, ...more }] })),
  );
  expect(sensed.figures.savingWithHoodsPercent).toBe(without.figures.savingWithHoodsPercent);
  expect(sensed.figures.savingPercent).toBeGreaterThan(without.figures.savingPercent);
  expect(reasonsOf(sensed)).toEqual(['nrcan-hoods-on-system']);
});

describe('energy cost', () => {
  it('K9: takes a yield off the last block, and nothing off the demand', () => {
    const rates = {
      energyRates: [{ price: 0.05, firstBlocks: [{ blockWidth: 1000, price: 0.2 }] }],
      demandRates: [{ price: 10 }],
    };
    const [tariff] = parsed({ tariffs: [{ fuel: 'electricity', billedIn: 'kWh', ...rates }] }).tariffs;
    const steady = { watts: new Map([['electricity', new Float64Array(8760).fill(10_000)]]), firstWeekday: 0 };
    const { watts, peakWatts } = adjustedDraw(steady, { steadyMJ: 0, savedMJ: new Map([['electricity', 8760 * 3.6]]) });
    // 78,840 kWh are left: 12,000 at 20 cents and the rest at 5. The peak is still 10 kW.
    expect(billOf(tariff, watts.get('electricity'), 0, peakWatts.get('electricity'))).toMatchObject({
      energyCharge: near(2400 + 3342),
      demandCharge: 1200,
      peakKw: 10,
    });
  });

  it('bills appliances and panels, and not the exhaust that warms a garage', () => {
    const lighting = { densityWPerM2: 2 };
    const { cost, proposed, reference } = check(
      school({
        building: MURB,
        blocks: [
          suite('homes'),
          garage('cars', 300, { lighting }, { hvac: { system: 'unit', garageExhaustAirLps: 200 } }),
        ],
        appliances: [{ id: 'cold', kind: 'refrigerator', count: 10, annualKwh: 400, energyStar: true }],
        onSiteEnergy: [{ id: 'panels', kind: 'photovoltaic', annualKwh: 1000, calculatedWith: 'RETScreen' }],
        tariffs: [{ fuel: 'electricity', billedIn: 'kWh', energyRates: [{ price: 0.1 }] }],
      }),
    );
    const kwh = ({ fuelGJ }) => fuelGJ.electricity / 0.0036;
    expect(cost.proposed.bills[0].quantity).toBeCloseTo(kwh(proposed) + 4000 - 1000 - 1.21 * 200 * 9 * 8.76, 1);
    expect(cost.reference.bills[0].quantity).toBeCloseTo(kwh(reference) + 4650, 1);
    expect(cost.notes.map(({ code }) => code)).toContain('cost-adjusted');
  });
});
