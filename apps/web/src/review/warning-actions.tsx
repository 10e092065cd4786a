import { Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Warning } from '../results/warnings';
import { useWording } from '../results/wording';
import { useCommand } from '../shared/command';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useTexts } from '../shared/language';
import { ACCEPT_WARNING } from './mutations';
import { REVIEW } from './review.texts';
import { SendBack } from './send-back';
import type { Review } from './use-review';

export function WarningActions({ review, warning }: { review: Review; warning: Warning }): ReactNode {
  const { fingerprint, message, figures } = warning;
  const words = useTexts(REVIEW);
  const wording = useWording(review.design);
  const accept = useCommand(ACCEPT_WARNING);
  const { element = '' } = figures as { element?: string };
  return (
    <>
      <FormDialog
        title={words.accept}
        confirm={words.accept}
        button={{ size: 'xs', 'aria-label': `${words.accept} (${message})` }}
        command={accept}
        onSubmit={(fields) =>
          accept.run({ input: { submissionId: review.id, fingerprint, reason: textOf(fields, 'reason') } })
        }
      >
        {message}
        <Textarea name="reason" label={words.reason} description={words.acceptHint} required rows={3} data-autofocus />
      </FormDialog>
      <SendBack review={review} subject={message} pin={wording.isElement(element) ? { element } : {}} />
    </>
  );
}
