import { label, type Language } from '@lintel/messages';
import { EXIT } from '../exit';
import { writeOutput } from '../files';
import { decimal } from '../print/layout';
import { print, printJson, printToError } from '../print/terminal';
import { wording } from '../print/wording';
import { awaitWork, isUnderWay, queueWork, type AuditOptions, type Work } from './audit-work';
import { badInput, idOf, Server } from './server';
import { readTables } from './tables-file';

export interface ImpactOptions extends AuditOptions {
  readonly jurisdiction?: string;
  readonly study?: string;
  readonly tables?: string;
  readonly keepCalculator?: boolean;
  readonly csv?: string;
}

type Study = Work &
  Readonly<Record<'total' | 'done' | 'flipped' | 'moved' | 'unchanged' | 'notCompared', number>> & {
    readonly csvUrl: string | null;
  };

type Sides<Side> = Readonly<Record<'before' | 'after', (Side & { readonly outcome: string }) | null>>;

interface Impact extends Sides<object> {
  readonly submissionId: string;
  readonly title: string;
  readonly decision: number;
  readonly findings: readonly (Sides<{ margin: number | null }> & { rule: string; unit: string | null })[];
  readonly problems: readonly { readonly message: string }[];
}

interface Page {
  readonly nodes: Impact[];
  readonly endCursor: string;
  readonly hasNextPage: boolean;
}

const STUDY = `query ($id: ID!) { impactStudy(id: $id) {
  id status calculator tablesHash total done flipped moved unchanged notCompared csvUrl } }`;
const CHANGED = `query ($id: ID!, $after: String) { impactStudy(id: $id) {
  impacts(change: [FLIPPED, MOVED, NOT_COMPARED], first: 100, after: $after) { endCursor hasNextPage nodes {
    submissionId title decision kind decidedAt change problems { code message }
    before { outcome highestStep } after { outcome highestStep }
    findings { rule clause unit marginChange before { outcome actual limit margin } after { outcome actual limit margin } }
  } } } }`;

export async function impact(submissionId: string | undefined, options: ImpactOptions): Promise<number> {
  const { jurisdiction: jurisdictionId, decision, keepCalculator, csv } = options;
  const server = new Server(options);
  const say = wording(options);
  if (options.study !== undefined && submissionId !== undefined) throw badInput('impact-scope-unclear');
  const tables = options.tables === undefined ? undefined : readTables(options.tables);
  const input = { submissionId, jurisdictionId, decision, tables, keepCalculator };
  const id = options.study ?? (await queueWork(server, 'studyImpact', 'ImpactStudy', input));

  let reported: number | undefined;
  const study = await awaitWork(async () => {
    const { impactStudy: found } = await server.query<{ impactStudy: Study | null }>(STUDY, { id });
    if (!found) throw badInput('impact-study-unknown');
    const tenths = Math.floor((10 * found.done) / Math.max(1, found.total));
    if (tenths !== reported) printToError([say('impact-progress', { id, done: found.done, total: found.total })]);
    reported = tenths;
    return found;
  }, options.timeout);

  const impacts = await changedIn(server, id);
  const { status, csvUrl, total, done, flipped, moved, unchanged, notCompared } = study;
  const figures = { id, total, done, flipped, moved, unchanged, notCompared };
  const summary = say(`impact-${isUnderWay(study) ? 'under-way' : status.toLowerCase()}`, figures);
  if (options.json) printJson({ ...study, impacts });
  else print([...impacts.flatMap((each) => linesOf(each, options)), summary]);
  if (csv !== undefined && csvUrl) writeOutput(csv, await server.download(csvUrl), options.tables ?? []);
  if (flipped > 0) return EXIT.doesNotComply;
  return status === 'COMPLETED' && notCompared === 0 ? EXIT.done : EXIT.undetermined;
}

async function changedIn(server: Server, id: string): Promise<Impact[]> {
  const impacts: Impact[] = [];
  for (let page: Page | undefined; page?.hasNextPage !== false; impacts.push(...page.nodes)) {
    const variables: object = { id, after: page?.endCursor };
    page = (await server.query<{ impactStudy: { impacts: Page } }>(CHANGED, variables)).impactStudy.impacts;
  }
  return impacts;
}

function linesOf(
  { submissionId, title, decision, before, after, findings, problems }: Impact,
  options: ImpactOptions,
): string[] {
  const { lang } = options;
  const verdicts = [before, after].flatMap((side) => (side ? outcomeLabel('outcome', side.outcome, lang) : []));
  const sideText = (side: Impact['findings'][number]['before']): string =>
    side
      ? `${outcomeLabel('finding', side.outcome, lang)}${side.margin === null ? '' : ` (${decimal(side.margin, 2, lang)})`}`
      : '—';
  return [
    wording(options)('impact-decision', { title, decision, submissionId }),
    ...(after ? [`  ${verdicts.join(' → ')}`] : []),
    ...findings.map(
      (each) =>
        `  ${label('rule', each.rule, lang)}${each.unit ? `, ${each.unit}` : ''}  ${sideText(each.before)} → ${sideText(each.after)}`,
    ),
    ...problems.map(({ message }) => `  ${message}`),
    '',
  ];
}

function outcomeLabel(group: string, enumValue: string, language: Language): string {
  return label(group, idOf(enumValue), language);
}
