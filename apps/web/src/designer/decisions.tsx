import { label } from '@lintel/messages';
import { Anchor, Button, Group, List, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { COMMON } from '../shared/common.texts';
import { useFormat, useLanguage, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Tag } from '../shared/tag';
import type { Submission } from './overview-query';
import { DECISION } from './overview.texts';

export function Decisions({ submission: { id, decisions } }: { submission: Submission }): ReactNode {
  const words = useTexts(DECISION);
  const { erased } = useTexts(COMMON);
  const { language } = useLanguage();
  const format = useFormat();
  return decisions
    .toReversed()
    .map(({ number, kind, standing, at, by, revision, conditions, reasons, note, reliefs, verificationCode }) => {
      const lists = [
        [words.conditions, conditions ?? []],
        [
          words.reliefs,
          (reliefs ?? []).map((relief) => `${label('rule', relief.finding.rule, language)} · ${relief.reasons}`),
        ],
      ] as const;
      const downloads = [
        [words.report, `/reports/${id}/decisions/${number}?lang=${language}`],
        [words.receipt, `/receipts/${id}/${number}`],
        [words.bundle, `/bundles/${id}/${number}`],
      ] as const;
      return (
        <Section
          key={number}
          title={words.title(number, words[kind])}
          lead={words.made(revision, format.date(at), by.name ?? erased)}
          actions={
            standing !== 'STANDS' && <Tag tone={standing === 'REVOKED' ? 'bad' : 'neutral'}>{words[standing]}</Tag>
          }
        >
          {[reasons, note].map(
            (text, i) =>
              text && (
                <Text key={i} style={{ whiteSpace: 'pre-wrap' }}>
                  {text}
                </Text>
              ),
          )}
          {lists.map(
            ([title, items]) =>
              items.length > 0 && (
                <div key={title}>
                  <Text fw={600} size="sm">
                    {title}
                  </Text>
                  <List type="ordered" size="sm">
                    {items.map((item, i) => (
                      <List.Item key={i}>{item}</List.Item>
                    ))}
                  </List>
                </div>
              ),
          )}
          <Group gap="xs">
            {downloads.map(([text, href]) => (
              <Button key={href} component="a" href={href} download variant="default">
                {text}
              </Button>
            ))}
            <Anchor component={Link} href={`/verify/${verificationCode}`} size="sm" ml="xs">
              {words.verify}
            </Anchor>
          </Group>
        </Section>
      );
    });
}
