import type { Checked, Notice } from '@lintel/design';
import { climateOf, simulateBuilding, type BuildingResult } from '../../building';
import { groupBy, named } from '../../collections';
import type { BuildingInput, BuildingYear } from '../../edition';
import { compare, MOST_UNMET_HEATING_HOURS } from './compare';
import { assumptions } from './assumptions';
import { proposedOf } from './proposed';
import type { Gap, PerformanceRules, Side } from './rules';

/** A year of either building under the design's own `operation`. Neither is resized, which only a verdict needs. */
export function ownYear(
  { building, setting }: BuildingInput,
  side: Side,
  ofCode: PerformanceRules,
): Checked<BuildingYear> {
  const own = { ...building.operation, ...(side === 'proposed' && { shgcFactor: 1 }) };
  const { proposed, reference } = ofCode.conditions;
  const rules = { ...ofCode, conditions: { proposed: { ...proposed, ...own }, reference: { ...reference, ...own } } };
  const proposal = proposedOf(building, climateOf(setting), rules);
  if (!proposal.sized) return refused(proposal.gaps);
  if (side === 'proposed') {
    const { building: sized, shell } = proposal.sized;
    const { result } = simulateBuilding(rules.withPurchased?.(sized, side) ?? sized, shell, rules.curves);
    return { ok: true, value: { result, notices: [...assumptions(building), ...unmet(result)] } };
  }
  const comparison = compare(proposal.sized, rules, undefined, 0);
  if ('gaps' in comparison) return refused(comparison.gaps);
  const { result } = comparison.reference;
  return { ok: true, value: { result, notices: unmet(result) } };
}

function refused(gaps: readonly Gap[]): Checked<never> {
  const problems = [...groupBy(gaps, ({ missing }) => missing)].map(([missing, all]) => ({
    code: `${missing}-needed`,
    figures: named(all.flatMap(({ element }) => element ?? [])),
    ...(all[0].element !== undefined && { element: all[0].element }),
  }));
  return { ok: false, problems };
}

function unmet({ building }: BuildingResult): Notice[] {
  const short = building.blocks.filter(
    (block) => Math.max(block.unmetHeatingHours, block.unmetCoolingHours) > MOST_UNMET_HEATING_HOURS,
  );
  const figures = { ...named(short.map(({ id }) => id)), hours: MOST_UNMET_HEATING_HOURS };
  return short.length > 0 ? [{ code: 'building-loads-unmet', figures }] : [];
}
