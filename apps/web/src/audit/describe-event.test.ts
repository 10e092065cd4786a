import { SUBMISSION_UPCASTERS } from '../../../../libs/review/src/submission/upcasters';
import { describeEvent } from './describe-event';
import { EVENTS } from './events.texts';

const nameOf = (id: string) => (id === 'p1' ? 'Pat' : undefined);

it.each(['en', 'fr'] as const)('has words of its own for every type of event, in %s', (language) => {
  const data = {
    revision: 2,
    warning: { code: 'some-warning', figures: {} },
    result: { outcome: 'complies' },
    problems: [],
    path: 'performance',
    document: 'drawings',
    finding: { rule: 'tedi' },
    conditions: [],
    test: { ach50: 1.5 },
  };
  const types = Object.keys(SUBMISSION_UPCASTERS);
  const headlines = types.map((type) => describeEvent({ type, data }, language, nameOf).headline);
  expect(headlines).not.toContain(EVENTS[language].other);
  expect(new Set(headlines).size).toBe(types.length);
});

it.each([
  ['ReviewAssigned', { officialId: 'p1' }, 'Review assigned', ['Pat']],
  ['ReviewAssigned', { officialId: null }, 'Review left unassigned', []],
  ['CommentPosted', { kind: 'request', text: 'Why?' }, 'Change requested', ['Why?']],
  ['CommentPosted', { threadId: 't', text: 'Because.' }, 'Reply posted', ['Because.']],
  ['RunCompleted', { result: { outcome: 'does-not-comply' } }, 'Calculation finished', ['Does not comply']],
  ['SubmissionApproved', { revision: 3, conditions: ['Test it.'] }, 'Revision 3 approved', ['Test it.']],
  ['NotYetInvented', {}, EVENTS.en.other, []],
])('tells of %s %j', (type, data, headline, details) => {
  expect(describeEvent({ type, data }, 'en', nameOf)).toEqual({ headline, details });
});
