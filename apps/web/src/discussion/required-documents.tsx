import { Anchor, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { COMMON } from '../shared/common.texts';
import { useFormat, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { useLiveQuery } from '../shared/live';
import type { SubmissionTabProps } from '../shared/routes';
import { Tag } from '../shared/tag';
import { graphql } from './gql';
import { Supply, Waive } from './required-document-actions';
import { REQUIRED } from './required-documents.texts';

const REQUIRED_DOCUMENTS = graphql(`
  query RequiredDocuments($id: ID!) {
    submission(id: $id) {
      status
      attachments {
        id
        name
        url
      }
      requiredDocuments {
        document
        fingerprint
        title
        edition
        clause
        permission
        elements
        status
        files {
          attachmentId
          datedOn
        }
        waiver {
          reason
          at
          by {
            name
          }
        }
      }
    }
  }
`);
const TONES = { MISSING: 'attention', LATE: 'bad', SUPPLIED: 'good', WAIVED: 'info' } as const;
const WITH_AUTHORITY = ['SUBMITTED', 'IN_REVIEW', 'RESUBMITTED'];
const UNDECIDED = ['DRAFT', 'REVISIONS_REQUESTED', ...WITH_AUTHORITY];

/** Nothing, for a design that needs none. */
export function RequiredDocuments({ id, role }: Pick<SubmissionTabProps, 'id' | 'role'>): ReactNode {
  const words = useTexts(REQUIRED);
  const { erased } = useTexts(COMMON);
  const { date } = useFormat();
  const submission = useLiveQuery(REQUIRED_DOCUMENTS, { id }).data?.submission;
  if (!submission?.requiredDocuments.length) return null;
  const held = submission.attachments.filter(({ url }) => url);
  const supplies = role !== 'AUDITOR' && UNDECIDED.includes(submission.status);
  const waives = role === 'OFFICIAL' && WITH_AUTHORITY.includes(submission.status);
  return (
    <Section title={words.title} lead={words.lead}>
      {submission.requiredDocuments.map((required) => {
        const { document, title, edition, clause, permission, elements, status, files, waiver } = required;
        const facts = [elements && words.because(elements), permission && words.permission, `${edition}, ${clause}`];
        return (
          <Group key={document} role="group" aria-label={title} justify="space-between" align="flex-start">
            <div style={{ flex: '1 1 20rem', minWidth: 0, overflowWrap: 'anywhere' }}>
              <Text size="sm" fw={600}>
                {title}
              </Text>
              <Text size="xs" c="dimmed">
                {facts.filter(Boolean).join(' · ')}
              </Text>
              {files.map(({ attachmentId, datedOn }) => {
                const file = held.find((each) => each.id === attachmentId);
                return (
                  <Text key={attachmentId} size="sm">
                    <Anchor href={file?.url ?? undefined} download size="sm" underline="always">
                      {file?.name}
                    </Anchor>
                    {datedOn && `, ${words.dated(datedOn)}`}
                  </Text>
                );
              })}
              {waiver && (
                <Text size="sm" style={{ whiteSpace: 'pre-wrap' }}>
                  {waiver.reason} ({waiver.by.name ?? erased}, {date(waiver.at)})
                </Text>
              )}
            </div>
            <Group gap="xs">
              <Tag tone={TONES[status]}>{words[status]}</Tag>
              {supplies && <Supply id={id} required={required} held={held} />}
              {waives && (status === 'MISSING' || status === 'LATE') && <Waive id={id} required={required} />}
            </Group>
          </Group>
        );
      })}
    </Section>
  );
}
