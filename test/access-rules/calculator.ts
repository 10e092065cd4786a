import { READERS, type Rules } from '../testing/access-world';

export const RULES: Rules = {
  'GET /calculator/:submissionId': { who: READERS, with: ({ submissionId }) => ({ submissionId }), shows: '"options"' },
  'GET /calculator/:submissionId/:input': {
    who: READERS,
    with: ({ submissionId }) => ({ submissionId, input: 'tables' }),
    shows: '{}',
  },
};
