import { useState } from 'react';
import { useCommand, type Failure } from '../shared/command';
import type { ChosenFile } from '../shared/file-drop';
import { useTexts } from '../shared/language';
import { FILES } from './files.texts';
import { graphql } from './gql';
import type { AttachmentKind } from './gql/graphql';

const ATTACH = graphql(`
  mutation AttachDocument($input: AddAttachmentInput!) {
    addAttachment(input: $input) {
      __typename
      ... on Submission {
        attachments {
          id
        }
      }
      ...Refused
    }
  }
`);

interface Attach {
  /** Resolves to the id of the new attachment. */
  readonly send: (
    file: ChosenFile | undefined,
    kind: AttachmentKind,
    purpose?: { readonly document: string; readonly datedOn?: string },
  ) => Promise<string | undefined>;
  readonly busy: boolean;
  readonly failure: Failure | undefined;
}

export function useAttach(submissionId: string): Attach {
  const words = useTexts(FILES);
  const { run, busy, failure } = useCommand(ATTACH);
  const [missing, setMissing] = useState(false);
  const send: Attach['send'] = async (file, kind, purpose) => {
    setMissing(!file);
    const answer =
      file && (await run({ input: { submissionId, kind, name: file.name, fileBase64: file.base64, ...purpose } }));
    return answer?.attachments.at(-1)?.id;
  };
  return { send, busy, failure: missing ? { message: words.noFile } : failure };
}
