import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Executed } from '@lintel/read-models';
import { currentRun, type Principal, type Role, type Submission } from '@lintel/review';
import type { Command } from '@nestjs/cqrs';
import { AddAttachment } from '../submissions/add-attachment';
import { AmendSubmission, RecordAsBuilt } from '../submissions/after-approval';
import { PostComment, RequestRevisions } from '../submissions/comments';
import { ApproveSubmission, RefuseSubmission, RevokeApproval } from '../submissions/decisions';
import { SubmitForReview, WithdrawSubmission } from '../submissions/filing';
import { AddInternalNote } from '../submissions/private-remarks';
import type { RemarkInput } from '../submissions/remarks';
import { AcceptWarning, GrantRelief, StartReview } from '../submissions/review';
import { ReviseDesign } from '../submissions/revise-design';

/** From this file's place in dist/. */
const EXAMPLES = join(__dirname, '../../../../../examples');
export const JURISDICTION = 'demo-town';
export const FIRM = 'demo-firm';

export function person(role: Role): Principal {
  return { id: `person-${role}`, grants: [{ role, organizationId: role === 'designer' ? FIRM : JURISDICTION }] };
}

const designer = person('designer');
const official = person('official');

interface Ids {
  readonly commandId: string;
  readonly submissionId: string;
}

/** Something that a person does, given the file once its run has ended. */
export interface Step {
  /** Part of its command id, so it never changes. */
  readonly name: string;
  readonly commands: (ids: Ids, file: Submission) => Command<Executed>[];
}

function step(name: string, command: (ids: Ids, file: Submission) => Command<Executed>): Step {
  return { name, commands: (ids, file) => [command(ids, file)] };
}

const revisionOf = (file: Submission): { revision: number } => ({ revision: file.current?.revision ?? 0 });
const attachmentsOf = (file: Submission): string[] => file.attachments.map(({ id }) => id);

export const upload = (name: string, folder: 'houses' | 'buildings' = 'houses'): Step =>
  step('revise', (ids) => {
    const fileBase64 = readFileSync(join(EXAMPLES, folder, `${name}.yaml`), 'base64');
    return new ReviseDesign({ ...ids, fileBase64 }, designer);
  });

/** The values are keyed by JSON Pointer. */
export const change = (note: string, values: Readonly<Record<string, number>>): Step =>
  step('change', (ids) => {
    const patch = Object.entries(values).map(([path, value]) => ({ op: 'add', path, value }));
    return new ReviseDesign({ ...ids, patch, note }, designer);
  });

export const attach = (kind: 'test-report' | 'other', name: string, text: string): Step =>
  step('attach', (ids) => {
    const fileBase64 = Buffer.from(`Fictitious. ${text}\n`).toString('base64');
    return new AddAttachment({ ...ids, kind, name, fileBase64 }, designer);
  });

export const submit: Step = step(
  'submit',
  (ids, file) => new SubmitForReview({ ...ids, ...revisionOf(file), certified: true }, designer),
);

export const answer = (text: string): Step =>
  step('answer', (ids, file) => new PostComment({ ...ids, threadId: file.threads.at(-1)?.id, text }, designer));

export const withdraw = (reason: string): Step =>
  step('withdraw', (ids) => new WithdrawSubmission({ ...ids, reason }, designer));

export const amend = (reason: string): Step =>
  step('amend', (ids) => new AmendSubmission({ ...ids, reason }, designer));

export const fileAsBuilt = (ach50: number): Step =>
  step(
    'as-built',
    (ids, file) => new RecordAsBuilt({ ...ids, ach50, attachmentIds: attachmentsOf(file), certified: true }, designer),
  );

export const startReview: Step = step('start', (ids) => new StartReview(ids, official));

export const note = (text: string): Step => step('note', (ids) => new AddInternalNote({ ...ids, text }, official));

export const sendBack = (...requests: RemarkInput[]): Step =>
  step('request', (ids, file) => new RequestRevisions({ ...ids, ...revisionOf(file), requests }, official));

export const acceptWarnings: Step = {
  name: 'accept',
  commands: ({ commandId, submissionId }, file) =>
    (currentRun(file)?.warnings ?? [])
      .filter(({ fingerprint }) => !file.acceptances.some((accepted) => accepted.fingerprint === fingerprint))
      .map(({ fingerprint }) => {
        const acceptance = { submissionId, fingerprint, reason: 'Accepted for the demo.' };
        return new AcceptWarning({ commandId: `${commandId}-${fingerprint}`, ...acceptance }, official);
      }),
};

/** For the first finding of each unmet requirement. */
export const grantRelief = (reasons: string): Step => ({
  name: 'relieve',
  commands: ({ commandId, submissionId }, file) => {
    const run = currentRun(file);
    const blocking = run?.status === 'completed' ? run.result.blockingFindings : [];
    const relief = { submissionId, kind: 'alternative-solution', reasons, attachmentIds: attachmentsOf(file) } as const;
    return blocking
      .filter((finding) => blocking.find(({ requirement }) => requirement === finding.requirement) === finding)
      .map(
        ({ fingerprint }) =>
          new GrantRelief({ commandId: `${commandId}-${fingerprint}`, fingerprint, ...relief }, official),
      );
  },
});

export const approve = (...conditions: string[]): Step =>
  step(
    'approve',
    (ids, file) =>
      new ApproveSubmission({ ...ids, ...revisionOf(file), run: currentRun(file)?.run ?? 0, conditions }, official),
  );

export const refuse = (reasons: string): Step =>
  step('refuse', (ids, file) => new RefuseSubmission({ ...ids, ...revisionOf(file), reasons }, official));

export const revoke = (reason: string): Step =>
  step('revoke', (ids) => new RevokeApproval({ ...ids, reason }, official));
