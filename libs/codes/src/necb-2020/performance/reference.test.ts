import { servedOf } from '../../building';
import { dwellingRecoveryCredits } from '../../necb/performance/dwelling-recovery';
import { cellsFor } from '../../necb/performance/reference/staging';
import { block, BOILERS, CHILLED, design, ELECTRIC, HOT_WATER, ROOFTOP } from '../../necb/testing/designs';
import { modelled } from '../testing/designs';
import { airCooledChiller } from './purchased';
import { withTowerFans } from './towers';

const VAV = { id: 'unit', type: 'variable-volume', heating: HOT_WATER, cooling: CHILLED };
const CHILLERS = [{ id: 'chillers', chillers: [{ id: 'chiller', type: 'screw' }], tower: { id: 'tower' } }];

function tower(storeys: number, more = {}, facings = [undefined] as (string | undefined)[]) {
  const part = (id: string, storey: number, facing?: string) => {
    const surfaces = facing ? [{ id: `${id}-wall`, kind: 'wall', assembly: 'shell', areaM2: 90, facing }] : [];
    return block(id, 200, {}, { storey, surfaces, hvac: { system: 'unit', baseboards: HOT_WATER } });
  };
  const floors = [part('ground', 1, 'N'), ...facings.map((facing) => part(facing ?? 'core', storeys, facing))];
  const plants = { airSystems: [VAV], heatingPlants: BOILERS, coolingPlants: CHILLERS };
  return design({ building: { storeys }, blocks: [part('basement', 0), ...floors], ...plants, ...more });
}

it('worked example 9: a six-storey office with a basement has six of System 6', () => {
  const { airSystems } = modelled(tower(6, {}, ['N', 'E', 'S', 'W', undefined])).reference;
  expect(airSystems.map(({ type, supplyTemperature }) => [type, supplyTemperature.control])).toEqual(
    Array(6).fill(['variable-volume', 'warmest-block']),
  );
});

it('has one System 6 above ground up to four storeys', () => {
  expect([4, 5].map((storeys) => modelled(tower(storeys)).reference.airSystems.length)).toEqual([2, 3]);
});

it('closes a terminal to 30 % or to its outdoor air, in both buildings', () => {
  const { proposed, reference } = modelled(tower(4));
  for (const { hvac } of [...proposed.blocks, ...reference.blocks]) {
    expect(hvac.minimumAirLps).toBeCloseTo(Math.max(0.3 * hvac.supplyAirLps!, 100));
  }
});

it('worked example 10: a tower of 3600 kW has three cells and 46.8 kW of fans', () => {
  const plant = (fanKw?: number) => ({
    id: `${fanKw}`,
    chillers: [],
    tower: { id: `${fanKw}`, capacityKw: 3600, fanKw },
  });
  const { coolingPlants } = withTowerFans({
    ...modelled(design()).proposed,
    coolingPlants: [plant(), plant(9)],
  } as any);
  expect([cellsFor(3600), ...coolingPlants.map((each) => each.tower!.fanKw)]).toEqual([3, expect.closeTo(46.8), 9]);
  const own = modelled(tower(4)).reference.coolingPlants[0]!.tower!;
  expect(own.fanKw! / own.capacityKw!).toBeCloseTo(0.013, 6);
});

it('worked example 7: 600 kW of purchased cooling is an air-cooled screw chiller', () => {
  const at = (kw: number) => airCooledChiller({ id: 'bought' } as any, kw, '');
  expect(at(600)).toMatchObject({ type: 'screw', condenser: 'air', cop: 2.802, iplv: 3.737 });
  expect([527.9, 528].map((kw) => [at(kw).type, at(kw).iplv])).toEqual([
    ['scroll', 3.664],
    ['screw', 3.737],
  ]);
});

it('models purchased energy alike in both buildings, whatever rating the design gives it', () => {
  const { proposed, reference } = modelled(
    tower(4, {
      heatingPlants: [{ id: 'boilers', boilers: [{ id: 'steam', source: 'purchased', efficiency: 1 }] }],
      coolingPlants: [{ id: 'chillers', chillers: [{ id: 'lake', type: 'purchased', capacityKw: 9000, cop: 9 }] }],
      serviceWater: [{ id: 'water', heaters: [{ id: 'coil', source: 'indirect', plant: 'boilers' }] }],
    }),
  );
  for (const { heatingPlants, coolingPlants } of [proposed, reference]) {
    const [boiler] = heatingPlants[0]!.boilers;
    expect(boiler).toMatchObject({ source: 'fuel', fuel: 'natural-gas', firing: 'modulating' });
    expect(boiler!.efficiency ?? boiler!.afue).toBe(0.9);
    expect(coolingPlants[0]!.chillers).toMatchObject([{ type: 'scroll', condenser: 'air', cop: 2.802 }]);
  }
  expect(reference.serviceWater[0]!.heaters).toMatchObject([{ source: 'fuel', fuel: 'natural-gas' }]);
});

it.each([
  ['ice-rink', {}, 2],
  ['historical-collections', { heatPump: {} }, 2],
  [undefined, { heatPump: {} }, 'heat-pump'],
])('selects for %s with %j system %s', (specialUse, unit, system) => {
  const written = design({ blocks: [block('a', 1000, { specialUse })], airSystems: [{ ...ROOFTOP, ...unit }] });
  expect(modelled(written).basis.plan.selections[0]!.system).toBe(system);
});

