import { crc32 } from 'node:zlib';
import { FlateErrorCode, Gunzip } from 'fflate';
import { Refusal } from '../refuse';
import { codePageOf, isGzip, MAX_FILE_BYTES, SURELY_UTF8, wideEncoding } from './read-text';

const PIECE_BYTES = 65_536;
/** Deflate packs at most a thousand to one, so one step unpacks to 4 MB or less. */
const PACKED_STEP_BYTES = 4096;
const GZIP_TRAILER_BYTES = 8;

type Chunks = Iterable<Uint8Array>;

/** As `readText`, for a file too long to hold. Throws a `Refusal`. */
export function* streamText(chunks: Chunks, limitBytes: number): Iterable<string> {
  const file = peek(chunks, 2);
  const { head, all } = peek(isGzip(file.head) ? gunzipped(collect(file.all)) : file.all, 200);
  const decode = decoderFor(String.fromCharCode(...head.subarray(0, 200)));
  let length = 0;
  for (const chunk of all) {
    if ((length += chunk.length) > limitBytes) throw new Refusal('file-too-large', { limitMB: limitBytes / 1e6 });
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) yield decode(chunk.subarray(at, at + PIECE_BYTES));
  }
}

/** At least the first `length` bytes, if there are so many, and the stream again from its start. */
export function peek(chunks: Chunks, length: number): { head: Uint8Array; all: Chunks } {
  const iterator = chunks[Symbol.iterator]();
  let head: Uint8Array = new Uint8Array(0);
  while (head.length < length) {
    const next = iterator.next();
    if (next.done) break;
    head = head.length === 0 ? next.value : Buffer.concat([head, next.value]);
  }
  function* all(): Chunks {
    yield head;
    yield* { [Symbol.iterator]: () => iterator };
  }
  return { head, all: all() };
}

/** The whole of a file of ordinary size. */
export function collect(chunks: Chunks): Buffer {
  const held: Uint8Array[] = [];
  let length = 0;
  for (const chunk of chunks) {
    if ((length += chunk.length) > MAX_FILE_BYTES)
      throw new Refusal('file-too-large', { limitMB: MAX_FILE_BYTES / 1e6 });
    held.push(chunk);
  }
  return Buffer.concat(held);
}

/** Node's zlib cannot stream without going asynchronous. fflate can, but leaves the checksum to us. */
function* gunzipped(packed: Buffer): Chunks {
  const ready: Uint8Array[] = [];
  let checksum = 0;
  const gunzip = new Gunzip((chunk) => {
    if (chunk.length === 0) return;
    checksum = crc32(chunk, checksum);
    ready.push(chunk);
  });
  const endMember = (end: number): void => {
    if (end < GZIP_TRAILER_BYTES || packed.readUInt32LE(end - GZIP_TRAILER_BYTES) !== checksum)
      throw new Refusal('gzip-damaged');
    checksum = 0;
  };
  gunzip.onmember = endMember;
  for (let at = 0; at < packed.length; at += PACKED_STEP_BYTES) {
    try {
      gunzip.push(packed.subarray(at, at + PACKED_STEP_BYTES), at + PACKED_STEP_BYTES >= packed.length);
    } catch (error) {
      const cutShort = (error as { code?: number }).code === FlateErrorCode.UnexpectedEOF;
      throw new Refusal(cutShort ? 'gzip-truncated' : 'gzip-damaged');
    }
    yield* ready.splice(0);
  }
  endMember(packed.length);
}

function decoderFor(head: string): (bytes: Uint8Array) => string {
  const wide = wideEncoding(head);
  if (wide) return decoding(wide);
  const utf8 = decoding('utf-8', true);
  let codePage: typeof utf8 | undefined;
  let isUtf8 = head.startsWith('\xef\xbb\xbf');
  let line = 1;
  /** What the UTF-8 decoder may be holding back. */
  let held: number[] = [];
  return (bytes) => {
    if (codePage) return codePage(bytes);
    try {
      const text = utf8(bytes);
      isUtf8 ||= /[^\0-\x7f]/.test(text);
      line += linesIn(text);
      held = [...bytes.subarray(-3)].filter((byte) => byte > 0x7f);
      return text;
    } catch {
      const lossy = new TextDecoder().decode(bytes);
      if (isUtf8 || SURELY_UTF8.test(lossy))
        throw new Refusal('encoding-mixed', {}, line + linesIn(lossy.slice(0, lossy.indexOf('\ufffd'))));
      codePage = decoding(codePageOf(head));
      return codePage(Buffer.concat([Uint8Array.from(held), bytes]));
    }
  };
}

function decoding(encoding: string, fatal = false): (bytes: Uint8Array) => string {
  try {
    const decoder = new TextDecoder(encoding, { fatal });
    return (bytes) => decoder.decode(bytes, { stream: true });
  } catch {
    throw new Refusal('encoding-unknown', { encoding });
  }
}

function linesIn(text: string): number {
  let lines = 0;
  for (let i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) lines++;
  return lines;
}
