import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useLanguage, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Callout } from '../shared/states';
import { Amend, Submit, Withdraw } from './actions';
import { FileAsBuilt } from './as-built';
import { BUILDING_LEADS, BUILDING_STEPS } from './building.texts';
import {
  isRevisable,
  isUndecided,
  isWithAuthority,
  isWithFirm,
  mayFollowApproval,
  openRequests,
  type Submission,
} from './overview-query';
import { OVERVIEW, STEP_LEADS, STEPS } from './overview.texts';
import { UploadRevision } from './upload';

type Step = keyof typeof STEPS.en;

function stepOf(submission: Submission): Step {
  const { status, stage, revision, run, approvalInForce } = submission;
  if (status === 'SIGNED_OFF' || status === 'REVOKED') return status;
  if (status === 'APPROVED') return 'build';
  if (status === 'REFUSED' || status === 'WITHDRAWN') return status;
  if (revision === 0) return 'upload';
  if (run?.status === 'FAILED') return 'retry';
  if (openRequests(submission).some(({ comments }) => comments.at(-1)?.role !== 'DESIGNER')) return 'answer';
  if (isWithAuthority(submission)) return 'wait';
  if (stage === 'AMENDMENT' && revision === approvalInForce?.revision) return 'amend';
  if (!run || run.status === 'PENDING') return 'checking';
  if (run.outcome === 'COMPLIES') return 'submit';
  return stage === 'AS_BUILT' && submission.kind !== 'BUILDING' ? 'retest' : 'fix';
}

export function NextStep({ submission }: { submission: Submission }): ReactNode {
  const words = useTexts(OVERVIEW);
  const { id, revision, status, approvalInForce, withdrawal, revocation } = submission;
  const step = stepOf(submission);
  const reason = status === 'WITHDRAWN' ? withdrawal?.reason : status === 'REVOKED' ? revocation?.reason : undefined;
  const followsApproval = mayFollowApproval(submission);
  const large = submission.kind === 'BUILDING';
  const { language } = useLanguage();
  const titles = { ...STEPS[language], ...(large && BUILDING_STEPS[language]) };
  const leads = { ...STEP_LEADS[language], ...(large && BUILDING_LEADS[language]) };
  return (
    <Section title={titles[step]} lead={leads[step]}>
      {reason && <Text>{words.reason(reason)}</Text>}
      {approvalInForce && status !== 'APPROVED' && status !== 'SIGNED_OFF' && (
        <Callout tone="info">{words.inForce(approvalInForce.revision)}</Callout>
      )}
      {(isUndecided(submission) || followsApproval) && (
        <Group gap="xs">
          {step === 'answer' && (
            <Button component={Link} href={`/submissions/${id}/discussion`}>
              {words.answerAll}
            </Button>
          )}
          {(step === 'fix' || step === 'amend') && (
            <Button component={Link} href={`/submissions/${id}/design`}>
              {words.edit}
            </Button>
          )}
          {isWithFirm(submission) && revision > 0 && step !== 'amend' && (
            <Submit submission={submission} primary={step === 'submit'} />
          )}
          {isRevisable(submission) && (
            <UploadRevision id={id} revision={revision} submitted={isWithAuthority(submission)} />
          )}
          {followsApproval && <FileAsBuilt submission={submission} primary={step === 'build' || step === 'retest'} />}
          {followsApproval && <Amend id={id} />}
          {isUndecided(submission) && <Withdraw submission={submission} />}
        </Group>
      )}
    </Section>
  );
}
