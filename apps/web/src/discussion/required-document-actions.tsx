import { NativeSelect, Textarea, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useCommand } from '../shared/command';
import { FileDrop, type ChosenFile } from '../shared/file-drop';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useTexts } from '../shared/language';
import { useAttach } from './attach';
import { FILES } from './files.texts';
import { graphql } from './gql';
import { REQUIRED } from './required-documents.texts';

const SUPPLY = graphql(`
  mutation SupplyDocument($input: SupplyDocumentInput!) {
    supplyDocument(input: $input) {
      __typename
      ...Refused
    }
  }
`);
const WAIVE = graphql(`
  mutation WaiveDocument($input: WaiveDocumentInput!) {
    waiveDocument(input: $input) {
      __typename
      ...Refused
    }
  }
`);

interface Props {
  readonly id: string;
  readonly required: {
    readonly document: string;
    readonly fingerprint: string;
    readonly title: string;
    readonly permission: boolean;
  };
}

export function Supply({ id, required, held }: Props & { held: readonly { id: string; name: string }[] }): ReactNode {
  const { document, title, permission } = required;
  const words = useTexts(REQUIRED);
  const fileWords = useTexts(FILES);
  const attach = useAttach(id);
  const supply = useCommand(SUPPLY);
  const [files, setFiles] = useState<readonly ChosenFile[]>([]);
  const [attachmentId, setAttachmentId] = useState('');
  const send = async (fields: FormData): Promise<unknown> => {
    const purpose = { document, datedOn: textOf(fields, 'datedOn') || undefined };
    if (attachmentId) return supply.run({ input: { submissionId: id, attachmentId, ...purpose } });
    const added = await attach.send(files[0], document === 'drawings' ? 'DRAWING' : 'OTHER', purpose);
    if (added) setFiles([]);
    return added;
  };
  return (
    <FormDialog
      title={words.supply}
      confirm={words.supply}
      button={{ size: 'xs', 'aria-label': `${words.supply} (${title})` }}
      command={attachmentId ? supply : attach}
      onSubmit={send}
    >
      {title}
      {held.length > 0 && (
        <NativeSelect
          label={words.source}
          value={attachmentId}
          onChange={(event) => setAttachmentId(event.currentTarget.value)}
          data={[{ value: '', label: words.newFile }, ...held.map((file) => ({ value: file.id, label: file.name }))]}
        />
      )}
      {!attachmentId && (
        <FileDrop label={fileWords.document} hint={fileWords.nameHint} files={files} onChange={setFiles} />
      )}
      {permission && <TextInput type="date" name="datedOn" label={words.date} required />}
    </FormDialog>
  );
}

export function Waive({ id, required: { fingerprint, title } }: Props): ReactNode {
  const words = useTexts(REQUIRED);
  const waive = useCommand(WAIVE);
  return (
    <FormDialog
      title={words.waive}
      confirm={words.waive}
      button={{ size: 'xs', 'aria-label': `${words.waive} (${title})` }}
      command={waive}
      onSubmit={(fields) => waive.run({ input: { submissionId: id, fingerprint, reason: textOf(fields, 'reason') } })}
    >
      {title}
      <Textarea name="reason" label={words.reason} description={words.reasonHint} required rows={3} data-autofocus />
    </FormDialog>
  );
}
