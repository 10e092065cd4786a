import type { Block } from '@lintel/design';
import { intakeLps, type Served, type Shell } from '../../building';
import { sumOf } from '../../collections';
import { exact } from '../../judging';
import {
  dwellingRecovery,
  poolRecovery,
  recoverableLps,
  RECOVERY,
  type Facts,
  type Recovery,
} from '../../necb/hvac/triggers';
import type { Flows } from '../../necb/performance/rules';

/** Table 5.2.12.2.: kW of fans for each kW that an open tower with axial fans rejects. */
export const TOWER_FAN_SHARE = 0.013;

const CONTINUOUS_FROM_HOURS = 8000;
const NEVER = Infinity;
/** Tables 5.2.10.1.-A and -B: the supply airflow from which recovery is required, L/s, by tenths of outdoor air from 10 %. */
const RECOVERY_FROM_LPS = {
  intermittent: [
    [3000, [NEVER]],
    [5000, [12_270, 7550, 2600, 2120, 1650, 940, 470, 0]],
    [Infinity, [2120, 1890, 1180, 470, 0]],
  ],
  continuous: [
    [3000, [NEVER, 9200, 4250, 2360, 1890, 1420, 710, 0]],
    [Infinity, [0]],
  ],
} as const;

/** 5.2.10.1.(1). */
export function reachesRecoveryThreshold(
  supplyLps: number,
  outdoorLps: number,
  hoursPerYear: number,
  hdd: number,
): boolean {
  const tenths = Math.floor(exact((10 * outdoorLps) / supplyLps));
  const table = RECOVERY_FROM_LPS[hoursPerYear >= CONTINUOUS_FROM_HOURS ? 'continuous' : 'intermittent'];
  const limits: readonly number[] = table.find(([underHdd]) => hdd < underHdd)?.[1] ?? [];
  return exact(supplyLps) >= (limits[Math.min(tenths, limits.length) - 1] ?? NEVER);
}

function fanHoursOf({ blocks }: Served, { weeks }: Pick<Shell, 'weeks'>): number {
  const [first = [], ...others] = [...new Set(blocks.map(({ schedule }) => schedule))].map((id) => weeks(id, 'fans'));
  const running = [...first].filter((on, hour) => on > 0 || others.some((week) => (week[hour] ?? 0) > 0));
  return (8760 * running.length) / first.length;
}

/** 5.2.10.1., for one unit of a sized system. */
export function needsEnergyRecovery(
  served: Served,
  shell: Pick<Shell, 'weeks'>,
  hdd: number,
  undivided?: Flows,
): boolean {
  if (recoverableLps(served) === 0) return false;
  const { outdoorLps = intakeLps(served), supplyLps = served.system.supplyAirLps ?? 0 } = undivided ?? {};
  return reachesRecoveryThreshold(Math.max(outdoorLps, supplyLps), outdoorLps, fanHoursOf(served, shell), hdd);
}

/** All that 5.2.10. asks of one unit of a sized system. Half the enthalpy is taken as half of each kind of heat. */
export function needsHeatRecovery(
  served: Served,
  building: Facts,
  shell: Pick<Shell, 'weeks'>,
  hdd: number,
  undivided?: Flows,
): (Recovery & { readonly latentEffectiveness: number }) | undefined {
  if (recoverableLps(served) === 0) return undefined;
  const general = needsEnergyRecovery(served, shell, hdd, undivided);
  const recovery =
    dwellingRecovery(served, building, hdd) ??
    (general ? { clause: '5.2.10.1.', sensibleEffectiveness: RECOVERY.general } : poolRecovery(served));
  return recovery && { ...recovery, latentEffectiveness: general ? RECOVERY.general : 0 };
}

/** The sentence of 5.2.3.4. that asks a block for demand-controlled ventilation, if one does. */
export function needsDemandControl(
  { spaces, hvac, conditioning }: Block,
  { building }: Facts,
  hdd: number,
): '5.2.3.4.(1)' | '5.2.3.4.(2)' | undefined {
  if (conditioning !== 'conditioned') return undefined;
  const hasVehicles = spaces.some(({ type, buildingType = building.type }) =>
    type
      ? type.endsWith('-garage') || type === 'fire-engine-room'
      : buildingType === 'parking-garage' || buildingType === 'automotive',
  );
  if (hasVehicles) return '5.2.3.4.(1)';
  const isKitchen = spaces.some(
    ({ type, specialUse }) => specialUse === 'vented-kitchen' || type === 'food-preparation',
  );
  // Table 5.2.3.4.
  const fromLps = hdd < 4000 ? 2360 : hdd < 5000 ? 1880 : 1410;
  return isKitchen && exact(sumOf(hvac.exhaustFans, ({ flowLps }) => flowLps)) >= fromLps ? '5.2.3.4.(2)' : undefined;
}
