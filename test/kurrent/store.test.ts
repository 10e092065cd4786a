import { createTestDatabase } from '@lintel/database/testing';
import {
  ConfiguredEventStore,
  InvalidAppend,
  isTransient,
  StoreMisconfigured,
  StoreUnavailable,
} from '@lintel/event-store';
import {
  aCommand,
  anAppend,
  appendNotes,
  eventStoreContract,
  notes,
  payloads,
  subscriptionContract,
} from '@lintel/event-store/testing';
import { Client } from 'pg';
import { until } from '../testing/until';
import { REAL_SERVER, StandIn } from './stand-in';

let database: Awaited<ReturnType<typeof createTestDatabase>>;
beforeAll(async () => void (database = await createTestDatabase()));
afterAll(() => database.close());

async function createHarness(standIn?: StandIn) {
  const { pool, url } = database;
  await pool.query(
    'DELETE FROM event_store; DELETE FROM kurrent_commands; DELETE FROM subscriptions; DROP TABLE IF EXISTS copied',
  );
  await standIn?.start();
  const stores: ConfiguredEventStore[] = [];
  return {
    pool,
    connect: (server = standIn?.url ?? REAL_SERVER) => stores[stores.push(new ConfiguredEventStore(pool, server)) - 1],
    async cutConnections() {
      standIn?.stop();
      await standIn?.start();
      const session = new Client(url);
      await session.connect();
      await session.query(`SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity
        WHERE datname = current_database() AND pid <> pg_backend_pid() AND backend_type = 'client backend'`);
      await session.end();
      // As a caller would, after an error.
      for (const store of stores) await until(() => store.lastPosition().catch(() => false));
    },
    async close() {
      await Promise.all(stores.map((store) => store.close()));
      standIn?.stop();
    },
  };
}

const usual = () => createHarness(REAL_SERVER ? undefined : new StandIn());
describe('the event store contract', () => eventStoreContract(usual));
describe('the subscription contract', () => subscriptionContract(usual));

describe.each(['append', 'batchAppend'] as const)('through %s', (method) => {
  let server: StandIn;
  let harness: Awaited<ReturnType<typeof createHarness>>;
  let store: ConfiguredEventStore;
  const command = aCommand();
  beforeEach(async () => {
    harness = await createHarness((server = new StandIn(method === 'batchAppend')));
    await (store = harness.connect()).open();
  });
  afterEach(() => harness.close());

  it('keeps positions beyond 2^53 exact, and passes over the events of others', async () => {
    const events = [await appendNotes(store, 'a', 1), await appendNotes(store, '$b', 2)];
    expect(await store.append(anAppend())).toEqual({ status: 'version-conflict' });
    expect(await store.readAll()).toEqual(events);
    const { position } = server.log.all.find(({ id }) => id === events[1].id)!;
    expect(await store.lastPosition()).toBe(`0${position}0${position}`);
    expect(server.calls).toEqual({ append: 0, batchAppend: 0, [method]: 4 });
  });

  it.each(['answer-lost', 'delayed'] as const)(
    'stores a command once when it is %s, and retried on a new stream',
    async (fault) => {
      server.fault = fault;
      await expect(store.append(anAppend({ command }))).rejects.toThrow(StoreUnavailable);
      const retried = await harness.connect().append(anAppend({ stream: 'b', command }));
      server.deliver();
      expect(await store.readAll()).toMatchObject([{ stream: 'a', commandId: command.id }]);
      expect(retried).toEqual({ status: 'duplicate', events: await store.readAll() });
    },
  );

  it('frees the id of an unfinished command once another has taken its place', async () => {
    server.fault = 'delayed';
    await expect(store.append(anAppend({ command }))).rejects.toThrow(StoreUnavailable);
    const after = await appendNotes(store, 'a', 2);
    expect(await store.findCommand(command)).toBeUndefined();
    expect((await store.append(anAppend({ command, after, events: notes(3) }))).status).toBe('appended');
    server.deliver();
    expect(payloads(await store.readAll())).toEqual([2, 3]);
  });

  it("names the server's limit, and keeps nothing of what passes it", async () => {
    server.log.maxAppendBytes = 1024 * 1024;
    const refused = store.append(anAppend({ command, events: notes(1, 'x'.repeat(1024 * 1024)) }));
    await expect(refused).rejects.toThrow(InvalidAppend);
    await expect(refused).rejects.toThrow('MaxAppendSize');
    expect((await store.append(anAppend({ command }))).status).toBe('appended');
  });

  it('goes on when the server comes back', async () => {
    await appendNotes(store, 'a', 1);
    server.stop();
    expect(await store.readAll().catch(isTransient)).toBe(true);
    await server.start();
    await appendNotes(store, 'a', 2);
    expect(payloads(await store.readAll())).toEqual([1, 2]);
  });

  it('survives a server that stops in the middle of a large append', async () => {
    const events = notes(...[1, 2, 3, 4].map((n) => `${n}`.repeat(1_600_000)));
    server.onFirstBytes = () => server.stop();
    await expect(store.append(anAppend({ command, events }))).rejects.toThrow(StoreUnavailable);
    await server.start();
    expect((await store.append(anAppend({ command, events }))).status).toBe('duplicate');
    expect(await store.readAll()).toHaveLength(4);
  });
});

it('refuses another store than the one that the database belongs with', async () => {
  const [harness, other] = [await createHarness(new StandIn()), await new StandIn().start()];
  try {
    const typo = await harness
      .connect('kurrent://admin:hunter2@')
      .open()
      .catch((error) => error);
    expect(typo).toBeInstanceOf(StoreMisconfigured);
    expect(typo.message).not.toContain('hunter2');

    await appendNotes(harness.connect(), 'a', 1);
    await expect(harness.connect('').append(anAppend())).rejects.toThrow('KURRENTDB_URL is not set');
    await expect(harness.connect(other.url).append(anAppend())).rejects.toThrow("does not hold this database's events");

    await harness.pool.query('DELETE FROM event_store');
    await harness.connect('').open();
    await expect(harness.connect(other.url).append(anAppend())).rejects.toThrow('KURRENTDB_URL is set');
    expect(other.log.all).toEqual([]);
  } finally {
    await harness.close();
    other.stop();
  }
});
