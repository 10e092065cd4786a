import { earlierRevisions } from './last-seen';

const submitted = (revision: number) => ({
  type: 'SubmittedForReview',
  role: 'DESIGNER',
  actor: { id: 'dee' },
  data: { revision },
});
const by = (id: string, type = 'ReviewStarted') => ({ type, role: 'OFFICIAL', actor: { id } });
const HISTORY = [
  submitted(1),
  by('ann'),
  submitted(3),
  by('bo'),
  submitted(4),
  by('ann', 'ReviewAssigned'),
  submitted(6),
  by('ann'),
];

it.each([
  ['ann', 1],
  ['bo', 3],
  ['newcomer', 3],
])('%s compares with revision %d', (person, lastSeen) => {
  expect(earlierRevisions(HISTORY, 6, person)).toEqual({ submitted: [1, 3, 4], lastSeen });
});

it('has nothing to compare a first submission with', () => {
  expect(earlierRevisions([submitted(2), by('ann')], 2, 'ann').lastSeen).toBeUndefined();
});
