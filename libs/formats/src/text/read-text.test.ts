import { gzipSync } from 'node:zlib';
import { MAX_FILE_BYTES, readText } from './read-text';

const TEXT = 'name: Cœur d’été\nb: 2\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const codeOf = (bytes: Uint8Array) => {
  const read = readText(bytes);
  return read.ok ? 'ok' : read.problems[0]!.code;
};

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', utf16(`\ufeff${TEXT}`)],
  ['big-endian UTF-16', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 without its mark', utf16(TEXT)],
  ['Windows-1252', Buffer.from('name: C\x9cur d\x92\xe9t\xe9\nb: 2\n', 'latin1')],
  ['decomposed accents', Buffer.from(TEXT.normalize('NFD'))],
  ['CRLF and Ctrl-Z', Buffer.from(`${TEXT.replaceAll('\n', '\r\n')}\x1a`)],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['gzip', gzipSync(utf16(`\ufeff${TEXT}`))],
])('reads %s', (_, bytes) => {
  expect(readText(bytes)).toEqual({ ok: true, value: TEXT });
});

it('follows a declared encoding, unless the bytes are UTF-8', () => {
  const declared = '<?xml version="1.0" encoding="macintosh"?>';
  expect(readText(Buffer.from(`${declared}\x8e`, 'latin1'))).toEqual({ ok: true, value: `${declared}é` });
  expect(readText(Buffer.from(`${declared}é`))).toEqual({ ok: true, value: `${declared}é` });
});

it.each([
  ['file-empty', Buffer.alloc(0)],
  ['file-empty', Buffer.from('\ufeff \r\n')],
  ['file-empty', gzipSync('')],
  ['file-binary', Buffer.from([1, 2, 3, 200, 7])],
  ['file-binary', Buffer.alloc(500)],
  ['file-other-format', Buffer.from('PK\x03\x04rest')],
  ['encoding-mixed', Buffer.concat([Buffer.from(TEXT), Buffer.from([0xe9])])],
  ['gzip-truncated', gzipSync(TEXT).subarray(0, 20)],
  ['gzip-damaged', gzipSync(TEXT).fill(0xff, 10, 20)],
  ['encoding-unknown', Buffer.from('<?xml version="1.0" encoding="klingon"?>\xe9', 'latin1')],
])('refuses with %s', (code, bytes) => {
  expect(codeOf(bytes)).toBe(code);
});

it('holds the limit on size, packed or not', () => {
  const over = Buffer.alloc(MAX_FILE_BYTES + 1, 'a');
  const files = [over.subarray(1), gzipSync(over.subarray(1)), over, gzipSync(over)];
  expect(files.map(codeOf)).toEqual(['ok', 'ok', 'file-too-large', 'file-too-large']);
});
