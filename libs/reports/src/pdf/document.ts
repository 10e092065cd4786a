import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { contextOf, type Context } from './context';
import { VERSION } from './installation';
import { INK, PAGE, TONE, WIDTH } from './layout';
import { unfitReasons } from './marks';
import { outlineOf } from './outlines';
import type { ReportInput } from './report-input';
import { energyCost } from './sections/cost';
import { cover } from './sections/cover';
import { requiredDocuments } from './sections/required-documents';
import { clipped, dayOf } from '../wording';

export function documentOf(input: ReportInput): TDocumentDefinitions {
  const context = contextOf(input, outlineOf(input));
  const { words, project, language, at, outline } = context;
  const marks = unfitReasons(context);
  const title = words.pair(words.say(outline.title), clipped(project, 200));
  return {
    info: { title, creator: `Lintel ${VERSION}`, creationDate: new Date(at) },
    language: `${language}-CA`,
    pageSize: 'LETTER',
    pageMargins: [PAGE.side, outline.fullHeader ? 76 : 66, PAGE.side, 46],
    defaultStyle: { font: 'Roboto', fontSize: 8.5, color: INK.text },
    styles: {
      heading: { fontSize: 14, bold: true, color: INK.main, margin: [0, 12, 0, 5] },
      subheading: { fontSize: 10, bold: true, color: INK.main },
      head: { fontSize: 7.5, bold: true, color: INK.muted },
      note: { fontSize: 7.5, color: INK.muted, margin: [0, 0, 0, 5] },
    },
    header: (page, pages) => header(context, marks, page, pages),
    footer: (page, pages) => footer(context, page, pages),
    content: [
      { stack: cover(context), pageBreak: 'after' },
      ...outline.sections.flatMap((section) => section(context)),
      // An outline that gives these no place has them at the end.
      ...[requiredDocuments, energyCost].flatMap((section) =>
        outline.sections.includes(section) ? [] : section(context),
      ),
    ],
  };
}

function header(context: Context, marks: readonly string[], page: number, pages: number): Content {
  const { words, project, at, file, assessment, outline } = context;
  const run = !file
    ? words.say('localRun', { hash: assessment?.resultHash.slice(0, 8) ?? '' })
    : words.say(file.run ? 'run' : 'noRun', { run: file.run?.run ?? 0, revision: file.revision });
  const day = (outline.fullHeader && file?.analysedAt) || at;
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
          { text: `${dayOf(day)} · ${run}`, alignment: 'right', width: 160 },
        ],
      },
      ...(outline.fullHeader ? [titleLine(context, page, pages)] : []),
      { canvas: [{ type: 'line', x1: 0, y1: 3, x2: WIDTH, y2: 3, lineWidth: 0.75, lineColor: INK.main }] },
      { ...mark, margin: [0, 3, 0, 0] },
    ],
  } as Content;
}

/** A run's number is unique only within its file, so the start of the result hash goes with it. */
function titleLine({ words, outline, file, assessment }: Context, page: number, pages: number): Content {
  const result = file && assessment && words.say('resultId', { hash: assessment.resultHash.slice(0, 8) });
  const place = [result, words.say('page', { page, pages })].filter(Boolean).join(' · ');
  return {
    color: INK.muted,
    columns: [
      { text: words.say(outline.title), width: WIDTH - 180 },
      { text: place, alignment: 'right', width: 180 },
    ],
  };
}

function footer({ words, file, outline }: Context, page: number, pages: number): Content {
  const code = file?.decision && words.pair(words.say('decision.code'), file.decision.verificationCode);
  return {
    margin: [PAGE.side, 12, PAGE.side, 0],
    fontSize: 7.5,
    color: INK.muted,
    columns: [
      { text: [`Lintel ${VERSION}`, code ?? words.say('notDecision')].join(' · '), width: WIDTH - 90 },
      { text: outline.fullHeader ? '' : words.say('page', { page, pages }), alignment: 'right', width: 90 },
    ],
  };
}
