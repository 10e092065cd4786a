import { Scenario, submitted } from '../testing/scenario';
import { decideDiscard, decideDraft, decideNote, decidePublication } from './comments';
import { decideAssignment, decideReviewStart } from './review';
import { asSeenBy, isVisibleTo, readerRole } from './visibility';

const draft = (scenario: Scenario, post = {}, by = 'official') =>
  scenario.write((state, writing) => decideDraft(state, { text: 'SECRET', ...post }, writing), by);
const note = (scenario: Scenario) => scenario.write((state, writing) => decideNote(state, { text: 'SECRET' }, writing));
const seenEvents = (role: any, { events, state }: Scenario) =>
  events.filter((event) => isVisibleTo(role, event, state));

it('threads replies under a pinned comment', () => {
  const { threads } = submitted()
    .comment({ element: 'south', rule: 'tedi' })
    .comment({ threadId: 'id-1' }, 'designer').state;
  expect(threads).toMatchObject([
    { revision: 1, pin: { element: 'south', rule: 'tedi' }, comments: [{ role: 'official' }, { role: 'designer' }] },
  ]);
});

it.each<[string, () => Scenario]>([
  ['not-submitted', () => new Scenario().revise().comment({}, 'designer')],
  ['input-invalid', () => submitted().comment({ element: 'north' })],
  ['input-invalid', () => submitted().comment({ rule: 'meui' })],
  ['thread-unknown', () => draft(submitted()).comment({ threadId: 'id-1' }, 'designer')],
  ['reply-with-pin', () => submitted().comment().comment({ threadId: 'id-1', request: true })],
  ['forbidden', () => submitted().comment({ request: true }, 'designer')],
  [
    'official-is-author',
    () => new Scenario().revise({ by: 'second' }).submit().comment({ request: true }).resolve('id-1', 'second'),
  ],
  ['draft-unknown', () => draft(draft(submitted()), { draftId: 'id-1' }, 'second')],
  [
    'draft-unknown',
    () => draft(submitted()).write((state, { actor }) => decideDiscard(state, 'id-1', actor), 'second'),
  ],
  ['request-missing', () => submitted().comment().sendBack([])],
  ['revision-superseded', () => submitted().revise().submit().sendBack(undefined, 1)],
])('refuses with %s (%#)', (code, play) => expect(play().last).toBe(code));

it('posts the last wording of the official’s own drafts when the file is sent back', () => {
  const scenario = draft(draft(draft(submitted()), { draftId: 'id-1', text: 'Final', request: true }), {}, 'second');
  expect(scenario.sendBack([]).state).toMatchObject({
    status: 'revisions-requested',
    threads: [{ kind: 'request', comments: [{ text: 'Final' }] }],
    drafts: [{ by: 'second' }],
  });
  expect(JSON.stringify(seenEvents('designer', scenario))).not.toContain('SECRET');
  expect(scenario.write(decidePublication, 'second').state).toMatchObject({ drafts: [], threads: [{}, {}] });
});

it('assigns only to an official who is no author, and to whoever starts the review', () => {
  const assign = (officialId: string) => {
    const scenario = new Scenario().revise({ by: 'second' }).submit();
    return scenario.play(decideAssignment(scenario.state, { officialId, jurisdiction: scenario.jurisdiction })).last;
  };
  expect(['official', 'second', 'stranger'].map(assign)).toEqual([
    ['ReviewAssigned'],
    'assignee-unfit',
    'assignee-unfit',
  ]);
  const started = submitted().write((state) => decideReviewStart(state, 'official'));
  expect(started.state).toMatchObject({ status: 'in-review', assignee: 'official' });
});

describe('what each side sees', () => {
  it('is for a designer exactly the same with drafts and notes as without', () => {
    const [plain, annotated] = [submitted(), note(draft(submitted()))];
    expect(annotated.events).toHaveLength(plain.events.length + 2);
    expect(asSeenBy('designer', annotated.state)).toEqual(asSeenBy('designer', plain.state));
    expect(seenEvents('designer', annotated)).toEqual(plain.events);
    expect(seenEvents('auditor', annotated)).toEqual(annotated.events);
    expect(seenEvents('administrator', annotated)).toEqual([]);
  });

  it('is for the jurisdiction the submitted revision, with its run even if that ends later', () => {
    const scenario = new Scenario().revise().submit().revise().request().end(undefined, 1).end();
    expect(asSeenBy('official', scenario.state)).toMatchObject({
      current: { revision: 1 },
      run: { run: 1, status: 'completed' },
    });
    expect(JSON.stringify([asSeenBy('official', scenario.state), seenEvents('official', scenario)])).not.toContain(
      'design-2',
    );
    expect(seenEvents('official', scenario).at(-1)).toMatchObject({ type: 'RunCompleted', data: { run: 1 } });
    expect(seenEvents('official', scenario.submit())).toEqual(scenario.events);
    expect(seenEvents('official', new Scenario().revise())).toEqual([]);
  });

  it('is a designer’s share for an official who also belongs to the firm', () => {
    const grants = [
      { role: 'official', organizationId: 'town' },
      { role: 'designer', organizationId: 'firm' },
    ] as const;
    expect(readerRole(submitted().state, { id: 'both', grants })).toBe('designer');
  });
});
