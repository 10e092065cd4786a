import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTexts } from '../shared/language';
import { Failed } from '../shared/states';
import { useSignIn } from './auth';
import { TRY_AS } from './welcome.texts';

export const DEMO_ROLES = ['DESIGNER', 'OFFICIAL', 'AUDITOR', 'ADMINISTRATOR'] as const;

interface Props {
  readonly role: (typeof DEMO_ROLES)[number];
  readonly returnTo?: string;
  readonly primary?: boolean;
}

export function DemoButton({ role, returnTo, primary }: Props): ReactNode {
  const { run, busy, failure } = useSignIn('demo', returnTo);
  return (
    <>
      <Failed failure={failure} />
      <Button variant={primary ? 'filled' : 'default'} px="xs" loading={busy} onClick={() => void run({ role })}>
        {useTexts(TRY_AS)[role]}
      </Button>
    </>
  );
}
