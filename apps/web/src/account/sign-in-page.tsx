import { Anchor, Button, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Failed, Waiting } from '../shared/states';
import { useMethods, useSignIn } from './auth';
import { AuthForm, EmailField, NarrowPage, PasswordField } from './auth-form';
import { DEMO_ROLES, DemoButton } from './demo-button';
import { ownPath } from './own-path';
import { SIGN_IN, SIGN_IN_ERRORS } from './sign-in.texts';
import { WELCOME } from './welcome.texts';

export default function SignInPage(): ReactNode {
  const [words, errors, welcome] = [useTexts(SIGN_IN), useTexts(SIGN_IN_ERRORS), useTexts(WELCOME)];
  const [search] = useSearchParams();
  const returnTo = ownPath(search.get('returnTo'));
  const methods = useMethods();
  const signIn = useSignIn('sign-in', returnTo);
  // Anyone can write a link, so its words are never shown.
  const error = Object.entries(errors).find(([code]) => code === search.get('error'))?.[1] ?? errors['oidc-failed'];
  return (
    <NarrowPage title={words.signIn} lead={words.byInvitation}>
      {search.has('error') && !signIn.failure && <Failed failure={{ message: error }} />}
      <AuthForm confirm={words.signIn} request={signIn}>
        <EmailField />
        <PasswordField />
        <Anchor component={Link} href="/sign-in/forgotten" size="sm" underline="always">
          {words.forgotten}
        </Anchor>
      </AuthForm>
      {!methods && <Waiting />}
      {methods?.oidc && (
        <Button component="a" variant="default" href={`/auth/oidc/start?returnTo=${encodeURIComponent(returnTo)}`}>
          {words.oidc}
        </Button>
      )}
      {methods?.demo && (
        <Section title={welcome.demo}>
          <Text size="sm">{welcome.demoLead}</Text>
          <SimpleGrid spacing="xs">
            {DEMO_ROLES.map((role) => (
              <DemoButton key={role} role={role} returnTo={returnTo} />
            ))}
          </SimpleGrid>
        </Section>
      )}
    </NarrowPage>
  );
}
