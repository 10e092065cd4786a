import { Anchor, Divider, Group, Stack, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { ABSENT, useWording } from '../results/wording';
import { useFormat, useTexts } from '../shared/language';
import { OutcomeTag, Tag } from '../shared/tag';
import { KINDS } from './audit.texts';
import type { ImpactStudyQuery } from './gql/graphql';
import { CHANGES, IMPACT } from './impact.texts';
import { Facts } from './parts';

export type Study = NonNullable<ImpactStudyQuery['impactStudy']>;
type Impact = Study['impacts']['nodes'][number];

const TONES = { FLIPPED: 'bad', MOVED: 'info', NOT_COMPARED: 'attention', UNCHANGED: 'neutral' } as const;

export function ImpactRow({ impact }: { impact: Impact }): ReactNode {
  const words = useTexts(IMPACT);
  const kinds = useTexts(KINDS);
  const changes = useTexts(CHANGES);
  const format = useFormat();
  const { submissionId, decision, title, kind, decidedAt, change, before, after, findings, problems } = impact;
  const verdict = (side: Impact['before']): ReactNode =>
    side && (
      <>
        <OutcomeTag outcome={side.outcome} /> {!!side.highestStep && words.step(side.highestStep)}
      </>
    );
  return (
    <Stack gap="xs">
      <Divider />
      <Group justify="space-between">
        <div style={{ overflowWrap: 'anywhere' }}>
          <Anchor
            component={Link}
            href={`/submissions/${submissionId}/history?decision=${decision}`}
            size="sm"
            fw={600}
          >
            {title}
          </Anchor>
          <Text size="xs" c="dimmed">
            {kinds[kind]} · {format.date(decidedAt)}
          </Text>
        </div>
        <Tag tone={TONES[change]}>{changes[change]}</Tag>
      </Group>
      {change !== 'UNCHANGED' && (
        <Facts
          rows={[
            [words.then, verdict(before)],
            [words.today, verdict(after)],
          ]}
        />
      )}
      {problems.map(({ message }, i) => (
        <Text key={i} size="sm">
          {message}
        </Text>
      ))}
      {findings.length > 0 && <MovedMargins findings={findings} />}
    </Stack>
  );
}

function MovedMargins({ findings }: Pick<Impact, 'findings'>): ReactNode {
  const words = useTexts(IMPACT);
  const wording = useWording();
  const signed = (value: number | null | undefined): string =>
    typeof value === 'number' ? wording.signed(value, 2) : ABSENT;
  const margin = (side: Impact['findings'][number]['before']): string =>
    side
      ? `${signed(side.margin)} (${wording.label('finding', side.outcome.toLowerCase().replace('_', '-'))})`
      : ABSENT;
  return (
    <Table>
      <Table.Thead>
        <Table.Tr>
          {[words.rule, words.marginThen, words.marginToday, words.change].map((name) => (
            <Table.Th key={name}>{name}</Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {findings.map(({ rule, clause, unit, before, after, marginChange }, i) => (
          <Table.Tr key={i}>
            <Table.Td>
              {wording.finding({ rule })}
              <Text size="xs" c="dimmed">
                {[wording.unit(unit), wording.citation({ clause })].filter(Boolean).join(' · ')}
              </Text>
            </Table.Td>
            <Table.Td>{margin(before)}</Table.Td>
            <Table.Td>{margin(after)}</Table.Td>
            <Table.Td>{signed(marginChange)}</Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
