import type { Finding } from '../../assessment';
import type { Ratings } from '../../necb/hvac/machines';
import { ratingFindings, type Rated } from '../../necb/hvac/rated';
import { atLeast, EDITION, exempt, lacking, type Subject } from './check';
import { efficiencyRow } from './efficiency-table';

/** The least ratings that it must have. */
export function minimumsOf({ machine, ratings, sized }: Rated, capacityKw: number): Ratings {
  const { minimums, nearest, byStandard } = efficiencyRow(machine, capacityKw);
  if (Object.keys(minimums).length > 0) return sized ? (nearest ?? minimums) : minimums;
  return byStandard && ratings.standardCop !== undefined ? { cop: ratings.standardCop } : {};
}

export function isLeftToStandard({ machine, capacityKw = 0 }: Rated): boolean {
  return efficiencyRow(machine, capacityKw).byStandard === true;
}

export function efficiencyFindings(rated: Rated): Finding[] {
  const { rule, element, prefix, machine, capacityKw, leastFire } = rated;
  const subject: Subject = { rule, element, clause: '5.2.12.1.', table: '5.2.12.1.' };
  if (capacityKw === undefined) {
    const unlisted = machine.kind === 'furnace' && machine.equipment === 'rooftop';
    return [unlisted ? exempt(subject) : lacking(subject, `${prefix}capacityKw`)];
  }
  const minimums = minimumsOf(rated, capacityKw);
  const findings = ratingFindings(rated, minimums, { ...subject, edition: EDITION });
  const largeGasFurnace = machine.kind === 'furnace' && machine.equipment === 'warm-air' && machine.fuel !== 'oil';
  if (largeGasFurnace && leastFire && minimums.efficiency !== undefined) {
    const least = { ...subject, rule: 'necb-furnace-least-fire', unit: 'Et' };
    findings.push(atLeast(least, leastFire.efficiency, minimums.efficiency, `${prefix}leastFireEfficiency`));
  }
  if (findings.length === 0 && !isLeftToStandard(rated)) findings.push(exempt(subject));
  return findings.map((finding) => ({ ...finding, figures: { capacityKw } }));
}
