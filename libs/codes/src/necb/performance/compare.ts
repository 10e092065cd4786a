import type { Hvac } from '@lintel/simulation';
import type { Progress } from '../../assessment';
import { need, simulateBuilding, sizeTowers, type BuildingRun, type Shell } from '../../building';
import { byId } from '../../collections';
import { enlargedAirSide, enlargedPlants, increasesFor, type Increase, type Short } from './enlarge';
import { referenceOf, type Reference } from './reference';
import { withPlants } from './reference/plants';
import type { Gap, PerformanceRules, Side, Sized } from './rules';

export const MOST_UNMET_HEATING_HOURS = 100;
export const COOLING_HOURS_TOLERANCE = 0.1;
/** The code sets no end to the steps. */
const MAX_STEPS = 5;

export interface Simulated extends Sized, BuildingRun {}

export interface Step extends Increase {
  readonly step: number;
  readonly side: Side;
  readonly block: string;
  /** Before the step. */
  readonly unmetHeatingHours: number;
  readonly unmetCoolingHours: number;
}

export interface Comparison extends Readonly<Record<Side, Simulated>> {
  readonly basis: Reference;
  readonly steps: readonly Step[];
}

export function coolingHoursAgree(proposed: number, reference: number): boolean {
  return Math.abs(proposed - reference) <= COOLING_HOURS_TOLERANCE * reference + 1e-9;
}

/** Simulates both buildings, and enlarges either until the unmet hours of every block are within the limits. */
export function compare(
  design: Sized,
  rules: PerformanceRules,
  onProgress?: (progress: Progress) => void,
  mostSteps: number = MAX_STEPS,
): Comparison | { readonly gaps: readonly Gap[] } {
  const clause = rules.clauses.resizing;
  const run = (
    side: Side,
    { building: sized, borrowed }: Omit<Sized, 'shell'>,
    shell: Shell,
    report: (share: number) => Progress,
  ): Simulated => {
    const building = rules.withPurchased?.(sized, side) ?? sized;
    const year = simulateBuilding(building, shell, rules.curves, onProgress && ((share) => onProgress(report(share))));
    return { building, shell, borrowed, ...year };
  };
  let proposed = run('proposed', design, design.shell, (share) => ({ stage: 'proposed', share }));
  const basis = referenceOf(design, proposed.result, rules);
  let { airSide } = basis;
  const first = withPlants(airSide, basis.plan);
  if (first.gaps.length > 0) return { gaps: first.gaps };
  let reference = run('reference', first, basis.shell, (share) => ({ stage: 'reference', share }));

  const steps: Step[] = [];
  for (let step = 1; step <= mostSteps; step++) {
    const shorts = shortsOf(proposed.year, reference.year);
    if (shorts.proposed.size + shorts.reference.size === 0) break;
    // Each step takes half of what is left of the stage, as nobody knows how many there will be.
    const progress =
      (done: number) =>
      (share: number): Progress => ({ stage: 'resizing', share: 1 - (1 - (done + share) / 4) / (1 << (step - 1)) });
    const increases = (side: Side, { building, shell, year }: Simulated): Map<string, Increase> => {
      const found = increasesFor(building, shell, shorts[side], step);
      for (const { id: block, heating, cooling } of year.zones) {
        const increase = found.get(block);
        if (increase)
          steps.push({
            step,
            side,
            block,
            unmetHeatingHours: heating.hours,
            unmetCoolingHours: cooling.hours,
            ...increase,
          });
      }
      return found;
    };
    if (shorts.proposed.size > 0) {
      const larger = enlargedAirSide(proposed.building, increases('proposed', proposed), clause, false);
      proposed = run(
        'proposed',
        { ...design, building: sizeTowers(enlargedPlants(proposed.building, larger, proposed.year, clause), clause) },
        design.shell,
        progress(0),
      );
    }
    if (shorts.reference.size > 0) {
      airSide = {
        ...airSide,
        building: enlargedAirSide(airSide.building, increases('reference', reference), clause, true),
      };
      const larger = withPlants(airSide, basis.plan);
      if (larger.gaps.length > 0) return { gaps: larger.gaps };
      reference = run('reference', larger, basis.shell, progress(1));
    }
  }
  if (steps.length > 0) onProgress?.({ stage: 'resizing', share: 1 });
  return { proposed, reference, basis, steps };
}

/**
 * Cooling hours that disagree are taken to none in both buildings: no step could aim at a band of 10 %.
 * So then are those that agree but are too few to bear a change of one hour, which a neighbour's step may bring.
 */
function shortsOf(proposed: Hvac.ServicedYear, reference: Hvac.ServicedYear): Record<Side, Map<string, Short>> {
  const others = byId(reference.zones);
  const pairs = proposed.zones.map((zone) => {
    const other = need(others.get(zone.id), 'a reference block');
    return { proposed: zone, reference: other, agree: coolingHoursAgree(zone.cooling.hours, other.cooling.hours) };
  });
  const allAgree = pairs.every(({ agree }) => agree);
  const shorts = { proposed: new Map<string, Short>(), reference: new Map<string, Short>() };
  for (const pair of pairs) {
    const settled = allAgree || (pair.agree && COOLING_HOURS_TOLERANCE * pair.reference.cooling.hours >= 1);
    for (const side of ['proposed', 'reference'] as const) {
      const { id, heating, cooling } = pair[side];
      const short = {
        ...(heating.hours > MOST_UNMET_HEATING_HOURS && { heating }),
        ...(!settled && cooling.hours > 0 && { cooling }),
      };
      if (short.heating ?? short.cooling) shorts[side].set(id, short);
    }
  }
  return shorts;
}
