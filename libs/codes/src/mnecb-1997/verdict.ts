import type { Fuel } from '@lintel/design';
import type { Finding } from '../assessment';
import { need } from '../building';
import { named, sumOf } from '../collections';
import { atMost, lacking } from '../judging';
import { cite, type Context } from './context';
import type { Runs } from './models';

/** 4.4.9.(2) allows no miss, yet every morning's warm-up is one. This is the allowance of NECB 2011. */
const MOST_UNMET_HOURS = 100;
/** Two like buildings differ by no more than the rounding of their sums. */
const ROUNDING = 1e-9;

type FuelGJ = Readonly<Partial<Record<Fuel, number>>>;

export function fuelsOf(...uses: FuelGJ[]): Fuel[] {
  return [
    ...new Set(uses.flatMap((use) => Object.entries(use).flatMap(([fuel, gj]) => (gj === 0 ? [] : [fuel as Fuel])))),
  ];
}

/** 3.6. and 3.8. What a heat pump draws is plain electricity. */
export function adjustedMJ(fuelGJ: FuelGJ, context: Context): number {
  return sumOf(fuelsOf(fuelGJ), (fuel) => 1000 * (fuelGJ[fuel] ?? 0) * context.factor(fuel));
}

/** 3.9. */
export function energyFinding(actual: number, limit: number): Finding {
  const subject = { rule: 'mnecb-energy', unit: 'MJ/year', ...cite('3.9.') };
  if (!Number.isFinite(actual + limit)) return lacking(subject, 'finite-energy');
  // Its requirement names no element, so that it is shown in full even when met.
  return {
    ...atMost(subject, actual, limit),
    requirement: subject.rule,
    outcome: actual <= limit * (1 + ROUNDING) ? 'pass' : 'fail',
  };
}

/** The checks after the run: a cold block is an error (4.4.9.(2)), and a warm one a warning (4.4.10.(2)). */
export function checkTemperatures({ proposed, reference }: Runs, context: Context): Finding {
  const { blocks } = proposed.result.building;
  const hours = MOST_UNMET_HOURS;
  context.warnOf(
    'mnecb-not-fully-cooled',
    blocks.filter(({ unmetCoolingHours }) => unmetCoolingHours > hours),
    { hours },
  );
  context.warnOf(
    'mnecb-reference-cold',
    reference.result.building.blocks.filter(({ unmetHeatingHours }) => unmetHeatingHours > hours),
    { hours },
  );
  const coldest = blocks.toSorted((a, b) => b.unmetHeatingHours - a.unmetHeatingHours);
  const { id, unmetHeatingHours } = need(coldest[0], 'a block');
  const cold = coldest.filter((block) => block.unmetHeatingHours > hours);
  const subject = {
    rule: 'mnecb-unmet-heating',
    element: unmetHeatingHours > 0 ? id : undefined,
    unit: 'h/year',
    ...cite('4.4.9.(2)'),
  };
  return {
    ...atMost(subject, unmetHeatingHours, hours),
    ...(cold.length > 0 && { figures: named(cold.map((block) => block.id)) }),
  };
}
