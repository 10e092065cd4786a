import { parseDesign } from '@lintel/design';
import { describeNotice } from '@lintel/messages';
import { assess } from '../assess';
import { BASEMENT, BUILDING, design, FURNACE, glass, house, HRV, near } from '../bcbc-9.36/testing/houses';
import { oversizeNotices } from '../heating-capacity';
import { settingOf } from '../setting';
import { withDoubts } from '.';
import { enclosureNotices } from './sizes';

const setting = (settingOf('Kamloops, BC', undefined, false) as any).value;
const doubts = (changes: object) => withDoubts((parseDesign(design(changes)) as any).value, setting, { notices: [] });
const codes = (changes: object) => doubts(changes).map(({ code }) => code);
const walls = (rsi: number, areaM2 = 100) => ({ walls: [{ id: 'walls', areaM2, rsi }] });
const heater = (more: object) => ({ heating: { system: { ...FURNACE, ...more } } });
const building = (more: object) => ({ building: { ...BUILDING, ...more } });
const fan = (lps: number) => ({ ventilation: { ventilators: [{ ...HRV, supplyLps: lps, exhaustLps: lps }] } });

it('doubts nothing in a sound house', () => expect(codes({})).toEqual([]));

it.each<[string, (value: number) => object, number, number]>([
  ['value-looks-imperial', walls, 11, 0.01],
  ['value-implausible', walls, 0.5, -0.01],
  ['value-looks-imperial', (uValue) => ({ windows: [glass(22, { uValue })] }), 0.55, -0.01],
  ['value-implausible', (shgc) => ({ windows: [glass(22, { shgc })] }), 0.65, 0.01],
  ['value-implausible', (efficiency) => heater({ efficiency }), 0.99, 0.005],
  ['value-looks-imperial', (cop) => ({ heating: { heatPump: { id: 'pump', source: 'air', cop } } }), 5.8, 0.1],
  ['openings-fill-host', (areaM2) => ({ windows: [glass(areaM2 / 2, { count: 2 })] }), 88, 0.1],
  ['openings-below-grade', (areaM2) => ({ windows: [glass(areaM2, { in: BASEMENT.walls[0]!.id })] }), 20, 0.1],
  // 1 air change an hour of 540 m³.
  ['value-looks-imperial', (lps) => ({ ...fan(lps), ...building({ volumeM3: 540 }) }), 150, 1],
])('raises %s only past its bound (%#)', (code, changes, bound, step) => {
  expect([bound - step, bound, bound + step].map((value) => codes(changes(value)).includes(code))).toEqual([
    false,
    false,
    true,
  ]);
});

it('gives the metric value of R-22, once for all the walls that share it', () => {
  const notices = doubts({ walls: ['walls', 'east'].map((id) => ({ id, areaM2: 50, rsi: 22 })) });
  expect(notices).toMatchObject([{ figures: { elements: 'east, walls', metric: expect.closeTo(3.87, 2) } }]);
  expect(describeNotice(notices[0]!, 'fr')).toContain('3,87');
});

it.each([
  [{ volumeM3: 17_657 }, ['ft³']],
  [{ floorAreaM2: 1076, basementAreaM2: 1076 }, ['ft²']],
  [{ floorAreaM2: 1076, basementAreaM2: 1076, volumeM3: 17_657 }, ['ft²', 'ft³']],
])('names the unit behind %o', (sizes, units) => {
  expect(doubts(building(sizes)).flatMap(({ figures }) => figures.unit ?? [])).toEqual(units);
  expect(codes(building(sizes))).not.toContain('volume-doubtful');
});

it('knows the least envelope of a volume', () => {
  // 400 m² of envelope is 0.9 of the surface of a cube of 637.5 m³.
  const at = (volumeM3: number, type = 'detached') => enclosureNotices(house(building({ volumeM3, type })));
  expect([at(637), at(638, 'row-end')]).toEqual([[], []]);
  expect(at(638)).toMatchObject([{ code: 'envelope-cannot-enclose', figures: { areaM2: near(400) } }]);
  expect(codes(walls(4, 1300))).toContain('envelope-too-large');
});

it('refuses openings more than 1 % larger than their wall', () => {
  const problems = (areaM2: number) =>
    (parseDesign(design({ windows: [glass(areaM2 / 2, { count: 2 })] })) as any).problems;
  expect([problems(98.9), problems(99)]).toEqual([undefined, undefined]);
  expect(problems(99.1)).toMatchObject([{ code: 'openings-exceed-host', element: 'walls' }]);
});

it('finds heating too large or too small without a model', () => {
  const count = (capacityKw: number, loadW: number) => oversizeNotices(house(heater({ capacityKw })), loadW).length;
  expect([24.9, 25, 25.1].map((kw) => count(kw, 10_000))).toEqual([0, 0, 1]);
  expect([17.9, 18, 18.1].map((kw) => count(kw, 2000))).toEqual([0, 0, 1]);
  expect([1, 60].map((capacityKw) => codes(heater({ capacityKw })))).toEqual([
    ['heating-undersized'],
    ['heating-oversized'],
  ]);
});

it('raises untested airtightness under any edition, and once', () => {
  const changes = { airtightness: { ach50: 2 }, ...heater({ capacityKw: 1 }) };
  expect(codes(changes)).toContain('airtightness-unmeasured');
  const { warnings } = (assess(design(changes), undefined, { code: 'bcbc-9.36' }) as any).value;
  expect(warnings.map(({ code }: any) => code).filter((code: string) => /^(airtight|heating-)/.test(code))).toEqual([
    'airtightness-untested',
    'heating-undersized',
  ]);
});
