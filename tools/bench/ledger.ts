import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Ledger, signCheckpoint, SigningKey } from '@lintel/audit';
import { openDatabase, startEmbeddedPostgres } from '@lintel/database';
import { BlobStore, inTransaction, PostgresEventStore, seal, type SealedEvent } from '@lintel/event-store';
import { Client, type Pool } from 'pg';
import type { Measure } from './report';

const [SMALL, LARGE] = [100_000, 1_000_000];
const STREAMS_A_BATCH = 50;
const EVENTS_A_STREAM = 20;
const EVENTS_A_CHECKPOINT = 100;

// The command itself, in a process of its own that says at its end how much memory it ever held.
const LINTEL = join(__dirname, '../../lintel.js');
const PEAK = join(__dirname, 'peak-memory.js');

type Cost = { ms: number; held: number; resident: number };

/** On an embedded server of its own, whatever `DATABASE_URL` says. */
export async function ledgerMeasures(): Promise<Measure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'lintel-bench-'));
  const server = await startEmbeddedPostgres(folder, { durable: false });
  try {
    const [smallUrl, largeUrl] = [await databaseOf(SMALL, server.url), await databaseOf(LARGE, server.url)];
    // The short run comes before and after the long one, so that a change in the machine's load tells less.
    const [before, large, after] = [
      await verify(smallUrl, SMALL),
      await verify(largeUrl, LARGE),
      await verify(smallUrl, SMALL),
    ];
    const ratioOf = (cost: keyof Cost): number => (2 * large[cost]) / (before[cost] + after[cost]);
    return [
      {
        name: 'verify-time',
        what: 'Time for 1,000,000 events against 100,000',
        ratio: ratioOf('ms'),
        target: { atMost: 12 },
      },
      {
        name: 'verify-heap',
        what: 'Peak heap in use after a full collection, for the same two',
        ratio: ratioOf('held'),
        target: { atMost: 1.2 },
      },
      {
        name: 'verify-memory',
        what: 'Peak resident memory, garbage included, for the same two',
        ratio: ratioOf('resident'),
        target: { atMost: 1.2 },
      },
    ];
  } finally {
    await server.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

async function verify(url: string, expected: number): Promise<Cost> {
  const started = performance.now();
  const args = ['--require', PEAK, LINTEL, 'audit', 'verify', '--no-read-models', '--json'];
  const env = { ...process.env, DATABASE_URL: url };
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { env });
  const cost = { ...(JSON.parse(stderr) as Omit<Cost, 'ms'>), ms: Math.round(performance.now() - started) };
  const { events, signedLeaves } = JSON.parse(stdout) as { events: number; signedLeaves: number };
  if (events !== expected || signedLeaves !== expected) throw new Error(`Not all ${expected} were verified: ${stdout}`);
  console.error(`${expected} events: ${cost.ms} ms, ${cost.held} bytes held, ${cost.resident} resident`);
  return cost;
}

async function databaseOf(events: number, serverUrl: string): Promise<string> {
  const client = new Client(serverUrl);
  await client.connect();
  await client.query(`CREATE DATABASE bench_${events}`).finally(() => client.end());
  const database = await openDatabase(new URL(`/bench_${events}`, serverUrl).href);
  await fill(database.pool, events).finally(() => database.close());
  return database.url;
}

async function fill(pool: Pool, events: number): Promise<void> {
  const key = new SigningKey('bench.invalid/ledger');
  await new Ledger(pool).addKey({ key: key.publicKey, handover: null });
  const store = new PostgresEventStore(pool);
  for (let size = 0; size < events; size += STREAMS_A_BATCH * EVENTS_A_STREAM) {
    await inTransaction(pool, async (transaction) => {
      const streams: SealedEvent[][] = [];
      while (streams.length < STREAMS_A_BATCH) streams.push(await aStream(new BlobStore(transaction)));
      const interleaved = streams.flat().sort((a, b) => a.version - b.version);
      await store.restore(interleaved, transaction);
      const ledger = new Ledger(transaction);
      await ledger.append(interleaved);
      for (
        let signed = size + EVENTS_A_CHECKPOINT;
        signed <= size + interleaved.length;
        signed += EVENTS_A_CHECKPOINT
      ) {
        const { note } = signCheckpoint({ size: signed, root: await ledger.root(signed) }, key);
        await ledger.addCheckpoint({ note, signedAt: new Date().toISOString() });
      }
    });
  }
  await pool.query('VACUUM ANALYZE');
}

async function aStream(blobs: BlobStore): Promise<SealedEvent[]> {
  const id = randomUUID();
  const blob = await blobs.put(id.repeat(10), id);
  const note = { id, text: 'A fictitious note on a fictitious house. '.repeat(4), revision: 1, pin: {} };
  return seal({
    stream: `submission-${id}`,
    after: undefined,
    command: { id, actor: { id: 'bench', role: 'official' }, content: id, at: new Date().toISOString() },
    events: [
      { type: 'AttachmentAdded', payload: { id, kind: 'other', name: 'Fictitious', blob, sizeBytes: 360 } },
      ...Array.from({ length: EVENTS_A_STREAM - 1 }, () => ({ type: 'InternalNoteAdded', payload: note })),
    ],
  });
}
