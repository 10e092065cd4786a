import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { COMMON } from '../shared/common.texts';
import { useFormat, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Tag } from '../shared/tag';
import { RESULTS } from './results.texts';
import type { DetailedRun } from './use-results';

export type Warning = DetailedRun['warnings'][number];

interface Props {
  readonly warnings: readonly Warning[];
  /** What can be done about one that is open. */
  readonly actions?: (warning: Warning) => ReactNode;
}

export function Warnings({ warnings, actions }: Props): ReactNode {
  const words = useTexts(RESULTS);
  const { erased } = useTexts(COMMON);
  const { date } = useFormat();
  if (warnings.length === 0) return null;
  const open = warnings.filter(({ acceptance }) => !acceptance).length;
  return (
    <Section title={words.warnings} lead={open > 0 ? words.warningsLead(open, warnings.length) : words.allAccepted}>
      <ul className="rows">
        {warnings.map((warning) => {
          const { fingerprint, message, acceptance } = warning;
          return (
            <li key={fingerprint}>
              <div style={{ flex: '0 0 6.5rem' }}>
                <Tag tone={acceptance ? 'good' : 'attention'}>{acceptance ? words.accepted : words.open}</Tag>
              </div>
              <div style={{ flex: '1 1 20rem', minWidth: 0 }}>
                {message}
                {acceptance && (
                  <Text size="sm" c="dimmed" className="typed">
                    {acceptance.reason} ({words.signed(acceptance.by.name ?? erased, date(acceptance.at))})
                  </Text>
                )}
              </div>
              {!acceptance && actions && <Group gap="xs">{actions(warning)}</Group>}
            </li>
          );
        })}
      </ul>
    </Section>
  );
}
