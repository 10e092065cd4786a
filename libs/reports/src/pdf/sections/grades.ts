import type { Content, TableCell } from 'pdfmake/interfaces';
import type { Context } from '../context';
import { chapter, INK, note, table, TONE } from '../layout';
import { placesFor } from './findings';

export function grades({ words, assessment, elementName }: Context): Content[] {
  const all = assessment?.grades ?? [];
  if (all.length === 0) return [];
  const rows = (['worse', 'better'] as const).flatMap((flag) =>
    all
      .filter(({ grade }) => grade === flag)
      .map(({ element, characteristic, value, prescriptive, unit = '', citation }): TableCell[] => {
        const places = placesFor(value, prescriptive, true);
        return [
          {
            text: words.say(`grades.${flag}`),
            ...(flag === 'worse' ? { ...TONE.bad, bold: true } : { color: TONE.good.color }),
          },
          elementName(element),
          words.label('rule', characteristic),
          words.fixed(value, places),
          words.fixed(prescriptive, places),
          { text: words.label('unit', unit), fontSize: 7, color: INK.muted },
          { text: words.citation(citation), fontSize: 6.5, color: INK.muted },
        ];
      }),
  );
  const columns = [
    { title: words.say('grades.flag'), weight: 66 },
    { title: words.say('component'), weight: 83 },
    { title: words.say('property'), weight: 118 },
    { title: words.label('column', 'actual'), weight: 36, right: true },
    { title: words.say('grades.prescriptive'), weight: 53, right: true },
    { title: words.say('unit'), weight: 48 },
    { title: words.say('clause'), weight: 120 },
  ];
  return chapter(words.say('grades.title'), [
    note(words.say('grades.note', { equal: all.length - rows.length })),
    ...table(columns, rows),
  ]);
}
