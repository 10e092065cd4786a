import { createTestDatabase } from '@lintel/database/testing';
import { Client } from 'pg';
import { PostgresEventStore, Subscriptions, verifyChain } from '..';
import { eventStoreContract, subscriptionContract } from '../testing';
import { appendNotes, payloads, until } from '../testing/fixtures';

async function createHarness() {
  const { pool, url, close } = await createTestDatabase();
  const stores: PostgresEventStore[] = [];
  const session = new Client(url);
  await session.connect();
  return {
    pool,
    session,
    connect: () => stores[stores.push(new PostgresEventStore(pool)) - 1]!,
    async cutConnections() {
      await session.query(`SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity
        WHERE datname = current_database() AND pid <> pg_backend_pid() AND backend_type = 'client backend'`);
    },
    async close() {
      await session.end();
      await Promise.all(stores.map((store) => store.close()));
      await close();
    },
  };
}

describe('the event store contract', () => eventStoreContract(createHarness));
describe('the subscription contract', () => subscriptionContract(createHarness));

describe('on PostgreSQL', () => {
  let harness: Awaited<ReturnType<typeof createHarness>>;
  let store: PostgresEventStore;
  beforeEach(async () => {
    harness = await createHarness();
    store = harness.connect();
  });
  afterEach(() => harness.close());

  /** Starts a real append to the stream "slow" whose transaction stays open after its row is written. */
  async function holdAppendOpen({ session } = harness) {
    await session.query(`
      CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS
        'BEGIN PERFORM pg_advisory_xact_lock(7); RETURN NULL; END';
      CREATE TRIGGER stall AFTER INSERT ON events FOR EACH ROW WHEN (NEW.stream = 'slow') EXECUTE FUNCTION stall();
      SELECT pg_advisory_lock(7)`);
    const stalled = `FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'`;
    const appending = appendNotes(store, 'slow', 'late').catch((error) => error);
    await until(async () => (await session.query(`SELECT ${stalled}`)).rowCount);
    return {
      commit: () => session.query('SELECT pg_advisory_unlock(7)').then(() => appending),
      abort: () => session.query(`SELECT pg_cancel_backend(pid) ${stalled}`).then(() => appending),
    };
  }

  it.each([
    ['commit', ['first', 'late', 'next']],
    ['abort', ['first', 'next']],
  ] as const)('waits for an append held open while a later one commits, until its %s', async (end, expected) => {
    const seen: unknown[] = [];
    const subscriptions = new Subscriptions(store, harness.pool, { pollIntervalMs: 10 });
    await subscriptions.start({ name: 's', handle: async ({ payload }) => void seen.push(payload) });
    try {
      await appendNotes(store, 'a', 'first');
      const held = await holdAppendOpen();
      const { position } = await appendNotes(store, 'a', 'next');

      await expect(subscriptions.waitFor('s', position, 200)).rejects.toThrow('did not catch up');
      expect(payloads(await store.readAll())).toEqual(['first']);
      await held[end]();
      await subscriptions.waitFor('s', position);
      expect(seen).toEqual(expected);
    } finally {
      await subscriptions.close();
    }
  });

  it.each([1, 2 ** 32 - 1, 2 ** 32 + 5, 2 ** 47])('holds readers back at position %d too', async (position) => {
    await harness.session.query("SELECT setval('event_positions', $1, false)", [position]);
    const held = await holdAppendOpen();
    await appendNotes(store, 'a', 'next');
    expect(await store.readAll()).toEqual([]);
    await held.commit();
    expect(payloads(await store.readAll())).toEqual(['late', 'next']);
  });

  it('is not held back by other long transactions, or by an append in another database', async () => {
    const held = await holdAppendOpen();
    const other = await createHarness();
    await other.session.query('BEGIN; CREATE TABLE scratch (); SELECT FROM events');
    await appendNotes(other.connect(), 'a', 1);
    const events = await other.connect().readAll();
    await Promise.all([held.commit(), other.close()]);
    expect(payloads(events)).toEqual([1]);
  });

  it('keeps order, positions and hashes when its rows and sequence are restored elsewhere', async () => {
    const first = await appendNotes(store, 'a', 1);
    await appendNotes(store, 'a', 2);
    const other = await createHarness();
    for (const { row } of (await harness.pool.query('SELECT e::text AS row FROM events e ORDER BY 1')).rows) {
      await other.pool.query('INSERT INTO events SELECT ($1::events).*', [row]);
    }
    await other.pool.query("SELECT setval('event_positions', 2)");
    const restored = other.connect();
    await appendNotes(restored, 'a', 3);
    const events = await restored.readAll({ after: first.position });
    await other.close();
    expect(payloads(events)).toEqual([2, 3]);
    expect(verifyChain(events, first)).toEqual([]);
  });

  it.each(["UPDATE events SET type = 'X'", 'DELETE FROM events', 'TRUNCATE events'])('refuses %s', async (sql) => {
    const event = await appendNotes(store, 'a', 1);
    await expect(harness.pool.query(sql)).rejects.toThrow('events is append-only');
    expect(await store.readAll()).toEqual([event]);
  });

  it('shows an edit by the superuser, even of white space', async () => {
    await appendNotes(store, 'a', { rsi: 1 }, { rsi: 2 });
    await harness.pool.query(`ALTER TABLE events DISABLE TRIGGER append_only;
      UPDATE events SET payload = '{"rsi": 2}' WHERE version = 2`);
    expect(verifyChain(await store.readStream('a'))).toEqual([{ stream: 'a', version: 2, problem: 'payload-altered' }]);
  });
});
