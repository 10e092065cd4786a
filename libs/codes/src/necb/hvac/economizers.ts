import type { Finding } from '../../assessment';
import { holds } from '../../judging';
import { ifApplies } from './findings';
import type { Scope, Unit } from './scope';
import { needsEconomizer, servesOnlySuites } from './triggers';

/** 5.2.2.7., alike in both editions. */
export function economizerJudge({ edition, building }: Scope): (unit: Unit) => Finding[] {
  const waterSide = new Set(building.coolingPlants.filter((plant) => plant.waterEconomizer).map(({ id }) => id));
  return (unit) => {
    const { id, type, cooling, supplyAirLps, economizer: fitted } = unit.system;
    if (!cooling) return [];
    const subject = { edition, rule: 'necb-economizer', element: id, clause: '5.2.2.7.' };
    const allOutdoorAir =
      type === 'make-up-air' || type === 'dedicated-outdoor-air' || unit.system.outdoorAirControl === 'all-outdoor-air';
    const met =
      fitted !== undefined ||
      allOutdoorAir ||
      (cooling.source === 'chilled-water' && waterSide.has(cooling.plant ?? ''));
    const known =
      servesOnlySuites(unit.blocks, building) || (supplyAirLps !== undefined && cooling.capacityKw !== undefined);
    const applies = needsEconomizer(unit, building) || (known ? false : undefined);
    return [
      ifApplies(applies, holds(subject, met), supplyAirLps === undefined ? 'supplyAirLps' : 'cooling.capacityKw'),
    ];
  };
}
