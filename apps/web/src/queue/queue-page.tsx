import { Button, Group, NativeSelect, Paper, Stack, TextInput } from '@mantine/core';
import { useDebouncedValue, useInterval } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { OUTCOMES } from '../shared/common.texts';
import { useFormat, useTexts } from '../shared/language';
import { Page } from '../shared/layout';
import { useLiveQuery, useLiveUpdates } from '../shared/live';
import { Paging } from '../shared/paging';
import { useSession } from '../shared/session';
import { Empty, Loaded } from '../shared/states';
import { graphql } from './gql';
import { QueueTable } from './queue-table';
import { QUEUE } from './queue.texts';
import { VIEWS } from './views';

const FILES = graphql(`
  query Queue(
    $status: [SubmissionStatus!]
    $assigneeId: ID
    $unassigned: Boolean
    $outcome: OutcomeFilter
    $search: String
    $order: SubmissionOrder!
    $after: String
  ) {
    submissions(
      status: $status
      assigneeId: $assigneeId
      unassigned: $unassigned
      outcome: $outcome
      search: $search
      order: $order
      after: $after
    ) {
      nodes {
        id
        title
        location
        firmName
        status
        stage
        clock {
          elapsedSeconds
          runningSince
        }
        run {
          outcome
        }
        assignee {
          id
          name
        }
        assignableOfficials {
          id
          name
        }
      }
      endCursor
      hasNextPage
    }
    submissionCounts(assigneeId: $assigneeId, unassigned: $unassigned) {
      status
      count
    }
  }
`);

const VIEW_NAMES = ['waiting', 'returned', 'closed', 'all'] as const;
const ORDERS = ['LONGEST_WAITING', 'NEWEST', 'OLDEST', 'TITLE'] as const;
const VERDICTS = ['COMPLIES', 'DOES_NOT_COMPLY', 'UNDETERMINED', 'NONE'] as const;
/** Ages grow without any event. */
const AGE_REFRESH_MS = 300_000;

export default function QueuePage(): ReactNode {
  const words = useTexts(QUEUE);
  const outcomes = { ...useTexts(OUTCOMES), NONE: words.noOutcome };
  const { number } = useFormat();
  const { me } = useSession();
  const [address, setAddress] = useSearchParams();
  const chosen = <Name extends string>(key: string, names: readonly Name[]): Name | undefined =>
    names.find((name) => name === address.get(key));
  const view = chosen('view', VIEW_NAMES) ?? 'waiting';
  const order = chosen('order', ORDERS) ?? (view === 'waiting' ? 'LONGEST_WAITING' : 'NEWEST');
  const [assignee, outcome] = [chosen('assignee', ['me', 'nobody']), chosen('outcome', VERDICTS)];
  const [typed, after] = [address.get('search') ?? '', address.get('after')];
  const [search] = useDebouncedValue(typed, 200);

  const query = useLiveQuery(FILES, {
    status: VIEWS[view],
    assigneeId: assignee === 'me' ? me?.person.id : undefined,
    unassigned: assignee === 'nobody' || undefined,
    outcome,
    search: search || undefined,
    order,
    after,
  });
  useLiveUpdates();
  useInterval(query.reload, AGE_REFRESH_MS, { autoInvoke: true });

  const change = (changes: Record<string, string>): void => {
    const entries = Object.entries({ ...Object.fromEntries(address), after: '', ...changes });
    setAddress(
      entries.filter(([, value]) => value !== ''),
      { replace: 'search' in changes },
    );
  };
  const select = (key: 'assignee' | 'outcome' | 'order', value: string, options: string[][]): ReactNode => (
    <NativeSelect
      label={words[key]}
      value={value}
      onChange={({ target }) => change({ [key]: target.value })}
      data={options.map(([option = '', label = '']) => ({ value: option, label }))}
    />
  );
  const filtered = [typed, assignee, outcome].some(Boolean);

  return (
    <Page title={words.title} lead={words.lead}>
      <Paper withBorder p="lg">
        <Stack>
          <Group gap="xs" role="group" aria-label={words.views}>
            {VIEW_NAMES.map((name) => {
              const counts = query.data?.submissionCounts.filter(({ status }) => VIEWS[name].includes(status));
              return (
                <Button
                  key={name}
                  variant={name === view ? 'filled' : 'default'}
                  aria-pressed={name === view}
                  onClick={() => change({ view: name })}
                >
                  {words[name]}
                  {counts && ` (${number(counts.reduce((sum, { count }) => sum + count, 0))})`}
                </Button>
              );
            })}
          </Group>
          <Group role="search" gap="sm">
            <TextInput
              type="search"
              label={words.search}
              placeholder={words.searchHint}
              maxLength={200}
              value={typed}
              onChange={({ target }) => change({ search: target.value })}
              style={{ flex: '1 1 12rem' }}
            />
            {select('assignee', assignee ?? '', [
              ['', words.anyone],
              ['me', words.me],
              ['nobody', words.nobody],
            ])}
            {select('outcome', outcome ?? '', [
              ['', words.anyOutcome],
              ...VERDICTS.map((each) => [each, outcomes[each]]),
            ])}
            {select(
              'order',
              order,
              ORDERS.map((each) => [each, words[each]]),
            )}
          </Group>
          <Loaded query={query}>
            {({ submissions: { nodes } }) =>
              nodes.length > 0 ? (
                <QueueTable files={nodes} />
              ) : (
                <Empty text={filtered ? words.noMatch : words.empty}>
                  {filtered && (
                    <Button variant="default" onClick={() => change({ search: '', assignee: '', outcome: '' })}>
                      {words.clear}
                    </Button>
                  )}
                </Empty>
              )
            }
          </Loaded>
          {query.data && <Paging page={query.data.submissions} />}
        </Stack>
      </Paper>
    </Page>
  );
}
