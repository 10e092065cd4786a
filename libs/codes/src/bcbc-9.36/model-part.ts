import type { BuildingPart, House, Notice } from '@lintel/design';
import type { Modelled } from '../assessment';
import { explainer } from '../explain';
import { capacityNotices } from '../heating-capacity';
import { designLoads, elementsOfPart, envelopeAreaM2, noticesOfPart, simulateHouse } from '../house';
import type { Setting } from '../setting';
import { leakageAreaNotices, type Leakage } from './airtightness';
import { claimNotices } from './claims';
import { conditionsOf, explainConditions, type Model } from './conditions';
import type { Context } from './context';
import { geometryNotices } from '../geometry-checks';
import { proposedHouse } from './proposed';
import { referenceHouse } from './reference';
import { withReferenceHeatPump } from './reference-hvac';
import { partNotices } from './scope';

export interface ModelledPart {
  readonly proposed: Modelled;
  readonly reference: Modelled;
  /** The reference house of 9.36.5. alone, which keeps a heat pump. Undefined if the table has no row for it. */
  readonly ownReference: () => Modelled | undefined;
  readonly leakage: Leakage;
  readonly notices: readonly Notice[];
}

/** One part of a building with its own systems, beside a reference house of its own. */
export function modelPart(part: BuildingPart, setting: Setting, hdd: number, unitsInBuilding: number): ModelledPart {
  const { design, house } = part;
  const { weather, designTemperatures } = setting;
  const notices: Notice[] = [...partNotices(house)];
  const context: Context = {
    hdd,
    unitsInBuilding,
    loads: (sized) => designLoads(sized, weather, designTemperatures),
    warn: (code, figures = {}) => notices.push({ code, figures }),
  };
  const explain = explainer(design);
  const run = (model: Model, modelled: House): Modelled => {
    const conditions = conditionsOf(modelled, hdd, model, unitsInBuilding);
    const inputs = elementsOfPart(part, [...explain(modelled), ...explainConditions(conditions, model)]);
    return { ...simulateHouse(modelled, conditions, weather, designTemperatures), inputs };
  };

  const asProposed = proposedHouse(house, context);
  const asReference = referenceHouse(asProposed, context);
  const proposed = run('proposed', asProposed);
  const reference = run('reference', asReference);
  const loads = context.loads(asProposed);
  const { airtightness, building } = house;
  const leakage = { airtightness, volumeM3: building.volumeM3, envelopeAreaM2: envelopeAreaM2(house) };
  return {
    proposed,
    reference,
    ownReference: () => {
      if (!house.heating.heatPump) return reference;
      const withHeatPump = withReferenceHeatPump(asProposed, asReference);
      return withHeatPump && run('reference', withHeatPump);
    },
    leakage,
    notices: noticesOfPart(part, [
      ...notices,
      ...leakageAreaNotices(leakage),
      ...geometryNotices(house),
      ...claimNotices(house, designTemperatures.januaryC, loads.coolingW),
      ...capacityNotices(house, loads.heatingW, proposed.underheatedHours),
    ]),
  };
}
