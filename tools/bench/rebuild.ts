import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { inTransaction, seal, type SealedEvent } from '@lintel/event-store';
import { SUBMISSIONS } from '@lintel/read-models';
import { address, drawing, FIRMS, populate, type Draw } from './population';
import type { Measure } from './report';
import type { Scratch, Site } from './scratch';
import { playSpecimens, type Specimen } from './specimens';
import { note } from './timing';

type Cost = { events: number; ms: number; held: number; resident: number };

export async function rebuildMeasures(scratch: Scratch, submissions: number): Promise<Measure[]> {
  const specimens = await specimensFrom(scratch);
  const [small, large] = [await scratch.site('small'), await scratch.site('large')];
  await Promise.all([fill(small, specimens, submissions), fill(large, specimens, 10 * submissions)]);
  // The short run comes before and after the long one, so that a change in the machine's load tells less.
  const [before, long, after] = [await rebuild(small), await rebuild(large), await rebuild(small)];
  const ratioOf = (cost: keyof Cost): number => (2 * long[cost]) / (before[cost] + after[cost]);
  return [
    {
      name: 'rebuild-time',
      what: 'Time for each event of a rebuild, with ten times the submissions',
      ratio: ratioOf('ms') / ratioOf('events'),
      target: { atMost: 1.2 },
    },
    {
      name: 'rebuild-heap',
      what: 'Peak heap in use after a full collection, for the same two',
      ratio: ratioOf('held'),
      target: { atMost: 1.2 },
    },
    {
      name: 'rebuild-memory',
      what: 'Peak resident memory, garbage included, for the same two',
      ratio: ratioOf('resident'),
      target: { atMost: 1.2 },
    },
  ];
}

async function specimensFrom(scratch: Scratch): Promise<Specimen[]> {
  const site = await scratch.site('specimens');
  await populate(site.records);
  const [api, engine] = await Promise.all([scratch.startApi(site), scratch.startEngine(site)]);
  const specimens = await playSpecimens(api.url, site.records);
  await Promise.all([api.stop(), engine.stop()]);
  return specimens;
}

async function fill({ records }: Site, specimens: readonly Specimen[], submissions: number): Promise<void> {
  await populate(records);
  const draw = drawing(1);
  for (let done = 0; done < submissions; done += specimens.length) {
    const interleaved = specimens.flatMap((each) => copyOf(each, draw)).sort((a, b) => a.version - b.version);
    await inTransaction(records.database.pool, (transaction) => records.store.restore(interleaved, transaction));
  }
  await records.database.pool.query('VACUUM ANALYZE events');
}

function copyOf({ stored }: Specimen, draw: Draw): SealedEvent[] {
  const stream = SUBMISSIONS.streamOf(randomUUID());
  const own = { title: address(draw), firmId: `firm-${draw(FIRMS)}` };
  const copies: SealedEvent[] = [];
  for (const { type, schemaVersion, payload, actor, at, version } of stored) {
    const events = [{ type, schemaVersion, payload: version === 1 ? { ...(payload as object), ...own } : payload }];
    copies.push(
      ...seal({ stream, after: copies.at(-1), command: { id: randomUUID(), actor, content: type, at }, events }),
    );
  }
  return copies;
}

async function rebuild({ databaseUrl, records }: Site): Promise<Cost> {
  const args = ['--expose-gc', join(__dirname, 'rebuild-once.js')];
  const { stdout } = await promisify(execFile)(process.execPath, args, { env: { DATABASE_URL: databaseUrl } });
  const { rows } = await records.database.pool.query<{ events: number; missing: number }>(
    `SELECT count(*)::int AS events,
       (count(*) FILTER (WHERE stream LIKE 'submission-%') - (SELECT count(*) FROM history))::int AS missing
     FROM events`,
  );
  if (rows[0]?.missing !== 0) throw new Error('The rebuild left events out.');
  const cost = { ...(JSON.parse(stdout) as Omit<Cost, 'events'>), events: rows[0].events };
  note(`Rebuild of ${cost.events} events`, {
    seconds: cost.ms / 1000,
    'MB held': cost.held / 1e6,
    'MB resident': cost.resident / 1e6,
  });
  return cost;
}
