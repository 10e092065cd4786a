import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useLocationProperty } from 'wouter/use-browser-location';
import { useTexts } from '../shared/language';
import { useSignIn } from './auth';
import { AuthForm, NarrowPage, NewPasswordField } from './auth-form';
import { SIGN_IN } from './sign-in.texts';

export default function ResetPage(): ReactNode {
  const words = useTexts(SIGN_IN);
  const token = useLocationProperty(() => location.hash.slice(1));
  const reset = useSignIn('reset/confirm');
  return (
    <NarrowPage title={words.reset} lead={words.resetLead}>
      <AuthForm confirm={words.setPassword} request={reset} token={token}>
        <NewPasswordField />
      </AuthForm>
      <Anchor component={Link} href="/sign-in/forgotten" size="sm" underline="always">
        {words.newLink}
      </Anchor>
    </NarrowPage>
  );
}
