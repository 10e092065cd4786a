import { hashOf } from '@lintel/design';
import type { Records } from '@lintel/read-models';
import { CorruptStream, designAt, type RunRequest, type SubmissionEvent } from '@lintel/review';
import type { Calculation } from './calculator-pool';
import { isForeign } from './own-calculators';

export type BlobReader = Pick<Records, 'readText' | 'readJson'>;

export function requestOf(events: readonly SubmissionEvent[], run: number): RunRequest {
  for (const { type, data } of events) if (type === 'RunRequested' && data.run === run) return data;
  throw new CorruptStream(`Run ${run} was never requested`);
}

/** A run's inputs from this installation's store, ready for its pool. */
export async function pinnedInputs(
  records: Records,
  events: readonly SubmissionEvent[],
  request: RunRequest,
): Promise<Calculation> {
  return {
    ...(await inputsFrom(records, events, request)),
    foreign: await isForeign(records, request.pins.calculator),
  };
}

/** Gathers what a run pinned, from events and blobs alone, and checks each part against its hash. */
export async function inputsFrom(
  blobs: BlobReader,
  events: readonly SubmissionEvent[],
  { run, revision, options, pins }: RunRequest,
): Promise<Calculation> {
  const design = await designAt(events, revision, blobs.readJson);
  if (hashOf(design) !== pins.design) throw new CorruptStream(`The design is not the one that run ${run} pinned`);
  if (hashOf(options) !== pins.options) throw new CorruptStream(`The options are not those that run ${run} pinned`);
  return {
    design,
    options,
    calculator: { hash: pins.calculator, source: await blobs.readText(pins.calculator) },
    weather: pins.weather === null ? undefined : await blobs.readText(pins.weather),
    tables: pins.tables === null ? undefined : await blobs.readText(pins.tables),
  };
}
