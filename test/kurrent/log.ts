import { randomUUID } from 'node:crypto';

export type Proposed = { id: string; type: string; contentType: string; data: Uint8Array; metadata: Uint8Array };
export type Entry = Proposed & { stream: string; revision: number; position: bigint };
/** A revision, or -1 for no stream. */
export type Expected = number | 'any';

/** What the stand-in remembers, and the server's rules for an append. */
export class Log {
  readonly all: Entry[] = [];
  readonly streams = new Map<string, Entry[]>();
  maxAppendBytes = 16 * 1024 * 1024 - 1;
  // Odd, and beyond 2^53, so that no position survives a trip through a double.
  private position = 2n ** 60n + 1n;

  append(stream: string, expected: Expected, events: Proposed[]): Entry | 'wrong-version' | 'too-large' {
    const bytes = events.reduce(
      (sum, { data, metadata, type }) => sum + data.length + metadata.length + type.length,
      0,
    );
    if (bytes > this.maxAppendBytes) return 'too-large';
    const stored = this.streams.get(stream) ?? [];
    if (expected !== 'any' && expected !== stored.length - 1) {
      const isRepeat = events.every(({ id }, index) => stored[expected + 1 + index]?.id === id);
      return isRepeat ? stored[expected + events.length] : 'wrong-version';
    }
    const last = events.map((event) => this.add(stream, event)).at(-1)!;
    // A real log is full of links, stream metadata and statistics.
    for (const [name, type] of [
      ['$streams', '$>'],
      [`$$${stream}`, '$metadata'],
      ['another-program', 'Noted'],
    ]) {
      const data = Buffer.from(`0@${stream}`);
      this.add(name, { id: randomUUID(), type, contentType: 'application/octet-stream', data, metadata: Buffer.of() });
    }
    return last;
  }

  private add(stream: string, event: Proposed): Entry {
    const stored = this.streams.get(stream) ?? [];
    const entry = { ...event, stream, revision: stored.length, position: (this.position += 2n) };
    this.streams.set(stream, stored);
    stored.push(entry);
    this.all.push(entry);
    return entry;
  }
}
