import { Anchor, Button, Group, NativeSelect, Stack, Table, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { COMMON } from '../shared/common.texts';
import { FileDrop, type ChosenFile } from '../shared/file-drop';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useFormat, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { useLiveQuery } from '../shared/live';
import type { SubmissionTabProps } from '../shared/routes';
import { Empty, Loaded } from '../shared/states';
import { useAttach } from './attach';
import { FILES } from './files.texts';
import { graphql } from './gql';
import type { AttachmentKind } from './gql/graphql';
import { RequiredDocuments } from './required-documents';

const DOCUMENTS = graphql(`
  query Documents($id: ID!) {
    submission(id: $id) {
      revision
      attachments {
        id
        name
        kind
        sizeBytes
        url
        at
        by {
          name
        }
      }
    }
  }
`);
const ORIGINAL = graphql(`
  query Original($id: ID!, $revision: Int!) {
    submission(id: $id) {
      upload(revision: $revision) {
        format
        sizeBytes
        url
      }
    }
  }
`);
const KINDS: readonly AttachmentKind[] = ['DRAWING', 'TEST_REPORT', 'OTHER'];
const REVISIONS_AT_ONCE = 10;

export default function FilesTab({ id, role }: SubmissionTabProps): ReactNode {
  const words = useTexts(FILES);
  const common = useTexts(COMMON);
  const format = useFormat();
  const documents = useLiveQuery(DOCUMENTS, { id });
  const [shown, setShown] = useState(REVISIONS_AT_ONCE);
  return (
    <Loaded query={documents}>
      {({ submission }) =>
        submission && (
          <Stack gap="lg">
            <RequiredDocuments id={id} role={role} />
            <Section
              title={words.documents}
              lead={words.documentsLead}
              actions={role !== 'AUDITOR' && <Attach id={id} />}
            >
              {submission.attachments.length === 0 ? (
                <Empty text={words.noDocuments} />
              ) : (
                <Table layout="fixed">
                  <Table.Thead>
                    <Table.Tr>
                      <Table.Th w="40%">{words.name}</Table.Th>
                      <Table.Th>{words.kind}</Table.Th>
                      <Table.Th w={100}>{words.size}</Table.Th>
                      <Table.Th>{words.added}</Table.Th>
                    </Table.Tr>
                  </Table.Thead>
                  <Table.Tbody>
                    {submission.attachments.map((file) => (
                      <Table.Tr key={file.id}>
                        <Table.Td>
                          <Download name={file.name} url={file.url} />
                        </Table.Td>
                        <Table.Td>{words[file.kind]}</Table.Td>
                        <Table.Td>
                          <Size bytes={file.sizeBytes} />
                        </Table.Td>
                        <Table.Td>
                          {format.date(file.at)}
                          <Text size="xs" c="dimmed">
                            {file.by.name ?? common.erased}
                          </Text>
                        </Table.Td>
                      </Table.Tr>
                    ))}
                  </Table.Tbody>
                </Table>
              )}
            </Section>
            <Section title={words.originals} lead={words.originalsLead}>
              {submission.revision === 0 && <Empty text={words.noDesign} />}
              {Array.from({ length: Math.min(shown, submission.revision) }, (_, i) => submission.revision - i).map(
                (revision) => (
                  <Original key={revision} id={id} revision={revision} />
                ),
              )}
              {submission.revision > shown && (
                <Group>
                  <Button variant="default" onClick={() => setShown(shown + REVISIONS_AT_ONCE)}>
                    {common.more}
                  </Button>
                </Group>
              )}
            </Section>
          </Stack>
        )
      }
    </Loaded>
  );
}

function Attach({ id }: { id: string }): ReactNode {
  const words = useTexts(FILES);
  const attach = useAttach(id);
  const [files, setFiles] = useState<readonly ChosenFile[]>([]);
  const send = async (fields: FormData): Promise<unknown> => {
    const added = await attach.send(files[0], textOf(fields, 'kind') as AttachmentKind);
    if (added) setFiles([]);
    return added;
  };
  return (
    <FormDialog
      title={words.attach}
      confirm={words.confirmAttach}
      button={{ variant: 'filled' }}
      command={attach}
      onSubmit={send}
    >
      <FileDrop label={words.document} hint={words.nameHint} files={files} onChange={setFiles} />
      <NativeSelect name="kind" label={words.kind} data={KINDS.map((value) => ({ value, label: words[value] }))} />
    </FormDialog>
  );
}

function Original({ id, revision }: { id: string; revision: number }): ReactNode {
  const words = useTexts(FILES);
  const original = useLiveQuery(ORIGINAL, { id, revision });
  return (
    <Loaded query={original}>
      {({ submission }) => {
        const upload = submission?.upload;
        return (
          <Group fz="sm">
            <Text size="sm" fw={600} w={110}>
              {words.revision(revision)}
            </Text>
            {upload ? (
              <>
                <Download name={words.fileOf(upload.format.toUpperCase(), revision)} url={upload.url} />
                <Size bytes={upload.sizeBytes} />
              </>
            ) : (
              <Text size="sm" c="dimmed">
                {words.noUpload}
              </Text>
            )}
          </Group>
        );
      }}
    </Loaded>
  );
}

function Download({ name, url }: { name: string; url?: string | null }): ReactNode {
  const words = useTexts(FILES);
  return url ? (
    <Anchor href={url} download size="sm">
      {name}
    </Anchor>
  ) : (
    <span>{words.erased(name)}</span>
  );
}

function Size({ bytes }: { bytes: number }): ReactNode {
  const words = useTexts(FILES);
  const { number } = useFormat();
  return bytes < 1e6 ? words.kilobytes(number(Math.ceil(bytes / 1e3))) : words.megabytes(number(bytes / 1e6, 1));
}
