import { Checkbox, Text, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCommand } from '../shared/command';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useTexts } from '../shared/language';
import { Callout } from '../shared/states';
import { ACTIONS } from './actions.texts';
import { graphql } from './gql';
import type { Submission } from './overview-query';

const SUBMIT = graphql(`
  mutation SubmitFile($input: SubmitForReviewInput!) {
    submitForReview(input: $input) {
      __typename
      ...Refused
    }
  }
`);
const WITHDRAW = graphql(`
  mutation WithdrawFile($input: WithdrawSubmissionInput!) {
    withdrawSubmission(input: $input) {
      __typename
      ...Refused
    }
  }
`);
const AMEND = graphql(`
  mutation AmendFile($input: AmendSubmissionInput!) {
    amendSubmission(input: $input) {
      __typename
      ...Refused
    }
  }
`);

export function Submit({ submission, primary }: { submission: Submission; primary: boolean }): ReactNode {
  const words = useTexts(ACTIONS);
  const submit = useCommand(SUBMIT);
  const { id, revision, run } = submission;
  return (
    <FormDialog
      title={words.submit}
      confirm={words.confirmSubmit}
      button={primary ? { variant: 'filled' } : undefined}
      command={submit}
      onSubmit={(fields) => submit.run({ input: { submissionId: id, revision, certified: fields.has('certified') } })}
    >
      <Text size="sm">{words.submitLead}</Text>
      {run?.outcome !== 'COMPLIES' && <Callout tone="attention">{words.notComplying}</Callout>}
      {/* The key clears the tick if a colleague adds a revision meanwhile. */}
      <Checkbox key={revision} name="certified" label={words.certify(revision)} required />
    </FormDialog>
  );
}

export function Withdraw({ submission }: { submission: Submission }): ReactNode {
  const words = useTexts(ACTIONS);
  const withdraw = useCommand(WITHDRAW);
  return (
    <FormDialog
      title={words.withdraw}
      confirm={words.confirmWithdraw}
      button={{ variant: 'subtle', ml: 'auto' }}
      command={withdraw}
      onSubmit={(fields) =>
        withdraw.run({ input: { submissionId: submission.id, reason: textOf(fields, 'reason') || undefined } })
      }
    >
      <Callout tone="attention">{submission.approvalInForce ? words.withdrawStage : words.withdrawAll}</Callout>
      <Textarea name="reason" label={words.withdrawReason} maxLength={4000} />
    </FormDialog>
  );
}

export function Amend({ id }: { id: string }): ReactNode {
  const words = useTexts(ACTIONS);
  const amend = useCommand(AMEND);
  return (
    <FormDialog
      title={words.amend}
      confirm={words.confirmAmend}
      command={amend}
      onSubmit={(fields) => amend.run({ input: { submissionId: id, reason: textOf(fields, 'reason') } })}
    >
      <Text size="sm">{words.amendLead}</Text>
      <Textarea name="reason" label={words.amendReason} required maxLength={4000} />
    </FormDialog>
  );
}
