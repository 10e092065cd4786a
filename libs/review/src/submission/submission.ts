import type { AssessOptions, Warning } from '@lintel/codes';
import type { Problem } from '@lintel/design';
import type { Actor } from '../access';
import type { Approval, AsBuilt, Attachment, Comment, FailureCause, InternalNote, Pin, Rejection } from './events';
import type { Relief, Revision, RunRequest, RunResult, Stage, Supply, Terms, Waiver } from './events';

/** Of the latest stage. A refused or withdrawn amendment leaves the earlier approval in force. */
export type SubmissionStatus =
  | 'draft'
  | 'submitted'
  | 'in-review'
  | 'revisions-requested'
  | 'resubmitted'
  | 'approved'
  | 'refused'
  | 'withdrawn'
  | 'signed-off'
  | 'revoked';

export const WITH_AUTHORITY: readonly SubmissionStatus[] = ['submitted', 'in-review', 'resubmitted'];
export const UNDECIDED: readonly SubmissionStatus[] = ['draft', 'revisions-requested', ...WITH_AUTHORITY];

/** The types of the events that each add one to `decisions`. */
export const DECISION_EVENTS: readonly string[] = ['SubmissionApproved', 'AsBuiltSignedOff', 'SubmissionRefused'];

export interface Signed {
  readonly by: string;
  readonly at: string;
}

export type RunEnding =
  | { readonly status: 'completed'; readonly result: RunResult }
  | { readonly status: 'bad-input'; readonly problems: readonly Problem[] }
  | { readonly status: 'failed'; readonly cause: FailureCause; readonly retryAsked: boolean };

export type Run = RunRequest & { readonly requestedAt: string; readonly warnings: readonly Warning[] } & (
    { readonly status: 'pending' } | (RunEnding & { readonly endedAt: string })
  );

/** A revision, its run, and what officials have allowed of that run. */
export interface Work {
  readonly current?: Revision & Signed;
  /** The latest run, which may still be of an earlier revision. */
  readonly run?: Run;
  readonly acceptances: readonly (Signed & { readonly fingerprint: string; readonly reason: string })[];
  readonly reliefs: readonly (Relief & Signed)[];
}

export type ApprovalRecord = Approval & Signed & { readonly kind: 'approval' | 'as-built-sign-off' };
export type DecisionRecord = ApprovalRecord | (Rejection & Signed & { readonly kind: 'refusal' });

export interface Thread {
  readonly id: string;
  /** An open request blocks approval. */
  readonly kind: 'comment' | 'request';
  readonly revision: number;
  readonly pin: Pin;
  readonly comments: readonly (Signed & { readonly id: string; readonly text: string; readonly role: Actor['role'] })[];
  readonly resolved?: Signed;
}

export interface Discussion {
  readonly threads: readonly Thread[];
  readonly drafts: readonly (Comment & Signed)[];
  readonly internalNotes: readonly (InternalNote & Signed)[];
}

/** Time with the authority in this stage: `elapsedMs`, and all since `runningSince`. */
export interface Clock {
  readonly elapsedMs: number;
  readonly runningSince?: string;
}

/**
 * Plain JSON, so that a read model can keep it and a query about the past can fold it anew.
 * It holds both sides' secrets: show it to a person only through `asSeenBy`.
 */
export interface Submission extends Work, Discussion {
  readonly status: SubmissionStatus;
  readonly stage: Stage;
  readonly jurisdictionId: string;
  readonly firmId: string;
  readonly title: string;
  readonly opened: Signed;
  /** Everyone who has worked on the design. */
  readonly authors: readonly string[];
  readonly pendingRuns: readonly number[];
  /** The designer's choice, which holds only while the jurisdiction allows it. */
  readonly chosenPath?: string;
  /** The first submission for review, which fixes what is required. */
  readonly filing?: Signed & { readonly required: AssessOptions };
  /** The latest submission for review. */
  readonly certification?: Signed & { readonly revision: number; readonly designHash: string };
  /** How often this stage has been submitted. */
  readonly round: number;
  /** What the jurisdiction has, while the firm is ahead of it with revisions not yet submitted. */
  readonly lastSubmitted?: Work;
  readonly clock: Clock;
  readonly assignee?: string;
  readonly firstSignature?: Terms & Signed;
  /** Oldest first. None is ever removed. */
  readonly decisions: readonly DecisionRecord[];
  readonly amendment?: Signed & { readonly reason: string };
  readonly asBuilt?: AsBuilt & Signed;
  readonly withdrawal?: Signed & { readonly reason?: string };
  readonly revocation?: Signed & { readonly decision: number; readonly reason: string };
  readonly uploads: readonly (NonNullable<Revision['upload']> & { readonly revision: number })[];
  readonly attachments: readonly (Attachment & Signed)[];
  /** For required documents, of this run or any earlier. Each is left out until there is one. */
  readonly supplies?: readonly (Supply & Signed)[];
  readonly waivers?: readonly (Waiver & Signed)[];
  /** The blobs of uploads and attachments that this submission never stores or serves again. */
  readonly erasedBlobs: readonly string[];
}

/** The latest run, provided that it is of the current revision. */
export function currentRun({ run, current }: Work): Run | undefined {
  return run?.revision === current?.revision ? run : undefined;
}

/** The approval or sign-off that the builder may rely on today. */
export function approvalInForce({ decisions, revocation }: Submission): ApprovalRecord | undefined {
  return revocation ? undefined : decisions.findLast((decision) => decision.kind !== 'refusal');
}

/** A decision is superseded by a later approval or sign-off. */
export function standingOf(
  submission: Submission,
  { number, kind }: DecisionRecord,
): 'stands' | 'superseded' | 'revoked' {
  if (submission.revocation && kind !== 'refusal') return 'revoked';
  const later = submission.decisions.some((other) => other.number > number && other.kind !== 'refusal');
  return later ? 'superseded' : 'stands';
}
