import type { Grade } from '@lintel/codes';
import type { Content, TableCell } from 'pdfmake/interfaces';
import { groupsOf } from '../../tables/table';
import type { Wording } from '../../wording';
import type { Context } from '../context';
import { namesOf } from '../grid';
import { chapter, INK, note, table, TONE, type Column } from '../layout';
import { placesFor } from './findings';

const LOOKS = {
  worse: { ...TONE.bad, bold: true },
  better: { color: TONE.good.color },
  equal: { color: INK.muted },
} as const;

export function departures(context: Context): Content[] {
  const { words, assessment } = context;
  const all = assessment?.grades ?? [];
  if (all.length === 0) return [];
  const rows = (['worse', 'better'] as const)
    .flatMap((flag) => all.filter(({ grade }) => grade === flag))
    .map((grade) => rowOf(grade, context.elementName(grade.element), context));
  return chapter(words.say('grades.title'), [
    note(words.say('grades.note', { equal: all.length - rows.length })),
    ...table(columnsOf([66, 83, 118, 36, 53, 48, 120], words), rows),
  ]);
}

/** Those that just meet the prescriptive level too. Elements with the same figures share a row. */
export function everyGrade(context: Context): Content[] {
  const { words, assessment, elementName } = context;
  const all = assessment?.grades ?? [];
  if (all.length === 0) return [];
  const rows = (['worse', 'equal', 'better'] as const)
    .flatMap((flag) =>
      groupsOf(
        all.filter(({ grade }) => grade === flag),
        (grade) => JSON.stringify({ ...grade, element: '' }),
      ),
    )
    .flatMap((alike) =>
      namesOf(
        alike.map(({ element }) => (alike.length > 1 ? element : elementName(element))),
        words,
      ).map((names) => rowOf(alike[0], names, context)),
    );
  return chapter(words.say('grades.every'), [
    note(words.say('grades.everyNote')),
    ...table(columnsOf([62, 140, 118, 38, 50, 46, 70], words), rows, { fontSize: 7.5 }),
  ]);
}

function rowOf(graded: Grade, name: string, { words, building }: Context): TableCell[] {
  const { grade, characteristic, value, prescriptive, unit = '', citation } = graded;
  const places = placesFor(value, prescriptive, grade !== 'equal', building !== undefined);
  return [
    { text: words.say(`grades.${grade}`), ...LOOKS[grade] },
    name,
    words.label('rule', characteristic),
    words.fixed(value, places),
    words.fixed(prescriptive, places),
    { text: words.label('unit', unit), fontSize: 7, color: INK.muted },
    { text: words.citation(citation), fontSize: 6.5, color: INK.muted },
  ];
}

function columnsOf(weights: readonly number[], words: Wording): Column[] {
  const titles = [
    ...(['grades.flag', 'component', 'property'] as const).map((key) => words.say(key)),
    words.label('column', 'actual'),
    ...(['grades.prescriptive', 'unit', 'clause'] as const).map((key) => words.say(key)),
  ];
  return weights.map((weight, i) => ({ title: titles[i], weight, right: i === 3 || i === 4 }));
}
