import type { ReportKey } from '@lintel/messages';
import type { Attachment } from '@lintel/review';
import type { TableCell } from 'pdfmake/interfaces';
import type { Section } from '../context';
import { grid } from '../grid';
import { chapter, INK, note, table, TONE } from '../layout';

/** What a code asks for and only the designer can supply, with the kind of attachment that would hold it. */
export type RequiredDocument = readonly [name: ReportKey, clause: string, kind: Attachment['kind']];

/** Nothing reads an attachment, so no box is ever ticked: a row only tells whether there is a file to look in. */
export function documents(required: readonly RequiredDocument[]): Section {
  return ({ words, file, assessment }) => {
    if (!assessment) return [];
    const attachments = file?.attachments;
    const onFile = (kind: Attachment['kind']): TableCell => {
      if (!attachments) return words.say(`attachment.${kind}`);
      const numbers = attachments.flatMap((each, i) => (each.kind === kind ? i + 1 : []));
      return numbers.length > 0
        ? words.say('documents.see', { numbers: rangesOf(numbers) })
        : {
            text: words.pair(words.say(`attachment.${kind}`), words.say('documents.none')),
            color: TONE.doubt.color,
            bold: true,
          };
    };
    const columns = [
      { weight: 18 },
      { title: words.say('documents.document'), weight: 290 },
      { title: words.say('clause'), weight: 86 },
      { title: words.say(attachments ? 'documents.attached' : 'documents.attachAs'), weight: 126 },
    ];
    const rows = required.map(([name, clause, kind]): TableCell[] => [
      { canvas: [{ type: 'rect', x: 0, y: 1, w: 7, h: 7, lineWidth: 0.6, lineColor: INK.text }] },
      words.say(name),
      { text: clause, color: INK.muted },
      onFile(kind),
    ]);
    const listing = {
      title: words.say('documents.attachments'),
      columns: (['documents.number', 'column.kind', 'form.name'] as const).map((key) => ({ title: words.say(key) })),
      rows: (attachments ?? []).map(({ kind, name }, i) => [String(i + 1), words.say(`attachment.${kind}`), name]),
    };
    return chapter(words.say('documents.title'), [
      note(words.say('documents.note')),
      ...table(columns, rows, { fontSize: 7.5 }),
      ...grid(listing, words),
    ]);
  };
}

/** Such as `1–3, 7`. */
function rangesOf(numbers: readonly number[]): string {
  const firsts = numbers.filter((each, i) => numbers[i - 1] !== each - 1);
  const lasts = numbers.filter((each, i) => numbers[i + 1] !== each + 1);
  return firsts.map((first, i) => (first === lasts[i] ? first : `${first}–${lasts[i]}`)).join(', ');
}
