import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCommand } from '../shared/command';
import { useFormat, useTexts } from '../shared/language';
import { useLiveQuery } from '../shared/live';
import { Callout, Failed, Loaded, Waiting } from '../shared/states';
import { AUDIT } from './audit.texts';
import { graphql } from './gql';
import type { LatestReplayQuery } from './gql/graphql';
import { HISTORY } from './history.texts';
import { exactly, Facts, isUnderWay, More, useNameOf, usePolling } from './parts';
import { useStartStudy } from './studies';

const LATEST = graphql(`
  query LatestReplay($id: ID!, $decision: Int!) {
    replays(submissionId: $id, decision: $decision, first: 1) {
      id
      status
      requestedAt
      recordedResultHash
      replayedResultHash
      requestedBy {
        name
      }
      pins {
        calculator
      }
      failure {
        message
      }
      differences {
        message
      }
    }
  }
`);
const REPLAY = graphql(`
  mutation ReplayDecision($id: ID!, $decision: Int!) {
    replayDecision(input: { submissionId: $id, decision: $decision }) {
      __typename
      ...Refused
    }
  }
`);
const TONES = { IDENTICAL: 'good', DIFFERENT: 'bad', FAILED: 'attention' } as const;

/** What an auditor can ask of one decision, and the answer of its latest replay. */
export function Replay({ id, decision }: { id: string; decision: number }): ReactNode {
  const words = useTexts(HISTORY);
  const { impact } = useTexts(AUDIT);
  const latest = useLiveQuery(LATEST, { id, decision });
  const replay = useCommand(REPLAY);
  const study = useStartStudy();
  usePolling(latest, isUnderWay(latest.data?.replays[0]));
  return (
    <>
      <Group gap="xs">
        <Button variant="light" size="xs" loading={replay.busy} onClick={() => void replay.run({ id, decision })}>
          {words.replay}
        </Button>
        <Button
          variant="default"
          size="xs"
          loading={study.busy}
          onClick={() => void study.run({ input: { submissionId: id, decision } })}
        >
          {impact}
        </Button>
      </Group>
      <Failed failure={replay.failure ?? study.failure} />
      <div aria-live="polite">
        <Loaded query={latest}>{({ replays: [found] }) => found && <Result {...found} />}</Loaded>
      </div>
    </>
  );
}

function Result(replay: LatestReplayQuery['replays'][number]): ReactNode {
  const words = useTexts(HISTORY);
  const format = useFormat();
  const nameOf = useNameOf();
  const { status, failure, differences } = replay;
  if (status === 'QUEUED' || status === 'RUNNING') return <Waiting text={words.replaying} />;
  return (
    <Callout tone={TONES[status]} title={words[status]}>
      <Stack gap={4}>
        {[failure, ...differences].map(
          (each, i) =>
            each && (
              <Text key={i} size="sm">
                {each.message}
              </Text>
            ),
        )}
        <Text size="xs" c="dimmed">
          {format.dateTime(replay.requestedAt)} · {nameOf(replay.requestedBy)}
        </Text>
        {replay.recordedResultHash && (
          <More title={words.fingerprints}>
            <Facts
              rows={[
                [words.recorded, exactly(replay.recordedResultHash)],
                [words.replayed, exactly(replay.replayedResultHash)],
                [words.calculator, exactly(replay.pins?.calculator)],
              ]}
            />
          </More>
        )}
      </Stack>
    </Callout>
  );
}
