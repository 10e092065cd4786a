import { READERS, type Rules } from '../testing/access-world';

export const RULES: Rules = {
  submissions: { who: READERS, select: 'nodes { title }', shows: 'A test house' },
  submissionCounts: { who: READERS, select: 'count', shows: '"count":1' },
  'GET /files/:submissionId/attachments/:attachmentId': {
    who: READERS,
    with: async ({ as, submissionId }) => {
      const { attachments } = await as('designer').submission(submissionId, 'attachments { id }');
      return { submissionId, attachmentId: attachments[0].id };
    },
    shows: 'A floor plan',
  },
  'GET /files/:submissionId/uploads/:revision': {
    who: READERS,
    with: ({ submissionId }) => ({ submissionId, revision: 1 }),
    shows: 'bedrooms',
  },
};
