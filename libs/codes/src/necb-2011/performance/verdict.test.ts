import { startingBuilding } from '@lintel/design';
import { describeNotice, describeProblem, label } from '@lintel/messages';
import { leakageM3s } from '../../building/model/zones';
import { coolingHoursAgree } from '../../necb/performance/compare';
import { simulate } from '../../simulate';
import { SCHEDULES } from '../../necb/performance/schedules-a-to-i';
import { assessed, block, compared, design, DX, GAS, proposed, ROOFTOP, valueOf, WEATHER } from './testing/designs';

const outcomes = ({ findings }) =>
  Object.fromEntries(
    findings
      .filter(({ citation }) => citation.clause.startsWith('8.4.1.2.'))
      .map(({ rule, outcome }) => [rule, outcome]),
  );
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const started = (system) =>
  valueOf(startingBuilding({ type: 'office', location: 'Ottawa, ON', lengthM: 40, widthM: 25, storeys: 1, system }));
const rowsOf = ({ worksheets }, id) => worksheets.find((sheet) => sheet.id === id)?.rows ?? [];

it('meets worked examples 11 and 12', () => {
  const office = block('a');
  office.surfaces[0].areaM2 = 1000;
  const { building } = proposed(design({ blocks: [office], operation: { leakageLpsPerM2: 0 } })).sized;
  expect([...leakageM3s(building).values()]).toEqual([0.5]);
  expect(0.4 * building.conditions.shgcFactor).toBeCloseTo(0.32);
  expect(building.blocks[0].spaces[0].loads).toMatchObject({
    occupants: 40,
    equipmentW: 7500,
    hotWaterW: 3600,
    schedule: 'A',
  });
  expect(SCHEDULES[0]!.lighting.weekday.reduce((sum, share) => sum + share)).toBeCloseTo(10.8);
});

it('has 24 hours in each day of nine schedules', () => {
  const days = SCHEDULES.flatMap(({ id: _id, ...weeks }) =>
    Object.values(weeks).flatMap((week) => Object.values(week)),
  );
  expect(days.map(({ length }) => length)).toEqual(Array(9 * 7 * 3).fill(24));
});

it('lets cooling hours differ by a tenth', () => {
  expect([89, 90, 110, 111].map((hours) => coolingHoursAgree(hours, 100))).toEqual([false, true, true, false]);
  expect([coolingHoursAgree(0, 0), coolingHoursAgree(1, 0)]).toEqual([true, false]);
});

it('passes a good design, fails a leaky one, and has words for all that it shows', () => {
  const stages = new Set();
  const good = assessed(design(), {}, ({ stage }) => stages.add(stage));
  expect(Object.values(outcomes(good))).toEqual(['pass', 'pass', 'pass', 'pass']);
  expect([...stages].slice(0, 3)).toEqual(['sizing', 'proposed', 'reference']);
  const poor = assessed(design({ assemblies: [{ id: 'shell', uValue: 1 }] }));
  expect([poor.outcome, outcomes(poor)['necb-energy']]).toEqual(['does-not-comply', 'fail']);

  // Table 5.2.12.1 has no figure for the burner of a rooftop unit, and both buildings have one.
  expect(rowsOf(good, 'necb-adaptations')).toContainEqual([
    'Table 5.2.12.1.',
    'model-adapted-borrowed',
    'unit, reference:system-3',
  ]);

  const keys = good.worksheets.flatMap(({ id, columns, rows }) => [
    ['sheet', id],
    ...columns.flatMap((column, i) => [
      ['column', column.id],
      ...rows.flatMap((row) => (column.coded && row[i] !== null ? [['cell', row[i]]] : [])),
    ]),
  ]);
  expect(keys.filter(([group, id]) => label(group, id, 'fr') === id)).toEqual([]);
  expect(good.warnings.filter((warning) => describeNotice(warning, 'fr').includes('{'))).toEqual([]);
});

it('gives equipment of no capacity no advantage', () => {
  const none = assessed(
    design({ airSystems: [{ ...ROOFTOP, heating: { ...GAS, capacityKw: 0 }, cooling: { ...DX, capacityKw: 0 } }] }),
  );
  expect(none.proposed.building.blocks[0].unmetHeatingHours).toBeLessThanOrEqual(100);
  expect(outcomes(none)['necb-unmet-cooling']).toBe('pass');
  expect(rowsOf(none, 'necb-resizing')[0].slice(0, 3)).toEqual([1, 'model-proposed', 'a']);
  expect(codes(none)).toEqual(expect.arrayContaining(['necb-proposed-enlarged', 'necb-capacity-unusual']));
});

it('fails a block that no capacity can heat, after five steps', () => {
  const cold = assessed(design({ airSystems: [{ id: 'unit', type: 'rooftop', heatPump: { cop: 3, cutoffC: 5 } }] }));
  expect(outcomes(cold)['necb-unmet-heating-proposed']).toBe('fail');
  expect(rowsOf(cold, 'necb-resizing').at(-1)[0]).toBe(5);
});

