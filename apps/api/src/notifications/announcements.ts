import { asSeenBy, currentRun, isVisibleTo } from '@lintel/review';
import type { Grant, Recorded, Submission, SubmissionEvent } from '@lintel/review';

type EventType = SubmissionEvent['type'];

export const WEBHOOK_TYPES: Partial<Record<EventType, string>> = {
  SubmittedForReview: 'submission.submitted',
  ReviewAssigned: 'submission.assigned',
  ReviewStarted: 'submission.review_started',
  RevisionsRequested: 'submission.revisions_requested',
  SubmissionApproved: 'submission.approved',
  SubmissionRefused: 'submission.refused',
  SubmissionWithdrawn: 'submission.withdrawn',
  AmendmentOpened: 'submission.amendment_opened',
  AsBuiltRecorded: 'submission.as_built_recorded',
  AsBuiltSignedOff: 'submission.signed_off',
  ApprovalRevoked: 'submission.revoked',
  RunCompleted: 'run.completed',
  RunInputRejected: 'run.input_rejected',
  RunFailed: 'run.failed',
};

/** `reviewer` is the assignee, or every official while there is none. */
type Readers = 'authors' | 'reviewer' | 'assignee' | 'officials' | 'other-side';

export const EMAIL_READERS: Partial<Record<EventType, Readers>> = {
  SubmittedForReview: 'reviewer',
  SubmissionWithdrawn: 'reviewer',
  ReviewAssigned: 'assignee',
  ApprovalSigned: 'officials',
  CommentPosted: 'other-side',
  RevisionsRequested: 'authors',
  SubmissionApproved: 'authors',
  SubmissionRefused: 'authors',
  AsBuiltSignedOff: 'authors',
  ApprovalRevoked: 'authors',
};

export interface Happening {
  readonly submissionId: string;
  readonly eventId: string;
  readonly event: Recorded<SubmissionEvent>;
  /** Once the event's command was done. */
  readonly state: Submission;
}

/** Only what both sides may see, and no text that anyone typed: a webhook's administrator may not read files. */
export function webhookMessage({
  submissionId,
  eventId,
  event,
  state,
}: Happening): { type: string; body: string } | undefined {
  const type = WEBHOOK_TYPES[event.type];
  if (!type || !isVisibleTo('official', event, state) || !isVisibleTo('designer', event, state)) return undefined;
  const seen = asSeenBy('official', state);
  const [run, decision] = [currentRun(seen), seen.decisions.at(-1)];
  const data = {
    eventId,
    submissionId,
    jurisdictionId: seen.jurisdictionId,
    firmId: seen.firmId,
    status: enumName(seen.status),
    stage: enumName(seen.stage),
    revision: seen.current?.revision ?? 0,
    run: run
      ? {
          number: run.run,
          status: enumName(run.status),
          outcome: run.status === 'completed' ? enumName(run.result.outcome) : null,
        }
      : null,
    decision: decision
      ? { number: decision.number, kind: enumName(decision.kind), revision: decision.revision, at: decision.at }
      : null,
  };
  return { type, body: JSON.stringify({ type, timestamp: event.at, data }) };
}

/** As GraphQL spells it. */
function enumName(value: string): string {
  return value.toUpperCase().replaceAll('-', '_');
}

/** Of those who hold a role in the firm or the jurisdiction today, the ones to write to. Never whoever acted. */
export function emailRecipients<Holder extends Grant & { id: string }>(
  { event, state }: Happening,
  holders: readonly Holder[],
): Holder[] {
  const designers = holders.filter(
    ({ role, organizationId }) => role === 'designer' && organizationId === state.firmId,
  );
  const officials = holders.filter(
    ({ role, organizationId }) => role === 'official' && organizationId === state.jurisdictionId,
  );
  const assignee = officials.filter(({ id }) => id === state.assignee);
  const remaining = designers.filter(({ id }) => state.authors.includes(id));
  const authors = remaining.length > 0 ? remaining : designers;
  const reviewer = assignee.length > 0 ? assignee : officials;
  const groups = {
    authors,
    reviewer,
    assignee,
    officials,
    'other-side': event.actor.role === 'designer' ? reviewer : authors,
  };
  const readers = EMAIL_READERS[event.type];
  return (readers ? groups[readers] : []).filter(
    ({ id, role }) => id !== event.actor.id && isVisibleTo(role, event, state),
  );
}
