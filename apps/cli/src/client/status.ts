import { setTimeout as sleep } from 'node:timers/promises';
import type { Problem } from '@lintel/design';
import { describeNotice, label, type Language, stepName } from '@lintel/messages';
import { EXIT } from '../exit';
import { documentLines } from '../print/documents';
import { print, printJson } from '../print/terminal';
import { idOf, Server, type ClientOptions } from './server';

export interface StatusOptions extends ClientOptions {
  readonly wait?: boolean;
  readonly timeout: number;
}

interface Run {
  readonly status: 'PENDING' | 'COMPLETED' | 'BAD_INPUT' | 'FAILED';
  readonly code: string;
  readonly step: number | null;
  readonly outcome: keyof typeof EXIT_OF | null;
  readonly findings: readonly { readonly rule: string; readonly clause: string; readonly outcome: string }[] | null;
  readonly warnings: readonly { readonly message: string }[];
  readonly problems: readonly (Problem & { readonly message: string })[];
  readonly failure: { readonly message: string } | null;
}

interface Required {
  readonly document: string;
  readonly edition: string;
  readonly clause: string;
  readonly permission: boolean;
  readonly elements: string | null;
  readonly status: string;
}

export interface Standing {
  readonly id: string;
  readonly title: string;
  readonly status: string;
  readonly revision: number;
  readonly run: Run | null;
  readonly requiredDocuments: readonly Required[];
}

const FIELDS = `id title status revision jurisdictionId firmId
  run {
    number status code step outcome resultHash highestStep
    findings { rule clause outcome actual limit unit } warnings { code message }
    problems { code message figures element path line } failure { code message }
  }
  requiredDocuments { document title edition clause permission elements status }
  decision { kind revision at }`;
const EXIT_OF = { COMPLIES: EXIT.done, DOES_NOT_COMPLY: EXIT.doesNotComply, UNDETERMINED: EXIT.undetermined };
const POLL_MS = 400;
/** Past this, only the findings that stand in the way are listed, like ones once. */
const MAX_FINDINGS = 25;

export async function status(id: string, options: StatusOptions): Promise<number> {
  return report(await standingOf(new Server(options), id, options.wait ? options.timeout : 0), options);
}

/** Once the current revision's run has ended, or the time is up. */
export async function standingOf(server: Server, id: string, timeoutSeconds: number): Promise<Standing> {
  for (const deadline = Date.now() + timeoutSeconds * 1000; ; await sleep(POLL_MS)) {
    const standing = await server.submission<Standing>(id, FIELDS);
    const isUnderWay = standing.revision > 0 && (standing.run?.status ?? 'PENDING') === 'PENDING';
    if (!isUnderWay || Date.now() >= deadline) return standing;
  }
}

/** The exit status is the run's verdict, whatever officials have decided. */
export function report(standing: Standing, { json, lang }: ClientOptions): number {
  const { id, title, revision, run } = standing;
  const status = describeNotice({ code: `client-status-${idOf(standing.status)}`, figures: {} }, lang);
  if (json) printJson(standing);
  else
    print([
      title,
      describeNotice({ code: 'client-standing', figures: { id, status, revision } }, lang),
      ...runLines(run, lang),
      ...requiredLines(standing.requiredDocuments, lang),
    ]);
  if (run?.status === 'BAD_INPUT') return EXIT.badInput;
  return run?.status === 'FAILED' ? EXIT.ownFailure : EXIT_OF[run?.outcome ?? 'UNDETERMINED'];
}

function runLines(run: Run | null, lang: Language): string[] {
  if (!run || run.status === 'PENDING') return [describeNotice({ code: 'client-no-verdict', figures: {} }, lang)];
  if (!run.outcome) return [...run.problems, ...(run.failure ? [run.failure] : [])].map(({ message }) => message);
  const { step, findings, warnings } = run;
  const outcome = label('outcome', idOf(run.outcome), lang);
  return [
    step === null ? outcome : label('verdict', stepName(run.code), lang, { outcome, step }),
    ...findingLines(findings ?? [], lang),
    ...(warnings.length > 0 ? [label('warnings', 'title', lang, { count: warnings.length })] : []),
    ...warnings.map(({ message }) => `  ${message}`),
  ];
}

function requiredLines(required: readonly Required[], lang: Language): string[] {
  const documents = required.map(({ document, edition, clause, permission, elements, status }) => ({
    id: document,
    citation: { edition, clause },
    permission,
    elements: elements ?? undefined,
    status: idOf(status),
  }));
  return documentLines(documents, lang);
}

function findingLines(findings: NonNullable<Run['findings']>, lang: Language): string[] {
  const line = ({ outcome, rule, clause }: (typeof findings)[number]): string =>
    `  ${label('finding', idOf(outcome), lang).padEnd(8)} ${label('rule', rule, lang)}, ${clause}`;
  if (findings.length <= MAX_FINDINGS) return findings.map(line);
  const count = findings.filter(({ outcome }) => outcome === 'PASS').length;
  const open = findings.filter(({ outcome }) => outcome === 'FAIL' || outcome === 'UNDETERMINED');
  return [...new Set(open.map(line)), `  ${label('items', 'met', lang, { count })}`];
}
