import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Assignment } from '../queue/assignment';
import { QUEUE } from '../queue/queue.texts';
import { useCommand } from '../shared/command';
import { COMMON } from '../shared/common.texts';
import { useFormat, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { useSession } from '../shared/session';
import { Callout, Failed } from '../shared/states';
import { Answer } from './answer';
import { Approve, Refuse, RequestRevisions, Revoke } from './decision-dialogs';
import { Conditions, DecisionsMade } from './decisions-made';
import { START_REVIEW } from './mutations';
import { REVIEW } from './review.texts';
import { isWithAuthority, type Review } from './use-review';

export function DecisionPanel({ review, twoSignatures }: { review: Review; twoSignatures: boolean }): ReactNode {
  const { id, status, stage, revision, certification, amendment, asBuilt, firstSignature: first } = review;
  const words = useTexts(REVIEW);
  const { assignee } = useTexts(QUEUE);
  const { erased } = useTexts(COMMON);
  const { date, number } = useFormat();
  const { me } = useSession();
  const start = useCommand(START_REVIEW);

  const open = isWithAuthority(review);
  const withFirm = status === 'DRAFT' || status === 'REVISIONS_REQUESTED';
  const drafts = review.drafts.filter(({ by }) => by.id === me?.person.id);
  const facts = [
    certification && words.certified(revision, certification.by.name ?? erased, date(certification.at)),
    stage === 'AMENDMENT' && amendment?.reason && words.amendment(amendment.reason),
    stage === 'AS_BUILT' && typeof asBuilt?.ach50 === 'number' && words.asBuilt(number(asBuilt.ach50)),
    open && twoSignatures && words.twoSignatures,
  ];
  return (
    <Section
      title={!open ? words.decision : stage === 'AS_BUILT' ? words.questionAsBuilt : words.question}
      lead={facts.filter(Boolean).join(' ')}
      actions={
        (open || withFirm) && (
          <>
            <Text size="sm" c="dimmed">
              {assignee}
            </Text>
            <Assignment file={review} />
          </>
        )
      }
    >
      {open && <Answer review={review} />}
      {withFirm && <Callout tone="info">{words.withFirm}</Callout>}
      {open && first && (
        <Callout tone="info" title={words.firstSigned(first.by.name ?? erased, date(first.at))}>
          <Conditions conditions={first.conditions} />
        </Callout>
      )}
      {!open && <DecisionsMade review={review} />}
      {open && drafts.length > 0 && <Text size="sm">{words.drafted(drafts.length)}</Text>}
      {(open || status === 'REVISIONS_REQUESTED' || review.approvalInForce) && (
        <Group gap="xs">
          {open && <Approve review={review} twoSignatures={twoSignatures} />}
          {open && <RequestRevisions review={review} drafts={drafts} />}
          {(open || status === 'REVISIONS_REQUESTED') && <Refuse review={review} />}
          {review.approvalInForce && <Revoke id={id} />}
          {open && status !== 'IN_REVIEW' && (
            <Button
              variant="subtle"
              ml="auto"
              loading={start.busy}
              onClick={() => void start.run({ input: { submissionId: id } })}
            >
              {words.start}
            </Button>
          )}
        </Group>
      )}
      <Failed failure={start.failure} />
      {open && <DecisionsMade review={review} />}
    </Section>
  );
}
