import type { EnergyCost } from '@lintel/codes';
import { costSummary } from '@lintel/messages';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLanguage } from '../shared/language';
import { Section } from '../shared/layout';
import { DataTable } from './data-table';
import { ABSENT, type Wording } from './wording';

export function Cost({ cost, wording }: { cost?: EnergyCost; wording: Wording }): ReactNode {
  const { language } = useLanguage();
  if (!cost) return null;
  const { title, models, rows, monthly, notes } = costSummary(cost, language);
  const { number } = wording.format;
  return (
    <Section title={title}>
      <DataTable
        title={title}
        columns={[
          { title: wording.label('cost', 'year') },
          ...models.map((model) => ({ title: model, numeric: true })),
        ]}
        rows={rows.map(({ name, partOf, unit, places, values }) => [
          `${partOf ? `${partOf} / ` : ''}${name}, ${unit}`,
          ...values.map((value) => (value === undefined ? ABSENT : number(value, places))),
        ])}
      />
      {notes.map((note) => (
        <Text key={note} size="sm">
          {note}
        </Text>
      ))}
      {monthly.rows.length > 0 && (
        <details>
          <summary>
            <b>{monthly.title}</b>
          </summary>
          <DataTable
            title={monthly.title}
            columns={monthly.columns.map((column, i) => ({
              ...column,
              numeric: typeof monthly.rows[0]?.[i] === 'number',
            }))}
            rows={monthly.rows.map((row) =>
              row.map((cell, i) =>
                typeof cell === 'string' ? cell : number(cell, monthly.columns[i]?.unit ? 2 : undefined),
              ),
            )}
          />
        </details>
      )}
    </Section>
  );
}
