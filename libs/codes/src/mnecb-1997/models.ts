import type { Notice } from '@lintel/design';
import type { Finding, Grade, Progress } from '../assessment';
import { climateOf, simulateBuilding, type ModelledBuilding } from '../building';
import type { BuildingInput } from '../edition';
import { lacking } from '../judging';
import type { Simulated } from '../necb/performance/compare';
import { settleExisting } from '../necb/performance/existing';
import type { Side, Sized } from '../necb/performance/rules';
import { cite, contextOf, type Context } from './context';
import { CURVES } from './curves';
import { judgeEnvelope } from './envelope/limits';
import { Prescribed } from './envelope/prescribed';
import { proposedOf, sourcesOf, type Proposed } from './proposed';
import { withListedOnly, withoutWaterHeatPumps } from './proposed/admitted';
import { withoutStages } from './proposed/as-rated';
import { checkInputs } from './proposed/checks';
import { noteOptionalInputs } from './proposed/optional-inputs';
import { referenceOf, type Reference } from './reference';
import { classify, type Classification } from './use/classification';
import { withLoads } from './use/loads';

/** The steps from a design to its two models. A programme that builds on this code replaces some of them. */
export interface Steps {
  readonly classify: typeof classify;
  readonly withLoads: typeof withLoads;
  /** Settles which of the design's equipment counts. */
  readonly admit: (inUse: ModelledBuilding, context: Context, classification: Classification) => ModelledBuilding;
  readonly checkInputs: typeof checkInputs;
  readonly noteOptionalInputs: typeof noteOptionalInputs;
  readonly sourcesOf: typeof sourcesOf;
  readonly judgeEnvelope: typeof judgeEnvelope;
  readonly proposedOf: typeof proposedOf;
  readonly referenceOf: typeof referenceOf;
}

export const STEPS: Steps = {
  classify,
  withLoads,
  admit: withListedOnly,
  checkInputs,
  noteOptionalInputs,
  sourcesOf,
  judgeEnvelope,
  proposedOf,
  referenceOf,
};

/** What holds under the code alone: the EE4 guide does credit staged plant, and a heat pump on service water. */
const CODE_ALONE: Partial<Steps> = {
  admit: (inUse, context) => withoutStages(withoutWaterHeatPumps(withListedOnly(inUse, context), context)),
};

export interface Models {
  readonly context: Context;
  readonly classification: Classification;
  readonly proposed: Proposed;
  readonly reference: Reference;
  readonly grades: readonly Grade[];
}

/** A run that an error or a gap ended before it was simulated (6.3.). */
export interface Stopped {
  readonly zone: string;
  readonly findings: readonly Finding[];
  readonly notices: readonly Notice[];
  readonly grades?: readonly Grade[];
}

export function modelsOf(input: BuildingInput, replaced: Partial<Steps> = CODE_ALONE): Models | Stopped {
  const steps = { ...STEPS, ...replaced };
  const { context, notices } = contextOf(input);
  if (!context)
    return { zone: '–', findings: [lacking({ rule: 'mnecb-input', ...cite('4.1.4.') }, 'mnecb-region')], notices };
  const { building, notices: existing } = settleExisting(input.building);
  context.notices.push(...notices, ...existing.map(({ code, figures }) => ({ code: `m${code}`, figures })));
  const stopped = (grades?: readonly Grade[]): Stopped => ({
    ...context.ending(),
    ...(grades && { grades }),
  });

  input.onProgress?.({ stage: 'sizing', share: 0 });
  const classification = steps.classify(building, context);
  if (!classification) return stopped();
  const inUse = steps.admit(steps.withLoads(building, classification, context), context, classification);
  steps.noteOptionalInputs(building, context);
  steps.checkInputs(inUse, context);
  if (context.stopped) return stopped();

  const climate = climateOf(input.setting);
  const sources = steps.sourcesOf(inUse, climate, context);
  const { findings, grades } = steps.judgeEnvelope(building, new Prescribed(context, sources.of));
  context.findings.push(...findings);
  const proposed = steps.proposedOf(inUse, sources, climate, context);
  const reference = proposed && steps.referenceOf(proposed, classification, context);
  input.onProgress?.({ stage: 'sizing', share: 1 });
  return proposed && reference ? { context, classification, proposed, reference, grades } : stopped(grades);
}

export function run({ building, shell }: Sized, stage: Side, onProgress?: (progress: Progress) => void): Simulated {
  return { building, shell, ...simulateBuilding(building, shell, CURVES, (share) => onProgress?.({ stage, share })) };
}

export type Runs = Readonly<Record<Side, Simulated>>;

export function runBoth({ proposed, reference }: Pick<Models, Side>, onProgress?: (progress: Progress) => void): Runs {
  return { proposed: run(proposed, 'proposed', onProgress), reference: run(reference, 'reference', onProgress) };
}
