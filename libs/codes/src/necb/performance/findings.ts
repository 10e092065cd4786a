import type { Figures } from '@lintel/design';
import type { Finding } from '../../assessment';
import { need, type BlockResult } from '../../building';
import { byId, groupBy, named } from '../../collections';
import { COOLING_HOURS_TOLERANCE, coolingHoursAgree, MOST_UNMET_HEATING_HOURS, type Comparison } from './compare';
import type { Gap, PerformanceRules, Side } from './rules';

const ENERGY = 'necb-energy';
/** Two like buildings differ by no more than the rounding of their sums. */
const ROUNDING = 1e-9;

type Citing = Pick<PerformanceRules, 'edition' | 'clauses'>;

/** One finding for each kind of gap. */
export function gapFindings(gaps: readonly Gap[], { edition }: Citing): Finding[] {
  return [...groupBy(gaps, ({ missing }) => missing)].map(([missing, all]) => {
    const elements = all.flatMap(({ element }) => element ?? []);
    return {
      rule: ENERGY,
      requirement: ENERGY,
      citation: { edition, clause: all[0].clause },
      outcome: 'undetermined',
      missing,
      ...(elements.length > 0 && { element: elements[0], figures: named(elements) }),
    };
  });
}

export function verdictFindings(comparison: Comparison, rules: Citing): Finding[] {
  return [
    energyFinding(comparison, rules),
    heatingFinding(comparison, 'proposed', rules),
    heatingFinding(comparison, 'reference', rules),
    coolingFinding(comparison, rules),
  ];
}

export function headline({ proposed, reference }: Comparison): Figures {
  const [proposedGJ, targetGJ] = [proposed.result.energyGJ.total, reference.result.energyGJ.total];
  return {
    annualEnergyMJ: 1000 * proposedGJ,
    energyTargetMJ: 1000 * targetGJ,
    belowTargetPercent: targetGJ > 0 ? (100 * (targetGJ - proposedGJ)) / targetGJ : 0,
    annualEnergyMJPerM2: (1000 * proposedGJ) / proposed.result.floorAreaM2,
  };
}

function energyFinding({ proposed, reference }: Comparison, { edition, clauses }: Citing): Finding {
  const [actual, limit] = [1000 * proposed.result.energyGJ.total, 1000 * reference.result.energyGJ.total];
  const common = { rule: ENERGY, requirement: ENERGY, citation: { edition, clause: clauses.energy } };
  if (!Number.isFinite(actual + limit)) return { ...common, outcome: 'undetermined', missing: 'finite-energy' };
  return {
    ...common,
    outcome: actual <= limit * (1 + ROUNDING) ? 'pass' : 'fail',
    actual,
    limit,
    bound: 'max',
    unit: 'MJ/year',
  };
}

/** For the worst block. A reference that misses is no fault of the design, but leaves it without a target. */
function heatingFinding(comparison: Comparison, side: Side, { edition, clauses }: Citing): Finding {
  const rule = `necb-unmet-heating-${side}`;
  const blocks = [...comparison[side].result.building.blocks].sort((a, b) => b.unmetHeatingHours - a.unmetHeatingHours);
  const over = blocks.filter(({ unmetHeatingHours }) => unmetHeatingHours > MOST_UNMET_HEATING_HOURS);
  const { id, unmetHeatingHours: actual } = need(blocks[0], 'a block');
  return {
    rule,
    requirement: `${rule}:`,
    citation: { edition, clause: clauses.unmetHeating },
    ...(actual > 0 && { element: id }),
    actual,
    limit: MOST_UNMET_HEATING_HOURS,
    bound: 'max',
    unit: 'h/year',
    ...outcomeFor(over, side === 'proposed'),
  };
}

function coolingFinding({ proposed, reference }: Comparison, { edition, clauses }: Citing): Finding {
  const rule = 'necb-unmet-cooling';
  const common = { rule, requirement: `${rule}:`, citation: { edition, clause: clauses.unmetCooling } };
  const others = byId(reference.result.building.blocks);
  const referenceHours = ({ id }: BlockResult): number => others.get(id)?.unmetCoolingHours ?? 0;
  const excess = (block: BlockResult): number => block.unmetCoolingHours - referenceHours(block);
  const cooled = proposed.result.building.blocks.filter((block) => block.cooled).sort((a, b) => excess(b) - excess(a));
  const apart = cooled.filter((block) => !coolingHoursAgree(block.unmetCoolingHours, referenceHours(block)));
  const worst = apart[0] ?? cooled[0];
  if (!worst) return { ...common, outcome: 'not-applicable' };
  const tooFew = apart.length > 0 && excess(worst) < 0;
  return {
    ...common,
    ...(worst.unmetCoolingHours + referenceHours(worst) > 0 && { element: worst.id }),
    actual: worst.unmetCoolingHours,
    limit: (1 + (tooFew ? -1 : 1) * COOLING_HOURS_TOLERANCE) * referenceHours(worst),
    bound: tooFew ? 'min' : 'max',
    unit: 'h/year',
    ...outcomeFor(apart, !tooFew),
  };
}

function outcomeFor(
  missed: readonly BlockResult[],
  byDesign: boolean,
): Pick<Finding, 'outcome' | 'missing' | 'figures'> {
  if (missed.length === 0) return { outcome: 'pass' };
  const figures = named(missed.map(({ id }) => id));
  return byDesign
    ? { outcome: 'fail', figures }
    : { outcome: 'undetermined', missing: 'reference-meeting-loads', figures };
}
