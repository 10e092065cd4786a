import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { contextOf, type Context, type Section } from './context';
import { VERSION } from './installation';
import { INK, PAGE, TONE, WIDTH } from './layout';
import { unfitReasons } from './marks';
import type { ReportInput } from './report-input';
import { certification } from './sections/certification';
import { checklist } from './sections/checklist';
import { comparison } from './sections/comparison';
import { cover } from './sections/cover';
import { decision } from './sections/decision';
import { energy } from './sections/energy';
import { allFindings } from './sections/findings';
import { grades } from './sections/grades';
import { identification } from './sections/identification';
import { inputs } from './sections/inputs';
import { software } from './sections/software';
import { warnings } from './sections/warnings';
import { clipped, dayOf } from './wording';

/** After the cover, in the order that a reviewer needs them. */
const SECTIONS: readonly Section[] = [
  decision,
  warnings,
  grades,
  allFindings,
  energy,
  comparison,
  checklist,
  identification,
  inputs,
  software,
  certification,
];

export function documentOf(input: ReportInput): TDocumentDefinitions {
  const context = contextOf(input);
  const { words, project, language, at } = context;
  const marks = unfitReasons(context);
  const title = words.pair(words.say('title'), clipped(project, 200));
  return {
    info: { title, creator: `Lintel ${VERSION}`, creationDate: new Date(at) },
    language: `${language}-CA`,
    pageSize: 'LETTER',
    pageMargins: [PAGE.side, 66, PAGE.side, 46],
    defaultStyle: { font: 'Roboto', fontSize: 8.5, color: INK.text },
    styles: {
      heading: { fontSize: 14, bold: true, color: INK.main, margin: [0, 12, 0, 5] },
      subheading: { fontSize: 10, bold: true, color: INK.main },
      head: { fontSize: 7.5, bold: true, color: INK.muted },
      note: { fontSize: 7.5, color: INK.muted, margin: [0, 0, 0, 5] },
    },
    header: () => header(context, marks),
    footer: (page, pages) => footer(context, page, pages),
    content: [{ stack: cover(context), pageBreak: 'after' }, ...SECTIONS.flatMap((section) => section(context))],
  };
}

function header({ words, project, at, file, assessment }: Context, marks: readonly string[]): Content {
  const run = !file
    ? words.say('localRun', { hash: assessment?.resultHash.slice(0, 8) ?? '' })
    : words.say(file.run ? 'run' : 'noRun', { run: file.run?.run ?? 0, revision: file.revision });
  const mark =
    marks.length > 0
      ? { text: words.pair(words.say('mark.unfit'), marks.join('; ')), color: TONE.bad.color, bold: true }
      : {
          text: assessment?.weather.kind === 'estimated' ? words.say('mark.weather-allowed') : '',
          color: TONE.doubt.color,
        };
  return {
    margin: [PAGE.side, 26, PAGE.side, 0],
    fontSize: 8,
    stack: [
      {
        columns: [
          { text: clipped(project, 70), bold: true, width: WIDTH - 160, maxHeight: 12 },
          { text: `${dayOf(at)} · ${run}`, alignment: 'right', width: 160 },
        ],
      },
      { canvas: [{ type: 'line', x1: 0, y1: 3, x2: WIDTH, y2: 3, lineWidth: 0.75, lineColor: INK.main }] },
      { ...mark, margin: [0, 3, 0, 0] },
    ],
  } as Content;
}

function footer({ words, file }: Context, page: number, pages: number): Content {
  const code = file?.decision && words.pair(words.say('decision.code'), file.decision.verificationCode);
  return {
    margin: [PAGE.side, 12, PAGE.side, 0],
    fontSize: 7.5,
    color: INK.muted,
    columns: [
      { text: [`Lintel ${VERSION}`, code ?? words.say('notDecision')].join(' · '), width: WIDTH - 90 },
      { text: words.say('page', { page, pages }), alignment: 'right', width: 90 },
    ],
  };
}