it.each([
  ['no', undefined],
  ['token', { source: 'electric', capacityKw: 0.5 }],
])(
  'settles five blocks with %s baseboards on one rooftop unit by giving all the same share more air',
  (_, baseboards) => {
    const shared = started('rooftop');
    shared.airSystems[0].unitPerBlock = false;
    for (const each of shared.blocks) each.hvac = { ...each.hvac, baseboards };
    const { proposed: after, reference, basis, steps } = compared(shared);
    expect([after, reference].flatMap(({ year }) => year.zones.map(({ cooling }) => cooling.hours))).toEqual(
      Array(10).fill(0),
    );
    expect(steps.filter(({ side, step }) => side === 'reference' || step > 2)).toEqual([]);
    const flows = ({ building }) => building.blocks.map(({ hvac }) => hvac.supplyAirLps);
    const growth = flows(after).map((lps, i) => lps / flows(basis.plan.proposed)[i]);
    expect(growth[0]).toBeGreaterThan(1);
    expect(growth).toEqual(Array(5).fill(expect.closeTo(growth[0])));
  },
);

it.each([
  ['water-loop-heat-pump', 'heating-plant', (d) => d.heatingPlants[0].boilers.forEach((b) => (b.capacityKw = 0))],
  ['water-loop-heat-pump', 'loop-tower', (d) => (d.waterLoops[0].tower.capacityKw = 0)],
  ['fan-coil', 'tower', (d) => (d.coolingPlants[0].tower.capacityKw = 0)],
  ['rooftop', 'hot-water', (d) => (d.serviceWater[0].heaters[0].inputKw = 0)],
])('lets no load of a %s design be met for free by a %s of no capacity', (system, element, empty) => {
  const written = started(system);
  empty(written);
  expect(simulate(written, WEATHER)).toMatchObject({ problems: [{ code: 'model-plant-capacity-needed', element }] });
});

it('names every gap, in a check and in a simulation', () => {
  const bare = design({
    assemblies: [{ id: 'shell' }],
    blocks: [block('a', 100, { outdoorAir: undefined, schedule: 'K' }), block('b', 100, {}, { hvac: {} })],
    serviceWater: [],
  });
  const { outcome, findings } = assessed(bare);
  expect(outcome).toBe('undetermined');
  expect(
    findings.filter(({ rule }) => rule === 'necb-energy').map(({ missing, element }) => [missing, element]),
  ).toEqual([
    ['model-uValue', 'shell'],
    ['model-outdoor-air-rate', 'a-space'],
    ['model-outdoor-air-system', 'b'],
    ['model-block-equipment', 'b'],
    ['model-schedule-of-code', 'K'],
    ['model-service-water-for-load', undefined],
  ]);
  const { problems }: any = simulate(bare, WEATHER);
  expect(describeProblem(problems[0])).toBe(
    'shell: The simulation needs the U-value of an assembly or product (uValue). Add it.',
  );
});

it('judges existing parts as new unless the design is an addition', () => {
  const marked = assessed(design({ blocks: [block('a', 1000, {}, { existing: true })] }));
  expect(rowsOf(marked, 'necb-system-selection')[0][3]).toBe('model-system-3');
  expect(codes(marked)).toContain('necb-existing-without-addition');
});

it('gives a roughed-in block the reference system', () => {
  const shell = design({
    building: { storeys: 3 },
    airSystems: [],
    blocks: [block('a', 1000, {}, { hvac: { roughIn: true } })],
  });
  const { proposed: own, reference } = assessed(shell);
  for (const { building } of [own, reference]) {
    expect(building.blocks[0]).toMatchObject({ heated: true, cooled: true });
    expect(building.airSystems.map(({ type }) => type)).toEqual(['variable-volume']);
  }
});

it('simulates either building under the design’s own operation', () => {
  const leakage = (leakageLpsPerM2, options = {}) =>
    valueOf(simulate(design({ operation: { leakageLpsPerM2 } }), WEATHER, options)).airChangesPerHour.natural;
  // 1500 m² at 1 L/s is 5400 m³/h, in 3000 m³.
  expect([leakage(1), leakage(0.5, { reference: { code: 'necb-2011' } })]).toEqual([
    expect.closeTo(1.8),
    expect.closeTo(0.9),
  ]);
  expect(simulate(design(), WEATHER, { reference: { code: 'bcbc-9.36' } })).toMatchObject({
    problems: [{ code: 'code-not-for-building' }],
  });
});

it('counts fan power on all the outdoor air, whatever flow is stated', () => {
  const { airSystems } = proposed(design({ airSystems: [{ ...ROOFTOP, supplyAirLps: 1 }] })).sized.building;
  expect(airSystems[0].supplyAirLps).toBe(500);
});

it('simulates a system that moves no air', () => {
  const blocks = [block('a', 100, { outdoorAir: {} })];
  const idle = design({ blocks, airSystems: [{ ...ROOFTOP, supplyAirLps: 0, supplyFan: { powerKw: 0 } }] });
  expect(valueOf(simulate(idle, WEATHER))).toMatchObject({
    heatingDeliveredGJ: 0,
    warnings: expect.arrayContaining([expect.objectContaining({ code: 'building-loads-unmet' })]),
  });
});
