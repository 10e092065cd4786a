import { Button, Group, Loader, Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Failure } from './command';
import { COMMON } from './common.texts';
import { useTexts } from './language';
import type { Loading } from './live';
import type { Tone } from './tag';

export function Callout({ tone, title, children }: { tone: Tone; title?: string; children?: ReactNode }): ReactNode {
  return (
    <Paper
      role={tone === 'bad' ? 'alert' : undefined}
      p="sm"
      fz="sm"
      bg={`var(--${tone}-wash)`}
      style={{ borderLeft: `4px solid var(--${tone})` }}
    >
      {title && (
        <Text fw={600} size="sm" c={`var(--${tone})`}>
          {title}
        </Text>
      )}
      {children}
    </Paper>
  );
}

export function Waiting({ text }: { text?: string }): ReactNode {
  const words = useTexts(COMMON);
  return (
    <Group role="status" gap="sm" py="md" data-waiting>
      <Loader size="sm" aria-hidden />
      <Text c="dimmed">{text ?? words.loading}</Text>
    </Group>
  );
}

/** Says why there is nothing here, and what to do about it. */
export function Empty({ text, children }: { text: string; children?: ReactNode }): ReactNode {
  return (
    <Stack align="center" gap="sm" py="lg">
      <Text c="dimmed" ta="center">
        {text}
      </Text>
      {children}
    </Stack>
  );
}

export function Failed({ failure }: { failure: Failure | undefined }): ReactNode {
  const words = useTexts(COMMON);
  if (!failure) return null;
  return (
    <Callout tone="bad" title={words.refused}>
      {failure.message}
      {!!failure.problems?.length && (
        <ul>
          {failure.problems.map(({ message }, i) => (
            <li key={i}>{message}</li>
          ))}
        </ul>
      )}
    </Callout>
  );
}

/** The answer of a query, or else that it is on its way or has failed. An older answer stays, under the failure. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: Loading<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  const words = useTexts(COMMON);
  const { data, error, reload } = query;
  return (
    <>
      {error && (
        <Callout tone="bad" title={words.failed}>
          <Group justify="space-between">
            {error.graphQLErrors[0]?.message ?? words.unreachable}
            <Button variant="default" size="xs" onClick={reload}>
              {words.retry}
            </Button>
          </Group>
        </Callout>
      )}
      {data ? children(data) : !error && <Waiting />}
    </>
  );
}
