import { type Append, InvalidAppend } from '.';
import { seal } from './seal';
import { aCommand, anAppend, notes } from './testing/fixtures';

it.each<[string, Partial<Append>]>([
  ['at least one event', { events: [] }],
  ['stream must have', { stream: '' }],
  ['stream must have', { stream: 'x'.repeat(201) }],
  ['command id must have', { command: aCommand({ id: 'a\0b' }) }],
  ['command id must have', { command: aCommand({ id: '\ud800' }) }],
  ['instant in UTC', { command: aCommand({ at: '2026-03-02 17:00' }) }],
  ['instant in UTC', { command: aCommand({ at: '2026-02-30T00:00:00Z' }) }],
  ['instant in UTC', { command: aCommand({ at: '2026-13-01T00:00:00Z' }) }],
  ['schema version', { events: [{ type: 'T', schemaVersion: 0, payload: 1 }] }],
  ['payload is undefined', { events: notes(undefined) }],
  ['"rsi" is NaN', { events: notes({ wall: { rsi: NaN } }) }],
  ['"ids" is [object Set]', { events: notes({ ids: new Set([1]) }) }],
  ['"ach" is Infinity', { command: aCommand({ content: { ach: Infinity } }) }],
])('refuses with "%s"', (message, changes) => {
  expect(() => seal(anAppend(changes))).toThrow(InvalidAppend);
  expect(() => seal(anAppend(changes))).toThrow(message);
});

it('takes a name of 200 characters, and fills in what is left out', () => {
  const command = aCommand({ id: 'c-1', at: '2026-03-02T17:00:00Z' });
  expect(seal(anAppend({ stream: '😀'.repeat(200), command }))).toMatchObject([
    { at: '2026-03-02T17:00:00.000Z', correlationId: 'c-1', schemaVersion: 1, previousHash: null },
  ]);
});

it('gives equal payloads and equal commands unrelated hashes', () => {
  const append = anAppend();
  const [one, other] = [...seal(append), ...seal(append)];
  expect(one!.payloadHash).not.toBe(other!.payloadHash);
  expect(one!.commandHash).not.toBe(other!.commandHash);
});
