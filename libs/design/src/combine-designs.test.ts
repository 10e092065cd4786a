import { checksumsOf, combineDesigns, differenceBetween, importedParts, parseDesign, partsOfBuilding } from '.';
import { smallHouse } from './testing/small-house';

const combine = (...designs: any[]): any => combineDesigns(designs);
const partsOf = (design: unknown) => partsOfBuilding((parseDesign(design) as any).value);

it('gives each part its own ids and keeps its own site exposure', () => {
  const first = { ...smallHouse(), site: { location: 'hope bc', terrain: 'open' } };
  const [one, two] = partsOf(combine(first, smallHouse()).value);
  expect([one.house.site.terrain, two!.house.site.terrain]).toEqual(['open', 'suburban']);
  expect(two!.house.windows[0]).toMatchObject({ id: 'part-2.window', in: 'part-2.south' });
});

it('flattens designs that have parts, and leaves a single design alone', () => {
  const pair = combine(smallHouse(), smallHouse()).value;
  expect(partsOf(combine(pair, pair).value).map(({ id }) => id)).toEqual([undefined, 'part-2', 'part-3', 'part-4']);
  expect(combine(pair).value).toBe(pair);
});

it('still tells imported elements from edited ones', () => {
  const imported = {
    ...smallHouse(),
    origin: { format: 'hot2000', version: '11', checksums: checksumsOf(smallHouse()) },
  };
  imported.walls[0].rsi = 4;
  const kept = importedParts(partsOf(combine(smallHouse(), imported).value)[1]!.design);
  expect([kept.has('part-2.window'), kept.has('part-2.south')]).toEqual([true, false]);
});

it('shows a change within a part', () => {
  const before = combine(smallHouse(), smallHouse()).value;
  const after = structuredClone(before);
  after.parts[0].walls[0].rsi = 5;
  expect(differenceBetween(before, after)).toMatchObject([{ element: 'part-2.south', parent: 'part-2' }]);
});

it('refuses no parts, too many, and parts in different places', () => {
  expect(combine().problems).toMatchObject([{ code: 'list-too-small' }]);
  expect(combine(...Array(50).fill(smallHouse())).ok).toBe(true);
  expect(combine(...Array(51).fill(smallHouse())).problems).toMatchObject([{ code: 'list-too-large' }]);
  const away = { ...smallHouse(), site: { location: 'Trail, BC' } };
  expect(combine(smallHouse(), away).problems).toMatchObject([{ code: 'parts-apart', figures: { position: 2 } }]);
});

it('places a fault within its part', () => {
  const design = combine(smallHouse(), smallHouse()).value;
  design.parts[0].windows[0].in = 'south';
  delete design.parts[0].hotWater;
  expect((parseDesign(design) as any).problems).toMatchObject([
    { code: 'window-host-unknown', path: ['parts', 0, 'windows', 0, 'in'] },
    { code: 'field-missing', path: ['parts', 0, 'hotWater'] },
  ]);
});

it('holds listed units to the totals', () => {
  const accepts = (floorAreaM2: number, bedrooms = 1) => {
    const design = smallHouse();
    const units = [
      { floorAreaM2: 60, bedrooms: 1 },
      { floorAreaM2, bedrooms },
    ];
    return parseDesign({ ...design, building: { ...design.building, dwellingUnits: 2, units } }).ok;
  };
  expect([accepts(44.9), accepts(45), accepts(45.1), accepts(40, 2)]).toEqual([true, true, false, false]);
});
