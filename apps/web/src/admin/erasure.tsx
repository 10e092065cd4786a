import { Checkbox, Textarea, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useClient } from 'urql';
import { useCommand } from '../shared/command';
import { COMMON } from '../shared/common.texts';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Callout } from '../shared/states';
import { ERASURE, PEOPLE } from './admin.texts';
import { graphql } from './gql';
import { uploadOf } from './upload-link';

const UPLOAD = graphql(`
  mutation EraseUpload($input: EraseUploadInput!) {
    eraseUpload(input: $input) {
      __typename
      ...Refused
    }
  }
`);
const PERSON = graphql(`
  mutation ErasePerson($input: ErasePersonInput!) {
    erasePerson(input: $input) {
      __typename
      ...Refused
    }
  }
`);
const FIND = graphql(`
  query PersonByEmail($email: String!) {
    personByEmail(email: $email) {
      id
    }
  }
`);

export function EraseUpload(): ReactNode {
  const words = useTexts(ERASURE);
  const erase = useCommand(UPLOAD);
  const [link, setLink] = useState('');
  const [done, setDone] = useState(false);
  const upload = uploadOf(link);
  const submit = async (fields: FormData): Promise<unknown> => {
    const answer = upload && (await erase.run({ input: { ...upload, reason: textOf(fields, 'reason') } }));
    setDone(!!answer);
    if (answer) setLink('');
    return answer;
  };
  return (
    <Section
      title={words.uploads}
      lead={words.uploadsLead}
      actions={
        <FormDialog title={words.eraseUpload} confirm={words.confirm} command={erase} onSubmit={submit}>
          <TextInput
            label={words.link}
            description={words.linkHelp}
            value={link}
            onChange={({ target }) => setLink(target.value)}
            error={link && !upload && words.linkInvalid}
            required
          />
          {upload && (
            <Callout tone="attention">
              {upload.revision
                ? words.revision(String(upload.revision))
                : words[upload.attachmentId ? 'attachment' : 'submission']}
            </Callout>
          )}
          <Textarea label={words.reason} description={words.reasonHelp} name="reason" required />
          <Checkbox label={words.understood} required />
        </FormDialog>
      }
    >
      <Done done={done} />
    </Section>
  );
}

export function ErasePerson(): ReactNode {
  const [words, people, common] = [useTexts(ERASURE), useTexts(PEOPLE), useTexts(COMMON)];
  const client = useClient();
  const erase = useCommand(PERSON);
  const [error, setError] = useState<string>();
  const [done, setDone] = useState(false);
  const submit = async (fields: FormData): Promise<unknown> => {
    const { data } = await client.query(FIND, { email: textOf(fields, 'email') });
    if (!data?.personByEmail) return setError(data ? words.unknown : common.unreachable);
    const answer = await erase.run({ input: { personId: data.personByEmail.id } });
    setDone(!!answer);
    return answer;
  };
  return (
    <Section
      title={words.people}
      lead={words.peopleLead}
      actions={
        <FormDialog title={words.erasePerson} confirm={words.confirm} command={erase} onSubmit={submit}>
          <TextInput
            label={people.email}
            name="email"
            type="email"
            autoComplete="off"
            error={error}
            onChange={() => setError(undefined)}
            required
          />
          <Checkbox label={words.understood} required />
        </FormDialog>
      }
    >
      <Done done={done} />
    </Section>
  );
}

function Done({ done }: { done: boolean }): ReactNode {
  const words = useTexts(ERASURE);
  return (
    <div role="status" style={{ display: 'contents' }}>
      {done && <Callout tone="good">{words.done}</Callout>}
    </div>
  );
}
