import { actorIn, custodiansOf, type Actor, type Principal } from '../access';
import type { SubmissionEvent } from './events';
import type { Submission } from './submission';

type Audience = 'both' | 'jurisdiction' | 'by-revision';

const AUDIENCE: Readonly<Record<SubmissionEvent['type'], Audience>> = {
  SubmissionOpened: 'both',
  DesignRevised: 'by-revision',
  RunRequested: 'by-revision',
  WarningRaised: 'by-revision',
  RunCompleted: 'by-revision',
  RunInputRejected: 'by-revision',
  RunFailed: 'by-revision',
  RetryAsked: 'by-revision',
  PathChosen: 'both',
  SubmittedForReview: 'both',
  ReviewAssigned: 'both',
  ReviewStarted: 'both',
  WarningAccepted: 'both',
  ReliefGranted: 'both',
  RevisionsRequested: 'both',
  ApprovalSigned: 'both',
  SubmissionApproved: 'both',
  SubmissionRefused: 'both',
  SubmissionWithdrawn: 'both',
  AmendmentOpened: 'both',
  AsBuiltRecorded: 'both',
  AsBuiltSignedOff: 'both',
  ApprovalRevoked: 'both',
  CommentPosted: 'both',
  ThreadResolved: 'both',
  ThreadReopened: 'both',
  CommentDrafted: 'jurisdiction',
  DraftRemoved: 'jurisdiction',
  InternalNoteAdded: 'jurisdiction',
  AttachmentAdded: 'both',
  DocumentSupplied: 'both',
  DocumentWaived: 'both',
  UploadErased: 'both',
};

/** The role in which a person reads a submission, if they may. A member of its firm is a designer, whatever else. */
export function readerRole(submission: Submission, principal: Principal): Actor['role'] | undefined {
  const designer = actorIn(principal, 'submission:read', [submission.firmId]);
  return (designer ?? actorIn(principal, 'submission:read', custodiansOf(submission)))?.role;
}

/**
 * Whether a role may learn of an event, given the whole state at or after it. Draft comments and internal notes are the
 * jurisdiction's. A revision and its runs are the firm's until it, or a later one, is submitted.
 * Stream versions and previous hashes show where events are hidden, so a designer is given neither.
 */
export function isVisibleTo(role: Actor['role'], event: SubmissionEvent, submission: Submission): boolean {
  const audience = AUDIENCE[event.type];
  if (role === 'designer') return audience !== 'jurisdiction';
  if ((role !== 'official' && role !== 'auditor') || !submission.filing) return false;
  const { lastSubmitted } = submission;
  if (audience !== 'by-revision' || !lastSubmitted) return true;
  if (event.type === 'DesignRevised') return event.data.revision <= (lastSubmitted.current?.revision ?? 0);
  return 'run' in event.data && (event.data.run ?? Infinity) <= (lastSubmitted.run?.run ?? 0);
}

/** The state without what `isVisibleTo` hides. For showing only: decisions need the whole state. */
export function asSeenBy(role: Actor['role'], submission: Submission): Submission {
  const { lastSubmitted, ...state } = submission;
  if (role !== 'official' && role !== 'auditor') return { ...state, drafts: [], internalNotes: [] };
  if (!lastSubmitted) return state;
  const { current, run, acceptances, reliefs } = lastSubmitted;
  return {
    ...state,
    current,
    run,
    acceptances,
    reliefs,
    pendingRuns: state.pendingRuns.filter((pending) => pending <= (run?.run ?? 0)),
    uploads: state.uploads.filter(({ revision }) => revision <= (current?.revision ?? 0)),
  };
}
