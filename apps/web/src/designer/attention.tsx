import { label } from '@lintel/messages';
import { Group, Text } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { PinLink, placesOf } from '../discussion/pin';
import { useLanguage, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Tag, type Tone } from '../shared/tag';
import type { Run, Submission } from './overview-query';
import { OVERVIEW } from './overview.texts';

interface Item {
  readonly tone: Tone;
  readonly kind: string;
  readonly text: string;
  readonly elements: readonly (string | null | undefined)[];
}

const MAX_LINKS = 6;

export function Attention({ submission: { id, design }, run }: { submission: Submission; run: Run }): ReactNode {
  const words = useTexts(OVERVIEW);
  const { language } = useLanguage();
  const places = useMemo(() => placesOf(design, language), [design, language]);
  const named = (figures: unknown): string[] => {
    const { element, elements } = figures as { element?: string; elements?: string };
    return String(element ?? elements ?? '')
      .split(', ')
      .filter((each) => places.has(each));
  };
  const items: Item[] = [
    ...run.problems.map(({ message, element }): Item => ({
      tone: 'bad',
      kind: words.problem,
      text: message,
      elements: [element],
    })),
    ...(run.blockingFindings ?? []).map(({ rule, element, outcome, clause }): Item => ({
      ...(outcome === 'FAIL' ? { tone: 'bad', kind: words.notMet } : { tone: 'attention', kind: words.dataMissing }),
      text: `${label('rule', rule, language)} · ${clause}`,
      elements: [element ?? (rule === 'airtightness' ? rule : undefined)],
    })),
    ...(run.warnings ?? [])
      .filter(({ acceptance }) => !acceptance)
      .map(({ message, figures }): Item => ({
        tone: 'attention',
        kind: words.warning,
        text: message,
        elements: named(figures),
      })),
  ];
  if (items.length === 0) return null;
  return (
    <Section title={words.attention} lead={words.attentionLead}>
      {items.map(({ tone, kind, text, elements }, i) => (
        <Group key={i} align="baseline" wrap="nowrap" gap="sm">
          <div style={{ flex: '0 0 10rem' }}>
            <Tag tone={tone}>{kind}</Tag>
          </div>
          <div style={{ minWidth: 0 }}>
            <Text size="sm">{text}</Text>
            <Group gap="sm">
              {elements
                .slice(0, MAX_LINKS)
                .map(
                  (element) =>
                    element && <PinLink key={element} id={id} role="DESIGNER" element={element} design={design} />,
                )}
            </Group>
          </div>
        </Group>
      ))}
    </Section>
  );
}
