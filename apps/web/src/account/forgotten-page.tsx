import { Anchor } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useTexts } from '../shared/language';
import { Callout, Waiting } from '../shared/states';
import { useAuthRequest, useMethods } from './auth';
import { AuthForm, EmailField, NarrowPage } from './auth-form';
import { SIGN_IN } from './sign-in.texts';

export default function ForgottenPage(): ReactNode {
  const words = useTexts(SIGN_IN);
  const methods = useMethods();
  const request = useAuthRequest('reset/request');
  const [sent, setSent] = useState(false);
  return (
    <NarrowPage title={words.forgotten}>
      {!methods && <Waiting />}
      {methods && !methods.reset && <Callout tone="info">{words.noEmail}</Callout>}
      {methods?.reset && (
        <AuthForm confirm={words.send} request={request} onDone={() => setSent(true)}>
          <EmailField />
          <div role="status">{sent && <Callout tone="good">{words.sent}</Callout>}</div>
        </AuthForm>
      )}
      <Anchor component={Link} href="/sign-in" size="sm" underline="always">
        {words.back}
      </Anchor>
    </NarrowPage>
  );
}
