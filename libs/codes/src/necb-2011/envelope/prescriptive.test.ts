import { outcomeOf } from '../../verdict';
import { climateZone, envelopeGaps, envelopeSummary, survey } from '.';
import { basisOf, block, box, buildingOf, findingOf, ROOF, SLAB, walls } from './testing/box';

const checked = (changes = {}, options = {}) => survey(basisOf(box(changes), options));
const found = (rule, changes = {}, options = {}, element?) =>
  findingOf(checked(changes, options).prescriptive, rule, element);
const withDoor = (door, type = {}) => {
  const [north, ...rest] = walls();
  return {
    surfaces: [
      { ...north, openings: [{ id: 'entry', kind: 'door', type: 'door', areaM2: 2, ...door }] },
      ...rest,
      ROOF,
    ],
    types: { door: { uValue: 2, airLeakageLpsPerM2: 0.5, ...type } },
  };
};

it('example 1: the limits at 4500 degree-days', () => {
  const limit = (rule) => found(rule).limit;
  expect(climateZone(4500)).toBe('6');
  expect(limit('fdwr')).toBeCloseTo(36.667, 3);
  expect(['wall', 'roof', 'window'].map((part) => limit(`${part}-u-value`))).toEqual([0.247, 0.183, 2.2]);
  expect(outcomeOf(checked().prescriptive)).toBe('complies');
});

it('changes zone at each thousand degree-days', () => {
  expect([0, 2999, 3000, 3999, 4000, 5000, 6000, 6999, 7000, 12000].map(climateZone).join()).toBe(
    '4,4,5,5,6,7A,7B,7B,8,8',
  );
});

it('example 2: a wall between 21 °C and 5 °C', () => {
  const between = { id: 'between', kind: 'wall', beyond: 'block', block: 'store', areaM2: 50, assembly: 'inner' };
  const design = {
    parts: { inner: { uValue: 0.4 } },
    blocks: [block('office', [...walls(), between]), block('store', [ROOF])],
  };
  const at = (store) => found('partition-u-value', design, { hdd: 5500, heatingC: { store } });
  // 0.210 × 46 / 31
  expect(at(5)).toMatchObject({ outcome: 'fail', limit: expect.closeTo(0.3116, 4) });
  expect(at(10.9).outcome).toBe('fail');
  expect(at(11)).toBeUndefined();
});

it.each([
  [0.246, false, 'pass', 'better'],
  [0.247, false, 'pass', 'equal'],
  [0.248, false, 'fail', 'worse'],
  [0.1976, true, 'pass', 'equal'],
  [0.198, true, 'fail', 'worse'],
])('judges and grades a wall of U %d, radiant %s', (uValue, embeddedHeating, outcome, grade) => {
  const { prescriptive, grades, limits } = checked({ parts: { wall: { uValue, embeddedHeating } } });
  expect(prescriptive.filter(({ rule }) => rule === 'necb-wall-u-value')).toMatchObject([{ element: 'wall', outcome }]);
  expect(grades.find(({ element }) => element === 'wall').grade).toBe(grade);
  expect(outcomeOf(limits)).toBe(embeddedHeating && outcome === 'fail' ? 'does-not-comply' : 'complies');
});

it('allows the FDWR itself, but not 5 % of skylights', () => {
  const fdwr = (m2) => found('fdwr', { surfaces: walls([100, 100, 100, m2]) }, { hdd: 4000 }).outcome;
  const skylights = (areaM2) =>
    found('skylight-ratio', { surfaces: [{ ...ROOF, openings: [{ id: 'sky', type: 'glass', areaM2 }] }] }).outcome;
  expect([99, 100, 101].map(fdwr)).toEqual(['pass', 'pass', 'fail']);
  expect([49.9, 50, 50.1].map(skylights)).toEqual(['pass', 'fail', 'fail']);
});

it.each([
  [20, 3.4, 'pass'],
  [20, 3.41, 'fail'],
  [20.1, 3.4, 'fail'],
])('judges %d m² of skylight at U %d', (areaM2, uValue, outcome) => {
  const surfaces = [{ ...ROOF, openings: [{ id: 'sky', type: 'dome', areaM2 }] }];
  expect(found('skylight-u-value', { surfaces, types: { dome: { uValue } } }).outcome).toBe(outcome);
});

it.each([
  [20, { uValue: 4.4 }, 'pass'],
  [20, { uValue: 4.41 }, 'fail'],
  [20.1, { uValue: 4.4 }, 'fail'],
  [30, { uValue: 6, product: 'revolving-door' }, 'not-applicable'],
  [1, { uValue: 1.3, product: 'hatch' }, 'pass'],
  [1, { uValue: 1.31, product: 'hatch' }, 'fail'],
])('judges %d m² of door as %j', (areaM2, type, outcome) => {
  expect(found('door-u-value', withDoor({ areaM2 }, type)).outcome).toBe(outcome);
});

it.each([
  [{}, { airLeakageLpsPerM2: 0.51 }, 'fail'],
  [{}, { airLeakageLpsPerM2: undefined }, 'undetermined'],
  [{}, { airLeakageLpsPerM2: 5, product: 'overhead-door' }, 'pass'],
  [{ doorUse: 'main-entry', areaM2: 20 }, { airLeakageLpsPerM2: 5 }, 'pass'],
  [{ doorUse: 'main-entry', areaM2: 20.1 }, { airLeakageLpsPerM2: 5 }, 'fail'],
  [{ kind: 'window' }, { airLeakageLpsPerM2: 0.21 }, 'fail'],
  [{ kind: 'window' }, { airLeakageLpsPerM2: 0.5, operable: true }, 'pass'],
])('judges the leakage of %j as %j', (door, type, outcome) => {
  expect(found('opening-leakage', withDoor(door, type), {}, 'door').outcome).toBe(outcome);
});

