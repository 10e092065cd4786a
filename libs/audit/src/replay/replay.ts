import type { Notice } from '@lintel/design';
import { currentRun, designAt, type Pins } from '@lintel/review';
import type { Calculators } from '../calculator-pool';
import { differenceOf, type Difference } from './difference';
import { caveatsOf, guardDifferences, timingDifferences } from './judge';
import { chainDifferences, jurisdictionAt, momentOf, type StreamCopy } from './moment';
import { checkedBlobs, recalculate, type ReadBlob } from './recalculate';

export interface Evidence {
  /** At least up to the decision. Drafts and internal notes may be withheld. */
  readonly submission: StreamCopy;
  /** At least up to the decision's `jurisdictionVersion`. Renamings, and roles of all but the signers, may be withheld. */
  readonly jurisdiction: StreamCopy;
  /** Asked for long patches, the calculator, the weather, the tables and the stored assessment. */
  readonly readBlob: ReadBlob;
  /** They throw `CalculatorFailure` when the calculator does not answer. */
  readonly calculators: Calculators;
}

/** A field is left out when the replay did not get as far. A refusal may have no run. */
export interface Replay {
  readonly decision: number;
  readonly revision?: number;
  readonly run?: number;
  readonly guardsVersion?: number;
  readonly pins?: Pins;
  readonly recordedResultHash?: string;
  readonly replayedResultHash?: string;
  /** None when the replay is identical. */
  readonly differences: readonly Difference[];
  /** What this copy of the events cannot show. */
  readonly caveats: readonly Notice[];
}

/** Judges a decision again, and repeats its calculation with the calculator of its day. It records nothing. */
export async function replayDecision(evidence: Evidence, number: number): Promise<Replay> {
  const { submission, jurisdiction, calculators } = evidence;
  const differences = [submission, jurisdiction].flatMap(chainDifferences);
  let replay: Replay = { decision: number, differences, caveats: [] };
  // Nothing follows from an altered history, which could name any blob as its calculator.
  if (differences.length > 0) return replay;

  let subject: Difference['subject'] = 'history';
  try {
    const moment = momentOf(submission, number);
    const { decision, before, events } = moment;
    const { revision, guardsVersion, resultHash: recordedResultHash } = decision;
    const run = currentRun(before.lastSubmitted ?? before);
    const caveats = caveatsOf(moment, jurisdiction);
    const pins = run?.status === 'completed' ? run.pins : undefined;
    replay = { ...replay, revision, run: decision.run, guardsVersion, pins, recordedResultHash, caveats };
    differences.push(...guardDifferences(moment, jurisdictionAt(jurisdiction, moment)));
    differences.push(...timingDifferences(moment, jurisdiction));

    subject = 'inputs';
    const blobs = checkedBlobs(evidence.readBlob);
    if (run?.status !== 'completed') {
      // With nothing to calculate, the design must still rebuild to its hash.
      await designAt(events, revision, blobs.readJson);
      return replay;
    }
    const result = await recalculate(blobs, calculators, events, run);
    differences.push(...result.differences);
    return { ...replay, replayedResultHash: result.resultHash };
  } catch (error) {
    differences.push(differenceOf(error, subject));
    return replay;
  }
}
