import { Anchor, Button, Group, NativeSelect, Table, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { useFormat, useTexts } from '../shared/language';
import { Page, Section } from '../shared/layout';
import { useLiveQuery, useLiveUpdates } from '../shared/live';
import { Pager } from '../shared/paging';
import { Loaded } from '../shared/states';
import { OutcomeTag, StatusTag } from '../shared/tag';
import { useFirms } from './firms';
import { graphql } from './gql';
import type { SubmissionStatus } from './gql/graphql';
import { LIST } from './start.texts';

const FILES = graphql(`
  query FirmFiles($firmId: ID, $status: [SubmissionStatus!], $search: String, $after: String) {
    submissions(firmId: $firmId, status: $status, search: $search, after: $after, first: 10) {
      nodes {
        id
        title
        location
        jurisdictionName
        status
        openedAt
        run {
          outcome
        }
      }
      endCursor
      hasNextPage
    }
  }
`);

const GROUPS = [
  { name: 'returned', status: ['REVISIONS_REQUESTED'] },
  { name: 'drafts', status: ['DRAFT'] },
  { name: 'waiting', status: ['SUBMITTED', 'IN_REVIEW', 'RESUBMITTED'] },
  { name: 'closed', status: ['APPROVED', 'SIGNED_OFF', 'REFUSED', 'REVOKED', 'WITHDRAWN'] },
] satisfies { name: keyof typeof LIST.en; status: SubmissionStatus[] }[];

export default function ListPage(): ReactNode {
  const words = useTexts(LIST);
  const firms = useFirms();
  const [params, setParams] = useSearchParams();
  const [typed, setTyped] = useState(params.get('search') ?? '');
  const [search] = useDebouncedValue(typed.trim(), 250);
  const firmId = (firms.find(({ value }) => value === params.get('firm')) ?? firms[0])?.value;
  const show = (text: string, firm = params.get('firm')): void => {
    setTyped(text);
    setParams({ ...(text && { search: text }), ...(firm && { firm }) }, { replace: true });
  };
  useLiveUpdates();

  return (
    <Page
      title={words.title}
      lead={words.lead}
      actions={
        <Button component={Link} href="/submissions/new">
          {words.add}
        </Button>
      }
    >
      <Group align="flex-end">
        <TextInput
          type="search"
          label={words.search}
          w={360}
          maxLength={200}
          value={typed}
          onChange={(event) => show(event.target.value)}
        />
        {firms.length > 1 && (
          <NativeSelect
            label={words.firm}
            data={firms}
            value={firmId}
            onChange={(event) => show(typed, event.target.value)}
          />
        )}
      </Group>
      {GROUPS.map((group) => (
        <Files key={`${group.name} ${firmId} ${search}`} {...group} firmId={firmId} search={search} />
      ))}
    </Page>
  );
}

function Files({ name, ...filter }: (typeof GROUPS)[number] & { firmId?: string; search: string }): ReactNode {
  const words = useTexts(LIST);
  const format = useFormat();
  const [after, setAfter] = useState<string>();
  const files = useLiveQuery(FILES, { ...filter, search: filter.search || undefined, after });
  return (
    <Section title={words[name]}>
      <Loaded query={files}>
        {({ submissions: { nodes, ...page } }) => (
          <>
            {nodes.length === 0 ? (
              <Text c="dimmed" size="sm">
                {filter.search ? words.noMatch : words[`${name}Empty`]}
              </Text>
            ) : (
              <Table layout="fixed">
                <Table.Thead>
                  <Table.Tr>
                    <Table.Th>{words.project}</Table.Th>
                    <Table.Th w={220}>{words.status}</Table.Th>
                    <Table.Th w={175}>{words.verdict}</Table.Th>
                    <Table.Th w={125}>{words.opened}</Table.Th>
                  </Table.Tr>
                </Table.Thead>
                <Table.Tbody>
                  {nodes.map(({ id, title, location, jurisdictionName, status, run, openedAt }) => (
                    <Table.Tr key={id}>
                      <Table.Td>
                        <Anchor component={Link} href={`/submissions/${id}`} fw={600} size="sm">
                          {title}
                        </Anchor>
                        <Text c="dimmed" size="xs">
                          {[location, jurisdictionName].filter(Boolean).join(' · ')}
                        </Text>
                      </Table.Td>
                      <Table.Td>
                        <StatusTag status={status} />
                      </Table.Td>
                      <Table.Td>{run?.outcome ? <OutcomeTag outcome={run.outcome} /> : words.noVerdict}</Table.Td>
                      <Table.Td>{format.date(openedAt)}</Table.Td>
                    </Table.Tr>
                  ))}
                </Table.Tbody>
              </Table>
            )}
            <Pager page={page} after={after} onChange={setAfter} />
          </>
        )}
      </Loaded>
    </Section>
  );
}
