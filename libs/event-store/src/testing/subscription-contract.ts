import { type EventStore, type Subscriber, SubscriptionBehind, SubscriptionFailed, Subscriptions } from '..';
import { appendNotes, range, type StoreHarness, until } from './fixtures';

const NEVER_MS = 3_600_000;

/** What subscriptions must do on every store. Polling is off unless a test says otherwise. */
export function subscriptionContract(createHarness: () => Promise<StoreHarness>) {
  let harness: StoreHarness;
  let store: EventStore;
  let failures: Error[];
  const processes: Subscriptions[] = [];

  function aProcess(events = harness.connect(), pollIntervalMs = NEVER_MS) {
    processes.push(new Subscriptions(events, harness.pool, { pollIntervalMs, onFailure: (e) => failures.push(e) }));
    return processes.at(-1)!;
  }

  function copier(then: Subscriber['handle'] = async () => undefined): Subscriber {
    return {
      name: 'copier',
      async handle(event, transaction) {
        const values = [event.stream, event.version];
        await transaction.query('INSERT INTO copied (stream, version) VALUES ($1, $2)', values);
        await then(event, transaction);
      },
    };
  }

  async function copied(stream = 'a') {
    const { rows } = await harness.pool.query('SELECT version FROM copied WHERE stream = $1 ORDER BY n', [stream]);
    return rows.map(({ version }) => version);
  }

  beforeEach(async () => {
    harness = await createHarness();
    store = harness.connect();
    failures = [];
    await harness.pool.query('CREATE TABLE copied (n serial, stream text, version int)');
  });
  afterEach(async () => {
    for (const subscriptions of processes.splice(0)) await subscriptions.close();
    await harness.close();
  });

  it('catches up, follows, and goes on from its checkpoint', async () => {
    const old = await appendNotes(store, 'a', ...range(250));
    const subscription = await aProcess().start(copier());
    const reader = aProcess();
    await reader.waitFor('copier', old.position);
    await reader.waitFor('copier', (await appendNotes(store, 'a', 251)).position);
    await subscription.stop();

    const { position } = await appendNotes(store, 'a', 252);
    await expect(reader.waitFor('copier', position, 50)).rejects.toThrow(SubscriptionBehind);
    await aProcess().start(copier());
    await reader.waitFor('copier', position);
    expect(await copied()).toEqual(range(252));
    expect(await reader.statuses()).toEqual([{ name: 'copier', position, failure: undefined }]);
  });

  it('polls when notifications are lost', async () => {
    const deaf = Object.assign(harness.connect(), { onAppend: () => () => undefined });
    const subscriptions = aProcess(deaf, 20);
    await subscriptions.start(copier());
    for (const n of range(5)) await subscriptions.waitFor('copier', (await appendNotes(store, 'a', n)).position);
    expect(await copied()).toEqual(range(5));
  });

  it('handles each event once and in stream order, with eight writers and three processes', async () => {
    for (const subscriptions of [aProcess(), aProcess(), aProcess()]) await subscriptions.start(copier());
    const write = async (stream: string) => {
      for (const n of range(30)) await appendNotes(store, stream, n, n);
    };
    await Promise.all([...'abcdabcd'].map(write));
    await aProcess().waitFor('copier', (await store.lastPosition())!);
    for (const stream of 'abcd') expect(await copied(stream)).toEqual(range(120));
    expect(failures).toEqual([]);
  });

  it.each<[string, Subscriber['handle']]>([
    ['throws', () => Promise.reject(new Error('No such element'))],
    ['swallows an SQL error', async (_, transaction) => void (await transaction.query('SELECT 1/0').catch(() => 0))],
  ])('stops at the event on which the handler %s, and says so', async (_, misbehave) => {
    const good = await appendNotes(store, 'a', 1, 2);
    const last = await appendNotes(store, 'a', 3, 4);
    await aProcess().start(copier(async (event, tx) => (event.version === 3 ? misbehave(event, tx) : undefined)));

    const reader = aProcess();
    await expect(reader.waitFor('copier', last.position)).rejects.toThrow(SubscriptionFailed);
    await reader.waitFor('copier', good.position);
    expect(await copied()).toEqual([1, 2]);
    expect(failures.map(({ message }) => message)).toEqual([
      expect.stringContaining('Subscription copier stopped at Noted, version 3 of stream a: '),
    ]);
    expect(await reader.statuses()).toEqual([
      { name: 'copier', position: good.position, failure: failures[0]!.message },
    ]);

    await aProcess().start(copier());
    await reader.waitFor('copier', last.position);
    expect(await copied()).toEqual([1, 2, 3, 4]);
  });

  it('survives losing its connections in the middle of a batch, and is woken again afterwards', async () => {
    await appendNotes(store, 'a', 1, 2, 3);
    let cut: Promise<void> | undefined;
    const subscriptions = aProcess();
    await subscriptions.start(
      copier(async ({ version }) => (version === 2 ? (cut ??= harness.cutConnections()) : cut)),
    );
    await until(() => cut !== undefined);
    await cut;
    for (const n of [4, 5]) await subscriptions.waitFor('copier', (await appendNotes(store, 'a', n)).position);
    expect(await copied()).toEqual(range(5));
    expect(failures).toEqual([]);
  });

  it('starts over when another process resets it', async () => {
    const { position } = await appendNotes(store, 'a', 1, 2, 3);
    const handled = jest.fn(async () => undefined);
    await aProcess().start(copier(handled));
    const admin = aProcess();
    await admin.waitFor('copier', position);

    await expect(admin.reset('copier', () => Promise.reject(new Error('Cannot clear')))).rejects.toThrow(
      'Cannot clear',
    );
    await admin.reset('copier', async (transaction) => void (await transaction.query('TRUNCATE copied')));
    await admin.waitFor('copier', position);
    expect(await copied()).toEqual([1, 2, 3]);
    expect(handled).toHaveBeenCalledTimes(6);
  });
}
