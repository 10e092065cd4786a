import { Grid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { useLiveQuery } from '../shared/live';
import type { SubmissionTabProps } from '../shared/routes';
import { Empty, Loaded } from '../shared/states';
import { Composer } from './composer';
import { DISCUSSION } from './discussion.texts';
import { DISCUSSION_QUERY, type Discussion } from './operations';
import { Drafts, Notes } from './private-remarks';
import { Thread } from './thread';

const urgency = ({ kind, resolved }: Discussion['threads'][number]): number =>
  resolved ? 0 : kind === 'REQUEST' ? 2 : 1;

export default function DiscussionTab(props: SubmissionTabProps): ReactNode {
  const words = useTexts(DISCUSSION);
  const query = useLiveQuery(DISCUSSION_QUERY, { id: props.id });
  const writes = props.role !== 'AUDITOR';
  return (
    <Loaded query={query}>
      {({ submission }) => {
        if (!submission?.certification)
          return (
            <Section title={words.threads}>
              <Empty text={words.notSubmitted} />
            </Section>
          );
        const { threads, design, certification, run } = submission;
        return (
          <Grid>
            <Grid.Col span={{ base: 12, md: writes ? 8 : 12 }} miw={0}>
              <Stack gap="lg">
                <Section title={words.threads} lead={words.threadsLead}>
                  {threads.length === 0 && <Empty text={words.noThreads} />}
                  {threads
                    .toSorted((a, b) => urgency(b) - urgency(a))
                    .map((thread) => (
                      <Thread key={thread.id} {...props} thread={thread} design={design} />
                    ))}
                </Section>
                <Drafts {...props} discussion={submission} />
                <Notes {...props} discussion={submission} />
              </Stack>
            </Grid.Col>
            {writes && (
              <Grid.Col span={{ base: 12, md: 4 }}>
                <Composer
                  {...props}
                  revision={certification.revision}
                  rules={[...new Set(run?.findings?.map(({ rule }) => rule))]}
                />
              </Grid.Col>
            )}
          </Grid>
        );
      }}
    </Loaded>
  );
}
