import { CorruptBlob, ErasedBlob, sha256 } from '@lintel/event-store';
import { completionOf, type Run, type SubmissionEvent } from '@lintel/review';
import type { Calculators } from '../calculator-pool';
import { hot2000Comparison } from '../hot2000-comparison';
import { inputsFrom, type BlobReader } from '../pinned-inputs';
import { assessAgain } from './assess-again';
import { difference, fieldDifferences, Obstacle, type Difference } from './difference';

/** Undefined for a blob that is not there. */
export type ReadBlob = (hash: string) => Promise<Uint8Array | string | undefined>;

/** Gives a blob only if it matches its hash. */
export function checkedBlobs(readBlob: ReadBlob): BlobReader {
  const readText = async (hash: string): Promise<string> => {
    const damaged = new Obstacle(difference('inputs', 'blob-altered', { hash }));
    const bytes = await readBlob(hash).catch((error: unknown) => {
      if (error instanceof ErasedBlob) return undefined;
      throw error instanceof CorruptBlob ? damaged : error;
    });
    if (bytes === undefined) throw new Obstacle(difference('inputs', 'blob-missing', { hash }));
    if (sha256(bytes) !== hash) throw damaged;
    return Buffer.from(bytes).toString();
  };
  return { readText, readJson: async (hash) => JSON.parse(await readText(hash)) as unknown };
}

/** Compares the stored assessment, and also the events' summary of it, because that is what the guards read. */
export async function recalculate(
  blobs: BlobReader,
  calculators: Calculators,
  events: readonly SubmissionEvent[],
  run: Extract<Run, { status: 'completed' }>,
): Promise<{ resultHash?: string; differences: Difference[] }> {
  const inputs = await inputsFrom(blobs, events, run);
  const { assessmentBlob } = run.result;
  const stored = await blobs.readJson(assessmentBlob);
  const assessed = await assessAgain(calculators, inputs);
  if (!assessed.ok) {
    const problems = assessed.problems.map(({ code }) => code).join(', ');
    return { differences: [difference('result', 'input-rejected', { problems })] };
  }
  const assessment = assessed.value;
  const differences = fieldDifferences('result', 'assessment', stored, assessment);
  if (differences.length > 0) return { resultHash: assessment.resultHash, differences };

  const hot2000 = await hot2000Comparison(blobs, calculators, events, run, inputs);
  const replayed = completionOf({ status: 'completed', assessment, assessmentBlob, hot2000 });
  const recorded = { result: run.result, warnings: run.warnings };
  return { resultHash: assessment.resultHash, differences: fieldDifferences('result', 'run', recorded, replayed) };
}
