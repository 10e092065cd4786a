import { canonicalJson, hashOf } from '@lintel/design';
import { sha256, withholdPayload } from '@lintel/event-store';
import { describeNotice } from '@lintel/messages';
import { assessed, Scenario, SETTINGS } from '@lintel/review/testing';
import fc from 'fast-check';
import { seal } from '../../../event-store/src/seal';
import { fieldDifferences } from './difference';
import { replayDecision } from './replay';

const DECIDED_AT = '2026-03-02T17:00:00.000Z';
const outcome: any = assessed({ warnings: ['untested'] });
const BLOBS = new Map(['calculator', canonicalJson(outcome.assessment)].map((text) => [sha256(text), text]));
const role = (type: string, personId: string, at?: string) => ({ type, data: { personId, role: 'official' }, at });

/** Hashes whatever it is given, as a forger would. */
function sealed(stream: string, events: any[]) {
  const chain: any[] = [];
  for (const { type, data, actor = { id: 'a', role: 'administrator' }, at = '2026-01-01T00:00:00.000Z' } of events) {
    const command = { id: `command-${chain.length}`, actor, content: null, at };
    chain.push(...seal({ stream, after: chain.at(-1), command, events: [{ type, payload: data }] }));
  }
  return chain;
}

/** An honest approval, for a test to alter. */
function approved() {
  const scenario = new Scenario().revise({ designHash: hashOf({}) }).request();
  scenario.events.at(-1).data.pins.calculator = sha256('calculator');
  scenario.end({ ...outcome, assessmentBlob: hashOf(outcome.assessment) }).submit();
  scenario.play({
    ok: true,
    events: [{ type: 'InternalNoteAdded', data: { id: 'n', text: 'Hm', revision: 1, pin: {} } }],
  });
  const { events } = scenario.accept('untested').approve();
  const town: any[] = [
    { type: 'JurisdictionRegistered', data: { name: 'Testville', settings: SETTINGS } },
    role('RoleGranted', 'official'),
    role('RoleGranted', 'second'),
  ];
  const of = (wanted: string) => events.find(({ type }) => type === wanted);
  return { events, town, of, decision: events.at(-1).data, answer: { ok: true, value: outcome.assessment } as any };
}

type Case = ReturnType<typeof approved>;

function replay({ events, town, answer }: Case, withheld = (_: any) => false) {
  const copy = (chain: any[]) => chain.map((event) => (withheld(event) ? withholdPayload(event) : event));
  const evidence = {
    submission: copy(sealed('submission-1', events)),
    jurisdiction: copy(sealed('organization-town', town)),
    readBlob: (hash: string) => Promise.resolve(BLOBS.get(hash)),
    calculators: { assess: () => Promise.resolve(answer), compare: jest.fn() },
  };
  return replayDecision(evidence, 1);
}

function governed({ town, decision }: Case, event: object) {
  decision.jurisdictionVersion = town.push(event);
}

it('is identical although the official has lost the role since', async () => {
  const file = approved();
  file.town.push(role('RoleRevoked', 'official', '2026-03-03T00:00:00.000Z'));
  expect(await replay(file)).toMatchObject({ differences: [], caveats: [], replayedResultHash: 'result' });
});

it('needs no internal note and nobody else’s roles, and says what it then cannot show', async () => {
  const file = approved();
  governed(file, role('RoleRevoked', 'second'));
  expect(
    await replay(file, (event) => event.type === 'InternalNoteAdded' || event.payloadJson.includes('"second"')),
  ).toMatchObject({
    differences: [],
    caveats: [{ code: 'replay-revocations-withheld', figures: { count: 1 } }],
  });
});

it.each(['WarningRaised', 'JurisdictionRegistered'])('is not fooled by a withheld %s', async (type) => {
  const { differences } = await replay(approved(), (event) => event.type === type);
  expect(differences).toMatchObject([{ code: 'replay-event-withheld', figures: { type } }]);
});

it.each([
  [299_999, 0],
  [300_000, 0],
  [300_001, 1],
])('of a decision that overlooked a revocation %i ms before it, finds %i differences', async (ms, count) => {
  const file = approved();
  file.town.push(role('RoleRevoked', 'official', new Date(Date.parse(DECIDED_AT) - ms).toISOString()));
  expect((await replay(file)).differences).toHaveLength(count);
});

it.each<[string, (file: Case) => unknown, object?]>([
  ['guard-forbidden', (file) => governed(file, role('RoleRevoked', 'official'))],
  ['role-unfit', ({ events }) => (events.at(-1).actor = { id: 'official', role: 'auditor' })],
  ['guard-warnings-open', ({ events, of }) => events.splice(events.indexOf(of('WarningAccepted')), 1)],
  [
    'guard-second-official-needed',
    (file) => governed(file, { type: 'SettingsChanged', data: { settings: { ...SETTINGS, secondSignature: true } } }),
  ],
  ['guards-unknown', ({ decision }) => (decision.guardsVersion = 99)],
  ['jurisdiction-missing', ({ town }) => town.pop()],
  ['decision-missing', ({ events }) => events.pop()],
  ['blob-missing', ({ of }) => (of('RunRequested').data.pins.calculator = sha256('another'))],
  ['calculator-error', (file) => (file.answer = null)],
  ['input-rejected', (file) => (file.answer = { ok: false, problems: [{ code: 'odd', figures: {} }] })],
  [
    'field-differs',
    ({ decision }) => (decision.resultHash = 'other'),
    { field: 'decision.resultHash', recorded: '"other"' },
  ],
  [
    'field-differs',
    ({ events, of }) => events.splice(events.indexOf(of('WarningRaised')), 1),
    { field: 'run.warnings[0]' },
  ],
  [
    'field-differs',
    (file) => (file.answer = { ok: true, value: { ...outcome.assessment, outcome: 'undetermined' } }),
    { field: 'assessment.outcome', recorded: '"complies"', replayed: '"undetermined"' },
  ],
])('finds %s in a history whose hashes hold, and says so in both languages', async (code, alter, figures = {}) => {
  const file = approved();
  alter(file);
  const { differences } = await replay(file);
  expect(differences).toMatchObject([{ code: `replay-${code}`, figures }]);
  expect(describeNotice(differences[0], 'en')).not.toBe(describeNotice(differences[0], 'fr'));
});

it('lists a field exactly when two values differ', () => {
  const json = fc.jsonValue({ maxDepth: 3 }).map((value) => JSON.parse(JSON.stringify(value)));
  fc.assert(
    fc.property(json, json, (a, b) => {
      expect(fieldDifferences('result', 'x', a, JSON.parse(JSON.stringify(a)))).toEqual([]);
      expect(fieldDifferences('result', 'x', a, b).length > 0).toBe(canonicalJson(a) !== canonicalJson(b));
    }),
    { seed: 5 },
  );
});

it('shows the last digit, and counts the fields past the first 200', () => {
  expect(fieldDifferences('result', 'x', [0.3], [0.1 + 0.2])[0].figures).toEqual({
    field: 'x[0]',
    recorded: '0.3',
    replayed: '0.30000000000000004',
  });
  const last = (count: number) => fieldDifferences('result', 'x', [], Array(count).fill(1)).at(-1)!.figures;
  expect([last(200).field, last(201).count]).toEqual(['x[199]', 1]);
});
