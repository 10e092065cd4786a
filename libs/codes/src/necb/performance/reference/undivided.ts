import { intakeLps, type Served } from '../../../building';
import { groupBy, sumOf } from '../../../collections';
import type { Flows, PerformanceRules } from '../rules';

/**
 * The flows of the one System 6 that an edition gives a group of blocks, by the id of each system that stands for it.
 * We divide it by hours and energy, which must not bring it under a threshold.
 */
export function undividedFlows(all: readonly Served[], { system6 }: PerformanceRules): Map<string, Flows> {
  if (!system6) return new Map();
  const variable = all.filter(({ system }) => system.type === 'variable-volume');
  const groups = groupBy(variable, ({ blocks: [first] }) => (first ? system6.groupOf(first) : ''));
  return new Map(
    [...groups.values()].flatMap((group) => {
      const supplyLps = sumOf(group, ({ system }) => system.supplyAirLps ?? 0);
      const outdoorLps = sumOf(group, (served) => intakeLps(served));
      return group.map(({ system }) => [system.id, { supplyLps, outdoorLps }] as const);
    }),
  );
}
