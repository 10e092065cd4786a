// Part of version 1 of the guards, so its rules never change.
import type { DocumentBasis, ListedDocument } from '../events';
import type { Submission } from '../submission';

type OnFile = Pick<Submission, 'supplies' | 'waivers' | 'attachments' | 'erasedBlobs' | 'certification' | 'status'>;

export interface DocumentStanding extends ListedDocument {
  /** `late`: a permission that is dated after the submission under review. */
  readonly status: 'missing' | 'late' | 'supplied' | 'waived';
  readonly supplies: NonNullable<Submission['supplies']>;
  readonly waiver?: NonNullable<Submission['waivers']>[number];
}

/** A file or a waiver counts while the requirement is as it was when that was given. An erased file never does. */
export function documentStandings(file: OnFile, listed: readonly ListedDocument[] = []): DocumentStanding[] {
  const held = new Set(file.attachments.filter(({ blob }) => !file.erasedBlobs.includes(blob)).map(({ id }) => id));
  // A file that is with its firm is still to be submitted.
  const submittedAt = ['draft', 'revisions-requested'].includes(file.status) ? undefined : file.certification?.at;
  return listed.map((document) => {
    const { fingerprint, permission } = document;
    const supplies = (file.supplies ?? []).filter(
      (one) => one.fingerprint === fingerprint && held.has(one.attachmentId),
    );
    const waiver = file.waivers?.find((one) => one.fingerprint === fingerprint);
    const met = supplies.some(
      ({ datedOn, timeZone }) =>
        !permission || (datedOn !== undefined && (!submittedAt || datedOn <= dayAt(submittedAt, timeZone))),
    );
    const status = met ? 'supplied' : waiver ? 'waived' : supplies.length > 0 ? 'late' : 'missing';
    return { ...document, status, supplies, ...(status === 'waived' && { waiver }) };
  });
}

/** What an approval records of them. Undefined for a run that lists none. */
export function documentBasis(file: OnFile, listed?: readonly ListedDocument[]): DocumentBasis[] | undefined {
  if (!listed) return undefined;
  return documentStandings(file, listed).map(({ id, supplies, waiver }) => ({
    document: id,
    attachmentIds: supplies.map(({ attachmentId }) => attachmentId),
    ...(waiver && { waiverReason: waiver.reason }),
  }));
}

function dayAt(instant: string, timeZone = 'UTC'): string {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' });
  const parts = format.formatToParts(new Date(instant));
  return ['year', 'month', 'day'].map((name) => parts.find(({ type }) => type === name)?.value).join('-');
}
