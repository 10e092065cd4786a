import fc from 'fast-check';
import { BULK_FIELDS, withBulkValue } from './bulk';
import { gapsOf } from './gaps';
import type { JsonObject } from './json';
import { redirect, usersOf } from './references';

const field = (key: string) => BULK_FIELDS.find((each) => each.key === key)!;
const block: JsonObject = {
  id: 'a',
  spaces: [{ id: 'lit', lighting: { densityWPerM2: 5 } }, { id: 'dark' }],
  surfaces: [
    { id: 'wall', kind: 'wall', openings: [{ id: 'window' }, { id: 'door', kind: 'door', type: 'steel' }] },
    { id: 'partition', kind: 'wall', beyond: 'adiabatic' },
    { id: 'roof', kind: 'roof', assembly: 'deck', openings: [{ id: 'skylight', type: 'deck-light' }] },
  ],
};
const density = field('spaces.lighting.densityWPerM2');

it('sets a field of every space, or only where it is left out', () => {
  const spaces = (first: number) => [{ lighting: { densityWPerM2: first } }, { lighting: { densityWPerM2: 8 } }];
  expect(withBulkValue(block, density, 8).spaces).toMatchObject(spaces(8));
  expect(withBulkValue(block, density, 8, true).spaces).toMatchObject(spaces(5));
});

it('clears a field without leaving an empty group, which would state a rate of nothing', () => {
  const aired = withBulkValue(block, field('spaces.outdoorAir.lpsPerM2'), 0.5);
  expect(withBulkValue(aired, field('spaces.outdoorAir.lpsPerM2'), undefined)).toEqual(block);
});

it('reaches only the surfaces and openings that it names', () => {
  const [wall, ...others] = withBulkValue(withBulkValue(block, field('walls'), 'brick'), field('windows'), 'triple')
    .surfaces as JsonObject[];
  expect(wall).toMatchObject({ assembly: 'brick', openings: [{ type: 'triple' }, { type: 'steel' }] });
  expect(others).toEqual((block.surfaces as JsonObject[]).slice(1));
});

it('does not fill what a space states another way', () => {
  const stated = { spaces: [{ outdoorAir: { flowLps: 50 }, lighting: { luminaires: [] } }] };
  expect(withBulkValue(stated, field('spaces.outdoorAir.lpsPerM2'), 0.5, true)).toBe(stated);
  expect(withBulkValue(stated, density, 8, true)).toBe(stated);
});

it('gives a plenum no system', () => {
  const plenum = { id: 'p', conditioning: 'plenum' };
  expect(withBulkValue(plenum, field('hvac.system'), 'rtu')).toBe(plenum);
});

it('changes nothing the second time', () => {
  const property = fc.property(fc.constantFrom(...BULK_FIELDS), fc.constantFrom(1, 'x', undefined), (each, value) => {
    const once = withBulkValue(block, each, value);
    return withBulkValue(once, each, value) === once;
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('lists what the blocks lack, until it is filled', () => {
  const gaps = gapsOf([block], false);
  expect(gaps.map(({ key }) => key)).toEqual([
    'spaces.lighting.densityWPerM2',
    'spaces.outdoorAir.lpsPerM2',
    'hvac.system',
    'walls',
    'windows',
  ]);
  expect(gapsOf([gaps.reduce((filled, { key }) => withBulkValue(filled, field(key), 1, true), block)], false)).toEqual(
    [],
  );
});

it('finds the users of a shared element, and carries them over to its new id', () => {
  const design = { blocks: [{ id: 'b', label: 'deck' }, block] };
  expect(usersOf(design, 'deck')).toEqual([['blocks', 1]]);
  const renamed = redirect(design, 'deck', 'slab');
  expect([usersOf(renamed, 'deck'), usersOf(renamed, 'slab')]).toEqual([[], [['blocks', 1]]]);
  expect(renamed.blocks).toMatchObject([{ label: 'deck' }, {}]);
});

it('counts a block that names no service water system as a user of the first', () => {
  const design = { serviceWater: [{ id: 'main' }, { id: 'kitchen' }], blocks: [{}, { serviceWater: 'kitchen' }] };
  expect([usersOf(design, 'main'), usersOf(design, 'kitchen')]).toEqual([[['blocks', 0]], [['blocks', 1]]]);
});
