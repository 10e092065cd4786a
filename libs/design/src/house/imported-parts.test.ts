import { smallHouse } from '../testing/small-house';
import { checksumsOf, importedParts } from './imported-parts';

const imported = () => ({
  ...smallHouse(),
  origin: { format: 'hot2000', version: '11', checksums: checksumsOf(smallHouse()) },
});

it('finds nothing imported in a design written by hand', () => {
  expect(importedParts(smallHouse()).size).toBe(0);
});

it('stops counting a part as imported once it is edited, and only that part', () => {
  const design = imported();
  design.windows[0].uValue = 1;
  design.building.bedrooms = 4;
  const after = importedParts(design);
  expect([...importedParts(imported())].filter((part) => !after.has(part))).toEqual(['building', 'window']);
});
