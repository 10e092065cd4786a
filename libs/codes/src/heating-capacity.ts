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
