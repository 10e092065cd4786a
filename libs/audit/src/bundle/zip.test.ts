import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { ZipFile } from 'yazl';
import { MAX_ENTRIES, readZip, writeZip } from './zip';

const zipOf = (files: Record<string, Buffer | string>) =>
  writeZip(new Map(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)])), new Date(2026, 0));
const renamed = (zip: Buffer, from: string, to: string) =>
  Buffer.from(zip.toString('latin1').replaceAll(from, to), 'latin1');
async function refusal(zip: Buffer) {
  const read = await readZip(zip);
  return read.ok ? undefined : read.problems[0].code;
}
/** Rewrites the size that the directory states for the first file. */
function stating(zip: Buffer, size: number) {
  const copy = Buffer.from(zip);
  copy.writeUInt32LE(size, copy.indexOf('PK\x01\x02') + 24);
  return copy;
}

it('reads a zip, gzipped or not', async () => {
  const zip = await zipOf({ 'é.txt': 'one' });
  const expected = { ok: true, value: new Map([['é.txt', Buffer.from('one')]]) };
  expect([await readZip(zip), await readZip(gzipSync(zip))]).toEqual([expected, expected]);
});

it.each(['../a.txt', 'a/../../b', '/tmp/a', 'C:/a', '..\\a', './a', 'a\0b'])('refuses the path %j', async (path) => {
  const harmless = 'Q'.repeat(path.length) + 'QQ';
  expect(await refusal(renamed(await zipOf({ [harmless]: '' }), harmless, `${path}zz`))).toBe('bundle-path-unsafe');
});

it('refuses a link, and a file whose two names differ', async () => {
  const link = new ZipFile();
  link.addBuffer(Buffer.from('elsewhere'), 'link', { mode: 0o120777 });
  link.end();
  expect(await refusal(await buffer(link.outputStream))).toBe('bundle-path-unsafe');
  const twoNames = await zipOf({ 'first.txt': '' });
  twoNames.write('../st.txt', twoNames.indexOf('first.txt'));
  expect(await refusal(twoNames)).toBe('bundle-path-unsafe');
});

it.each(['first', 'FIRST'])('refuses a name given again as %s', async (again) => {
  expect(await refusal(renamed(await zipOf({ first: '1', other: '2' }), 'other', again))).toBe('bundle-path-repeated');
});

it('refuses more entries than the limit', async () => {
  const folders = (count: number) => {
    const zip = new ZipFile();
    for (let i = 0; i < count; i++) zip.addEmptyDirectory(`${i}`);
    zip.end();
    return buffer(zip.outputStream);
  };
  expect(await refusal(await folders(MAX_ENTRIES))).toBeUndefined();
  expect(await refusal(await folders(MAX_ENTRIES + 1))).toBe('bundle-too-many-files');
});

it('refuses huge expansion, whether or not the zip admits to it', async () => {
  const bomb = await zipOf({ zeros: Buffer.alloc(16_000_001) });
  expect(await refusal(await zipOf({ zeros: Buffer.alloc(16_000_000) }))).toBeUndefined();
  expect(await refusal(bomb)).toBe('bundle-expands');
  expect(await refusal(stating(bomb, 4e9))).toBe('bundle-too-large');
  expect(await refusal(stating(bomb, 10))).toBe('bundle-not-zip');
  expect(await refusal(gzipSync(Buffer.alloc(16_000_001)))).toBe('bundle-expands');
  expect(await refusal(await zipOf({ zeros: Buffer.alloc(16_000_001), noise: randomBytes(200_000) }))).toBeUndefined();
});

it('answers, and never throws, wherever a zip is damaged or cut off', async () => {
  const zip = await zipOf({ 'a.txt': 'some text '.repeat(9), 'b.txt': 'more' });
  const place = fc.nat(zip.length - 1);
  const property = fc.asyncProperty(place, fc.nat(255), async (at, byte) => {
    expect(await refusal(zip.subarray(0, at))).toBe('bundle-not-zip');
    expect((await refusal(Buffer.from(zip).fill(byte, at, at + 1))) ?? 'bundle-read').toMatch(/^bundle-/);
  });
  await fc.assert(property, { seed: 5, numRuns: 400 });
});
