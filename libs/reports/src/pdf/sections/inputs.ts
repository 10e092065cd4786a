import type { Content, TableCell } from 'pdfmake/interfaces';
import type { Context } from '../context';
import { chapter, INK, note, table } from '../layout';

const AS_ENTERED = 6;

export function inputs({ words, entries }: Context): Content[] {
  const rows = entries.map(({ id, group, label, values }): TableCell[] => {
    const names = [id === group ? '' : id, label ?? ''].filter(Boolean);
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
  const listing = table([{ weight: 1 }, { weight: 3.6 }], rows, { longRows: true });
  return chapter(words.say('inputs.title'), [note(words.say('inputs.note')), ...listing]);
}
