import { record, refuse, refuseInput, type Decision, type Refused } from '../decision';
import type { Jurisdiction } from '../organization/organization';
import { dayOf } from '../organization/requirements';
import { remarkProblems } from '../typed-text';
import type { Attachment, ListedDocument, SubmissionEvent } from './events';
import { barToCiting, decideAttachment } from './files';
import { documentStandings, type DocumentStanding } from './guards/documents-1';
import { barToReview } from './review';
import { currentRun, UNDECIDED, type Submission } from './submission';

export { documentBasis, documentStandings, type DocumentStanding } from './guards/documents-1';

/** Those of the current run. None while it has no result. */
export function requiredDocuments(submission: Submission): DocumentStanding[] {
  const run = currentRun(submission);
  return run?.status === 'completed' ? documentStandings(submission, run.result.documents) : [];
}

export interface SupplyDocument {
  /** The id of a required document. */
  readonly document: string;
  /** Of a permission, such as 2026-03-02. */
  readonly datedOn?: string;
  readonly jurisdiction: Jurisdiction;
  readonly now: string;
}

/** A document may take several files, and a file may serve several documents. Sent again, it corrects the date. */
export function decideSupply(
  submission: Submission,
  { attachmentId, ...command }: SupplyDocument & { readonly attachmentId: string },
): Decision<SubmissionEvent> {
  return barToCiting(submission, [attachmentId]) ?? supply(submission, attachmentId, command);
}

/** Both or neither, so that a wrong date leaves no stray file. */
export function decideAttachmentFor(
  submission: Submission,
  attachment: Attachment,
  command: SupplyDocument,
): Decision<SubmissionEvent> {
  const added = decideAttachment(submission, attachment);
  if (!added.ok) return added;
  const supplied = supply(submission, attachment.id, command);
  return supplied.ok ? record(...added.events, ...supplied.events) : supplied;
}

export interface WaiveDocument {
  readonly officialId: string;
  readonly fingerprint: string;
  readonly reason: string;
}

export function decideWaiver(submission: Submission, command: WaiveDocument): Decision<SubmissionEvent> {
  const { officialId, fingerprint, reason } = command;
  const found = barToReview(submission, officialId) ?? listed(submission, (each) => each.fingerprint === fingerprint);
  if ('refusal' in found) return found;
  if (found.status === 'supplied' || found.status === 'waived') return refuse('document-settled');
  const problems = remarkProblems('reason', reason);
  if (problems.length > 0) return refuseInput(problems);
  return record({ type: 'DocumentWaived', data: { document: found.id, fingerprint, reason } });
}

function supply(submission: Submission, attachmentId: string, command: SupplyDocument): Decision<SubmissionEvent> {
  const { document, datedOn, jurisdiction, now } = command;
  if (!UNDECIDED.includes(submission.status)) return refuse('submission-decided');
  const found = listed(submission, ({ id }) => id === document);
  if ('refusal' in found) return found;
  const today = dayOf(jurisdiction.settings, now);
  if (datedOn === undefined ? found.permission : !isDay(datedOn) || datedOn > today) {
    return refuseInput([{ code: 'document-date-needed', figures: { today }, path: ['datedOn'] }]);
  }
  if (found.supplies.some((one) => one.attachmentId === attachmentId && one.datedOn === datedOn)) return record();
  const { timeZone } = jurisdiction.settings;
  const data = { document, fingerprint: found.fingerprint, attachmentId, datedOn, timeZone: datedOn && timeZone };
  return record({ type: 'DocumentSupplied', data });
}

function listed(submission: Submission, wanted: (document: ListedDocument) => boolean): DocumentStanding | Refused {
  const run = currentRun(submission);
  if (!run || run.status === 'pending') return refuse('run-not-finished');
  if (run.status !== 'completed') return refuse('run-without-result');
  const documents = requiredDocuments(submission);
  if (documents.length === 0) return refuse('no-document-required');
  return documents.find(wanted) ?? refuse('document-not-required', { ids: documents.map(({ id }) => id).join(', ') });
}

function isDay(text: string): boolean {
  const time = /^(19|2\d)\d\d-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}
