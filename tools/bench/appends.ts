import { randomUUID } from 'node:crypto';
import { PostgresEventStore, type RecordedEvent } from '@lintel/event-store';
import type { Pool } from 'pg';
import { median, note, timed } from './timing';

const EVENTS_A_STREAM = 20;
const SPELL_MS = 400;
const PAYLOAD = { text: 'A fictitious note on a fictitious house. '.repeat(4), revision: 1, pin: { element: 'south' } };

/** Writes a stream's next event, and returns once it is on disk. */
type Write = (stream: string, version: number) => Promise<unknown>;

/** The median, over spells that take turns, of appends a second against raw inserts a second. */
export async function appendRatio(pool: Pool, writers: number, spells: number): Promise<number> {
  await pool.query(`CREATE TABLE IF NOT EXISTS raw_events (
    position bigserial PRIMARY KEY, stream text NOT NULL, version integer NOT NULL, payload json NOT NULL)`);
  const insert = (): Write => (stream, version) =>
    pool.query('INSERT INTO raw_events (stream, version, payload) VALUES ($1, $2, $3)', [
      stream,
      version,
      JSON.stringify(PAYLOAD),
    ]);
  const store = new PostgresEventStore(pool);
  const rates: { raw: number; appended: number }[] = [];
  for (let spell = 0; spell <= spells; spell++) {
    rates.push({ raw: await rateOf(insert, writers), appended: await rateOf(() => appendTo(store), writers) });
  }
  await store.close();
  const warm = rates.slice(1);
  note(`${writers} at once`, {
    'inserts a second': median(warm.map(({ raw }) => raw)),
    'appends a second': median(warm.map(({ appended }) => appended)),
  });
  return median(warm.map(({ raw, appended }) => appended / raw));
}

function appendTo(store: PostgresEventStore): Write {
  let head: RecordedEvent | undefined;
  return async (stream, version) => {
    const result = await store.append({
      stream,
      after: version === 1 ? undefined : head,
      command: {
        id: randomUUID(),
        actor: { id: 'bench', role: 'official' },
        content: PAYLOAD,
        at: new Date().toISOString(),
      },
      events: [{ type: 'InternalNoteAdded', payload: PAYLOAD }],
    });
    if (result.status !== 'appended') throw new Error(`An append ended as ${result.status}.`);
    head = result.events[0];
  };
}

async function rateOf(writer: () => Write, writers: number): Promise<number> {
  const deadline = performance.now() + SPELL_MS;
  let written = 0;
  const keepWriting = async (write: Write): Promise<void> => {
    let stream = '';
    for (let i = 0; performance.now() < deadline; i++, written++) {
      if (i % EVENTS_A_STREAM === 0) stream = `submission-${randomUUID()}`;
      await write(stream, (i % EVENTS_A_STREAM) + 1);
    }
  };
  const ms = await timed(() => Promise.all(Array.from({ length: writers }, () => keepWriting(writer()))));
  return (1000 * written) / ms;
}
