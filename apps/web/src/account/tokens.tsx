import { Checkbox, Fieldset, NativeSelect, Stack, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useCommand } from '../shared/command';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useFormat, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Listing, rowButton } from '../shared/listing';
import { useLiveQuery } from '../shared/live';
import { useSession, type Me } from '../shared/session';
import { ShownOnce } from '../shared/shown-once';
import { Loaded } from '../shared/states';
import { ACCOUNT, SCOPES } from './account.texts';
import { graphql } from './gql';
import { SCOPE_ROLES, type Scope } from './scopes';

const TOKENS = graphql(`
  query ApiTokens {
    apiTokens {
      id
      name
      scopes
      organizationId
      expiresAt
    }
  }
`);
const CREATE = graphql(`
  mutation CreateApiToken($input: CreateApiTokenInput!) {
    createApiToken(input: $input) {
      __typename
      ...Refused
      ... on NewApiToken {
        token
        apiToken {
          id
        }
      }
    }
  }
`);
const REVOKE = graphql(`
  mutation RevokeApiToken($input: RevokeApiTokenInput!) {
    revokeApiToken(input: $input) {
      __typename
      ...Refused
    }
  }
`);

export function Tokens({ grants }: Pick<Me, 'grants'>): ReactNode {
  const [words, scopeNames, format] = [useTexts(ACCOUNT), useTexts(SCOPES), useFormat()];
  const { holds } = useSession();
  const query = useLiveQuery(TOKENS, {});
  const create = useCommand(CREATE);
  const [made, setMade] = useState<{ token: string; apiToken: { id: string } }>();
  const offered = (Object.keys(SCOPE_ROLES) as Scope[]).filter((scope) =>
    SCOPE_ROLES[scope].some((role) => holds(role)),
  );
  const organizations = new Map([
    ['', words.everywhere],
    ...grants.map((grant) => [grant.organizationId, grant.organizationName] as const),
  ]);

  const submit = async (fields: FormData): Promise<unknown> => {
    const answer = await create.run({
      input: {
        name: textOf(fields, 'name'),
        scopes: offered.filter((scope) => fields.has(scope)),
        days: Number(textOf(fields, 'days')),
        organizationId: textOf(fields, 'organization') || null,
      },
    });
    if (answer) setMade(answer);
    return answer;
  };
  return (
    <Section
      title={words.tokens}
      lead={words.tokensLead}
      actions={
        <FormDialog title={words.newToken} confirm={words.create} command={create} onSubmit={submit}>
          <TextInput label={words.tokenName} name="name" required />
          <Fieldset legend={words.scopes}>
            <Stack gap="xs">
              {offered.map((scope) => (
                <Checkbox key={scope} name={scope} label={scopeNames[scope]} />
              ))}
            </Stack>
          </Fieldset>
          <NativeSelect
            label={words.organization}
            name="organization"
            data={[...organizations].map(([value, label]) => ({ value, label }))}
          />
          <TextInput label={words.days} name="days" type="number" min={1} max={366} defaultValue={90} required />
        </FormDialog>
      }
    >
      <ShownOnce label={words.token} secret={made?.token} />
      <Loaded query={query}>
        {({ apiTokens }) => (
          <Listing
            columns={[words.tokenName, words.scopes, words.organization, words.expires]}
            empty={words.noTokens}
            rows={apiTokens.map(({ id, name, scopes, organizationId, expiresAt }) => ({
              key: id,
              cells: [
                name,
                scopes.map((scope) => scopeNames[scope as Scope]).join('; '),
                organizations.get(organizationId ?? '') ?? '—',
                format.date(expiresAt),
              ],
              actions: <Revoke id={id} name={name} onDone={() => made?.apiToken.id === id && setMade(undefined)} />,
            }))}
          />
        )}
      </Loaded>
    </Section>
  );
}

function Revoke({ id, name, onDone }: { id: string; name: string; onDone: () => void }): ReactNode {
  const words = useTexts(ACCOUNT);
  const revoke = useCommand(REVOKE);
  const submit = async (): Promise<unknown> => {
    const answer = await revoke.run({ input: { apiTokenId: id } });
    if (answer) onDone();
    return answer;
  };
  return (
    <FormDialog
      title={words.revoke}
      confirm={words.revokeToken}
      button={rowButton(words.revoke, name)}
      command={revoke}
      onSubmit={submit}
    >
      {words.revokeWarning(name)}
    </FormDialog>
  );
}
