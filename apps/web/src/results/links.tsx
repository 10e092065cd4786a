import { Anchor, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useTexts } from '../shared/language';
import { RESULTS } from './results.texts';

/** `of` is `runs/N` or `decisions/N`. */
export function ReportLinks({ id, of }: { id: string; of: string }): ReactNode {
  const words = useTexts(RESULTS);
  return (
    <Group gap="xs" role="group" aria-label={words.report}>
      <Text size="sm" c="dimmed">
        {words.report}
      </Text>
      {(['en', 'fr'] as const).map((language) => (
        <Anchor key={language} size="sm" underline="always" download href={`/reports/${id}/${of}?lang=${language}`}>
          {language === 'en' ? words.english : words.french}
        </Anchor>
      ))}
    </Group>
  );
}

export function DiscussLink({ id, pin }: { id: string; pin: { element: string } | { rule: string } }): ReactNode {
  const href = `/submissions/${id}/discussion?${new URLSearchParams(pin).toString()}`;
  return (
    <Anchor component={Link} href={href} size="xs" underline="always">
      {useTexts(RESULTS).discuss}
    </Anchor>
  );
}
