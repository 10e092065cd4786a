import type { Building } from '@lintel/design';
import type { Conditions } from '../../building';
import type { BuildingInput } from '../../edition';
import { byClause, madeByClause } from '../../explain';
import type { Selection } from '../../necb/performance/reference/selection';
import { hasFanLimit, PERSON_W, sharedRules, shgcFactorOf } from '../../necb/performance/shared-rules';
import type { PerformanceRules, Side } from '../../necb/performance/rules';
import type { UsageTables } from '../../necb/performance/usage';
import { referenceEnvelope } from '../envelope';
import { needsEconomizer, needsHeatRecovery, withMinimumEfficiencies } from '../hvac';
import { exteriorLightingKw, proposedLighting, referenceLighting } from '../lighting';
import { referenceServiceWater, withMinimumWaterHeaters } from '../service-water';
import { LOADS_BY_BUILDING, LOADS_BY_SPACE } from '../../necb/performance/default-loads';
import { SCHEDULES } from '../../necb/performance/schedules-a-to-i';
import { SELECTION } from '../../necb/performance/selection-table';

export const EDITION = 'NECB 2011';

const LEAKAGE_LPS_PER_M2 = 0.25;

export const USAGE: UsageTables = {
  byBuilding: LOADS_BY_BUILDING,
  bySpace: LOADS_BY_SPACE,
  schedules: SCHEDULES,
  personW: PERSON_W,
  clauses: { schedules: '8.4.3.2.(1)', loads: '8.4.3.3.(1)', outdoorAir: '8.4.3.7.(1)' },
};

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
  curves: '8.4.3.9.',
  serviceWater: '8.4.3.1.(2)(d)',
  efficiency: '8.4.4.1.(2)',
  semiHeated: '8.4.4.3.(2)',
  purchased: '8.4.4.7.',
  selection: '8.4.4.8.(1)',
  systems: 'Table 8.4.4.8.B.',
  ancillary: 'Table 8.4.4.8.A., Note (2)',
  minorUse: '8.4.4.8.(3)',
  oversizing: '8.4.4.9.',
  heatingCapacity: '8.4.4.9.(1), 8.4.4.10.(3)',
  heatingFuel: '8.4.4.10.(4)',
  fuelShares: '8.4.4.10.(5)',
  boilers: '8.4.4.10.(6)',
  furnaces: '8.4.4.10.(7)',
  coolingCapacity: '8.4.4.9.(2), 8.4.4.11.',
  chillers: '8.4.4.11.(6)',
  directExpansion: '8.4.4.11.(8)',
  towers: '8.4.4.12.',
  economizer: '8.4.4.13.',
  heatPump: '8.4.4.14.(2)',
  pumps: '8.4.4.15.',
  demandControl: '8.4.4.16.(2)',
  radiant: '8.4.4.17.(1)',
  fanCurves: '8.4.4.18.',
  airflow: '8.4.4.19.(2)',
  constantVolume: '8.4.4.19.(3)',
  variableVolume: '8.4.4.19.(4)',
  smallFans: '8.4.4.19.(5)',
  ratedFans: '8.4.4.19.(6)',
  heatRecovery: '8.4.4.20.(1)',
  icePlant: '8.4.4.20.(3)',
};

/** Part 8 for one design at one site. */
export function rulesFor(input: BuildingInput): PerformanceRules {
  const { building, hdd } = input;
  return {
    ...sharedRules(building, withMinimumEfficiencies, withMinimumWaterHeaters),
    edition: EDITION,
    clauses: CLAUSES,
    usage: USAGE,
    selection: SELECTION,
    semiHeatedBelowC: 18,
    requiresDemandControl: isHeatedGarage,
    humidifierFuel: 'of-heating',
    conditions: { proposed: conditionsOf(building, 'proposed'), reference: conditionsOf(building, 'reference') },
    lighting: { proposed: proposedLighting(input), reference: referenceLighting(input) },
    referenceEnvelope: (proposed) => referenceEnvelope(proposed, hdd),
    referenceServiceWater,
    demands: (served, shell) => ({
      economizer: needsEconomizer(served, building),
      recoveryEffectiveness: needsHeatRecovery(served, building, shell, hdd)?.sensibleEffectiveness ?? 0,
      fanLimit: hasFanLimit(served),
    }),
  };
}

function conditionsOf(building: Building, side: Side): Conditions {
  const leakage = madeByClause(side === 'proposed' ? '8.4.3.4.(3)' : '8.4.4.4.(6)', {
    leakageLpsPerM2: LEAKAGE_LPS_PER_M2,
    leakageThrough: 'walls-and-roofs' as const,
  });
  const conditions = { ...leakage, firstDay: 'monday' as const, shgcFactor: 1, exteriorLightingKw: 0 };
  const shaded = byClause('8.4.3.4.(2)', conditions, { shgcFactor: shgcFactorOf(building) });
  return byClause('8.4.2.2.(1)(d)', shaded, { exteriorLightingKw: exteriorLightingKw(building)[side] });
}

function isHeatedGarage({ heated, use, block }: Selection): boolean {
  return (
    heated &&
    use === 'automotive' &&
    block.spaces.every(({ type }) => type !== 'repair-garage' && type !== 'fire-engine-room')
  );
}
