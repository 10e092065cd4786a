import { Button, Checkbox, Code } from '@mantine/core';
import { useInterval } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useCommand } from '../shared/command';
import { useFormat, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Listing, rowButton } from '../shared/listing';
import { useLiveQuery } from '../shared/live';
import { Pager } from '../shared/paging';
import { Failed, Loaded } from '../shared/states';
import { Tag } from '../shared/tag';
import { graphql } from './gql';
import { WEBHOOKS } from './webhooks.texts';

const DELIVERIES = graphql(`
  query Deliveries($webhookId: ID!, $status: DeliveryStatus, $after: String) {
    webhookDeliveries(webhookId: $webhookId, status: $status, after: $after) {
      endCursor
      hasNextPage
      nodes {
        id
        type
        status
        createdAt
        attempts {
          at
          outcome
          statusCode
        }
      }
    }
  }
`);
const REDELIVER = graphql(`
  mutation RedeliverWebhook($input: RedeliverWebhookInput!) {
    redeliverWebhook(input: $input) {
      __typename
      ...Refused
    }
  }
`);

const TONES = { DELIVERED: 'good', FAILED: 'bad', PENDING: 'info' } as const;
// Deliveries have no subscription.
const POLL_MS = 3000;

export function Deliveries({ webhookId, url }: { webhookId: string; url: string }): ReactNode {
  const [words, format] = [useTexts(WEBHOOKS), useFormat()];
  const [view, setView] = useState<{ status?: 'FAILED'; after?: string | null }>({});
  const query = useLiveQuery(DELIVERIES, { webhookId, ...view });
  const redeliver = useCommand(REDELIVER);
  useInterval(() => query.fetching || query.reload(), POLL_MS, { autoInvoke: true });
  return (
    <Section
      title={words.deliveries}
      lead={url}
      actions={
        <Checkbox
          label={words.onlyFailed}
          onChange={({ target }) => setView(target.checked ? { status: 'FAILED' } : {})}
        />
      }
    >
      <Failed failure={redeliver.failure} />
      <Loaded query={query}>
        {({ webhookDeliveries: { nodes, hasNextPage, endCursor } }) => (
          <>
            <Listing
              columns={[words.queued, words.type, words.status, words.attempts, words.last]}
              empty={words.noDeliveries}
              rows={nodes.map(({ id, type, status, createdAt, attempts }) => {
                const last = attempts.at(-1);
                return {
                  key: id,
                  cells: [
                    format.dateTime(createdAt),
                    <Code>{type}</Code>,
                    <Tag tone={TONES[status]}>{words[status]}</Tag>,
                    attempts.length,
                    last
                      ? [format.dateTime(last.at), words[last.outcome], last.statusCode && `HTTP ${last.statusCode}`]
                          .filter(Boolean)
                          .join(' · ')
                      : '—',
                  ],
                  actions: (
                    <Button
                      {...rowButton(words.redeliver, `${type}, ${format.dateTime(createdAt)}`)}
                      onClick={() => void redeliver.run({ input: { deliveryId: id } })}
                    >
                      {words.redeliver}
                    </Button>
                  ),
                };
              })}
            />
            <Pager
              page={{ hasNextPage, endCursor }}
              after={view.after}
              onChange={(after) => setView({ ...view, after })}
            />
          </>
        )}
      </Loaded>
    </Section>
  );
}
