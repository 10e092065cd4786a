import { hashOf, type Checked, type Figures } from '@lintel/design';
import {
  coverageOf,
  type BuildingEdition,
  type BuildingInput,
  type BuildingYear,
  type CoverageRow,
  type EditionResult,
} from '../edition';
import { explainer } from '../explain';
import type { Side } from '../necb/performance/rules';
import { modelsOf, run, runBoth, type Models, type Runs, type Steps, type Stopped } from './models';
import { adjustedMJ, checkTemperatures, energyFinding } from './verdict';
import { energySheet, equipmentGrades, modelSheets } from './worksheets';

export { cite, Context, type Source } from './context';
export { modelsOf, run, runBoth, STEPS, type Models, type Runs, type Steps, type Stopped } from './models';
export type { Proposed } from './proposed';
export { referenceOf, type Reference, type ReferenceSteps } from './reference';
export type { Choice } from './reference/systems';
export { directBlocks, type Classification, type Use } from './use/classification';
export { allowanceW, lightingTotals, withReferenceLighting } from './use/lighting';
export { isDwelling, withLoads } from './use/loads';
export { BY_BUILDING_TYPE, BY_FUNCTION } from './use/tables';
export { adjustedMJ, checkTemperatures, energyFinding } from './verdict';
export { energySheet, equipmentGrades, modelSheets } from './worksheets';

const COVERAGE: readonly CoverageRow[] = [
  ['3.4. to 3.9.', 'calculated', 'Checks, sizing, adjusted energy and the target'],
  ['4.1.4.', 'declared', 'That the weather year is that of the region'],
  ['4.3.1. to 4.3.4.', 'calculated', 'Use, schedules, exceptional conditions and lighting'],
  ['4.3.5. to 4.3.7.', 'calculated', 'Proposed envelope and its limits, from adopted tables'],
  ['4.4.', 'calculated', 'Sizing factors, make-up air and capacity checks'],
  ['4.5. to 4.7.', 'calculated', 'Proposed terminals, air systems, plant and service water'],
  ['4.7.2.6., 4.7.3.8., 4.7.4.5.', 'not-covered', 'Thermal storage, an optional capability'],
  ['5.3.', 'calculated', 'Reference loads, lighting and envelope'],
  ['5.4.', 'calculated', 'Reference systems AH1 to AH3, plant, fans and service water'],
  ['6.', 'calculated', 'Compliance and non-compliance reports'],
  ['6.2.1.8.', 'declared', 'The mandatory provisions of the Code, which the designer certifies'],
  ['Appendix A', 'calculated', 'Equipment curves'],
];

export const MNECB_1997: BuildingEdition = {
  id: 'mnecb-1997',
  kind: 'building',
  title: 'Model National Energy Code of Canada for Buildings 1997 (performance compliance)',
  paths: ['performance'],
  steps: [],
  coverage: coverageOf(COVERAGE),
  assess,
  simulate: (input, side) => yearOf(input, side),
};

function assess(input: BuildingInput): EditionResult {
  const models = modelsOf(input);
  if (!('context' in models)) return models;
  const { context } = models;
  const runs = runBoth(models, input.onProgress);
  const useMJ = adjustedMJ(runs.proposed.result.fuelGJ, context);
  const targetMJ = adjustedMJ(runs.reference.result.fuelGJ, context);
  // A fuel that has no factor in the region shows only now.
  if (context.stopped) return context.ending();
  const { findings, worksheets = [], figures, ...common } = resultOf(input, models, runs);
  return {
    ...common,
    findings: [energyFinding(useMJ, targetMJ), ...findings],
    figures: {
      adjustedEnergyMJ: useMJ,
      adjustedTargetMJ: targetMJ,
      belowTargetPercent: (100 * (targetMJ - useMJ)) / targetMJ,
      ...figures,
    },
    worksheets: [energySheet(runs, context), ...worksheets],
  };
}

/** All that a simulated run shows, but for the verdict on its energy. */
export function resultOf({ design, building }: BuildingInput, models: Models, runs: Runs): EditionResult {
  const { context, classification, proposed } = models;
  const { region, tables } = context;
  const explain = explainer(design);
  const modelled = (side: Side): EditionResult[Side] => ({
    ...runs[side].result,
    inputs: explain(runs[side].building),
  });
  const adopted: Figures = tables.stored
    ? { tablesSource: tables.stored.source, tablesHash: hashOf(tables.stored) }
    : {};
  return {
    zone: region,
    proposed: modelled('proposed'),
    reference: modelled('reference'),
    findings: [checkTemperatures(runs, context), ...context.judged()],
    figures: { region, classification: classification.basis, principalSource: proposed.sources.overall, ...adopted },
    grades: [...models.grades, ...equipmentGrades(building, models)],
    worksheets: modelSheets(building, models, runs),
    notices: context.notices,
  };
}

/** A year of either model, under the conditions that this code sets. */
export function yearOf(input: BuildingInput, side: Side, steps?: Partial<Steps>): Checked<BuildingYear> {
  const models = modelsOf(input, steps);
  if ('context' in models)
    return { ok: true, value: { result: run(models[side], side).result, notices: models.context.notices } };
  return noModel(models);
}

export function noModel({ findings }: Stopped): Checked<never> {
  const open = findings.filter(({ outcome }) => outcome !== 'pass');
  return {
    ok: false,
    problems: [
      {
        code: 'mnecb-no-model',
        figures: { clauses: [...new Set(open.map(({ citation }) => citation.table ?? citation.clause))].join(', ') },
      },
    ],
  };
}
