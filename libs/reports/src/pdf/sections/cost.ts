import { costSummary } from '@lintel/messages';
import type { Content } from 'pdfmake/interfaces';
import { ABSENT } from '../../wording';
import type { Context } from '../context';
import { chapter, facts, note, table } from '../layout';

/** Where a report may show no totals, it shows only the saving. */
export function energyCost({ words, language, assessment, hidesTotals }: Context): Content[] {
  if (!assessment?.cost) return [];
  const { title, models, rows, notes } = costSummary(assessment.cost, language);
  const written = (value: number | undefined, places: number): string =>
    value === undefined ? ABSENT : words.grouped(value, places);
  const figures = hidesTotals
    ? facts([[`${words.label('cost', 'saving')}, $`, written(assessment.cost.saving, 0)]])
    : table(
        [
          { title: words.label('cost', 'year'), weight: 3 },
          ...models.map((model) => ({ title: model, weight: 1, right: true })),
        ],
        rows.map(({ name, partOf, unit, places, values }) => [
          { text: `${name}, ${unit}`, bold: !partOf, marginLeft: partOf ? 10 : 0 },
          ...values.map((value) => ({ text: written(value, places), bold: !partOf })),
        ]),
      );
  return chapter(title, [...figures, ...notes.map(note)], 280);
}
