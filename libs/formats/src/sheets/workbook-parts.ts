import { crc32, inflateRawSync } from 'node:zlib';
import type { Figures } from '@lintel/design';
import { MAX_FILE_BYTES } from '../text/read-text';
import { readXml, type XmlElement } from '../xml/read-xml';
import { MAX_ZIP_ENTRIES } from './limits';

export class WorkbookRefused extends Error {
  constructor(
    readonly code: string,
    readonly figures: Figures = {},
  ) {
    super(code);
  }
}

interface Entry {
  readonly method: number;
  readonly crc: number;
  readonly packedSize: number;
  readonly offset: number;
}

const END_OF_DIRECTORY = 'PK\x05\x06';
const ZIP64_MARK = 0xffffffff;

/**
 * The XML files in a workbook's zip. The zip libraries either are asynchronous or believe the size that an entry
 * states; zlib stops at a size of our choosing.
 */
export class WorkbookParts {
  private readonly entries = new Map<string, Entry>();
  private bytesLeft = MAX_FILE_BYTES;

  constructor(private readonly zip: Buffer) {
    const end = zip.lastIndexOf(END_OF_DIRECTORY, undefined, 'latin1');
    if (end < 0) throw new WorkbookRefused('workbook-damaged');
    let at = zip.readUInt32LE(end + 16);
    if (at === ZIP64_MARK) at = this.long(this.long(end - 12) + 48);
    for (let count = 1; zip.toString('latin1', at, at + 4) === 'PK\x01\x02'; count++) {
      if (count > MAX_ZIP_ENTRIES) throw new WorkbookRefused('workbook-too-many-parts', { limit: MAX_ZIP_ENTRIES });
      at = this.addEntry(at);
    }
  }

  /** Undefined if the workbook has no such part. */
  xml(path: string): XmlElement | undefined {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) return undefined;
    const bytes = this.unpack(entry);
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    const root = readXml(new TextDecoder(encoding).decode(bytes));
    if (root.ok) return root.value;
    const [problem] = root.problems;
    if (problem?.code === 'xml-too-many-elements') throw new WorkbookRefused('sheet-too-large', problem.figures);
    throw new WorkbookRefused(problem?.code === 'xml-doctype' ? 'workbook-doctype' : 'workbook-damaged');
  }

  /** Shared text counts each time that a cell uses it. */
  spend(bytes: number): void {
    if ((this.bytesLeft -= bytes) < 0) throw new WorkbookRefused('file-too-large', { limitMB: MAX_FILE_BYTES / 1e6 });
  }

  private long(at: number): number {
    return Number(this.zip.readBigUInt64LE(at));
  }

  private addEntry(at: number): number {
    const { zip } = this;
    const extras = at + 46 + zip.readUInt16LE(at + 28);
    const comment = extras + zip.readUInt16LE(at + 30);
    let extra = extras;
    while (extra < comment && zip.readUInt16LE(extra) !== 1) extra += 4 + zip.readUInt16LE(extra + 2);
    let wide = extra - 4;
    const [, packedSize = 0, offset = 0] = [24, 20, 42]
      .map((field) => zip.readUInt32LE(at + field))
      .map((value) => (value === ZIP64_MARK ? this.long((wide += 8)) : value));
    const name = zip
      .toString('utf8', at + 46, extras)
      .replaceAll('\\', '/')
      .toLowerCase();
    // Another program might show the other copy.
    if (this.entries.has(name)) throw new WorkbookRefused('workbook-damaged');
    this.entries.set(name, { method: zip.readUInt16LE(at + 10), crc: zip.readUInt32LE(at + 16), packedSize, offset });
    return comment + zip.readUInt16LE(at + 32);
  }

  private unpack({ method, crc, packedSize, offset }: Entry): Buffer {
    const start = offset + 30 + this.zip.readUInt16LE(offset + 26) + this.zip.readUInt16LE(offset + 28);
    let bytes = this.zip.subarray(start, start + packedSize);
    try {
      if (method !== 0) bytes = inflateRawSync(bytes, { maxOutputLength: this.bytesLeft + 1 });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') this.spend(Infinity);
      throw new WorkbookRefused('workbook-damaged');
    }
    this.spend(Math.max(bytes.length, packedSize));
    if (crc32(bytes) !== crc) throw new WorkbookRefused('workbook-damaged');
    return bytes;
  }
}

/** Whatever the prefix of their namespace. */
export function childrenOf(element: XmlElement | undefined, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((child) => localName(child.name) === name)),
    element ? [element] : [],
  );
}

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
