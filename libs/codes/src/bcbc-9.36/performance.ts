import { partsOfBuilding, type Notice } from '@lintel/design';
import type { Finding, Modelled } from '../assessment';
import { coverageOf, type ClauseCoverage, type EditionInput, type EditionResult } from '../edition';
import { combineResults } from '../house';
import { outcomeOf } from '../verdict';
import { airtightnessFinding, wholeLeakage } from './airtightness';
import { energyFindings, mechanicalGJ, metricsOf } from './findings';
import { logHomeFindings } from './log-home';
import { modelPart, type ModelledPart } from './model-part';
import { passiveHouse } from './passive-house';
import { buildingNotices, sumOver } from './scope';
import { STEPS, type Step } from './tables/steps';
import { zoneOf } from './tables/zones';
import { emissionFigures, emissionsOf, zeroCarbonFindings } from './zero-carbon';

export const PERFORMANCE_COVERAGE: readonly ClauseCoverage[] = coverageOf([
  ['9.36.5.3.(1)(a), (2) to (6)', 'calculated', 'Proposed house against reference house'],
  ['9.36.5.3.(1)(b)', 'not-covered', 'EnerGuide ratings as proof'],
  ['9.36.5.3.(7)', 'calculated', 'Target for log homes'],
  ['9.36.5.4.(1) to (7), (9) to (11)', 'calculated', 'End uses, internal gains and set points'],
  ['9.36.5.4.(8), 9.36.6.4.(1)', 'calculated', 'Test of the engine to ASHRAE 140, with its departures'],
  ['9.36.5.5.(1), (2)', 'declared', 'Choice of weather year'],
  ['9.36.5.5.(3)', 'calculated', 'Ground reflectance'],
  ['9.36.5.6.', 'calculated', 'Heat flow through the envelope'],
  ['9.36.5.7.(1) to (4), (6) to (9)', 'calculated', 'Heating, cooling and ventilation by the hour'],
  ['9.36.5.7.(5), 9.36.5.11.(7), 9.36.5.12.(2)(a)', 'not-covered', 'Optional duct and pipe losses'],
  ['9.36.5.8.', 'calculated', 'Hot water load'],
  ['9.36.5.9., 9.36.5.10.(1) to (3), (6), (8)', 'declared', 'Agreement of the model with the drawings'],
  ['9.36.5.10.(4), (5), (7), (9), (10)', 'calculated', 'Sun and airtightness of the proposed house'],
  ['9.36.5.11.(1) to (6), (8) to (12), (14) to (20)', 'calculated', 'Systems and fans of the proposed house'],
  ['9.36.5.11.(13), 9.36.5.15.(11)', 'declared', 'Power of several circulation fans, entered as their sum'],
  ['9.36.5.12.(1), (2)(b)', 'calculated', 'Water heaters and drain-water heat recovery of the proposed house'],
  ['9.36.5.13., 9.36.5.14.', 'calculated', 'Envelope of the reference house'],
  ['9.36.5.15.(1) to (7), (9), (10), (12), (14) to (16)', 'calculated', 'Systems and fans of the reference house'],
  ['9.36.5.15.(8), (13)', 'not-covered', 'Heat recovery for an indoor pool or hot tub'],
  ['9.36.5.16.', 'calculated', 'Water heaters of the reference house'],
  ['9.36.6.1., 9.36.6.2., 9.36.6.3.(1), (2), (4), (5)', 'calculated', 'Steps 3 to 5'],
  ['9.36.6.3.(3)', 'declared', 'Passive House: its model and modeller; the Step 5 limits are calculated'],
  ['9.36.6.4.(2)(a), (3), 9.36.6.5.', 'calculated', 'Heat loss reduction and improvement'],
  ['9.36.6.4.(2)(b)', 'not-covered', 'Modelling under Part 10'],
  ['9.36.7.3.', 'declared', 'Airtightness test'],
  ['9.36.7.4.', 'calculated', 'Airtightness level'],
  ['9.37.1.3.', 'calculated', 'Zero Carbon levels'],
]);

/** 9.36.6.1.(1): each part is modelled by itself, and the building is judged once. */
export function assessPerformance(input: EditionInput): EditionResult {
  const { house, setting, hdd, zeroCarbonLevel } = input;
  const step = input.step as Step;
  const parts = partsOfBuilding(input);
  const houses = parts.map((part) => part.house);
  const dwellingUnits = sumOver(houses, ({ building }) => building.dwellingUnits);
  const models = parts.map((part) => modelPart(part, setting, hdd, dwellingUnits));
  const proposed = whole(models.map((model) => model.proposed));
  const reference = whole(models.map((model) => model.reference));

  const metrics = metricsOf(houses, hdd, proposed, reference);
  const leakage = wholeLeakage(models.map((model) => model.leakage));
  const passive = house.passiveHouse && passiveHouse(house.passiveHouse, metrics, airtightnessFinding(leakage, 5));
  const findingsAt = (at: Step): Finding[] => [
    ...energyFindings(metrics, at),
    ...(passive?.findings ?? []),
    airtightnessFinding(leakage, at),
  ];
  const highestStep = STEPS.findLast((at) => outcomeOf(findingsAt(at)) === 'complies');
  const logs = houses.every(({ building }) => building.logHome)
    ? asLogHome(models, metrics.energyGJ.proposed, step, highestStep)
    : undefined;
  const emissions = emissionsOf(houses, proposed);
  return {
    zone: zoneOf(hdd),
    ...(highestStep === undefined ? {} : { highestStep }),
    proposed,
    reference,
    findings: [
      ...findingsAt(step),
      ...(logs?.findings ?? []),
      ...(zeroCarbonLevel === undefined ? [] : zeroCarbonFindings(emissions, zeroCarbonLevel)),
    ],
    figures: { dwellingUnits, ...emissionFigures(emissions) },
    notices: [
      ...buildingNotices(houses, setting.province),
      ...models.flatMap((model) => model.notices),
      ...(passive?.notices ?? []),
      ...(logs?.notices ?? []),
    ],
  };
}

function whole(parts: readonly Modelled[]): Modelled {
  return { ...combineResults(parts), inputs: parts.flatMap(({ inputs }) => inputs) };
}

/** A Step above the code's own minimum is a jurisdiction's demand, which the target does not answer. */
function asLogHome(
  models: readonly ModelledPart[],
  proposedGJ: number,
  step: Step,
  highestStep: Step | undefined,
): { findings: Finding[]; notices: Notice[] } {
  if (step !== STEPS[0]) return { findings: [], notices: [{ code: 'log-home-as-step', figures: { step } }] };
  const targets = models.flatMap((model) => model.ownReference() ?? []);
  const targetGJ = targets.length === models.length ? mechanicalGJ(combineResults(targets)) : undefined;
  const findings = logHomeFindings(proposedGJ, targetGJ);
  const decisive = highestStep === undefined && outcomeOf(findings) === 'complies';
  return { findings, notices: decisive ? [{ code: 'log-home-by-target', figures: {} }] : [] };
}
