import type { AssessOptions, Assessment, Warning } from '@lintel/codes';
import type { Problem } from '@lintel/design';
import type { Operation } from 'rfc6902';

/** A JSON Patch on the revision before (on `{}` for the first), in the event or in a blob of canonical JSON. */
export type DesignChange = { readonly patch: readonly Operation[] } | { readonly patchBlob: string };

export interface Revision {
  readonly revision: number;
  readonly designHash: string;
  /** The file as it came. It may hold contact details, so nothing but its hash is recorded, not even its name. */
  readonly upload?: { readonly hash: string; readonly format: string };
  readonly note?: string;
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
  /** The jurisdiction's `dataVersion` when the weather was chosen. */
  readonly dataVersion: number;
}

export interface RunResult {
  readonly outcome: Assessment['outcome'];
  readonly resultHash: string;
  /** The blob that holds the whole assessment. */
  readonly assessmentBlob: string;
  readonly weather: Assessment['weather'];
  readonly highestStep?: number;
  readonly unmetRequirements: readonly string[];
}

export type FailureCause = 'calculator-error' | 'timed-out' | 'out-of-memory' | 'interrupted';

export interface Approval {
  readonly revision: number;
  readonly run: number;
  readonly designHash: string;
  readonly resultHash: string;
  readonly guardsVersion: number;
  /** How much of the jurisdiction's stream the guards saw. */
  readonly jurisdictionVersion: number;
  readonly note?: string;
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
  /** The actor certifies this revision. */
  SubmittedForReview: { revision: number; designHash: string; required: AssessOptions };
  WarningAccepted: { run: number; fingerprint: string; code: string; reason: string };
  SubmissionApproved: Approval;
}

export type SubmissionEvent = {
  [Type in keyof Payloads]: { readonly type: Type; readonly data: Readonly<Payloads[Type]> };
}[keyof Payloads];
