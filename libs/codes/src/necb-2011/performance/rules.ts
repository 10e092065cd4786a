import type { Building } from '@lintel/design';
import { fanPowerKw, sumOf, type Conditions, type Served } from '../../building';
import type { BuildingInput } from '../../edition';
import { byClause, madeByClause } from '../../explain';
import { NECB_CURVES } from '../../necb/curves';
import type { PerformanceRules, Side } from '../../necb/performance/rules';
import type { UsageTables } from '../../necb/performance/usage';
import { envelopeGaps, referenceEnvelope } from '../envelope';
import { needsEconomizer, needsHeatRecovery, withMinimumEfficiencies } from '../hvac';
import { exteriorLightingKw, proposedLighting, referenceLighting } from '../lighting';
import { referenceServiceWater, withMinimumWaterHeaters } from '../service-water';
import { LOADS_BY_BUILDING, LOADS_BY_SPACE } from './default-loads';
import { SCHEDULES } from '../../necb/performance/schedules-a-to-i';
import { SELECTION } from './selection-table';

export const EDITION = 'NECB 2011';

const LEAKAGE_LPS_PER_M2 = 0.25;
const UNCALCULATED_SHADING = 0.8;
/** 5.2.3.1.(1)(b). */
const FAN_LIMIT_FROM_KW = 10;

export const USAGE: UsageTables = {
  byBuilding: LOADS_BY_BUILDING,
  bySpace: LOADS_BY_SPACE,
  schedules: SCHEDULES,
  // This code has no figure, so these are those of MNECB 4.3.2.3.
  personW: { sensible: 75, latent: 55 },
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
    edition: EDITION,
    clauses: CLAUSES,
    usage: USAGE,
    selection: SELECTION,
    curves: NECB_CURVES,
    airflow: { heatingK: 21, coolingK: 11, factor: 1 },
    oversizing: { heating: 1.3, cooling: 1.1 },
    fans: {
      constant: { pressurePa: 640, efficiency: 0.4 },
      variable: { pressurePa: 1000, efficiency: 0.55 },
      return: { pressurePa: 250, efficiency: 0.3 },
    },
    conditions: { proposed: conditionsOf(building, 'proposed'), reference: conditionsOf(building, 'reference') },
    lighting: { proposed: proposedLighting(input), reference: referenceLighting(input) },
    gaps: envelopeGaps(building).map(({ element, missing }) => ({
      element,
      missing: `model-${missing}`,
      clause: '8.4.3.1.(2)(a)',
    })),
    withMinimums: (modelled, clause) => {
      const { building: rated, unfilled, borrowed } = withMinimumEfficiencies(modelled, clause);
      const gaps = unfilled.map(({ element }) => ({ element, missing: 'model-efficiency', clause }));
      return {
        building: withMinimumWaterHeaters(rated, clause),
        gaps,
        borrowed: borrowed.map(({ element }) => element),
      };
    },
    referenceEnvelope: (proposed) => referenceEnvelope(proposed, hdd),
    referenceServiceWater,
    demands: (served, shell) => ({
      economizer: needsEconomizer(served, building),
      recoveryEffectiveness: needsHeatRecovery(served, building, shell, hdd)?.sensibleEffectiveness ?? 0,
      fanLimit: nameplateKw(served) >= FAN_LIMIT_FROM_KW,
    }),
  };
}

function conditionsOf(building: Building, side: Side): Conditions {
  const leakage = madeByClause(side === 'proposed' ? '8.4.3.4.(3)' : '8.4.4.4.(6)', {
    leakageLpsPerM2: LEAKAGE_LPS_PER_M2,
    leakageThrough: 'walls-and-roofs' as const,
  });
  const conditions = { ...leakage, firstDay: 'monday' as const, shgcFactor: 1, exteriorLightingKw: 0 };
  const shaded = byClause('8.4.3.4.(2)', conditions, {
    shgcFactor: building.building.detailedShading ? 1 : UNCALCULATED_SHADING,
  });
  return byClause('8.4.2.2.(1)(d)', shaded, { exteriorLightingKw: exteriorLightingKw(building)[side] });
}

/** A motor of no stated rating is taken at the power that it draws. */
function nameplateKw({ system: { supplyFan, returnFan, supplyAirLps = 0 } }: Served): number {
  return sumOf([supplyFan, returnFan], (fan) => fan?.nameplateKw ?? (fan && fanPowerKw(fan, supplyAirLps)) ?? 0);
}
