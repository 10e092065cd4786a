import { hashOf } from '@lintel/design';
import fc from 'fast-check';
import { changeBetween, designAfter } from './design-change';
import { editDesign } from './edit-design';

async function roundTrip(before: object, after: object) {
  const { change, blob } = changeBetween(before, after);
  const stored = JSON.parse(JSON.stringify(change));
  return designAfter(before, { change: stored, designHash: hashOf(after), revision: 1 }, async () => JSON.parse(blob!));
}

it('records a small edit as that edit alone', () => {
  const windows = (uValue: number) => ({ windows: [{ id: 'a' }, { id: 'b', uValue }] });
  expect(changeBetween(windows(1.6), windows(1.2))).toEqual({
    change: { patch: [{ op: 'replace', path: '/windows/1/uValue', value: 1.2 }] },
  });
});

it('puts a big change in a blob', async () => {
  const walls = (count: number) => ({ walls: Array.from({ length: count }, (_, i) => ({ id: `${count}-${i}` })) });
  expect(changeBetween(walls(2000), walls(1999)).change).toHaveProperty('patchBlob');
  expect(await roundTrip(walls(2000), walls(1999))).toEqual(walls(1999));
});

it('leads from any document to any other', async () => {
  const key = fc.constantFrom('a', 'b', 'a/b', '~', '-', '0', 'constructor', 'prototype');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.nat(3), fc.constantFrom('x', 'é', true, null)),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(key, tie('value'), { maxKeys: 3 }),
    ),
  }));
  const document = fc.dictionary(fc.constantFrom('site', 'walls'), value).map((d) => JSON.parse(JSON.stringify(d)));
  await fc.assert(
    fc.asyncProperty(document, document, async (before, after) => {
      expect(hashOf(await roundTrip(before, after))).toBe(hashOf(after));
    }),
    { seed: 2, numRuns: 2000 },
  );
});

it('stops when a change does not give the recorded hash', async () => {
  const revision = { ...changeBetween({}, { a: 1 }), designHash: hashOf({ a: 2 }), revision: 4 };
  await expect(designAfter({}, revision, async () => [])).rejects.toThrow('Revision 4 does not match its hash');
});

it("names every faulty step of a designer's patch, and leaves the design alone", () => {
  const design = { a: 1, list: [1] };
  const result = editDesign(design, [
    { op: 'replace', path: '/a', value: 2 },
    { op: 'replace', path: '/list/5', value: 2 },
    { op: 'add', path: '/a/b', value: 2 },
    { op: 'test', path: '/a', value: 9 },
    { op: 'copy', path: '/b', from: '/list' },
    { op: 'add', path: '/__proto__/x', value: 1 },
    null,
  ]);
  expect(!result.ok && result.problems.map(({ code, path }) => `${path?.[1]} ${code}`)).toEqual([
    '1 patch-target-missing',
    '2 patch-target-missing',
    '3 patch-test-failed',
    '4 patch-step-malformed',
    '5 patch-step-malformed',
    '6 patch-step-malformed',
  ]);
  expect(design).toEqual({ a: 1, list: [1] });
});
