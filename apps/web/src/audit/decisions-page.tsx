import { Anchor, Button, Group, NativeSelect, Table, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { OUTCOMES } from '../shared/common.texts';
import { useFormat, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { useLiveQuery, useLiveUpdates } from '../shared/live';
import { oneOf, optionsOf, Paging, useFilters } from '../shared/paging';
import { Empty, Loaded } from '../shared/states';
import { OutcomeTag } from '../shared/tag';
import { AUDIT, KINDS } from './audit.texts';
import { graphql } from './gql';
import type { SearchDecisionsQuery } from './gql/graphql';
import { AuditPage, StandingTag, useNameOf } from './parts';

const SEARCH = graphql(`
  query SearchDecisions(
    $search: String
    $kind: DecisionKind
    $outcome: Outcome
    $from: Instant
    $before: Instant
    $after: String
  ) {
    decisions(search: $search, kind: $kind, outcome: $outcome, from: $from, before: $before, after: $after) {
      hasNextPage
      endCursor
      nodes {
        outcome
        decision {
          number
          kind
          at
          standing
          by {
            name
          }
          reliefs {
            kind
          }
        }
        submission {
          id
          title
          location
          firmName
        }
      }
    }
  }
`);

/** Midnight where the reader is, as the dates on the page are. */
function startOf(day: string | null, daysLater = 0): string | undefined {
  const date = new Date(`${day}T00:00:00`);
  date.setDate(date.getDate() + daysLater);
  return date.getFullYear() >= 1000 && date.getFullYear() < 9999 ? date.toISOString() : undefined;
}

export default function DecisionsPage(): ReactNode {
  const words = useTexts(AUDIT);
  const kinds = useTexts(KINDS);
  const outcomes = useTexts(OUTCOMES);
  const [filters, set] = useFilters();
  const [search] = useDebouncedValue(filters.get('search')?.trim() || undefined, 250);
  const found = useLiveQuery(SEARCH, {
    search,
    kind: oneOf(kinds, filters.get('kind')),
    outcome: oneOf(outcomes, filters.get('outcome')),
    from: startOf(filters.get('from')),
    before: startOf(filters.get('to'), 1),
    after: filters.get('after'),
  });
  useLiveUpdates();
  const field = (name: 'search' | 'kind' | 'outcome' | 'from' | 'to') => ({
    label: words[name],
    value: filters.get(name) ?? '',
    onChange: ({ target }: { target: { value: string } }) => set(name, target.value),
  });

  return (
    <AuditPage>
      <Section title={words.decisions}>
        <Group role="search" align="flex-end" gap="sm">
          <TextInput type="search" flex="1 1 20rem" maxLength={200} {...field('search')} />
          <NativeSelect data={optionsOf(words.any, kinds)} {...field('kind')} />
          <NativeSelect data={optionsOf(words.any, outcomes)} {...field('outcome')} />
          <TextInput type="date" {...field('from')} />
          <TextInput type="date" {...field('to')} />
        </Group>
        <Loaded query={found}>
          {({ decisions }) =>
            decisions.nodes.length > 0 ? (
              <>
                <DecisionTable rows={decisions.nodes} />
                <Paging page={decisions} />
              </>
            ) : filters.size > 0 ? (
              <Empty text={words.noMatch}>
                <Button component={Link} href="/audit" variant="default">
                  {words.clear}
                </Button>
              </Empty>
            ) : (
              <Empty text={words.none} />
            )
          }
        </Loaded>
      </Section>
    </AuditPage>
  );
}

function DecisionTable({ rows }: { rows: SearchDecisionsQuery['decisions']['nodes'] }): ReactNode {
  const words = useTexts(AUDIT);
  const kinds = useTexts(KINDS);
  const format = useFormat();
  const nameOf = useNameOf();
  const aside = (text: string): ReactNode => (
    <Text size="xs" c="dimmed">
      {text}
    </Text>
  );
  return (
    <Table verticalSpacing="sm">
      <Table.Thead>
        <Table.Tr>
          {[words.project, words.kind, words.outcome, words.decided, words.standing].map((name) => (
            <Table.Th key={name}>{name}</Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map(({ submission: { id, title, location, firmName }, decision, outcome }) => (
          <Table.Tr key={`${id}/${decision.number}`}>
            <Table.Td style={{ overflowWrap: 'anywhere' }}>
              <Anchor
                component={Link}
                href={`/submissions/${id}/history?decision=${decision.number}`}
                size="sm"
                fw={600}
              >
                {title}
              </Anchor>
              {aside([location, firmName].filter(Boolean).join(' · '))}
            </Table.Td>
            <Table.Td>
              {kinds[decision.kind]}
              {decision.reliefs.length > 0 && aside(words.withRelief)}
            </Table.Td>
            <Table.Td>{outcome ? <OutcomeTag outcome={outcome} /> : '–'}</Table.Td>
            <Table.Td>
              {format.date(decision.at)}
              {aside(nameOf(decision.by))}
            </Table.Td>
            <Table.Td>
              <StandingTag standing={decision.standing} />
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
