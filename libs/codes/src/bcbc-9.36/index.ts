import type { House, Notice } from '@lintel/design';
import type { Finding, Modelled } from '../assessment';
import type { Edition, EditionInput, EditionResult } from '../edition';
import { explainer } from '../explain';
import { capacityNotices } from '../heating-capacity';
import { designLoads, envelopeAreaM2, simulateHouse } from '../house';
import { outcomeOf } from '../verdict';
import { airtightnessFinding, leakageAreaNotices } from './airtightness';
import { claimNotices } from './claims';
import { conditionsOf, explainConditions, type Model } from './conditions';
import type { Context } from './context';
import { COVERAGE } from './coverage';
import { energyFindings, metricsOf } from './findings';
import { geometryNotices } from './geometry-checks';
import { proposedHouse } from './proposed';
import { referenceHouse } from './reference';
import { scopeNotices } from './scope';
import { STEPS, type Step } from './tables/steps';
import { zoneOf } from './tables/zones';

export const BCBC_9_36: Edition = {
  id: 'bcbc-9.36',
  title: 'BC Building Code 2024, Section 9.36 (Energy Step Code for houses)',
  paths: ['performance'],
  steps: STEPS,
  coverage: COVERAGE,
  assess: assessPerformance,
};

function assessPerformance({ design, house, setting, hdd, step }: EditionInput): EditionResult {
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
