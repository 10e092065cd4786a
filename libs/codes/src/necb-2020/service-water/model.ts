import type { ServiceWater } from '@lintel/design';
import { pumpPowerKw, type ModelledBuilding } from '../../building';
import { sumOf } from '../../collections';
import { byClause } from '../../explain';
import { asGasHeater, referenceSystems, withMinimums } from '../../necb/service-water/model';
import { WATER_RULES } from './tables';

const PURCHASED = '8.4.3.5.(4)';

/** Also turns purchased heat into gas, of which no second use is credited. The heaters must be sized. */
export function withMinimumWaterHeaters(modelled: ModelledBuilding, clause: string): ModelledBuilding {
  const serviceWater = modelled.serviceWater.map((water) => {
    const heaters = water.heaters.map((heater) =>
      heater.source === 'purchased' && !heater.standby ? asGasHeater(heater, WATER_RULES, PURCHASED) : heater,
    );
    return byClause<ServiceWater>(PURCHASED, { ...water, heaters }, { secondaryUse: undefined });
  });
  return withMinimums({ ...modelled, serviceWater }, WATER_RULES, clause);
}

/** 8.4.4.20. and 8.4.4.6.(3), from the proposed building with its heaters sized and its own heating plants. */
export function referenceServiceWater(sizedProposed: ModelledBuilding): ServiceWater[] {
  return referenceSystems(sizedProposed, WATER_RULES).map(withOnePump);
}

function withOnePump(water: ServiceWater): ServiceWater {
  const { existing, recirculation } = water;
  const [first, second] = recirculation?.pumps ?? [];
  if (existing || !recirculation || !first || !second) return water;
  const { pumps } = recirculation;
  const pump = byClause(WATER_RULES.clauses.pumps, first, {
    flowLps: sumOf(pumps, ({ flowLps = NaN }) => flowLps) || undefined,
    powerKw: sumOf(pumps, (each) => pumpPowerKw(each, 0)),
    headKpa: undefined,
    runs: pumps.some(({ runs }) => runs === 'always') ? 'always' : 'on-demand',
  });
  return { ...water, recirculation: { ...recirculation, pumps: [pump] } };
}
