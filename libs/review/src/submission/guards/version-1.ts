// Past decisions are judged by this file, so it borrows no rule from elsewhere and its rules never change.
import { hashOf } from '@lintel/design';
import { refuse, type Refused } from '../../decision';
import type { Jurisdiction } from '../../organization/organization';
import type { RunResult } from '../events';
import type { Run, Submission } from '../submission';
import { documentStandings } from './documents-1';
import type { Attempt, Guards } from './guards';

const WITH_AUTHORITY = ['submitted', 'in-review', 'resubmitted'];

export const VERSION_1: Guards = {
  approval: (...facts) => [...approvalBars(...facts)].map(({ refusal }) => refusal),

  refusal(submission, jurisdiction, attempt) {
    // A file that was sent back and never returned may be refused too.
    const bar = statusBar(submission, [...WITH_AUTHORITY, 'revisions-requested']);
    return (bar ? [bar] : [...deciderBars(submission, jurisdiction, attempt)]).map(({ refusal }) => refusal);
  },

  fullySigned({ firstSignature: first, authors }, jurisdiction, officialId, conditions) {
    if (!jurisdiction.settings.secondSignature) return true;
    if (!first || first.by === officialId || hashOf(first.conditions) !== hashOf(conditions)) return false;
    return isOfficial(jurisdiction, first.by) && !authors.includes(first.by);
  },
};

function* approvalBars(submission: Submission, jurisdiction: Jurisdiction, attempt: Attempt): Iterable<Refused> {
  // Nothing more is said of a file that is with its firm, whose drafts are their own.
  const bar = statusBar(submission, WITH_AUTHORITY);
  if (bar) {
    yield bar;
    return;
  }
  yield* deciderBars(submission, jurisdiction, attempt);

  const { run, certification, filing, threads } = submission;
  if (!run || run.pins.design !== certification?.designHash || run.revision !== certification.revision) {
    yield refuse('run-not-finished');
  } else if (run.status === 'pending') {
    yield refuse('run-not-finished');
  } else {
    if (run.run !== attempt.run) yield refuse('run-superseded', { named: attempt.run ?? 0, current: run.run });
    if (run.pins.options !== hashOf(filing?.required) || run.dataVersion !== jurisdiction.dataVersion) {
      yield refuse('run-outdated');
    }
    if (run.status === 'completed') {
      yield* resultBars(submission, jurisdiction, run, run.result);
      yield* documentBars(submission, run.result);
    } else yield refuse('run-without-result');
  }
  const requests = threads.filter(({ kind, resolved }) => kind === 'request' && !resolved);
  if (requests.length > 0) yield refuse('requests-open', { count: requests.length });
}

function* resultBars(
  { reliefs, acceptances, current }: Submission,
  { settings }: Jurisdiction,
  { warnings, options }: Run,
  { outcome, blockingFindings, weather, tablesFault }: RunResult,
): Iterable<Refused> {
  if (tablesFault) yield refuse('tables-unfit');

  // The findings of one requirement are alternatives, so relief from one of them meets it.
  const relieved = new Set(reliefs.map(({ finding }) => finding.fingerprint));
  const unmet = new Set(blockingFindings.map(({ requirement }) => requirement));
  for (const { fingerprint, requirement } of blockingFindings) if (relieved.has(fingerprint)) unmet.delete(requirement);
  const unexplained = outcome !== 'complies' && blockingFindings.length === 0;
  if (unmet.size > 0 || unexplained) yield refuse('requirements-unmet', { requirements: [...unmet].join(', ') });

  // These paths compare a design with tables, and simulate nothing unless a Zero Carbon level asks for its emissions.
  // A large building's envelope trade-off may be simulated.
  const tablePaths = current?.kind === 'building' ? ['prescriptive'] : ['prescriptive', 'trade-off'];
  const byTables = tablePaths.includes(options.path ?? '') && options.zeroCarbonLevel === undefined;
  if (weather.kind !== 'measured' && !settings.allowEstimatedWeather && !byTables) {
    yield refuse('measured-weather-needed');
  }
  const accepted = new Set(acceptances.map(({ fingerprint }) => fingerprint));
  const open = warnings.filter(({ fingerprint }) => !accepted.has(fingerprint));
  if (open.length > 0) yield refuse('warnings-open', { count: open.length });
}

function* documentBars(submission: Submission, { documents }: RunResult): Iterable<Refused> {
  const open = documentStandings(submission, documents).filter(
    ({ status }) => status === 'missing' || status === 'late',
  );
  if (open.length > 0) yield refuse('documents-open', { count: open.length });
}

function* deciderBars(submission: Submission, jurisdiction: Jurisdiction, attempt: Attempt): Iterable<Refused> {
  const current = submission.certification?.revision ?? 0;
  if (attempt.revision !== current) yield refuse('revision-superseded', { named: attempt.revision, current });
  if (submission.authors.includes(attempt.officialId)) yield refuse('official-is-author');
  else if (!isOfficial(jurisdiction, attempt.officialId)) yield refuse('forbidden');
}

function statusBar({ status }: Submission, allowed: readonly string[]): Refused | undefined {
  if (allowed.includes(status)) return undefined;
  return refuse(status === 'draft' || status === 'revisions-requested' ? 'not-submitted' : 'submission-decided');
}

function isOfficial({ members }: Jurisdiction, id: string): boolean {
  return members.some(({ personId, role }) => personId === id && role === 'official');
}
