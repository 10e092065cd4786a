import { outcomeOf } from '../../verdict';
import { survey } from '.';
import { capacitiesOf, steady } from './envelope-sizing';
import { basisOf, block, box, findingOf, ROOF, SLAB, walls } from './testing/box';

const checked = (changes, options = {}) => survey(basisOf(box(changes), options)).prescriptive;
const found = (rule, changes, options = {}) => findingOf(checked(changes, options), rule);
const COLD = { id: 'cold', conditioning: 'unconditioned', volumeM3: 100 };
const toward = (kind, more = {}) => ({
  id: `cold-${kind}`,
  kind,
  beyond: 'block',
  block: 'cold',
  areaM2: 50,
  assembly: 'part',
  ...more,
});
const beside = (surfaces, uValue) => ({ blocks: [block('office', surfaces), COLD], parts: { part: { uValue } } });

it('gives a crawl space or a knee wall the enclosure credit only when it is claimed', () => {
  // 1 / (1 / 0.188 + 0.16) is 0.1825, against 0.183.
  const floor = (enclosed) => found('floor-u-value', beside([toward('floor', { enclosed })], 0.188)).outcome;
  expect([undefined, true].map(floor)).toEqual(['fail', 'pass']);
  expect(found('wall-u-value', beside([toward('wall'), toward('roof')], 0.25)).actual).toBe(0.25);
});

it('takes no assembly for an open side, and passes no design without an envelope', () => {
  expect(found('wall-u-value', beside([toward('wall', { open: true })], 0.2)).outcome).toBe('undetermined');
  expect(outcomeOf(checked({ surfaces: [] }))).toBe('undetermined');
});

it('counts glazed hatches', () => {
  const openings = [{ id: 'way', kind: 'door', type: 'lid', areaM2: 100 }];
  const ratio = (rule, host, shgc) =>
    found(rule, { surfaces: [{ ...host, openings }], types: { lid: { product: 'hatch', uValue: 1.3, shgc } } }).actual;
  expect([0, 0.3].map((shgc) => ratio('fdwr', walls()[0], shgc))).toEqual([0, 40]);
  expect([0, 0.3].map((shgc) => ratio('skylight-ratio', ROOF, shgc))).toEqual([0, 10]);
});

it.each([
  ['a lone slab that denies its edge', { exposedPerimeterM: 0 }, 1, 'fail'],
  ['a deep floor on a shallow footing', { depthM: 0.6, footingDepthM: 0.59 }, 1, 'fail'],
  ['a basement floor of unknown depth', {}, 0, 'undetermined'],
  ['a shallow basement floor', { depthM: 0.59 }, 0, 'fail'],
])('judges %s, uninsulated', (_, slab, storey, outcome) => {
  const blocks = [block('office', [...walls(), { ...SLAB, ...slab }], { storey })];
  expect(found('ground-floor-u-value', { blocks, parts: { slab: { uValue: 5 } } }).outcome).toBe(outcome);
});

it('asks nothing of an inner slab beside one that has the edge', () => {
  const core = { ...SLAB, id: 'core', assembly: 'bare', exposedPerimeterM: 0 };
  expect(outcomeOf(checked({ surfaces: [...walls(), SLAB, core], parts: { bare: { uValue: 5 } } }))).toBe('complies');
});

it('averages windows and skylights only with a whole existing building', () => {
  const [glazed, ...blank] = walls([200, 0, 0, 0]);
  const lit = { ...ROOF, openings: [{ id: 'sky', type: 'glass', areaM2: 80 }] };
  const old = [...blank, { ...ROOF, id: 'old-roof' }].map((surface) => ({ ...surface, existing: true }));
  const ratios = (addition) => {
    const findings = checked({ building: { type: 'office', storeys: 1, addition }, surfaces: [glazed, lit, ...old] });
    return ['fdwr', 'skylight-ratio'].map((rule) => findingOf(findings, rule).actual);
  };
  expect(['alone', 'with-existing'].map(ratios)).toEqual([
    [80, 8],
    [20, 4],
  ]);
});

