import { hashOf } from '@lintel/design';
import { CorruptBlob, verifyChain } from '@lintel/event-store';
import type { Loaded, Records } from '@lintel/read-models';
import {
  CorruptStream,
  type Approval,
  type Pins,
  type RunResult,
  type Submission,
  type SubmissionEvent,
} from '@lintel/review';
import type { CalculatorPool } from './calculator-pool';
import { hot2000Comparison } from './hot2000-comparison';
import { pinnedInputs, requestOf } from './pinned-inputs';

export interface Difference {
  readonly subject: 'history' | 'inputs' | 'result';
  readonly detail: string;
}

export interface Replay {
  readonly revision: number;
  readonly run: number;
  readonly pins: Pins;
  readonly recordedResultHash: string;
  /** Left out when the calculation could not be repeated. */
  readonly replayedResultHash?: string;
  /** None when the replay is identical. */
  readonly differences: readonly Difference[];
}

/** Calculates a decision's run again with the calculator of its day. It uses no read model, and records nothing. */
export async function replayDecision(
  records: Records,
  pool: CalculatorPool,
  { events, stored }: Loaded<Submission, SubmissionEvent>,
  decision: Pick<Approval, 'revision' | 'run' | 'designHash' | 'resultHash'>,
): Promise<Replay> {
  const { revision, run, resultHash: recordedResultHash } = decision;
  const request = requestOf(events, run);
  const differences: Difference[] = [];
  const differ = (subject: Difference['subject'], detail: string): void => void differences.push({ subject, detail });
  const replay = { revision, run, pins: request.pins, recordedResultHash, differences };

  for (const { version, problem } of verifyChain(stored)) differ('history', `Event ${version}: ${problem}`);
  // An altered history could name any blob as its calculator, and a calculator is code.
  if (differences.length > 0) return replay;
  if (request.pins.design !== decision.designHash) differ('inputs', 'The decision and its run name different designs');

  try {
    const inputs = await pinnedInputs(records, events, request);
    const result = await pool.assess(inputs);
    if (!result.ok) {
      differ('result', `The calculator now rejects the input: ${result.problems.map(({ code }) => code).join(', ')}`);
      return replay;
    }
    const recorded = recordedResult(events, run);
    const replayedResultHash = result.value.resultHash;
    if (replayedResultHash !== recordedResultHash) differ('result', 'The result hash is not the one decided on');
    else if (hashOf(result.value) !== hashOf(await records.readJson(recorded.assessmentBlob))) {
      differ('result', 'The stored assessment is not the one that the calculator gives');
    }
    const compared = await hot2000Comparison(records, pool, events, request, inputs);
    if (hashOf(compared?.rows ?? []) !== hashOf(recorded.hot2000?.rows ?? [])) {
      differ('result', 'The comparison with HOT2000 is not the one recorded');
    }
    return { ...replay, replayedResultHash };
  } catch (error) {
    if (!(error instanceof CorruptStream || error instanceof CorruptBlob)) throw error;
    differ('inputs', error.message);
    return replay;
  }
}

function recordedResult(events: readonly SubmissionEvent[], run: number): RunResult {
  for (const { type, data } of events) {
    if (type === 'RunCompleted' && data.run === run) return data.result;
  }
  throw new CorruptStream(`Run ${run} never completed`);
}
