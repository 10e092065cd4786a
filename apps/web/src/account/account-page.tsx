import { NativeSelect, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useCommand } from '../shared/command';
import { COMMON, ROLES } from '../shared/common.texts';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useTexts } from '../shared/language';
import { Page, Section } from '../shared/layout';
import { Listing } from '../shared/listing';
import { announceChange } from '../shared/live';
import { useSession } from '../shared/session';
import { Callout } from '../shared/states';
import { ACCOUNT } from './account.texts';
import { useAuthRequest } from './auth';
import { NewPasswordField, PasswordField } from './auth-form';
import { graphql } from './gql';
import { SIGN_IN } from './sign-in.texts';
import { Tokens } from './tokens';

const CHANGE = graphql(`
  mutation ChangeProfile($input: ChangeProfileInput!) {
    changeProfile(input: $input) {
      __typename
      ...Refused
    }
  }
`);

export default function AccountPage(): ReactNode {
  const [words, signIn, common, roles] = [useTexts(ACCOUNT), useTexts(SIGN_IN), useTexts(COMMON), useTexts(ROLES)];
  const { me, refresh } = useSession();
  const profile = useCommand(CHANGE);
  const password = useAuthRequest('password');
  const [changed, setChanged] = useState(false);
  if (!me) return null;

  const saveProfile = async (fields: FormData): Promise<unknown> => {
    const language = textOf(fields, 'language') === 'FR' ? 'FR' : 'EN';
    const saved = await profile.run({ input: { name: textOf(fields, 'name'), language } });
    if (saved) await refresh();
    return saved;
  };
  const savePassword = async (fields: FormData): Promise<unknown> => {
    const session = await password.run({ ...Object.fromEntries(fields), cookie: true });
    setChanged(!!session);
    if (session) announceChange();
    return session;
  };
  const languages = (['EN', 'FR'] as const).map((value) => ({ value, label: words[value] }));
  return (
    <Page title={words.title}>
      <Section
        title={words.profile}
        actions={
          <>
            <FormDialog title={words.edit} confirm={common.save} command={profile} onSubmit={saveProfile}>
              <TextInput
                label={signIn.name}
                name="name"
                defaultValue={me.person.name ?? ''}
                autoComplete="name"
                required
              />
              <NativeSelect label={words.language} name="language" defaultValue={me.language} data={languages} />
            </FormDialog>
            {me.email && (
              <FormDialog title={words.changePassword} confirm={common.save} command={password} onSubmit={savePassword}>
                <Text size="sm">{signIn.resetLead}</Text>
                <PasswordField name="current" label={words.currentPassword} />
                <NewPasswordField />
              </FormDialog>
            )}
          </>
        }
      >
        <Listing
          columns={[signIn.name, signIn.email, words.language]}
          rows={[{ key: 'me', cells: [me.person.name, me.email ?? '—', words[me.language]] }]}
        />
        <div role="status" style={{ display: 'contents' }}>
          {changed && <Callout tone="good">{words.passwordChanged}</Callout>}
        </div>
      </Section>
      <Section title={words.roles}>
        <Listing
          columns={[words.organization, words.role]}
          empty={words.noRoles}
          rows={me.grants.flatMap(({ organizationId, organizationName, role }) =>
            role === 'SYSTEM' ? [] : { key: organizationId + role, cells: [organizationName, roles[role]] },
          )}
        />
      </Section>
      {me.grants.length > 0 && <Tokens grants={me.grants} />}
    </Page>
  );
}
