import type { AssessOptions, Assessment, Finding, ComparedQuantity, Hot2000Figures, Warning } from '@lintel/codes';
import type { RequiredDocument } from '@lintel/codes';
import type { Problem } from '@lintel/design';
import type { Operation } from 'rfc6902';

/** A JSON Patch on the revision before (on `{}` for the first), in the event or in a blob of canonical JSON. */
export type DesignChange = { readonly patch: readonly Operation[] } | { readonly patchBlob: string };

/** A file that a person sent. `Records.readFile` gives its bytes. */
export interface StoredFile {
  /** Stored with the submission's id as its holder, so that erasing it here leaves another submission's copy. */
  readonly blob: string;
  readonly sizeBytes: number;
}

export interface Revision {
  readonly revision: number;
  readonly designHash: string;
  /** Left out for a house. */
  readonly kind?: 'building';
  /** The file as it came. It may hold contact details, so nothing but its hash is recorded, not even its name. */
  readonly upload?: StoredFile & { readonly format: string };
  readonly note?: string;
  /** HOT2000's own results, and the revision whose file held them. They pass down until another file is uploaded. */
  readonly hot2000?: { readonly revision: number; readonly results: Hot2000Figures };
}

/** The hashes of everything that a result depends on. */
export interface Pins {
  readonly design: string;
  readonly options: string;
  /** Null for the estimated year, which the calculator builds. */
  readonly weather: string | null;
  readonly tables: string | null;
  readonly calculator: string;
}

export interface RunRequest {
  readonly run: number;
  readonly revision: number;
  readonly options: AssessOptions;
  readonly pins: Pins;
  /** The jurisdiction's `dataVersion` when the weather and tables were chosen. */
  readonly dataVersion: number;
}

/** The fingerprint is the hash of the whole finding, figures included. */
export type BlockingFinding = Finding & { readonly fingerprint: string };

/** The fingerprint is the hash of the whole requirement, with the elements that call for it. */
export type ListedDocument = RequiredDocument & { readonly fingerprint: string };

export interface RunResult {
  readonly outcome: Assessment['outcome'];
  readonly resultHash: string;
  /** The blob that holds the whole assessment. */
  readonly assessmentBlob: string;
  readonly weather: Assessment['weather'];
  readonly highestStep?: number;
  readonly blockingFindings: readonly BlockingFinding[];
  /** Left out when the assessment asks for none. */
  readonly documents?: readonly ListedDocument[];
  /** Left out when the run needs no adopted tables, or had real ones. */
  readonly tablesFault?: 'missing' | 'fictitious';
  /** Of the uploaded revision, under its file's own conditions. It is no part of `resultHash`. */
  readonly hot2000?: { readonly revision: number; readonly rows: readonly ComparedQuantity[] };
}

export type FailureCause = 'calculator-error' | 'timed-out' | 'out-of-memory' | 'interrupted';

/** What is being asked for: the first approval, a change to an approved design, or the sign-off of what was built. */
export type Stage = 'design' | 'amendment' | 'as-built';

/** The only way past a blocking finding. */
export interface Relief {
  readonly kind: 'alternative-solution' | 'exemption';
  readonly finding: BlockingFinding;
  readonly reasons: string;
  readonly attachmentIds: readonly string[];
}

/** An attachment, put forward as a required document. */
export interface Supply {
  readonly document: string;
  readonly fingerprint: string;
  readonly attachmentId: string;
  /** The day that it bears, such as 2026-03-02, in the jurisdiction's `timeZone`. A permission has one. */
  readonly datedOn?: string;
  readonly timeZone?: string;
}

export interface Waiver {
  readonly document: string;
  readonly fingerprint: string;
  readonly reason: string;
}

/** How a required document stood at an approval. */
export interface DocumentBasis {
  readonly document: string;
  readonly attachmentIds: readonly string[];
  readonly waiverReason?: string;
}

/** What an official signs. */
export interface Terms {
  readonly revision: number;
  readonly run: number;
  readonly conditions: readonly string[];
  readonly note?: string;
}

