import { Box, Button, Paper, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTexts } from '../shared/language';
import { Page } from '../shared/layout';
import { Failed } from '../shared/states';
import type { AuthRequest } from './auth';
import { SIGN_IN } from './sign-in.texts';

export function NarrowPage(props: { title: string; lead?: string; children: ReactNode }): ReactNode {
  return (
    <Box maw={460} mx="auto" mt="lg">
      <Page {...props} />
    </Box>
  );
}

interface Props {
  readonly confirm: string;
  readonly request: AuthRequest<object>;
  /** Sent along with the fields. */
  readonly token?: string;
  readonly onDone?: () => void;
  readonly children: ReactNode;
}

/** Sends its fields by their names, as they were typed: a space is part of a password. */
export function AuthForm({ confirm, request, token, onDone, children }: Props): ReactNode {
  return (
    <Paper withBorder p="lg">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          const fields = Object.fromEntries(new FormData(event.currentTarget));
          void request.run({ ...fields, token }).then((answer) => answer && onDone?.());
        }}
      >
        <Stack>
          {children}
          <Failed failure={request.failure} />
          <Button type="submit" loading={request.busy}>
            {confirm}
          </Button>
        </Stack>
      </form>
    </Paper>
  );
}

export function EmailField(): ReactNode {
  return <TextInput label={useTexts(SIGN_IN).email} name="email" type="email" autoComplete="username" required />;
}

export function PasswordField({ name = 'password', label }: { name?: string; label?: string }): ReactNode {
  const words = useTexts(SIGN_IN);
  return (
    <TextInput label={label ?? words.password} name={name} type="password" autoComplete="current-password" required />
  );
}

export function NewPasswordField(): ReactNode {
  const words = useTexts(SIGN_IN);
  return (
    <TextInput
      label={words.newPassword}
      description={words.passwordRule}
      name="password"
      type="password"
      autoComplete="new-password"
      required
    />
  );
}
