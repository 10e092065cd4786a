import { Anchor, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useTexts } from '../shared/language';
import { OutcomeTag, StatusTag } from '../shared/tag';
import { Assignment } from './assignment';
import type { QueueQuery } from './gql/graphql';
import { QUEUE } from './queue.texts';

export function QueueTable({ files }: { files: QueueQuery['submissions']['nodes'] }): ReactNode {
  const words = useTexts(QUEUE);
  const ageOf = (seconds: number): string => {
    const hours = Math.floor(seconds / 3600);
    return hours < 1 ? words.underAnHour : hours < 24 ? words.hours(hours) : words.days(Math.floor(hours / 24));
  };
  return (
    <Table verticalSpacing="sm" horizontalSpacing={8}>
      <Table.Thead>
        <Table.Tr>
          {[words.project, words.status, words.outcome, words.age, words.assignee].map((title) => (
            <Table.Th key={title} scope="col">
              {title}
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {files.map((file) => (
          <Table.Tr key={file.id}>
            <Table.Th scope="row" fw={400} style={{ overflowWrap: 'anywhere' }}>
              <Anchor component={Link} href={`/submissions/${file.id}`} size="sm" fw={600}>
                {file.title}
              </Anchor>
              <Text size="xs" c="dimmed">
                {[file.stage !== 'DESIGN' && words[file.stage], file.location, file.firmName]
                  .filter(Boolean)
                  .join(' · ')}
              </Text>
            </Table.Th>
            <Table.Td>
              <StatusTag status={file.status} />
            </Table.Td>
            <Table.Td>{file.run?.outcome ? <OutcomeTag outcome={file.run.outcome} /> : words.noOutcome}</Table.Td>
            <Table.Td>
              {ageOf(file.clock.elapsedSeconds)}
              {!file.clock.runningSince && (
                <Text size="xs" c="dimmed">
                  {words.stopped}
                </Text>
              )}
            </Table.Td>
            <Table.Td>
              <Assignment file={file} />
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
