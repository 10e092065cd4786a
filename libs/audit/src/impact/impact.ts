import type { Assessment } from '@lintel/codes';
import type { Problem } from '@lintel/design';
import { SUBMISSIONS, type Records } from '@lintel/read-models';
import { currentRun } from '@lintel/review';
import type { Calculators } from '../calculator-pool';
import { isForeign } from '../own-calculators';
import { inputsFrom } from '../pinned-inputs';
import { assessAgain } from '../replay/assess-again';
import { differenceOf } from '../replay/difference';
import { chainDifferences, momentOf } from '../replay/moment';
import { checkedBlobs } from '../replay/recalculate';
import { findingChanges, type FindingChange } from './compare-findings';

/** What takes the place of the inputs that a run pinned. */
export interface Substitutes {
  readonly calculator: string | null;
  /** All the tables of an edition, as JSON. */
  readonly tables: string | null;
}

export type Verdict = Pick<Assessment, 'outcome' | 'highestStep' | 'resultHash'>;

export interface Impact {
  readonly change: 'flipped' | 'moved' | 'unchanged' | 'not-compared';
  readonly before?: Verdict;
  readonly after?: Verdict;
  readonly findings: readonly FindingChange[];
  /** Why it was not compared. */
  readonly problems: readonly Problem[];
}

export function notCompared(problems: readonly Problem[], before?: Verdict): Impact {
  return { change: 'not-compared', before, findings: [], problems };
}

/** Assesses a decision's design again, with the requirements and weather of its run. It records nothing. */
export async function impactOn(
  records: Records,
  calculators: Calculators,
  { submissionId, decision }: { readonly submissionId: string; readonly decision: number },
  substitutes: Substitutes,
): Promise<Impact> {
  const stream = await records.store.readStream(SUBMISSIONS.streamOf(submissionId));
  const faults = chainDifferences(stream);
  if (faults.length > 0) return notCompared(faults);
  try {
    const { before: state, events } = momentOf(stream, decision);
    const run = currentRun(state.lastSubmitted ?? state);
    if (run?.status !== 'completed') return notCompared([{ code: 'impact-no-run', figures: {} }]);

    const blobs = checkedBlobs((hash) => records.blobs.get(hash));
    const recorded = (await blobs.readJson(run.result.assessmentBlob)) as Assessment;
    const calculator = substitutes.calculator ?? run.pins.calculator;
    const inputs = await inputsFrom(blobs, events, { ...run, pins: { ...run.pins, calculator } });
    const tables = substitutes.tables ?? inputs.tables;
    const assessed = await assessAgain(calculators, {
      ...inputs,
      tables,
      foreign: await isForeign(records, calculator),
    });
    return assessed.ok ? compared(recorded, assessed.value) : notCompared(assessed.problems, verdictOf(recorded));
  } catch (error) {
    return notCompared([differenceOf(error, 'inputs')]);
  }
}

function compared(recorded: Assessment, today: Assessment): Impact {
  const findings = findingChanges(recorded, today);
  const moved = findings.length > 0 || recorded.highestStep !== today.highestStep;
  const change = recorded.outcome === today.outcome ? (moved ? 'moved' : 'unchanged') : 'flipped';
  return { change, before: verdictOf(recorded), after: verdictOf(today), findings, problems: [] };
}

function verdictOf({ outcome, highestStep, resultHash }: Assessment): Verdict {
  return { outcome, highestStep, resultHash };
}
