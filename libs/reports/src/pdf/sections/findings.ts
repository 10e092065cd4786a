import { blockingFindings, type Finding } from '@lintel/codes';
import type { Content, TableCell } from 'pdfmake/interfaces';
import type { Context } from '../context';
import { chapter, INK, note, spanning, table, TONE, type Column } from '../layout';
import { ABSENT, type Wording } from '../../wording';

/** As many as leave the cover on one page, beside a decision. */
const onTheCover = ({ building }: Context): number => (building ? 6 : 8);
const MAX_PLACES = 8;
/** A large building's energy runs to nine digits, and its clauses are short. */
const WEIGHTS = { house: [143, 40, 46, 42, 60, 56, 133], building: [190, 54, 60, 56, 46, 52, 62] } as const;

const RESULTS = {
  pass: { sign: '✓', color: TONE.good.color },
  fail: { sign: '✗', color: TONE.bad.color },
  undetermined: { sign: '?', color: TONE.doubt.color },
  'not-applicable': { sign: '', color: INK.muted },
} as const;

/** Positive where there is room to spare. */
export function marginOf({ actual, limit, bound }: Finding): number | undefined {
  if (actual === undefined || limit === undefined) return undefined;
  return bound === 'min' ? actual - limit : limit - actual;
}

/** Enough decimals that a near miss never looks equal to its limit. `fine` suits U-values. */
export function placesFor(
  actual: number | undefined,
  limit: number | undefined,
  differ: boolean,
  fine = false,
): number {
  const size = Math.max(Math.abs(limit ?? 0), Math.abs(actual ?? 0));
  let places = fine && size > 0 && size < 1 ? 3 : size < 15 ? 2 : size < 1000 ? 1 : 0;
  if (!differ || actual === undefined || limit === undefined) return places;
  const alike = (): boolean =>
    actual.toFixed(places) === limit.toFixed(places) || Number((actual - limit).toFixed(places)) === 0;
  while (places < MAX_PLACES && alike()) places++;
  return places;
}

export function findingName({ rule, element }: Finding, { words, elementName }: Context): string {
  return element === undefined
    ? words.label('rule', rule)
    : words.pair(words.label('rule', rule), elementName(element));
}

/** The alternatives of each requirement. */
function requirementsOf(findings: readonly Finding[]): Finding[][] {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings)
    groups.set(finding.requirement, [...(groups.get(finding.requirement) ?? []), finding]);
  return [...groups.values()];
}

const isMet = (alternatives: readonly Finding[]): boolean => blockingFindings(alternatives).length === 0;

/** The share of its limit that a requirement's best alternative leaves. Unmet ones sort first, and those without figures last. */
function slackOf(alternatives: readonly Finding[]): number {
  if (!isMet(alternatives)) return alternatives.some(({ outcome }) => outcome === 'undetermined') ? -1 : -2;
  const slacks = alternatives
    .filter(({ outcome }) => outcome === 'pass')
    .map((each) => (marginOf(each) ?? 1e9) / (Math.abs(each.limit ?? 1) || 1));
  return Math.max(0, ...slacks);
}

export function margins(context: Context): Content[] {
  const { words, assessment } = context;
  const findings = assessment?.findings ?? [];
  if (findings.length === 0) return [];
  const title = words.say('findings.margins');
  if (findings.length <= onTheCover(context))
    return [...findingsTable(requirementsOf(findings), context, title), note(words.say('findings.note'))];

  const applying = requirementsOf(findings.filter(({ outcome }) => outcome !== 'not-applicable'));
  const shown: Finding[][] = [];
  // Where a year is simulated, the energy requirement leads the findings, and the verdict turns on it.
  const leading = applying.slice(0, assessment?.proposed ? 1 : 0);
  for (const group of [...leading, ...applying.slice(leading.length).sort((a, b) => slackOf(a) - slackOf(b))]) {
    if (shown.length > 0 && shown.flat().length + group.length > onTheCover(context)) break;
    shown.push(group);
  }
  const counted = words.say('findings.count', { met: applying.filter(isMet).length, count: applying.length });
  const rest = words.say('more', { count: findings.length - shown.flat().length });
  return [...findingsTable(shown, context, title), note(`${counted} ${rest} ${words.say('findings.note')}`)];
}

