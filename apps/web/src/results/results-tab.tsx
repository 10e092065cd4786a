import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import type { SubmissionTabProps } from '../shared/routes';
import { Loaded } from '../shared/states';
import { Changes } from './changes';
import { ReportLinks } from './links';
import { RunDetails } from './run-details';
import { useResults } from './use-results';
import { VerdictSummary } from './verdict-summary';
import { VERDICT } from './verdict.texts';
import { Warnings } from './warnings';

export default function ResultsTab({ id }: SubmissionTabProps): ReactNode {
  const words = useTexts(VERDICT);
  const query = useResults(id);
  const run = query.data?.submission?.run;
  return (
    <Stack gap="lg">
      <Section
        title={words.title}
        actions={run?.status === 'COMPLETED' && <ReportLinks id={id} of={`runs/${run.number}`} />}
      >
        <VerdictSummary id={id} />
      </Section>
      <Loaded query={query}>
        {({ submission }) =>
          submission && (
            <>
              <Warnings warnings={submission.run?.warnings ?? []} />
              <Changes results={submission} />
              <RunDetails results={submission} />
            </>
          )
        }
      </Loaded>
    </Stack>
  );
}
