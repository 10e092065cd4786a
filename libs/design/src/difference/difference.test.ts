import fc from 'fast-check';
import { smallHouse } from '../testing/small-house';
import { designsBetween, differenceBetween } from './difference';

function edited(edit: (house: any) => void) {
  const house = smallHouse();
  edit(house);
  return house;
}
const changesOf = (edit: (house: any) => void) => differenceBetween(smallHouse(), edited(edit));

it('gives each changed field of an element, and does not repeat it in the parent', () => {
  expect(
    changesOf(({ foundations: [basement] }) => Object.assign(basement.walls[0], { depthM: 1, rsi: 3, label: 'Pour' })),
  ).toEqual([
    {
      key: 'concrete',
      kind: 'changed',
      element: 'concrete',
      label: 'Pour',
      section: 'walls',
      parent: 'basement',
      fields: [
        { field: 'depthM', before: 2, after: 1 },
        { field: 'rsi', after: 3 },
        { field: 'label', after: 'Pour' },
      ],
    },
  ]);
});

it('lists what was added and removed, with its fields', () => {
  expect(changesOf((house) => ((house.cooling = { id: 'ac', seer: 14 }), delete house.doors))).toMatchObject([
    { element: 'ac', kind: 'added', section: 'cooling', fields: [{ field: 'seer', after: 14 }] },
    { element: 'door', kind: 'removed', fields: expect.arrayContaining([{ field: 'uValue', before: 1.2 }]) },
  ]);
});

it('covers sections, inner fields, and an empty object that switches something on', () => {
  const changes = changesOf((house) => {
    house.walls[0].embeddedHeating = {};
    house.foundations[0].floor.areaM2 = 81;
    Object.assign(house, { name: 'Lot 4', airtightness: { ach50: 2 } });
  });
  expect(changes.map(({ key, fields }) => [key, fields])).toEqual([
    ['south', [{ field: 'embeddedHeating', after: {} }]],
    ['basement', [{ field: 'floor.areaM2', before: 80, after: 81 }]],
    ['/name', [{ field: 'name', after: 'Lot 4' }]],
    ['/airtightness', [{ field: 'ach50', after: 2 }]],
  ]);
});

it('follows an element that moves', () => {
  expect(changesOf((house) => (house.heating = { supplementary: [house.heating.system] }))).toMatchObject([
    { element: 'heat', section: 'heating.supplementary', movedFrom: { section: 'heating.system' }, fields: [] },
  ]);
});

it('sees no change in an empty list, an empty section or the importer’s notes', () => {
  const nothing = { exposedFloors: [], ventilation: { ventilators: [] }, operation: {}, origin: { version: '11' } };
  expect(changesOf((house) => Object.assign(house, nothing))).toEqual([]);
});

describe('for any kind of design', () => {
  const some = (ids: string[], fields: object) =>
    fc.shuffledSubarray(ids).chain((chosen) => fc.tuple(...chosen.map((id) => element(id, fields))));
  const element = (id: string, fields: object) => fc.record({ id: fc.constant(id), size: fc.nat(2), ...fields });
  const block = (id: string) => element(id, { lights: some([`${id}1`, `${id}2`], {}) });
  const building = fc.record({
    blocks: fc.shuffledSubarray(['a', 'b', 'c']).chain((ids) => fc.tuple(...ids.map(block))),
    plant: fc.record({ loops: fc.nat(1), boilers: some(['x', 'y'], { curve: fc.array(fc.nat(1)) }) }),
  });
  const sorted = (design: object) =>
    JSON.parse(JSON.stringify(design), (_, value) =>
      value?.[0]?.id ? value.sort((a: any, b: any) => a.id.localeCompare(b.id)) : value,
    );

  it('sees no change in a new order', () => {
    fc.assert(
      fc.property(building, (design) => void expect(differenceBetween(design, sorted(design))).toEqual([])),
      { seed: 4 },
    );
  });

  it('misses nothing: making every change gives the later design, and making none the earlier', () => {
    fc.assert(
      fc.property(building, building, (before, after) => {
        const between = designsBetween(before, after);
        const all = new Set(differenceBetween(before, after).map(({ key }) => key));
        expect(sorted(between(all)!)).toEqual(sorted(after));
        expect(sorted(between(new Set())!)).toEqual(sorted(before));
      }),
      { seed: 4 },
    );
  });
});
