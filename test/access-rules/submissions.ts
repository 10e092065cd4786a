import { onSubmission, READERS, type Rules, type Who } from '../testing/access-world';

const DESIGNER: Who[] = ['designer'];
const OFFICIAL: Who[] = ['official'];
const BOTH: Who[] = ['designer', 'official'];

// What would close the file or erase part of it is sent with faulty input, so that the other rules still find it.
export const RULES: Rules = {
  submission: { who: READERS, with: ({ submissionId }) => ({ id: submissionId }) },

  openSubmission: { who: DESIGNER, with: () => ({ input: { firmId: 'alder', jurisdictionId: 'north', title: '' } }) },
  reviseDesign: onSubmission(DESIGNER),
  choosePath: onSubmission(DESIGNER, { path: 'performance' }),
  submitForReview: onSubmission(DESIGNER, { revision: 1, certified: true }),
  withdrawSubmission: onSubmission(DESIGNER, { reason: '' }),
  amendSubmission: onSubmission(DESIGNER, { reason: 'A larger window' }),
  recordAsBuilt: onSubmission(DESIGNER, { ach50: 1.5, certified: true }),

  retryRun: onSubmission(BOTH),
  addAttachment: onSubmission(BOTH, { kind: 'DRAWING', name: 'section.txt', fileBase64: 'YQ==' }),
  supplyDocument: onSubmission(BOTH, { document: 'drawings', attachmentId: 'none' }),
  postComment: onSubmission(BOTH, { text: 'A question' }),
  resolveThread: onSubmission(BOTH, { threadId: 'none', resolved: true }),

  assignSubmission: onSubmission(OFFICIAL, { officialId: 'official' }),
  startReview: onSubmission(OFFICIAL),
  acceptWarning: onSubmission(OFFICIAL, { fingerprint: 'none', reason: 'Checked' }),
  draftComment: onSubmission(OFFICIAL, { text: 'A draft' }),
  discardDraft: onSubmission(OFFICIAL, { draftId: 'none' }),
  publishDrafts: onSubmission(OFFICIAL),
  addInternalNote: onSubmission(OFFICIAL, { text: 'A note' }),
  requestRevisions: onSubmission(OFFICIAL, { revision: 9 }),
  grantRelief: onSubmission(OFFICIAL, {
    fingerprint: 'none',
    kind: 'EXEMPTION',
    reasons: 'Heritage',
    attachmentIds: [],
  }),
  waiveDocument: onSubmission(OFFICIAL, { fingerprint: 'none', reason: 'Seen on paper' }),
  approveSubmission: onSubmission(OFFICIAL, { revision: 9, run: 9 }),
  refuseSubmission: onSubmission(OFFICIAL, { revision: 9, reasons: 'Too leaky' }),
  revokeApproval: onSubmission(OFFICIAL, { reason: 'Built otherwise' }),

  replayDecision: onSubmission(['auditor']),
  eraseUpload: onSubmission(['administrator'], { reason: '' }),
};
