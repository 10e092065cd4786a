import type { SubmissionStatus } from './gql/graphql';

export type View = 'waiting' | 'returned' | 'closed' | 'all';

const WAITING = ['SUBMITTED', 'IN_REVIEW', 'RESUBMITTED'] as const;
const RETURNED = ['REVISIONS_REQUESTED', 'DRAFT'] as const;
const CLOSED = ['APPROVED', 'SIGNED_OFF', 'REFUSED', 'WITHDRAWN', 'REVOKED'] as const;

export const VIEWS: Readonly<Record<View, SubmissionStatus[]>> = {
  waiting: [...WAITING],
  returned: [...RETURNED],
  closed: [...CLOSED],
  all: [...WAITING, ...RETURNED, ...CLOSED],
};
