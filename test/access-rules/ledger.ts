import { ANYONE, READERS, type Rules, type World } from '../testing/access-world';
import { example } from '../testing/api';

/** Another file, since the other rules need the world's own undecided. */
async function decided({ as }: World) {
  const submissionId = await as('designer').open(example('kamloops-two-storey'), 'north');
  await as('designer').must('submitForReview', { submissionId, revision: 1, certified: true });
  await as('designer').endedRun(submissionId);
  await as('official').must('refuseSubmission', { submissionId, revision: 1, reasons: 'Incomplete.' });
  return { submissionId, decision: 1 };
}

export const RULES: Rules = {
  ledger: { who: ['auditor', 'outsider'], select: 'size' },
  'GET /ledger/checkpoint': { who: ANYONE, shows: '— lintel/' },
  'GET /ledger/checkpoints/:size': { who: ANYONE, with: () => ({ size: 0 }), shows: '— lintel/' },
  'GET /ledger/keys': { who: ANYONE, shows: 'fingerprint' },
  'GET /ledger/consistency/:from/:to': { who: ANYONE, with: () => ({ from: 0, to: 0 }), shows: 'path' },
  'GET /verifications/:code': { who: ANYONE, with: () => ({ code: '0'.repeat(32) }), shows: '{"genuine":false}' },
  'GET /receipts/:submissionId/:decision': { who: READERS, with: decided, shows: 'lintel-receipt-1' },
};
