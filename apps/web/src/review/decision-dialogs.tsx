import { Text, Textarea } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useCommand } from '../shared/command';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useTexts } from '../shared/language';
import { useSession } from '../shared/session';
import { APPROVE, REFUSE, REQUEST_REVISIONS, REVOKE } from './mutations';
import { REVIEW } from './review.texts';
import type { Review } from './use-review';

/** Holds what was on screen when the dialog opened, so that nobody decides on a revision or run that came after. */
function Subject({ review }: { review: Review }): ReactNode {
  const [{ revision, run }] = useState(review);
  return (
    <Text size="sm">
      {useTexts(REVIEW).deciding(revision)}
      <input type="hidden" name="revision" value={revision} />
      <input type="hidden" name="run" value={run?.number ?? 0} />
    </Text>
  );
}

const subjectOf = ({ id }: Review, fields: FormData): { submissionId: string; revision: number } => ({
  submissionId: id,
  revision: Number(textOf(fields, 'revision')),
});

export function Approve({ review, twoSignatures }: { review: Review; twoSignatures: boolean }): ReactNode {
  const { stage, approvalBlockers, firstSignature: first } = review;
  const words = useTexts(REVIEW);
  const { me } = useSession();
  const approve = useCommand(APPROVE);
  const signature = first && first.by.id !== me?.person.id ? words.signSecond : words.signFirst;
  const title = twoSignatures ? signature : stage === 'AS_BUILT' ? words.signOff : words.approve;
  const signed = first?.conditions.join('\n') ?? '';
  const submit = (fields: FormData): Promise<unknown> => {
    const typed = textOf(fields, 'conditions');
    // A condition given through the API may hold line breaks of its own.
    const conditions =
      first && typed === signed.trim()
        ? first.conditions
        : typed
            .split('\n')
            .map((line) => line.trim())
            .filter(Boolean);
    const note = textOf(fields, 'note') || undefined;
    return approve.run({
      input: { ...subjectOf(review, fields), run: Number(textOf(fields, 'run')), conditions, note },
    });
  };
  return (
    <FormDialog
      title={title}
      confirm={title}
      button={{ variant: first?.by.id === me?.person.id ? 'default' : 'filled', disabled: approvalBlockers.length > 0 }}
      command={approve}
      onSubmit={submit}
    >
      <Subject review={review} />
      <Textarea
        name="conditions"
        label={words.conditions}
        description={first ? words.conditionsSigned : words.conditionsHint}
        defaultValue={signed}
        rows={4}
        data-autofocus
      />
      <Textarea name="note" label={words.note} defaultValue={first?.note ?? ''} rows={2} />
    </FormDialog>
  );
}

export function RequestRevisions({ review, drafts }: { review: Review; drafts: Review['drafts'] }): ReactNode {
  const words = useTexts(REVIEW);
  const request = useCommand(REQUEST_REVISIONS);
  const hasRequests = [...drafts, ...review.threads.filter(({ resolved }) => !resolved)].some(
    ({ kind }) => kind === 'REQUEST',
  );
  const submit = (fields: FormData): Promise<unknown> => {
    const text = textOf(fields, 'request');
    return request.run({ input: { ...subjectOf(review, fields), requests: text ? [{ text }] : [] } });
  };
  return (
    <FormDialog title={words.requestRevisions} confirm={words.sendToFirm} command={request} onSubmit={submit}>
      <Text size="sm">{words.requestLead}</Text>
      <Subject review={review} />
      {drafts.length > 0 && (
        <>
          <Text size="sm" fw={600}>
            {words.drafted(drafts.length)}
          </Text>
          <ul className="rows">
            {drafts.map(({ id, text }) => (
              <li key={id} className="typed">
                {text}
              </li>
            ))}
          </ul>
        </>
      )}
      <Textarea
        name="request"
        label={words.request}
        description={hasRequests && words.requestOptional}
        required={!hasRequests}
        rows={4}
        data-autofocus
      />
    </FormDialog>
  );
}

export function Refuse({ review }: { review: Review }): ReactNode {
  const words = useTexts(REVIEW);
  const refuse = useCommand(REFUSE);
  return (
    <FormDialog
      title={words.refuse}
      confirm={words.refuse}
      command={refuse}
      onSubmit={(fields) => refuse.run({ input: { ...subjectOf(review, fields), reasons: textOf(fields, 'reasons') } })}
    >
      <Text size="sm">{words.refuseLead}</Text>
      <Subject review={review} />
      <Textarea name="reasons" label={words.reasons} required rows={4} data-autofocus />
    </FormDialog>
  );
}

export function Revoke({ id }: { id: string }): ReactNode {
  const words = useTexts(REVIEW);
  const revoke = useCommand(REVOKE);
  return (
    <FormDialog
      title={words.revoke}
      confirm={words.revoke}
      command={revoke}
      onSubmit={(fields) => revoke.run({ input: { submissionId: id, reason: textOf(fields, 'reason') } })}
    >
      <Text size="sm">{words.revokeLead}</Text>
      <Textarea name="reason" label={words.reason} required rows={4} data-autofocus />
    </FormDialog>
  );
}
