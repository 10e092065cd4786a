import { Button, Text, TextInput } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { useLocationProperty } from 'wouter/use-browser-location';
import { ROLES } from '../shared/common.texts';
import { useLanguage, useTexts } from '../shared/language';
import { useSession } from '../shared/session';
import { Failed, Waiting } from '../shared/states';
import { useAuthRequest, useMethods, useSignIn } from './auth';
import { AuthForm, NarrowPage, NewPasswordField, PasswordField } from './auth-form';
import { SIGN_IN } from './sign-in.texts';

interface Invitation {
  readonly email: string;
  readonly name: string;
  readonly organization: string;
  readonly role: keyof typeof ROLES.en;
  readonly hasAccount: boolean;
}

export default function InvitationPage(): ReactNode {
  const [words, roles] = [useTexts(SIGN_IN), useTexts(ROLES)];
  const { language } = useLanguage();
  const { me } = useSession();
  const methods = useMethods();
  const token = useLocationProperty(() => location.hash.slice(1));
  const preview = useAuthRequest<Invitation>('invitation/preview');
  const accept = useSignIn('invitation/accept');
  const [invitation, setInvitation] = useState<Invitation>();
  useEffect(() => void preview.run({ token }).then(setInvitation), [token, language]);

  return (
    <NarrowPage title={words.invitation}>
      <Failed failure={preview.failure} />
      {!invitation && !preview.failure && <Waiting />}
      {invitation && (
        <AuthForm key={token} confirm={words.accept} request={accept} token={token}>
          <Text>{words.invited(invitation.email, invitation.organization, roles[invitation.role])}</Text>
          {invitation.hasAccount ? (
            me?.email !== invitation.email && <PasswordField label={words.hasAccount} />
          ) : (
            <>
              <TextInput label={words.name} name="name" defaultValue={invitation.name} autoComplete="name" required />
              <NewPasswordField />
            </>
          )}
        </AuthForm>
      )}
      {invitation && methods?.oidc && me?.email !== invitation.email && (
        <Button component="a" variant="default" href="/auth/oidc/start">
          {words.oidc}
        </Button>
      )}
    </NarrowPage>
  );
}
