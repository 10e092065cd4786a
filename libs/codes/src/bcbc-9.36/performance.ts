import type { House, Notice } from '@lintel/design';
import type { Finding, Modelled } from '../assessment';
import { coverageOf, type ClauseCoverage, type EditionInput, type EditionResult } from '../edition';
import { explainer } from '../explain';
import { capacityNotices } from '../heating-capacity';
import { designLoads, envelopeAreaM2, simulateHouse } from '../house';
import { outcomeOf } from '../verdict';
import { airtightnessFinding, leakageAreaNotices } from './airtightness';
import { claimNotices } from './claims';
import { conditionsOf, explainConditions, type Model } from './conditions';
import type { Context } from './context';
import { energyFindings, metricsOf } from './findings';
import { geometryNotices } from './geometry-checks';
import { proposedHouse } from './proposed';
import { referenceHouse } from './reference';
import { scopeNotices } from './scope';
import { STEPS, type Step } from './tables/steps';
import { zoneOf } from './tables/zones';

export const PERFORMANCE_COVERAGE: readonly ClauseCoverage[] = coverageOf([
  ['9.36.5.3.(1)(a), (2) to (6)', 'calculated', 'Proposed house against reference house'],
  ['9.36.5.3.(1)(b)', 'not-covered', 'EnerGuide ratings as proof'],
  ['9.36.5.3.(7)', 'not-covered', 'Target for log homes'],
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
  ['9.36.6.3.(3)', 'not-covered', 'Passive House'],
  ['9.36.6.4.(2)(a), (3), 9.36.6.5.', 'calculated', 'Heat loss reduction and improvement'],
  ['9.36.6.4.(2)(b)', 'not-covered', 'Modelling under Part 10'],
  ['9.36.7.3.', 'declared', 'Airtightness test'],
  ['9.36.7.4.', 'calculated', 'Airtightness level'],
]);

export function assessPerformance({ design, house, setting, hdd, step }: EditionInput): EditionResult {
  const { weather, designTemperatures, province } = setting;
  const notices: Notice[] = [...scopeNotices(house, province)];
  const context: Context = {
    hdd,
    loads: (sized) => designLoads(sized, weather, designTemperatures),
    warn: (code, figures = {}) => notices.push({ code, figures }),
  };
  const explain = explainer(design);
  const run = (model: Model, modelled: House): Modelled => {
    const conditions = conditionsOf(modelled, hdd, model);
    const inputs = [...explain(modelled), ...explainConditions(conditions, model)];
    return { ...simulateHouse(modelled, conditions, weather, designTemperatures), inputs };
  };

  const asProposed = proposedHouse(house, context);
  const proposed = run('proposed', asProposed);
  const reference = run('reference', referenceHouse(asProposed, context));

  const metrics = metricsOf(house, hdd, proposed, reference);
  const { airtightness, building } = house;
  const loads = context.loads(asProposed);
  const leakage = { airtightness, volumeM3: building.volumeM3, envelopeAreaM2: envelopeAreaM2(house) };
  const findingsAt = (at: Step): Finding[] => [...energyFindings(metrics, at), airtightnessFinding(leakage, at)];
  const highestStep = STEPS.findLast((at) => outcomeOf(findingsAt(at)) === 'complies');
  return {
    zone: zoneOf(hdd),
    ...(highestStep === undefined ? {} : { highestStep }),
    proposed,
    reference,
    findings: findingsAt(step as Step),
    notices: [
      ...notices,
      ...leakageAreaNotices(leakage),
      ...geometryNotices(house),
      ...claimNotices(house, designTemperatures.januaryC, loads.coolingW),
      ...capacityNotices(house, loads.heatingW, proposed.underheatedHours),
    ],
  };
}
