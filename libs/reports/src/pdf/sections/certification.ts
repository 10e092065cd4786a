import type { ReportKey } from '@lintel/messages';
import type { Content } from 'pdfmake/interfaces';
import type { Context, Section } from '../context';
import { chapter, INK, WIDTH } from '../layout';
import { dayOf } from '../../wording';

const GAP = 16;
const LINE = (WIDTH - 2 * GAP) / 3;

export function certification(statements: readonly ReportKey[]): Section {
  return (context) => toBeSigned(statements, context);
}

function toBeSigned(statements: readonly ReportKey[], { words, file, personName }: Context): Content[] {
  const signed = file?.certification;
  const recorded =
    signed &&
    words.say('certify.recorded', { revision: signed.revision, date: dayOf(signed.at), by: personName(signed.by) });
  const lines = (['form.name', 'signature', 'form.date'] as const).map((key) => ({
    width: LINE,
    stack: [
      { canvas: [{ type: 'line', x1: 0, y1: 34, x2: LINE, y2: 34, lineWidth: 0.6, lineColor: INK.text }] },
      { text: words.say(key), style: 'note', margin: [0, 2, 0, 0] },
    ] satisfies Content[],
  }));
  return chapter(
    words.say('certify.title'),
    [
      words.say('certify.lead'),
      { ol: statements.map((key) => words.say(key)), margin: [0, 3, 0, 3] },
      ...(recorded ? [{ text: recorded, bold: true }] : []),
      { columns: lines, columnGap: GAP },
    ],
    170,
  );
}
