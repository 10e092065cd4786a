import type { Hot2000Comparison } from '@lintel/codes';
import { designAt, revisionOf, type RunRequest, type SubmissionEvent } from '@lintel/review';
import type { Calculation, Calculators } from './calculator-pool';
import type { BlobReader } from './pinned-inputs';

/**
 * The uploaded design, on the run's weather and calculator, beside the results that its file held.
 * Undefined when it held none, or when the design cannot be simulated without a code's defaults.
 */
export async function hot2000Comparison(
  blobs: BlobReader,
  calculators: Calculators,
  events: readonly SubmissionEvent[],
  request: RunRequest,
  inputs: Calculation,
): Promise<(Hot2000Comparison & { revision: number }) | undefined> {
  const source = revisionOf(events, request.revision)?.hot2000;
  if (!source) return undefined;
  const design = await designAt(events, source.revision, blobs.readJson);
  const compared = await calculators.compare({ ...inputs, design }, source.results);
  return compared.ok ? { ...compared.value, revision: source.revision } : undefined;
}
