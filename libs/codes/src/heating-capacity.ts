import type { House, Notice } from '@lintel/design';

// Equipment sized to the 2.5 % January temperature is meant to fall short for that share of January.
const TOLERATED_HOURS = 0.025 * 31 * 24;

/** The figures are the design's own, so that an accepted warning outlives a change to the envelope. */
export function capacityNotices({ heating }: House, designLoadW: number, underheatedHours: number): Notice[] {
  const { system, heatPump, supplementary } = heating;
  if (system && system.capacityKw === undefined) return [];
  if (!system && heatPump?.capacityKw === undefined) {
    return underheatedHours > TOLERATED_HOURS ? [{ code: 'back-up-needed', figures: {} }] : [];
  }
  const heaters = [system, heatPump, ...supplementary.filter(({ control }) => control === 'automatic')];
  const capacityKw = heaters.reduce((sum, heater) => sum + (heater?.capacityKw ?? 0), 0);
  const allStated = !heatPump || heatPump.capacityKw !== undefined;
  const short = underheatedHours > TOLERATED_HOURS || (allStated && 1000 * capacityKw < designLoadW);
  return short ? [{ code: 'heating-undersized', figures: { capacityKw } }] : [];
}

const OVERSIZED = { times: 2.5, aboveKw: 18 };
const KW_PER_KBTU_H = 0.2931;

/** The smallest furnaces outsize a good house, and a burner that also heats the water is sized for that. */
export function oversizeNotices({ heating: { system, heatPump } }: House, designLoadW: number): Notice[] {
  const mostKw = Math.max(OVERSIZED.aboveKw, (OVERSIZED.times * designLoadW) / 1000);
  const heatsWater = system?.kind === 'combo' || system?.kind === 'integrated';
  return [heatsWater ? undefined : system, heatPump].flatMap((unit) => {
    if (unit?.capacityKw === undefined || unit.capacityKw <= mostKw) return [];
    const { id: element, capacityKw } = unit;
    return [{ code: 'heating-oversized', figures: { element, capacityKw, ifImperialKw: capacityKw * KW_PER_KBTU_H } }];
  });
}