it('recovers energy by the flows of the reference system, and not by what the design states of its own', () => {
  const recovery = (schedule: string) =>
    modelled(
      design({
        blocks: [block('a', 1000, { schedule })],
        airSystems: [{ ...ROOFTOP, supplyAirLps: 40_000, exhaustAirLps: 0 }],
      }),
    ).reference.airSystems[0]!.heatRecovery;
  expect(recovery('H')).toMatchObject({ sensibleEffectiveness: 0.5, latentEffectiveness: 0.5 });
  expect(recovery('A')).toBeUndefined();
});

it('keeps the energy of a humidifier, and the demand control of a repair garage but not of an office', () => {
  const airSystems = [{ ...ROOFTOP, humidifier: { fuel: 'electricity' }, demandControl: {} }];
  const [garage, office] = ['repair-garage', 'office-open'].map(
    (type) => modelled(design({ blocks: [block('a', 1000, { type })], airSystems })).reference.airSystems[0]!,
  );
  expect([garage!.demandControl?.leastShare, office!.demandControl]).toEqual([0.3, undefined]);
  expect([office!.heating!.fuel, office!.humidifier!.fuel]).toEqual(['natural-gas', 'electricity']);
});

it.each([
  [14.9, true],
  [15, false],
])('at %d °C with small heaters, semi-heated is %s', (celsius, semiHeated) => {
  const day = Array(24).fill(celsius);
  const written = design({
    schedules: [{ id: 'cool', basedOn: 'A', heating: { weekday: day, saturday: day, sunday: day } }],
    blocks: [block('a', 1000, { schedule: 'cool' })],
    airSystems: [{ ...ROOFTOP, heating: { ...ELECTRIC, capacityKw: 20 } }],
  });
  const { basis } = modelled(written);
  expect([basis.semiHeated, basis.shell.loadsOf('a').heatingC]).toEqual([semiHeated, semiHeated ? 18 : 15]);
});

it.each([
  [0.5, []],
  [0.8, ['fresh-air']],
])('at %d, finds a gain from the heat recovery of dwellings in %j', (sensibleEffectiveness, ids) => {
  const hvac = { ventilation: 'fresh-air', baseboards: ELECTRIC };
  const { basis, reference } = modelled(
    design({
      blocks: [block('a', 1000, { type: 'dwelling-unit' }, { hvac })],
      airSystems: [{ id: 'fresh-air', type: 'dedicated-outdoor-air', heatRecovery: { sensibleEffectiveness } }],
    }),
  );
  expect(dwellingRecoveryCredits({ basis, reference: { building: reference } } as any).map(({ id }) => id)).toEqual(
    ids,
  );
});

it('gives a System 6 that we divide by its hours the fans of the whole', () => {
  const systemsOf = (...schedules: string[]) =>
    modelled(
      tower(4, {
        schedules: [{ id: 'copy', basedOn: 'A' }],
        // No load needs more than the outdoor air, which is 5000 L/s a block.
        blocks: schedules.map((schedule, i) =>
          block(`b${i}`, 100, { schedule, outdoorAir: { lpsPerM2: 10 } }, { multiplier: 5, hvac: { system: `u${i}` } }),
        ),
        airSystems: schedules.map((_, i) => ({ ...VAV, id: `u${i}` })),
      }),
    ).reference.airSystems;
  // At 1000 Pa and 55 %, each part has a fan of 9.1 kW, and three together one of 27 kW.
  expect(systemsOf('A').map(({ supplyFan }) => supplyFan.control)).toEqual(['airfoil-vanes']);
  expect(systemsOf('A', 'copy', 'C').map(({ supplyFan }) => supplyFan.control)).toEqual(
    Array(3).fill('forward-curved-vanes'),
  );
});

it('takes the threshold of recovery on the undivided flows', () => {
  const { reference, basis } = modelled(tower(4));
  const recovers = (supplyLps: number) =>
    basis.plan.rules.referenceRecovery!(servedOf(reference)[0]!, basis.shell, { supplyLps, outdoorLps: 900 });
  // Table 5.2.10.1.-A, zone 6, from 30 % to 40 % of outdoor air.
  expect([2599, 2600].map((lps) => recovers(lps)?.sensibleEffectiveness)).toEqual([undefined, 0.5]);
});

it.each([
  [17.9, 8],
  [18, 18],
])('heats the reference of a semi-heated store that is cooled to %d °C to %d °C', (coolingC, heatingC) => {
  const week = (celsius: number) => {
    const day = Array(24).fill(celsius);
    return { weekday: day, saturday: day, sunday: day };
  };
  const written = design({
    schedules: [{ id: 'cold', basedOn: 'H', heating: week(8), cooling: week(coolingC) }],
    blocks: [block('a', 1000, { schedule: 'cold' })],
    airSystems: [{ ...ROOFTOP, heating: { ...ELECTRIC, capacityKw: 10 } }],
  });
  expect(modelled(written).basis.shell.loadsOf('a').heatingC).toBe(heatingC);
});

it.each([
  [{ specialUse: 'data-processing' }, 20_000],
  [{ lighting: { roomUse: 'copy-room' } }, 6000],
  [{ specialUse: 'data-processing', equipmentWPerM2: 50 }, 5000],
])('gives 100 m² with %j one occupant and %d W of equipment', (space, equipmentW) => {
  const { reference } = modelled(design({ blocks: [block('a', 100, { type: 'office-open', ...space })] }));
  expect(reference.blocks[0]!.spaces[0]!.loads).toMatchObject({ occupants: 1, equipmentW, hotWaterW: 90 });
});
