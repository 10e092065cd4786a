import { READERS, type Rules } from '../testing/access-world';
import { RULES as BUNDLES } from './bundles';

export const RULES: Rules = {
  'GET /reports/:submissionId/runs/:run': {
    who: READERS,
    with: ({ submissionId }) => ({ submissionId, run: 1 }),
    shows: '%PDF-',
  },
  'GET /reports/:submissionId/decisions/:decision': {
    who: READERS,
    with: BUNDLES['GET /bundles/:submissionId/:decision'].with,
    shows: '%PDF-',
  },
};
