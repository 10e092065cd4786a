import type { Content, TableCell } from 'pdfmake/interfaces';
import type { Context } from '../context';
import type { Entry } from '../entries';
import { chapter, INK, note, table } from '../layout';

const AS_ENTERED = 6;

const isLong = ({ values }: Entry): boolean =>
  values.size > 100 || [...values.values()].map(({ value }) => value).join().length > 1000;

export function inputs({ words, entries }: Context): Content[] {
  const rows = entries.map(({ id, group, isSection, partId, label, values }): TableCell[] => {
    const names = [(isSection ? partId : id) ?? '', label ?? ''].filter(Boolean);
    const listed = [...values.values()].map(({ field, value, source }) =>
      words.pair(words.field(field), words.value(value, field, AS_ENTERED) + (source === 'defaulted' ? '*' : '')),
    );
    return [
      {
        stack: [{ text: words.field(group), bold: true }, ...names.map((text) => ({ text, color: INK.muted }))],
        fontSize: 7.5,
      },
      { text: listed.join('\u00a0 ·  '), fontSize: 7.5, lineHeight: 1.1 },
    ];
  });
  const listing = table([{ weight: 1 }, { weight: 3.6 }], rows, { longRows: entries.some(isLong) });
  return chapter(words.say('inputs.title'), [note(words.say('inputs.note')), ...listing]);
}
