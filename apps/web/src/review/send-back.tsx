import { Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCommand } from '../shared/command';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useTexts } from '../shared/language';
import { Tag } from '../shared/tag';
import { DRAFT_COMMENT } from './mutations';
import { REVIEW } from './review.texts';
import type { Review } from './use-review';

interface Props {
  readonly review: Review;
  /** Begins the request. */
  readonly subject: string;
  readonly pin: { readonly element?: string; readonly rule?: string };
}

/** Drafts a request, so that the official can go on reviewing and send them all at once. */
export function SendBack({ review: { id, drafts }, subject, pin }: Props): ReactNode {
  const words = useTexts(REVIEW);
  const draft = useCommand(DRAFT_COMMENT);
  if (drafts.some(({ text }) => text.startsWith(subject))) return <Tag tone="info">{words.inRequests}</Tag>;
  const submit = (fields: FormData): Promise<unknown> =>
    draft.run({
      input: { submissionId: id, request: true, text: `${subject}\n\n${textOf(fields, 'request')}`, ...pin },
    });
  return (
    <FormDialog
      title={words.sendBack}
      confirm={words.addRequest}
      button={{ size: 'xs', 'aria-label': `${words.sendBack} (${subject})` }}
      command={draft}
      onSubmit={submit}
    >
      {subject}
      <Textarea
        name="request"
        label={words.request}
        description={words.sendBackHint}
        required
        rows={3}
        data-autofocus
      />
    </FormDialog>
  );
}
