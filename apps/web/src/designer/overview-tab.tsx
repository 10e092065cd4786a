import { Anchor, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { DecisionList } from '../audit/decision-list';
import { PinLink } from '../discussion/pin';
import { RequiredDocuments } from '../discussion/required-documents';
import { VerdictSummary } from '../results/verdict-summary';
import { useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { useLiveQuery } from '../shared/live';
import type { SubmissionTabProps } from '../shared/routes';
import { Loaded } from '../shared/states';
import { Tag } from '../shared/tag';
import { Advice } from './advice';
import { Attention } from './attention';
import { Inputs } from './inputs';
import { NextStep } from './next-step';
import { isRevisable, isUndecided, isWithFirm, openRequests, OVERVIEW_QUERY, type Submission } from './overview-query';
import { OVERVIEW } from './overview.texts';
import { PathChoice } from './path-choice';

export default function OverviewTab({ id }: SubmissionTabProps): ReactNode {
  const overview = useLiveQuery(OVERVIEW_QUERY, { id });
  return <Loaded query={overview}>{({ submission }) => submission && <Overview submission={submission} />}</Loaded>;
}

function Overview({ submission }: { submission: Submission }): ReactNode {
  const words = useTexts(OVERVIEW);
  const { id, run, revision } = submission;
  const completed = run?.status === 'COMPLETED';
  const undecided = isUndecided(submission);
  return (
    <Stack gap="lg">
      <NextStep submission={submission} />
      {undecided ? <Requests submission={submission} /> : <DecisionList id={id} audits={false} />}
      {revision > 0 && <PathChoice submission={submission} />}
      {revision > 0 && (
        <Section title={words.verdict}>
          <VerdictSummary id={id} />
        </Section>
      )}
      {undecided && <RequiredDocuments id={id} role="DESIGNER" />}
      {run && undecided && <Attention submission={submission} run={run} />}
      {completed && isWithFirm(submission) && isRevisable(submission) && <Advice key={run.number} id={id} run={run} />}
      {completed && <Inputs submission={submission} run={run} />}
      {undecided && <DecisionList id={id} audits={false} />}
    </Stack>
  );
}

function Requests({ submission }: { submission: Submission }): ReactNode {
  const words = useTexts(OVERVIEW);
  const requests = openRequests(submission);
  if (requests.length === 0) return null;
  return (
    <Section title={words.requests} lead={words.requestsLead}>
      {requests.map(({ id, comments, element, rule }) => (
        <div key={id}>
          <Text style={{ whiteSpace: 'pre-wrap' }}>{comments[0]?.text}</Text>
          <Group gap="sm" mt={4}>
            {comments.at(-1)?.role === 'DESIGNER' ? (
              <Tag tone="info">{words.answered}</Tag>
            ) : (
              <Tag tone="attention">{words.unanswered}</Tag>
            )}
            <PinLink id={submission.id} role="DESIGNER" element={element} rule={rule} design={submission.design} />
            <Anchor component={Link} href={`/submissions/${submission.id}/discussion?thread=${id}`} size="sm">
              {words.answer}
            </Anchor>
          </Group>
        </div>
      ))}
    </Section>
  );
}