it.each([
  [{}, 4500, 'undetermined'],
  [{ vestibule: true }, 4500, 'pass'],
  [{ vestibule: false }, 3500, 'fail'],
  [{ vestibule: false }, 3499, 'not-applicable'],
  [{ vestibule: false, doorUse: 'service' }, 4500, 'pass'],
  [{ vestibule: false, roomAreaM2: 149 }, 4500, 'pass'],
  [{ vestibule: false, roomAreaM2: 150 }, 4500, 'fail'],
])('asks a vestibule of %j at %d degree-days', (door, hdd, outcome) => {
  expect(found('vestibules', { ...withDoor(door), envelope: { declarations: {} } }, { hdd }).outcome).toBe(outcome);
});

it.each([
  [{ insulatedWidthM: 1.2 }, {}, 4500, true],
  [{ insulatedWidthM: 1.19 }, {}, 4500, false],
  [{ insulatedWidthM: 1.2 }, { embeddedHeating: true }, 4500, false],
  [{ insulatedWidthM: 1.2 }, { uValue: 0.379 }, 7000, false],
  [{}, { uValue: 0.379 }, 7000, true],
  [{ depthM: 0.59 }, { uValue: 5 }, 4500, false],
  [{ depthM: 0.6 }, { uValue: 5 }, 4500, true],
  [{ footingDepthM: 0.59 }, {}, 4500, false],
  [{ footingDepthM: 0.6 }, {}, 4500, true],
  [{ kind: 'wall', depthM: 3, insulatedWidthM: 2.4 }, { uValue: 0.284 }, 4500, true],
  [{ kind: 'wall', depthM: 3, insulatedWidthM: 2.3 }, { uValue: 0.284 }, 4500, false],
  [{ kind: 'wall', depthM: 3 }, { uValue: 0.284, embeddedHeating: true }, 4500, false],
  [{ kind: 'roof', depthM: 1.19 }, {}, 4500, false],
  [{ kind: 'roof', depthM: 1.2 }, {}, 4500, true],
])('judges %j of %j against the ground at %d degree-days', (surface, slab, hdd, met) => {
  const { prescriptive } = checked({ surfaces: [...walls(), { ...SLAB, ...surface }], parts: { slab } }, { hdd });
  expect(outcomeOf(prescriptive.filter(({ rule }) => rule.startsWith('necb-ground')))).toBe(
    met ? 'complies' : 'does-not-comply',
  );
});

it('counts an unheated enclosure as a pane of glass', () => {
  const shared = { id: 'shared', kind: 'wall', beyond: 'block', block: 'porch', areaM2: 50, assembly: 'wall' };
  const blocks = [block('office', [shared]), { id: 'porch', conditioning: 'unconditioned', volumeM3: 100 }];
  // 1 / (1 / 0.25 + 0.16)
  expect(found('wall-u-value', { blocks, parts: { wall: { uValue: 0.25 } } })).toMatchObject({
    outcome: 'pass',
    actual: expect.closeTo(0.2404, 4),
  });
});

it('averages an addition with the existing building only if the two lose no more than is allowed', () => {
  const [glazed, ...old] = walls([200, 0, 0, 0]);
  const fdwr = (uValue) =>
    found('fdwr', {
      building: { type: 'office', storeys: 1, addition: 'with-existing' },
      parts: { old: { uValue } },
      blocks: [
        block('wing', [glazed]),
        block(
          'main',
          old.map((wall) => ({ ...wall, assembly: 'old' })),
          { existing: true },
        ),
      ],
    });
  // 200 × 2.2 + 50 × 0.247 + 750 × U against 963.1 W/K: U may reach 0.681.
  expect(fdwr(0.68)).toMatchObject({ outcome: 'pass', actual: 20 });
  expect(fdwr(0.69)).toMatchObject({ outcome: 'fail', actual: 80 });
});

it('lifts Part 3 under 10 W/m², if the equipment bears the claim out', () => {
  const outcome = (conditioningCapacityKw, capacityKw) => {
    const blocks = [block('office', walls(), { hvac: { baseboards: { source: 'electric', capacityKw } } })];
    const design = { blocks, parts: { wall: { uValue: 2 } }, envelope: { conditioningCapacityKw } };
    return outcomeOf(checked(design, { heatingC: {} }).prescriptive);
  };
  expect(outcome(9.9, 9.9)).toBe('complies');
  expect([outcome(10, 5), outcome(5, 10), outcome(undefined, 5)]).toEqual(Array(3).fill('does-not-comply'));
});

it('names what is missing, once for all the surfaces that lack it', () => {
  const surfaces = walls().map((wall) => ({ ...wall, assembly: undefined }));
  const design = { surfaces, types: { glass: { shgc: undefined } } };
  expect(checked(design).prescriptive.filter(({ missing }) => missing)).toMatchObject([
    { element: 'wall-N', missing: 'assembly' },
  ]);
  expect(envelopeGaps(buildingOf(box(design)))).toEqual([
    { element: 'wall-N', missing: 'assembly', count: 4 },
    { element: 'glass', missing: 'shgc', count: 4 },
  ]);
});

it('sums up the envelope over the copies of a block', () => {
  const { rows } = envelopeSummary(
    buildingOf(box({ blocks: [block('office', [...walls(), ROOF, SLAB], { multiplier: 2 })] })),
  );
  // 2 × (800 × 0.247 + 200 × 2.2 + 1000 × 0.183)
  expect(Object.fromEntries(rows.map(([name, , value]) => [name, value]))).toMatchObject({
    'gross-wall-area': 2000,
    fdwr: 20,
    'heat-loss-coefficient': 1641.2,
    'heat-loss-by-floor-area': 0.8206,
  });
});
