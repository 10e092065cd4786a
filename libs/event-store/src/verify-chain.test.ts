import { type Position, type SealedEvent, verifyChain, withholdPayload } from '.';
import { eventHashOf } from './hashes';
import { recordedAt, seal } from './seal';
import { anAppend, notes } from './testing/fixtures';

const [first, second, third] = seal(anAppend({ events: notes(1, 'secret', 3) })) as [
  SealedEvent,
  SealedEvent,
  SealedEvent,
];
const faults = (...events: any[]) => verifyChain(events).map(({ version, problem }) => `${version} ${problem}`);

it('accepts a whole stream, and a part after a trusted head', () => {
  expect(faults(first, second, third)).toEqual([]);
  expect(verifyChain([second, third], first)).toEqual([]);
});

it('accepts a withheld payload, of which nothing is left', () => {
  const withheld = withholdPayload(recordedAt('2' as Position, second));
  expect(faults(first, withheld, third)).toEqual([]);
  expect(JSON.stringify(withheld)).not.toMatch(new RegExp(`secret|${second.salt}`));
});

it.each(Object.keys(second))('notices a change of %s', (field) => {
  const altered = { ...second, [field]: field === 'actor' ? { ...second.actor, role: 'official' } : 7 };
  expect(verifyChain([first, altered])).not.toEqual([]);
});

it('notices another actor', () => {
  expect(faults({ ...first, actor: { ...first.actor, id: 'x' } })).toEqual(['1 envelope-altered']);
});

it('notices bytes moved from the payload into the salt', () => {
  const [event] = seal(anAppend({ events: notes(125) }));
  expect(faults({ ...event, salt: `${event!.salt}1`, payloadJson: '25' })).toEqual(['1 payload-altered']);
});

it('names the place of a removal, a swap and a rewrite', () => {
  const rewritten = { ...second, type: 'Approved' };
  expect(faults(second, third)).toEqual(['2 out-of-sequence']);
  expect(faults(first, third)).toEqual(['3 out-of-sequence']);
  expect(faults(first, third, second)).toEqual(['3 out-of-sequence', '2 out-of-sequence']);
  expect(faults(first, { ...rewritten, hash: eventHashOf(rewritten) }, third)).toEqual(['3 link-broken']);
});
