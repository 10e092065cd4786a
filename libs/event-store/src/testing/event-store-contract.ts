import fc from 'fast-check';
import { type EventStore, inTransaction, InvalidAppend, seal, type SealedEvent, verifyChain } from '..';
import { MAX_APPEND_BYTES } from '../seal';
import { aCommand, anAppend, appendNotes, notes, payloads, range, type StoreHarness, until } from './fixtures';

/** What every implementation of `EventStore` must do. */
export function eventStoreContract(createHarness: () => Promise<StoreHarness>) {
  let harness: StoreHarness;
  let store: EventStore;
  beforeEach(async () => {
    harness = await createHarness();
    store = harness.connect();
  });
  afterEach(() => harness.close());

  describe('restoring', () => {
    const restore = (events: SealedEvent[]) => inTransaction(harness.pool, (within) => store.restore(events, within));

    it('keeps the bytes, the order and the commands, even one split between batches', async () => {
      const command = aCommand();
      const a = seal(anAppend({ command, events: notes({ b: 1, a: '\0' }, 'NULL', 3) }));
      const b = seal(anAppend({ stream: 'b' }));
      const restored = [...(await restore([a[0], ...b])), ...(await restore(a.slice(1)))];

      expect(restored).toMatchObject([a[0], b[0], a[1], a[2]]);
      expect(await store.readAll()).toEqual(restored);
      expect(await store.findCommand(command)).toMatchObject({ status: 'duplicate', events: a });
      await appendNotes(store, 'a', 4);
      expect(verifyChain(await store.readStream('a'))).toEqual([]);
    });

    it('leaves nothing of a restore that is rolled back', async () => {
      const events = seal(anAppend());
      const attempt = (...batches: SealedEvent[][]) =>
        inTransaction(harness.pool, async (within) => {
          await store.beginRestore(within);
          for (const batch of batches) await store.restore(batch, within);
        });
      await expect(attempt(events, events)).rejects.toThrow(InvalidAppend);
      expect(await store.readAll()).toEqual([]);
      await attempt(events);
      expect(await harness.connect().readAll()).toMatchObject(events);
    });

    it('refuses a version that is taken', async () => {
      await appendNotes(store, 'a', 1);
      await expect(restore(seal(anAppend()))).rejects.toThrow(InvalidAppend);
    });
  });

  describe('appending', () => {
    it('reads back what it recorded, with the envelope', async () => {
      const command = aCommand({ id: 'c-1', correlationId: 'r-1', actor: { id: 'Zoé', role: 'official' } });
      const result = await store.append(anAppend({ command, events: [{ type: 'T', schemaVersion: 3, payload: 1 }] }));
      const events = await harness.connect().readStream('a');

      expect(result).toEqual({ status: 'appended', events });
      const { actor, at } = command;
      expect(events).toMatchObject([
        { stream: 'a', version: 1, type: 'T', schemaVersion: 3, actor, at, commandId: 'c-1', correlationId: 'r-1' },
      ]);
    });

    it('keeps any JSON to the byte, so that the chain verifies', async () => {
      const awkward = ['\0', '\ud800', '😀', 'NULL', '{"\\', "'); DROP TABLE events; --", { b: 1e21, a: 0.1 }, null];
      const lists = fc.array(fc.jsonValue({ stringUnit: 'binary' }), { minLength: 1, maxLength: 4 });
      let streams = 0;
      const keeps = fc.asyncProperty(lists, async (values) => {
        await appendNotes(store, `s${++streams}`, ...values);
        const events = await store.readStream(`s${streams}`);
        expect(events.map(({ payloadJson }) => payloadJson)).toEqual(values.map((value) => JSON.stringify(value)));
        expect(verifyChain(events)).toEqual([]);
      });
      await fc.assert(keeps, { seed: 1, numRuns: 50, examples: [[awkward], ...awkward.map((one): any => [[one]])] });
    });

    it('refuses a head that is stale, missing, ahead or from another stream', async () => {
      const stale = await appendNotes(store, 'a', 1);
      const head = await appendNotes(store, 'a', 2);
      const foreign = await appendNotes(store, 'b', 1, 2);
      for (const after of [stale, undefined, { ...head, version: 3 }, foreign]) {
        for (const events of [notes(8), notes(8, 9)]) {
          expect(await store.append(anAppend({ after, events }))).toEqual({ status: 'version-conflict' });
        }
      }
      expect(payloads(await store.readStream('a'))).toEqual([1, 2]);
    });

    it('lets one of twelve writers win', async () => {
      const results = await Promise.all(range(12).map((n) => store.append(anAppend({ events: notes(...range(n)) }))));
      const winners = results.filter(({ status }) => status !== 'version-conflict');
      expect(winners).toEqual([{ status: 'appended', events: await store.readStream('a') }]);
    });

    it('takes payloads up to the limit and no more', async () => {
      const taking = (bytes: number) => anAppend({ events: notes('x'.repeat(bytes - '""'.length)) });
      await expect(store.append(taking(MAX_APPEND_BYTES + 1))).rejects.toThrow(InvalidAppend);
      expect((await store.append(taking(MAX_APPEND_BYTES))).status).toBe('appended');
    });
  });

  describe('a command sent again', () => {
    const command = aCommand({ content: { name: 'Revise', rsi: 3 } });

    it('gives its first events, whatever happened since', async () => {
      expect(await store.findCommand(command)).toBeUndefined();
      await store.append(anAppend({ command, events: notes(1, 2) }));
      const after = await appendNotes(store, 'a', 3);
      const retry = { ...command, at: '2027-01-01T00:00:00.000Z', content: { rsi: 3, name: 'Revise' } };
      const duplicate = { status: 'duplicate', events: await store.readStream('a', { toVersion: 2 }) };

      expect(await store.findCommand(retry)).toEqual(duplicate);
      expect(await store.append(anAppend({ command: retry }))).toEqual(duplicate);
      expect(await store.append(anAppend({ command: retry, after, events: notes(7, 8, 9) }))).toEqual(duplicate);
      expect(payloads(await store.readAll())).toEqual([1, 2, 3]);
    });

    it.each([{ content: { name: 'Revise', rsi: 4 } }, { actor: { id: 'designer-2', role: 'designer' } }])(
      'is refused with %j',
      async (change) => {
        await store.append(anAppend({ command }));
        const other = { ...command, ...change };
        expect(await store.findCommand(other)).toEqual({ status: 'command-id-reused' });
        expect(await store.append(anAppend({ stream: 'b', command: other }))).toEqual({ status: 'command-id-reused' });
        expect(await store.readAll()).toHaveLength(1);
      },
    );

    it('has one effect when the copies race, even to new streams', async () => {
      const results = await Promise.all(range(12).map((n) => store.append(anAppend({ stream: `s${n % 3}`, command }))));
      const events = await store.readAll();
      expect(events).toHaveLength(1);
      expect(results.filter(({ status }) => status !== 'duplicate')).toHaveLength(1);
      for (const result of results) expect(result).toMatchObject({ events });
    });

    it('keeps its id when it lost to another writer', async () => {
      const after = await appendNotes(store, 'a', 1);
      await store.append(anAppend({ command }));
      expect((await store.append(anAppend({ command, after }))).status).toBe('appended');
    });
  });

  describe('reading', () => {
    it('finds nothing in an empty store, or under a name that cannot be stored', async () => {
      expect(await store.readAll()).toEqual([]);
      expect(await store.lastPosition()).toBeUndefined();
      expect(await store.readStream('a')).toEqual([]);
      expect(await store.readStream('\0')).toEqual([]);
      expect(await store.findCommand(aCommand({ id: '\0' }))).toBeUndefined();
    });

    it('includes both bounds of a range', async () => {
      await appendNotes(store, 'a', ...range(5));
      expect(payloads(await store.readStream('a', { fromVersion: 2, toVersion: 4 }))).toEqual([2, 3, 4]);
    });

    it('pages through all streams, by positions that sort as text', async () => {
      for (const n of range(12)) await appendNotes(store, `s${n % 2}`, n);
      const first = await store.readAll({ limit: 9 });
      const rest = await store.readAll({ after: first.at(-1)!.position });
      const positions = [...first, ...rest].map(({ position }) => position);

      expect([payloads(first), payloads(rest)]).toEqual([range(9), [10, 11, 12]]);
      expect(positions).toEqual([...positions].sort());
      expect(await store.lastPosition()).toBe(positions.at(-1));
    });

    it('tells another process of an append', async () => {
      const listener = jest.fn();
      harness.connect().onAppend(listener);
      await until(async () => (await appendNotes(store, 'a', 1)) && listener.mock.calls.length > 2);
      expect(listener).toHaveBeenCalled();
    });
  });
}
