import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSubscription } from 'urql';
import { useTexts } from '../shared/language';
import { RunProgress } from '../shared/run-progress';
import { Waiting } from '../shared/states';
import { graphql } from './gql';
import { VERDICT } from './verdict.texts';

const PROGRESS = graphql(`
  subscription RunAdvanced($id: ID!) {
    submissionUpdated(id: $id, withProgress: true) {
      progress {
        stage
        share
      }
    }
  }
`);

export function PendingRun({ id }: { id: string }): ReactNode {
  const [{ data }] = useSubscription({ query: PROGRESS, variables: { id } });
  const progress = data?.submissionUpdated.progress;
  return (
    <Stack gap="xs">
      <Waiting text={useTexts(VERDICT).pending} />
      {progress && <RunProgress {...progress} />}
    </Stack>
  );
}
