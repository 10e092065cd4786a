import { Group, Paper, Stack, Text, Title } from '@mantine/core';
import { useEffect, useId, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';

interface Titled {
  readonly title: string;
  /** One line under the title. */
  readonly lead?: ReactNode;
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

function Heading({ order, id, title, lead, actions }: Titled & { order: 1 | 2; id?: string }): ReactNode {
  return (
    <Group justify="space-between" align="flex-start" gap="sm">
      <div style={{ flex: '1 1 16rem', minWidth: 0 }}>
        <Title order={order} id={id}>
          {title}
        </Title>
        {lead && (
          <Text component="div" c="dimmed" size="sm" mt={4}>
            {lead}
          </Text>
        )}
      </div>
      {actions && <Group gap="xs">{actions}</Group>}
    </Group>
  );
}

export function Page({ children, ...heading }: Titled): ReactNode {
  useEffect(() => {
    document.title = heading.title === 'Lintel' ? heading.title : `${heading.title} · Lintel`;
  }, [heading.title]);
  return (
    <Stack gap="lg">
      <Heading order={1} {...heading} />
      {children}
    </Stack>
  );
}

export function Section({ children, ...heading }: Titled): ReactNode {
  const id = useId();
  return (
    <Paper component="section" aria-labelledby={id} withBorder p="lg" miw={0}>
      <Stack gap="md">
        <Heading order={2} id={id} {...heading} />
        {children}
      </Stack>
    </Paper>
  );
}

/** Links that look like tabs. The current one is that with the longest address that the page's own begins with. */
export function PageLinks({
  label,
  links,
}: {
  label: string;
  links: readonly { href: string; text: string }[];
}): ReactNode {
  const [location] = useLocation();
  const current = links
    .filter(({ href }) => `${location}/`.startsWith(`${href}/`))
    .sort((a, b) => b.href.length - a.href.length)[0];
  return (
    <Group component="nav" aria-label={label} gap={0}>
      {links.map((link) => (
        <Link
          key={link.href}
          href={link.href}
          className="page-link"
          aria-current={link === current ? 'page' : undefined}
        >
          {link.text}
        </Link>
      ))}
    </Group>
  );
}