export function allFindings(context: Context): Content[] {
  const findings = context.assessment?.findings ?? [];
  if (findings.length <= onTheCover(context)) return [];
  return chapter(context.words.say('findings.all'), findingsTable(requirementsOf(findings), context));
}

function findingsTable(groups: readonly Finding[][], context: Context, title?: string): Content[] {
  const { words, building } = context;
  const titles = [
    words.say('check'),
    words.label('column', 'actual'),
    words.label('column', 'limit'),
    ...(['margin', 'unit', 'result', 'clause'] as const).map((key) => words.say(key)),
  ];
  const columns = WEIGHTS[building ? 'building' : 'house'].map((weight, i): Column => ({
    title: titles[i],
    weight,
    right: i > 0 && i < 4,
  }));
  const rows = groups.flatMap((group) => [
    ...(group.length > 1
      ? [spanning({ text: standing(group, context), bold: true, fillColor: INK.shade }, columns.length)]
      : []),
    ...group.map((finding, i) => rowOf(finding, group, i, context)),
  ]);
  return table(columns, rows, { title, fontSize: building && 7.5 });
}

function standing(group: readonly Finding[], { words, elementName }: Context): string {
  const { requirement = '', element } = group[0] ?? {};
  const named = words.label('requirement', requirement);
  const name = named === requirement && element !== undefined ? elementName(element) : named;
  const has = (wanted: Finding['outcome']): boolean => group.some(({ outcome }) => outcome === wanted);
  const id = has('pass')
    ? 'complies'
    : has('undetermined')
      ? 'undetermined'
      : has('fail')
        ? 'does-not-comply'
        : 'not-applicable';
  return words.label('standing', id, { name });
}

function rowOf(finding: Finding, group: readonly Finding[], index: number, context: Context): TableCell[] {
  const { words, file, building } = context;
  const written = building ? words.grouped : words.fixed;
  const { actual, limit, bound, unit = '', outcome, citation, missing } = finding;
  const places = placesFor(actual, limit, outcome === 'fail', building !== undefined);
  const margin = marginOf(finding);
  const name = [
    `${index > 0 ? `${words.label('finding', 'or')} ` : ''}${findingName(finding, context)}`,
    ...(missing === undefined
      ? []
      : [
          {
            text: words.label('finding', 'missing', { missing: words.label('missing', missing) }),
            color: TONE.doubt.color,
          },
        ]),
  ];
  const relieved = file?.reliefs.some(
    ({ finding: { requirement, rule, element } }) =>
      requirement === finding.requirement && rule === finding.rule && element === finding.element,
  );
  return [
    { stack: name, margin: [group.length > 1 ? 6 : 0, 0, 0, 0] },
    actual === undefined ? ABSENT : written(actual, places),
    limit === undefined ? '' : `${bound === 'min' ? '≥' : '≤'}\u00a0${written(limit, places)}`,
    { text: margin === undefined ? '' : words.signed(margin, places, written), bold: true },
    { text: words.label('unit', unit), fontSize: 7, color: INK.muted },
    { stack: [resultOf(finding, isMet(group), words), ...(relieved ? [words.say('relief.granted')] : [])] },
    { text: words.citation(citation), fontSize: 6.5, color: INK.muted },
  ];
}

/** A failed alternative of a requirement that is met should not alarm anyone. */
function resultOf({ outcome, rule, figures }: Finding, met: boolean, words: Wording): Content {
  if (outcome === 'pass' && (rule.startsWith('declared-') || figures?.declared === true))
    return { text: words.say('declared') };
  const { sign, color } = RESULTS[outcome];
  const matters = outcome === 'pass' || !met;
  return {
    text: `${sign} ${words.label('finding', outcome)}`.trim(),
    bold: matters,
    color: matters ? color : INK.muted,
  };
}
