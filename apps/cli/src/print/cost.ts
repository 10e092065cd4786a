import type { EnergyCost } from '@lintel/codes';
import { costSummary, type Language } from '@lintel/messages';
import { bullet, decimal, table } from './layout';

export function costLines(cost: EnergyCost | undefined, language: Language): string[] {
  if (!cost) return [];
  const { title, models, rows, notes } = costSummary(cost, language);
  const lines = rows.map(({ name, partOf, unit, places, values }) => [
    `${partOf ? '    ' : '  '}${name}, ${unit}`,
    ...values.map((value) => (value === undefined ? '–' : decimal(value, places, language))),
  ]);
  return [...table([[title, ...models], ...lines], [1, 2]), ...notes.flatMap(bullet)];
}
