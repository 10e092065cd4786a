import { commandHashOf, eventHashOf, payloadHashOf } from './hashes';

// Stored events depend on these. Each expected value is what sha256sum gives for the text in the test's name.
const actor = { id: 'Zoé', role: 'designer' };

it('["lintel-event-1","e-1","a",1,"Noted",1,"Zoé","designer","2026-03-02T17:00:00.000Z","c-1","cc","r-1","pp",null]', () => {
  const envelope = {
    id: 'e-1',
    stream: 'a',
    version: 1,
    type: 'Noted',
    schemaVersion: 1,
    actor,
    at: '2026-03-02T17:00:00.000Z',
    commandId: 'c-1',
    commandHash: 'cc',
    correlationId: 'r-1',
    payloadHash: 'pp',
    previousHash: null,
  };
  expect(eventHashOf(envelope)).toBe('c7aa5479b707ca413e17d98a6a2a5fb6bceeab5c69c3212ffdd350df5605a568');
});

it('salt{"é":1}', () => {
  expect(payloadHashOf('salt', '{"é":1}')).toBe('6bf3dbdc966ab4351a7ab4a74669fda88d10c3f14500f8c63e30ece1f98d972c');
});

it('s1s2["Zoé",{"a":[{"c":3,"d":2}],"b":1}]', () => {
  const command = { id: 'c-1', actor, content: { b: 1, a: [{ d: 2, c: 3 }] } };
  expect(commandHashOf(command, [{ salt: 's1' }, { salt: 's2' }])).toBe(
    '2dd6c65524d1926e856465e46456f0a8fd1435d8256dc2e4fbe0b3f9a310c2e0',
  );
});
