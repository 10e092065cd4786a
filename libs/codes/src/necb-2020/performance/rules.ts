import type { Building } from '@lintel/design';
import type { Conditions } from '../../building';
import type { BuildingInput } from '../../edition';
import { byClause } from '../../explain';
import { withReferenceEnvelope } from '../../necb/envelope/reference';
import type { PerformanceRules, Side } from '../../necb/performance/rules';
import { hasFanLimit, sharedRules, shgcFactorOf } from '../../necb/performance/shared-rules';
import { leakageOf } from '../envelope/leakage';
import { EDITION, envelopeRules } from '../envelope/tables';
import { needsDemandControl, needsEconomizer, needsHeatRecovery, withMinimumEfficiencies } from '../hvac';
import { exteriorLightingKw, proposedLighting, referenceLighting } from '../lighting';
import { referenceServiceWater, withMinimumWaterHeaters } from '../service-water';
import { withPurchased } from './purchased';
import { leastAirLps, SELECTION, system6GroupOf } from './systems';
import { withTowerFans } from './towers';
import { USAGE } from './usage';

const CLAUSES: PerformanceRules['clauses'] = {
  energy: '8.4.1.2.(2)',
  unmetHeating: '8.4.1.2.(3)',
  unmetCooling: '8.4.1.2.(4)',
  resizing: '8.4.1.2.(5)',
  addition: '8.4.1.4.',
  conditioning: '8.4.3.1.(4)',
  unspecified: '8.4.3.1.(5)',
  roughIn: '8.4.3.1.(4)(c)',
  capacities: '8.4.2.10.(2)',
  curves: '8.4.3.8.',
  serviceWater: '8.4.3.1.(2)(d)',
  efficiency: '8.4.4.1.(2)',
  semiHeated: '8.4.4.2.(3)',
  purchased: '8.4.4.6.',
  selection: '8.4.4.7.(1)',
  systems: 'Table 8.4.4.7.-B',
  ancillary: 'Table 8.4.4.7.-A, Note (2)',
  minorUse: '8.4.4.7.(2)',
  oversizing: '8.4.4.8.',
  heatingCapacity: '8.4.4.8.(1), 8.4.4.9.(3)',
  heatingFuel: '8.4.4.9.(4)',
  fuelShares: '8.4.4.9.(5)',
  boilers: '8.4.4.9.(6)',
  furnaces: '8.4.4.9.(7)',
  coolingCapacity: '8.4.4.8.(2), 8.4.4.10.',
  chillers: '8.4.4.10.(6)',
  directExpansion: '8.4.4.10.(8)',
  towers: '8.4.4.11.',
  economizer: '8.4.4.12.',
  heatPump: '8.4.4.13.(2)',
  pumps: '8.4.4.14.',
  demandControl: '8.4.4.15.(2)',
  radiant: '8.4.4.16.(1)',
  fanCurves: '8.4.4.17.',
  airflow: '8.4.4.18.(2)',
  constantVolume: '8.4.4.18.(3)',
  variableVolume: '8.4.4.18.(4)',
  smallFans: '8.4.4.18.(5)',
  ratedFans: '8.4.4.18.(6)',
  heatRecovery: '8.4.4.19.(1)',
  icePlant: '8.4.4.19.(3)',
};

/** Part 8 for one design at one site. */
export function rulesFor(input: BuildingInput): PerformanceRules {
  const { building, hdd } = input;
  return {
    ...sharedRules(building, withMinimumEfficiencies, (rated, clause) =>
      withTowerFans(withMinimumWaterHeaters(rated, clause)),
    ),
    edition: EDITION,
    clauses: CLAUSES,
    usage: USAGE,
    selection: SELECTION,
    conditions: { proposed: conditionsOf(building, 'proposed'), reference: conditionsOf(building, 'reference') },
    lighting: { proposed: proposedLighting(input), reference: referenceLighting(input) },
    referenceEnvelope: (proposed) => withReferenceEnvelope(proposed, envelopeRules(hdd)),
    referenceServiceWater,
    demands: (served) => ({
      economizer: needsEconomizer(served, building),
      recoveryEffectiveness: 0,
      fanLimit: hasFanLimit(served),
    }),
    referenceRecovery: (served, shell, undivided) => {
      const due = needsHeatRecovery(served, building, shell, hdd, undivided);
      return due && { sensibleEffectiveness: due.sensibleEffectiveness, latentEffectiveness: due.latentEffectiveness };
    },
    semiHeatedBelowC: 15,
    requiresDemandControl: ({ block }) => needsDemandControl(block, building, hdd) !== undefined,
    humidifierFuel: 'as-proposed',
    system6: { groupOf: (block) => system6GroupOf(block, building.building.storeys), supplyControl: 'warmest-block' },
    leastAirLps,
    withPurchased,
  };
}

function conditionsOf(building: Building, side: Side): Conditions {
  const conditions = {
    ...leakageOf(building, side),
    firstDay: 'monday' as const,
    shgcFactor: 1,
    exteriorLightingKw: 0,
  };
  const shaded = byClause('8.4.3.3.(2)', conditions, { shgcFactor: shgcFactorOf(building) });
  return byClause('8.4.2.2.(1)(d)', shaded, { exteriorLightingKw: exteriorLightingKw(building)[side] });
}
