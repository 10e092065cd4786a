import { Button, Group, NativeSelect, Progress, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import { useCommand } from '../shared/command';
import { useFormat, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { useLiveQuery } from '../shared/live';
import { oneOf, optionsOf, Paging, useFilters } from '../shared/paging';
import { Callout, Empty, Failed, Loaded } from '../shared/states';
import { AUDIT } from './audit.texts';
import { graphql } from './gql';
import { ImpactRow, type Study } from './impact-row';
import { CHANGES, IMPACT } from './impact.texts';
import { AuditPage, Facts, isUnderWay, useNameOf, usePolling } from './parts';
import { useScopeOf } from './studies';

const STUDY = graphql(`
  query ImpactStudy($id: ID!, $change: [ImpactChange!], $after: String) {
    impactStudy(id: $id) {
      id
      status
      requestedAt
      requestedBy {
        name
      }
      jurisdictionId
      submissionId
      keepCalculator
      tablesHash
      total
      done
      flipped
      moved
      notCompared
      unchanged
      csvUrl
      impacts(change: $change, after: $after) {
        hasNextPage
        endCursor
        nodes {
          submissionId
          decision
          title
          kind
          decidedAt
          change
          before {
            outcome
            highestStep
          }
          after {
            outcome
            highestStep
          }
          problems {
            message
          }
          findings {
            rule
            clause
            unit
            marginChange
            before {
              margin
              outcome
            }
            after {
              margin
              outcome
            }
          }
        }
      }
    }
  }
`);
const STOP = graphql(`
  mutation StopStudy($id: ID!) {
    cancelImpactStudy(input: { id: $id }) {
      __typename
      ...Refused
    }
  }
`);

export default function StudyPage(): ReactNode {
  const { id = '' } = useParams();
  const words = useTexts(IMPACT);
  const { decisions } = useTexts(AUDIT);
  const changes = useTexts(CHANGES);
  const [filters, set] = useFilters();
  const change = oneOf(changes, filters.get('change'));
  const study = useLiveQuery(STUDY, { id, change: change ? [change] : [], after: filters.get('after') });
  usePolling(study, isUnderWay(study.data?.impactStudy));
  const filter = (
    <NativeSelect
      aria-label={words.show}
      data={optionsOf(words.all, changes)}
      value={change ?? ''}
      onChange={({ target }) => set('change', target.value)}
    />
  );
  return (
    <AuditPage>
      <Loaded query={study}>
        {({ impactStudy: found }) =>
          found ? (
            <>
              <Summary study={found} />
              <Section title={decisions} actions={filter}>
                {found.impacts.nodes.map((impact) => (
                  <ImpactRow key={`${impact.submissionId}/${impact.decision}`} impact={impact} />
                ))}
                {found.impacts.nodes.length === 0 && <Empty text={words.noRows} />}
                <Paging page={found.impacts} />
              </Section>
            </>
          ) : (
            <Empty text={words.missing} />
          )
        }
      </Loaded>
    </AuditPage>
  );
}

function Summary({ study }: { study: Study }): ReactNode {
  const words = useTexts(IMPACT);
  const changes = useTexts(CHANGES);
  const { number, dateTime } = useFormat();
  const stop = useCommand(STOP);
  const lead = `${useScopeOf()(study)} · ${useNameOf()(study.requestedBy)}`;
  const progress = words.progress(number(study.done), number(study.total));
  const action = isUnderWay(study) ? (
    <Button variant="default" loading={stop.busy} onClick={() => void stop.run({ id: study.id })}>
      {words.stop}
    </Button>
  ) : (
    study.csvUrl && (
      <Button component="a" href={study.csvUrl} download>
        {words.csv}
      </Button>
    )
  );
  return (
    <Section title={words.study(dateTime(study.requestedAt))} lead={lead} actions={action}>
      <Failed failure={stop.failure} />
      <div role="status">
        {isUnderWay(study) ? (
          <Progress aria-label={progress} value={(100 * study.done) / Math.max(1, study.total)} />
        ) : (
          <Answer study={study} />
        )}
        <Text size="sm" mt="sm">
          {progress}
        </Text>
      </div>
      <Group>
        <Facts
          rows={[
            [changes.FLIPPED, number(study.flipped)],
            [changes.MOVED, number(study.moved)],
            [changes.NOT_COMPARED, number(study.notCompared)],
            [changes.UNCHANGED, number(study.unchanged)],
          ]}
        />
      </Group>
    </Section>
  );
}

/** It reassures only when every decision was compared. */
function Answer({ study: { status, total, flipped, moved, notCompared } }: { study: Study }): ReactNode {
  const words = useTexts(IMPACT);
  const { number } = useFormat();
  if (status === 'CANCELLED') return <Callout tone="attention" title={words.stopped} />;
  if (flipped > 0) return <Callout tone="attention" title={words.flips(number(flipped))} />;
  if (notCompared > 0) return <Callout tone="attention" title={words.incomplete} />;
  if (moved > 0) return <Callout tone="info" title={words.onlyMargins} />;
  return total > 0 ? (
    <Callout tone="good" title={words.nothingChanges} />
  ) : (
    <Callout tone="neutral" title={words.nothingToAssess} />
  );
}