interface DecisionFacts {
  /** Counts from 1 in each submission. */
  readonly number: number;
  /** Unguessable, so that whoever holds it may be told whether the decision stands. */
  readonly verificationCode: string;
  readonly stage: Stage;
  readonly revision: number;
  readonly designHash: string;
  readonly guardsVersion: number;
  /** How much of the jurisdiction's stream the guards saw. */
  readonly jurisdictionVersion: number;
}

export interface Approval extends DecisionFacts, Terms {
  readonly resultHash: string;
  /** Those that the approval rests on. */
  readonly reliefs: readonly Relief[];
  /** Left out when the run asked for none. */
  readonly documents?: readonly DocumentBasis[];
  /** The official who signed first, where two must. */
  readonly firstSignedBy?: string;
}

export interface Rejection extends DecisionFacts {
  readonly reasons: string;
  /** Left out when the revision has no run with a result. */
  readonly run?: number;
  readonly resultHash?: string;
}

export interface AirtightnessTest {
  readonly ach50: number;
  readonly leakageAreaCm2?: number;
  readonly flowExponent?: number;
  readonly method?: 'guarded' | 'unguarded';
}

export interface AsBuilt {
  /** The revision that holds the approved design with this test in it. */
  readonly revision: number;
  /** Left out for a large building. */
  readonly test?: AirtightnessTest;
  readonly attachmentIds: readonly string[];
}

/** The id of an element, or the rule of a finding. With neither, a comment is about the whole file. */
export interface Pin {
  readonly element?: string;
  readonly rule?: string;
}

/** The first comment of a thread gives it its id. Ids are random, since a count would betray what is hidden. */
export type Comment = { readonly id: string; readonly text: string } & (
  { readonly threadId: string } | { readonly kind: 'comment' | 'request'; readonly revision: number; readonly pin: Pin }
);

export interface InternalNote {
  readonly id: string;
  readonly text: string;
  readonly revision: number;
  readonly pin: Pin;
}

export interface Attachment extends StoredFile {
  readonly id: string;
  readonly kind: 'drawing' | 'test-report' | 'other';
  readonly name: string;
}

interface Payloads {
  SubmissionOpened: { jurisdictionId: string; firmId: string; title: string };
  DesignRevised: Revision & { change: DesignChange };
  RunRequested: RunRequest;
  /** A run's warnings come just before its `RunCompleted`, in the same append. */
  WarningRaised: { run: number; warning: Warning };
  RunCompleted: { run: number; result: RunResult };
  RunInputRejected: { run: number; problems: readonly Problem[] };
  RunFailed: { run: number; cause: FailureCause };
  RetryAsked: { run: number };
  PathChosen: { path: string };

  /** The actor certifies this revision. */
  SubmittedForReview: { revision: number; designHash: string; required: AssessOptions };
  ReviewAssigned: { officialId: string | null };
  ReviewStarted: { revision: number };
  WarningAccepted: { run: number; fingerprint: string; code: string; reason: string };
  ReliefGranted: Relief & { run: number };
  RevisionsRequested: { revision: number };
  /** The first of two signatures. It decides nothing. */
  ApprovalSigned: Terms;
  SubmissionApproved: Approval;
  SubmissionRefused: Rejection;
  SubmissionWithdrawn: { reason?: string };
  AmendmentOpened: { reason: string };
  /** Followed, in the same append, by its `DesignRevised` and `SubmittedForReview`. */
  AsBuiltRecorded: AsBuilt;
  AsBuiltSignedOff: Approval;
  ApprovalRevoked: { decision: number; reason: string };

  CommentPosted: Comment;
  ThreadResolved: { threadId: string };
  ThreadReopened: { threadId: string };
  /** Takes the place of a draft with the same id. */
  CommentDrafted: Comment;
  /** Discarded, or posted under a new id. */
  DraftRemoved: { id: string };
  InternalNoteAdded: InternalNote;
  AttachmentAdded: Attachment;
  DocumentSupplied: Supply;
  DocumentWaived: Waiver;
  UploadErased: { blobs: readonly string[]; reason: string };
}

export type SubmissionEvent = {
  [Type in keyof Payloads]: { readonly type: Type; readonly data: Readonly<Payloads[Type]> };
}[keyof Payloads];

export type EventOf<Type extends keyof Payloads> = Extract<SubmissionEvent, { type: Type }>;
