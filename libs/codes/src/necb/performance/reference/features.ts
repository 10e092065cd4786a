import type { AirSystem } from '@lintel/design';
import { outdoorAirLps } from '../../../building';
import { sumOf } from '../../../collections';
import { byClause, madeByClause } from '../../../explain';
import type { PerformanceRules } from '../rules';
import type { Coils } from './coils';
import { outdoorSupply } from './proposed-blocks';
import type { Selection } from './selection';

type Group = readonly [Selection, ...Selection[]];

/** The economizer, heat recovery, demand control and humidifier of the reference system of some blocks. */
export function featuresOf(
  group: Group,
  { type, cooling }: Partial<AirSystem>,
  bringsOutdoorAir: boolean,
  coils: Coils,
  { clauses, requiresDemandControl, humidifierFuel }: PerformanceRules,
): Partial<AirSystem> {
  const mixes = cooling !== undefined && type !== 'dedicated-outdoor-air' && type !== 'fan-coil';
  const economizer = mixes &&
    group.some(wantsEconomizer) && {
      economizer: madeByClause(clauses.economizer, { control: 'dry-bulb' as const, integrated: true }),
    };
  if (!bringsOutdoorAir) return { ...economizer };

  const sensibleEffectiveness = recoveryOf(group);
  const demandControl = group.every(requiresDemandControl) ? outdoorSupply(group[0])?.system.demandControl : undefined;
  const humidifier = group
    .flatMap(({ conditioning, ventilation }) => [conditioning?.system.humidifier, ventilation?.system.humidifier])
    .find((each) => each !== undefined);
  const [source] = coils.airMix(group[0])[0] ?? [];
  const fuel = source === undefined || source === 'purchased' ? 'electricity' : source;
  const refuelled = humidifierFuel === 'as-proposed' ? {} : { fuel, ...(fuel === 'electricity' && { efficiency: 1 }) };
  return {
    ...economizer,
    ...(sensibleEffectiveness > 0 && {
      heatRecovery: madeByClause(clauses.heatRecovery, { sensibleEffectiveness, latentEffectiveness: 0, powerKw: 0 }),
    }),
    ...(demandControl && { demandControl: madeByClause(clauses.demandControl, demandControl) }),
    ...(humidifier && {
      humidifier: byClause(clauses.systems, humidifier, refuelled),
    }),
  };
}

export function wantsEconomizer({ conditioning }: Selection): boolean {
  return conditioning?.economizer ?? false;
}

/** Blocks whose proposed systems differ count by their outdoor air. */
function recoveryOf(group: Group): number {
  const flowLps = ({ block }: Selection): number => block.multiplier * outdoorAirLps(block);
  const allLps = sumOf(group, flowLps);
  return allLps > 0
    ? sumOf(group, (each) => flowLps(each) * (outdoorSupply(each)?.recoveryEffectiveness ?? 0)) / allLps
    : 0;
}
