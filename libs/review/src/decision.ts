import type { Figures, Notice, Problem } from '@lintel/design';
import type { Actor } from './access';
import type { AccountRefusalCode } from './organization/refusals';

export type RefusalCode = WorkflowRefusalCode | AccountRefusalCode | 'too-many-studies';

export type WorkflowRefusalCode =
  | 'not-found'
  | 'forbidden'
  | 'input-invalid'
  | 'command-id-reused'
  | 'already-exists'
  | 'submission-decided'
  | 'design-missing'
  | 'design-unchanged'
  | 'design-kind-fixed'
  | 'house-not-taken'
  | 'building-not-taken'
  | 'revision-superseded'
  | 'certification-missing'
  | 'already-submitted'
  | 'not-submitted'
  | 'run-not-finished'
  | 'run-superseded'
  | 'run-outdated'
  | 'run-without-result'
  | 'path-fixed'
  | 'path-not-allowed'
  | 'run-did-not-fail'
  | 'measured-weather-needed'
  | 'requirements-unmet'
  | 'warning-unknown'
  | 'warning-already-accepted'
  | 'warnings-open'
  | 'official-is-author'
  | 'role-out-of-place'
  | 'as-built-fixed'
  | 'amendment-open'
  | 'amendment-empty'
  | 'no-approval-in-force'
  | 'tables-unfit'
  | 'requests-open'
  | 'request-missing'
  | 'second-official-needed'
  | 'finding-not-blocking'
  | 'relief-already-granted'
  | 'documents-missing'
  | 'documents-open'
  | 'document-not-required'
  | 'no-document-required'
  | 'document-settled'
  | 'attachment-unknown'
  | 'attachment-relied-on'
  | 'upload-unknown'
  | 'file-erased'
  | 'assignee-unfit'
  | 'thread-unknown'
  | 'draft-unknown'
  | 'reply-with-pin'
  | 'submission-full'
  | 'not-decided';

export interface Refusal extends Notice<RefusalCode> {
  readonly problems: readonly Problem[];
}

export interface Refused {
  readonly ok: false;
  readonly refusal: Refusal;
}

/** The events to record, which may be none, or the reason not to. */
export type Decision<Event> = { readonly ok: true; readonly events: readonly Event[] } | Refused;

/** An event with the facts that the store adds to it. */
export type Recorded<Event> = Event & { readonly actor: Actor; readonly at: string };

export function record<const Event>(...events: Event[]): Decision<Event> {
  return { ok: true, events };
}

export function refuse(code: RefusalCode, figures: Figures = {}): Refused {
  return { ok: false, refusal: { code, figures, problems: [] } };
}

export function refuseInput(problems: readonly Problem[]): Refused {
  return { ok: false, refusal: { code: 'input-invalid', figures: { count: problems.length }, problems } };
}

/** The stream holds something that no decision could have recorded. */
export class CorruptStream extends Error {}
