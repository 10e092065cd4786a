import { CorruptStream, type Recorded } from '../decision';
import type { EventOf, Stage, SubmissionEvent } from './events';
import { evolveDiscussion } from './evolve-discussion';
import { evolveRuns } from './evolve-work';
import { WITH_AUTHORITY, type Clock, type Signed, type Submission } from './submission';

export function evolveSubmission(before: Submission | undefined, event: Recorded<SubmissionEvent>): Submission {
  const signed = { by: event.actor.id, at: event.at };
  if (event.type === 'SubmissionOpened') {
    if (before) throw new CorruptStream('The submission is opened twice');
    return opened(event.data, signed);
  }
  if (!before) throw new CorruptStream(`${event.type} comes before SubmissionOpened`);
  const after = { ...before, ...changeBy(before, event, signed) };
  const withAuthority = WITH_AUTHORITY.includes(after.status);
  return {
    ...after,
    clock: clockAt(after.clock, withAuthority, event.at),
    firstSignature: withAuthority ? after.firstSignature : undefined,
  };
}

export function submissionFrom(events: readonly Recorded<SubmissionEvent>[]): Submission | undefined {
  return events.reduce(evolveSubmission, undefined);
}

function opened(data: EventOf<'SubmissionOpened'>['data'], signed: Signed): Submission {
  return {
    ...data,
    status: 'draft',
    stage: 'design',
    round: 0,
    clock: { elapsedMs: 0 },
    opened: signed,
    authors: [signed.by],
    pendingRuns: [],
    acceptances: [],
    reliefs: [],
    decisions: [],
    threads: [],
    drafts: [],
    internalNotes: [],
    uploads: [],
    attachments: [],
    erasedBlobs: [],
  };
}

function changeBy(
  before: Submission,
  event: Recorded<Exclude<SubmissionEvent, { type: 'SubmissionOpened' }>>,
  signed: Signed,
): Partial<Submission> {
  const authors = [...new Set([...before.authors, signed.by])];
  const { current, run, acceptances, reliefs, decisions } = before;

  switch (event.type) {
    case 'DesignRevised': {
      const { change, ...revision } = event.data;
      const { upload } = revision;
      return {
        authors,
        // The certification was of the revision before.
        status: before.status === 'revisions-requested' ? before.status : 'draft',
        current: { ...revision, ...signed },
        lastSubmitted: before.lastSubmitted ?? (before.filing && { current, run, acceptances, reliefs }),
        uploads: upload ? [...before.uploads, { ...upload, revision: revision.revision }] : before.uploads,
      };
    }
    case 'RunRequested':
    case 'WarningRaised':
    case 'RunCompleted':
    case 'RunInputRejected':
    case 'RunFailed':
    case 'RetryAsked':
      return evolveRuns(before, event);
    case 'PathChosen':
      return { authors, chosenPath: event.data.path };
    case 'SubmittedForReview': {
      const { required, ...certified } = event.data;
      return {
        authors,
        status: before.round === 0 ? 'submitted' : 'resubmitted',
        round: before.round + 1,
        filing: before.filing ?? { ...signed, required },
        certification: { ...certified, ...signed },
        lastSubmitted: undefined,
      };
    }
    case 'ReviewAssigned':
      return { assignee: event.data.officialId ?? undefined };
    case 'ReviewStarted':
      return { status: 'in-review' };
    case 'WarningAccepted': {
      const { fingerprint, reason } = event.data;
      return { status: 'in-review', acceptances: [...acceptances, { fingerprint, reason, ...signed }] };
    }
    case 'ReliefGranted': {
      const { kind, finding, reasons, attachmentIds } = event.data;
      const relief = { kind, finding, reasons, attachmentIds, ...signed };
      return { status: 'in-review', reliefs: [...reliefs, relief], firstSignature: undefined };
    }
    case 'RevisionsRequested':
      return { status: 'revisions-requested' };
    case 'ApprovalSigned':
      return { status: 'in-review', firstSignature: { ...event.data, ...signed } };
    case 'SubmissionApproved':
      return { status: 'approved', decisions: [...decisions, { kind: 'approval', ...event.data, ...signed }] };
    case 'AsBuiltSignedOff':
      return {
        status: 'signed-off',
        decisions: [...decisions, { kind: 'as-built-sign-off', ...event.data, ...signed }],
      };
    case 'SubmissionRefused':
      return { status: 'refused', decisions: [...decisions, { kind: 'refusal', ...event.data, ...signed }] };
    case 'SubmissionWithdrawn':
      return { status: 'withdrawn', withdrawal: { ...event.data, ...signed } };
    case 'AmendmentOpened':
      return { ...newStage('amendment'), authors, amendment: { ...event.data, ...signed }, asBuilt: undefined };
    case 'AsBuiltRecorded': {
      const retest = before.stage === 'as-built';
      return { ...(!retest && newStage('as-built')), withdrawal: undefined, asBuilt: { ...event.data, ...signed } };
    }
    case 'ApprovalRevoked':
      return { status: 'revoked', revocation: { ...event.data, ...signed } };
    case 'CommentPosted':
    case 'ThreadResolved':
    case 'ThreadReopened':
    case 'CommentDrafted':
    case 'DraftRemoved':
    case 'InternalNoteAdded':
      return evolveDiscussion(before, event);
    case 'AttachmentAdded':
      return {
        ...(event.actor.role === 'designer' && { authors }),
        attachments: [...before.attachments, { ...event.data, ...signed }],
      };
    case 'DocumentSupplied': {
      const { fingerprint, attachmentId } = event.data;
      const others = (before.supplies ?? []).filter(
        (one) => one.fingerprint !== fingerprint || one.attachmentId !== attachmentId,
      );
      return {
        ...(event.actor.role === 'designer' && { authors }),
        supplies: [...others, { ...event.data, ...signed }],
        firstSignature: undefined,
      };
    }
    case 'DocumentWaived': {
      const waivers = [...(before.waivers ?? []), { ...event.data, ...signed }];
      return { status: 'in-review', waivers, firstSignature: undefined };
    }
    case 'UploadErased':
      return { erasedBlobs: [...before.erasedBlobs, ...event.data.blobs] };
  }
}

function newStage(stage: Stage): Partial<Submission> {
  return { stage, status: 'draft', round: 0, clock: { elapsedMs: 0 }, withdrawal: undefined };
}

function clockAt(clock: Clock, running: boolean, at: string): Clock {
  const { elapsedMs, runningSince } = clock;
  if (running) return { elapsedMs, runningSince: runningSince ?? at };
  if (runningSince === undefined) return clock;
  // Two servers' clocks may disagree.
  return { elapsedMs: elapsedMs + Math.max(0, Date.parse(at) - Date.parse(runningSince)) };
}
