import { Text, Textarea } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useCommand, type Failure } from '../shared/command';
import { FileDrop, type ChosenFile } from '../shared/file-drop';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useTexts } from '../shared/language';
import { graphql } from './gql';
import type { ReviseDesignInput } from './gql/graphql';
import { START } from './start.texts';

const UPLOAD = graphql(`
  mutation UploadDesign($input: ReviseDesignInput!) {
    reviseDesign(input: $input) {
      __typename
      ...Refused
    }
  }
`);

interface Upload {
  readonly send: (files: readonly string[], input: ReviseDesignInput) => Promise<unknown>;
  readonly busy: boolean;
  readonly failure: Failure | undefined;
}

/** Adds a revision from one file or from the parts of one building, each in base64. */
export function useUpload(): Upload {
  const words = useTexts(START);
  const { run, busy, failure } = useCommand(UPLOAD);
  const [missing, setMissing] = useState(false);
  const send: Upload['send'] = async (files, input) => {
    setMissing(files.length === 0);
    if (files.length === 0) return undefined;
    return run({ input: { ...input, ...(files.length > 1 ? { filesBase64: [...files] } : { fileBase64: files[0] }) } });
  };
  return { send, busy, failure: missing ? { message: words.noFile } : failure };
}

export function UploadRevision({
  id,
  revision,
  submitted,
}: {
  id: string;
  revision: number;
  submitted: boolean;
}): ReactNode {
  const words = useTexts(START);
  const upload = useUpload();
  const [files, setFiles] = useState<readonly ChosenFile[]>([]);
  // A revision that a colleague adds after the files were chosen must not be replaced unseen.
  const [baseRevision, setBaseRevision] = useState(revision);
  const choose = (chosen: readonly ChosenFile[]): void => {
    setFiles(chosen);
    setBaseRevision(revision);
  };
  const send = async (fields: FormData): Promise<unknown> => {
    const note = textOf(fields, 'note') || undefined;
    const answer = await upload.send(
      files.map(({ base64 }) => base64),
      { submissionId: id, baseRevision, note },
    );
    if (answer) setFiles([]);
    return answer;
  };
  return (
    <FormDialog
      title={revision === 0 ? words.uploadFirst : words.upload}
      confirm={words.import}
      button={revision === 0 ? { variant: 'filled' } : undefined}
      command={upload}
      onSubmit={send}
    >
      {revision > 0 && (
        <Text size="sm">
          {words.replaces} {submitted && words.backToDraft}
        </Text>
      )}
      <FileDrop multiple packsXml label={words.files} hint={words.formats} files={files} onChange={choose} />
      <Textarea name="note" label={words.note} maxLength={4000} />
    </FormDialog>
  );
}
