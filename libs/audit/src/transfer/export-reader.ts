import { createHash } from 'node:crypto';
import { MAX_BLOB_BYTES } from '@lintel/event-store';
import { ENTRIES, FORMAT_VERSION, ImportRefused, refusal, type Entry, type Kind } from './format';

const MAX_LINE_BYTES = 1.5 * MAX_BLOB_BYTES;
const MAX_HEADER_BYTES = 4096;
const NEWLINE = 0x0a;

/** Reads an export's sections in their order. Anything amiss throws `ImportRefused`. */
export class ExportReader {
  /** The number of the line in hand. */
  line = 0;
  private readonly digest = createHash('sha256');
  private readonly lines: AsyncIterator<string>;
  private text: string | undefined;
  private entry: Partial<Record<Kind, unknown>> = {};

  constructor(bytes: AsyncIterable<Buffer>) {
    this.lines = this.split(bytes);
  }

  async header(): Promise<Entry<'header'>> {
    await this.advance().catch((error: unknown) => {
      throw error instanceof ImportRefused ? refusal('export-not-one') : error;
    });
    const { data } = ENTRIES.header.pick({ format: true, version: true }).safeParse(this.entry.header);
    if (!data) throw refusal('export-not-one');
    if (data.version !== FORMAT_VERSION) throw refusal('export-version-unknown', { version: data.version });
    const header = this.parse('header');
    await this.advance();
    return header;
  }

  async *section<Of extends Kind>(kind: Of): AsyncGenerator<Entry<Of>> {
    for (; kind in this.entry; await this.advance()) yield this.parse(kind);
  }

  requireEnd(): void {
    if (this.text === undefined) throw refusal('export-truncated');
    if (!('end' in this.entry)) throw this.damage('an entry is unknown or out of place');
  }

  async checkEnd(): Promise<void> {
    const { lines, sha256 } = this.parse('end');
    if (lines !== this.line - 1 || sha256 !== this.digest.copy().digest('hex')) throw refusal('export-checksum');
    await this.advance();
    if (this.text !== undefined) throw this.damage('more follows the end');
  }

  damage(cause: string): ImportRefused {
    return refusal('export-damaged', { cause }, this.line);
  }

  private parse<Of extends Kind>(kind: Of): Entry<Of> {
    const { data, error } = ENTRIES[kind].safeParse(this.entry[kind]);
    const [issue] = error?.issues ?? [];
    if (issue) throw this.damage(`${[kind, ...issue.path].join('.')}: ${issue.message}`);
    return data as Entry<Of>;
  }

  private async advance(): Promise<void> {
    if (this.text !== undefined) this.digest.update(this.text).update('\n');
    const next = await this.lines.next();
    this.line++;
    this.text = next.done ? undefined : next.value;
    try {
      this.entry = Object(JSON.parse(this.text ?? '{}')) as object;
    } catch {
      throw this.damage('not JSON');
    }
  }

  /** A byte-order mark, Windows line ends and blank lines make no difference. */
  private async *split(bytes: AsyncIterable<Buffer>): AsyncGenerator<string> {
    let [parts, length]: [Buffer[], number] = [[], 0];
    const take = (): string => {
      const text = Buffer.concat(parts).toString().trim();
      [parts, length] = [[], 0];
      return text;
    };
    for await (let chunk of bytes) {
      for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE)) {
        parts.push(chunk.subarray(0, end));
        chunk = chunk.subarray(end + 1);
        const text = take();
        if (text) yield text;
      }
      parts.push(chunk);
      length += chunk.length;
      if (length > (this.line === 0 ? MAX_HEADER_BYTES : MAX_LINE_BYTES))
        throw this.damage('the next line is too long');
    }
    const rest = take();
    if (/^\{"end":\{[^{}]*\}\}$/.test(rest)) yield rest;
    else if (rest) throw refusal('export-truncated');
  }
}
