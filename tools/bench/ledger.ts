import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Ledger, signCheckpoint, SigningKey } from '@lintel/audit';
import { openDatabase, startEmbeddedPostgres } from '@lintel/database';
import { BlobStore, inTransaction, PostgresEventStore, seal, type SealedEvent } from '@lintel/event-store';
import type { Pool } from 'pg';
import type { Measure } from './report';

const [SMALL, LARGE] = [100_000, 1_000_000];
const STREAMS_A_BATCH = 50;
const EVENTS_A_STREAM = 20;
const EVENTS_A_CHECKPOINT = 100;

// The command itself, in a process of its own that says at its end how much memory it ever held.
const LINTEL = join(__dirname, '../../lintel.js');
const PEAK = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";

/** On an embedded server of its own, whatever `DATABASE_URL` says. */
export async function ledgerMeasures(): Promise<Measure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'lintel-bench-'));
  const server = await startEmbeddedPostgres(folder, { durable: false });
  const database = await openDatabase(server.url);
  try {
    const key = new SigningKey('bench.invalid/ledger');
    await new Ledger(database.pool).addKey({ key: key.publicKey, handover: null });
    const measure = async (events: number): Promise<{ ms: number; peakKiB: number }> => {
      await growTo(events, database.pool, key);
      return verify(server.url, events);
    };
    const [small, large] = [await measure(SMALL), await measure(LARGE)];
    return [
      {
        name: 'verify-time',
        what: 'Time for 1,000,000 events against 100,000',
        ratio: large.ms / small.ms,
        target: { atMost: 12 },
      },
      {
        name: 'verify-memory',
        what: 'Peak resident memory for 1,000,000 events against 100,000',
        ratio: large.peakKiB / small.peakKiB,
        target: { atMost: 1.2 },
      },
    ];
  } finally {
    await database.close();
    await server.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

async function verify(url: string, expected: number): Promise<{ ms: number; peakKiB: number }> {
  const started = performance.now();
  const args = ['--import', PEAK, LINTEL, 'audit', 'verify', '--no-read-models', '--json'];
  const env = { ...process.env, DATABASE_URL: url };
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { env });
  const [ms, peakKiB] = [performance.now() - started, Number(stderr)];
  const { events, signedLeaves } = JSON.parse(stdout) as { events: number; signedLeaves: number };
  if (events !== expected || signedLeaves !== expected) throw new Error(`Not all ${expected} were verified: ${stdout}`);
  console.error(`${expected} events: ${(ms / 1000).toFixed(1)} s, ${(peakKiB / 1024).toFixed(0)} MiB`);
  return { ms, peakKiB };
}

async function growTo(events: number, pool: Pool, key: SigningKey): Promise<void> {
  const store = new PostgresEventStore(pool);
  for (let size = await new Ledger(pool).size(); size < events; size += STREAMS_A_BATCH * EVENTS_A_STREAM) {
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
