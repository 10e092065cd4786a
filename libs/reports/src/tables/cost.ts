import type { EnergyCost } from '@lintel/codes';
import { costSummary } from '@lintel/messages';
import type { Wording } from '../wording';
import type { Table } from './table';

/** For a workbook: the year, the months and the notes. */
export function costTables(cost: EnergyCost | undefined, words: Wording): Table[] {
  if (!cost) return [];
  const { title, models, rows, monthly, notes } = costSummary(cost, words.language);
  const say = (id: string): string => words.label('cost', id);
  const year = {
    title,
    columns: [say('year'), say('unit'), ...models].map((heading) => ({ title: heading })),
    rows: [
      ...rows.map(({ name, partOf, unit, values }) => [partOf ? `${partOf} / ${name}` : name, unit, ...values]),
      ...notes.map((note) => [note]),
    ],
  };
  return monthly.rows.length > 0 ? [year, monthly] : [year];
}
