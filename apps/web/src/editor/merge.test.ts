import fc from 'fast-check';
import { merge } from './merge';

const [a, b, c] = ['a', 'b', 'c'].map((id) => ({ id, rsi: 3, areaM2: 10 }));
const base = { walls: [a, b] };

it('follows elements by id when one side removes and the other edits and adds', () => {
  expect(merge(base, { walls: [b] }, { walls: [a, { ...b, rsi: 4 }, c] })).toEqual({
    design: { walls: [{ ...b, rsi: 4 }, c] },
    collisions: [],
  });
});

it('asks about a field that both changed, and keeps the other changes whichever is chosen', () => {
  const [mine, theirs] = [{ walls: [{ ...a, rsi: 5, areaM2: 11 }, b] }, { walls: [{ ...a, rsi: 4 }, b] }];
  const { collisions } = merge(base, mine, theirs);
  expect(collisions).toMatchObject([{ mine: 5, theirs: 4 }]);
  expect(merge(base, mine, theirs, { [collisions[0].key]: 'theirs' }).design).toEqual({
    walls: [{ id: 'a', rsi: 4, areaM2: 11 }, b],
  });
});

it('asks about an element that one removed and the other edited', () => {
  expect(merge(base, { walls: [{ ...a, rsi: 5 }, b] }, { walls: [b] }).collisions).toMatchObject([
    { mine: { rsi: 5 }, theirs: undefined },
  ]);
});

it('either keeps each change or asks about it', () => {
  const side = fc.dictionary(fc.constantFrom('x', 'y', 'z'), fc.nat(2));
  const property = fc.property(side, side, side, (was, mine, theirs) => {
    const { design, collisions } = merge(was, mine, theirs);
    for (const field of ['x', 'y', 'z']) {
      if (collisions.some(({ key }) => key.includes(`"${field}"`))) continue;
      for (const edited of [mine, theirs]) if (edited[field] !== was[field]) expect(design[field]).toBe(edited[field]);
    }
  });
  fc.assert(property, { seed: 1 });
});