it('finds a cold store through the plenum between it and an office', () => {
  const link = (id, kind) => ({ id, kind, beyond: 'block', block: 'void', areaM2: 1000, assembly: 'bare' });
  const blocks = [
    block('store', [link('ceiling', 'roof')]),
    { id: 'void', conditioning: 'plenum', volumeM3: 1000 },
    block('office', [...walls(), link('deck', 'floor')]),
  ];
  // 0.183 × 46 / 31
  expect(
    found('partition-u-value', { blocks, parts: { bare: { uValue: 2 } } }, { heatingC: { store: 5 } }),
  ).toMatchObject({
    outcome: 'fail',
    limit: expect.closeTo(0.2715, 4),
  });
});

it.each([
  [{ vestibule: false }, 149, true, 'undetermined'],
  [{ vestibule: false }, 150, true, 'fail'],
  [{ doorUse: 'main-entry', roomAreaM2: 150 }, 1000, 'not-applicable', 'undetermined'],
])('judges a door %j from a space of %d m², declared %s', (door, areaM2, vestibules, outcome) => {
  const wall = { ...walls()[0], openings: [{ id: 'entry', kind: 'door', areaM2: 2, ...door }] };
  const blocks = [block('office', [wall], { spaces: [{ id: 'hall', areaM2 }] })];
  expect(found('vestibules', { blocks, envelope: { declarations: { vestibules } } }).outcome).toBe(outcome);
});

it('counts a heat pump beside its small helper against the 10 W/m²', () => {
  const applies = (capacityKw) => {
    const unit = {
      id: 'unit',
      type: 'rooftop',
      heating: { source: 'electric', capacityKw: 1 },
      heatPump: { capacityKw },
    };
    const airSystems = [{ ...unit, cooling: { source: 'direct-expansion', capacityKw: 5 } }];
    const blocks = [block('office', walls(), { hvac: { system: 'unit' } })];
    return !found(
      'envelope-applies',
      { blocks, airSystems, envelope: { conditioningCapacityKw: 5 } },
      { heatingC: {} },
    );
  };
  expect([8.9, 9].map(applies)).toEqual([false, true]);
});

it('does not fail an envelope while its claim to be exempt cannot be tested', () => {
  const outcome = (conditioningCapacityKw) =>
    outcomeOf(checked({ parts: { wall: { uValue: 2 } }, envelope: { conditioningCapacityKw } }));
  expect([9.9, 10].map(outcome)).toEqual(['undetermined', 'does-not-comply']);
});

it('warns of a building that lists no roof or no floor', () => {
  const warned = (surfaces) => survey(basisOf(box({ surfaces }))).notices.map(({ code }) => code);
  expect([[ROOF, SLAB], [ROOF], [SLAB]].map((more) => warned([...walls(), ...more]))).toEqual([
    [],
    ['necb-envelope-incomplete'],
    ['necb-envelope-incomplete'],
  ]);
});

describe('the detailed trade-off', () => {
  const DETAILED = { envelope: { tradeOff: 'detailed' } };
  const basis = () => basisOf(box({ ...DETAILED, surfaces: [...walls([]), ROOF] }), { heatingC: {} });

  it('sizes heating for the mean set point, with nothing for warming up', () => {
    const { model, fabric, climate } = basis().modelled.shell;
    const watts = (heatingC) =>
      capacitiesOf(
        { ...model, zones: [{ zone: fabric.zones[0], airM3s: 0.5, heatingC, coolingC: steady(Infinity) }] },
        climate.designDays,
      )[0].heatingCapacityW;
    expect(watts(steady(0).map((_, hour) => (hour % 24 < 12 ? 18 : 22)))).toBe(watts(steady(20)));
    // 247 + 183 W/K of fabric, and 500 L/s at 1.2 to 1.4 J/(L·K).
    const byHand = (430 + 650) * (20 - climate.designTemperatures.januaryC);
    expect(Math.abs(watts(steady(20)) / byHand - 1)).toBeLessThan(0.08);
  });

  it('decides nothing while every thermostat is off', () => {
    const off = basisOf(box({ ...DETAILED, parts: { wall: { uValue: 5 } } }), { heatingC: {} });
    off.modelled.shell.model.zones[0].heatingC.fill(-Infinity);
    off.modelled.shell.model.zones[0].coolingC.fill(Infinity);
    expect(findingOf(survey(off).tradeOff().findings, 'detailed-trade-off').outcome).toBe('undetermined');
  });
});
