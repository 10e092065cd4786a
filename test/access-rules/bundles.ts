import { example } from '../testing/api';
import { READERS, type Rules } from '../testing/access-world';

export const RULES: Rules = {
  'GET /bundles/:submissionId/:decision': {
    who: READERS,
    with: async ({ as }) => {
      const submissionId = await as('designer').open(example('victoria-heat-pump'), 'north');
      await as('designer').endedRun(submissionId);
      await as('designer').must('submitForReview', { submissionId, revision: 1, certified: true });
      await as('official').must('refuseSubmission', { submissionId, revision: 1, reasons: 'Not this lot.' });
      return { submissionId, decision: 1 };
    },
    shows: 'manifest.json',
  },
};
