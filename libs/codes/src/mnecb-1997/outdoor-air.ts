import { hasUnitPerBlock, isVariableVolume } from '@lintel/design';
import {
  outdoorAirFrom,
  perSystem,
  servedOf,
  type ModelledBlock,
  type ModelledBuilding,
  type Served,
} from '../building';
import { byClause } from '../explain';

const FOR_ONE_BLOCK: readonly string[] = ['rooftop', 'make-up-air', 'constant-volume'];

/** 4.6.2.: a single-zone system serves exactly one block. */
export function isMultipleZone({ system, blocks, ventilatesOnly }: Served): boolean {
  if (ventilatesOnly || hasUnitPerBlock(system)) return false;
  return blocks.length > 1 || !FOR_ONE_BLOCK.includes(system.type);
}

/** Y of 4.6.3.1.(4). No block can get more than pure outdoor air, so Z stops at 1. */
export function criticalShare(x: number, zCritical: number): number {
  return x > 0 ? Math.min(1, x / (1 + x - Math.min(1, zCritical))) : 0;
}

function leastSupplyLps({ system }: Served, { hvac }: ModelledBlock): number {
  return (isVariableVolume(system) ? hvac.minimumAirLps : hvac.supplyAirLps) ?? 0;
}

/** Its least supply air cannot carry its outdoor air. */
export function isStarved(served: Served, block: ModelledBlock): boolean {
  return outdoorAirFrom(served, block) > leastSupplyLps(served, block) + 1e-6;
}

/** Gives each multiple-zone system of a building with airflows its least outdoor air (4.6.3.1., 5.4.11.(5)). */
export function withCriticalZones(building: ModelledBuilding, clause: string): ModelledBuilding {
  const airSystems = servedOf(building).map((served) => {
    const { system, blocks } = served;
    const { supplyAirLps = 0, outdoorAirControl = 'fixed-share' } = system;
    const totalLps = perSystem(served, (block) => outdoorAirFrom(served, block));
    if (system.leastOutdoorAir || !isMultipleZone(served) || totalLps === 0 || outdoorAirControl === 'all-outdoor-air')
      return system;
    const zCritical = Math.max(
      ...blocks.map((block) => outdoorAirFrom(served, block) / leastSupplyLps(served, block) || 0),
    );
    const share = criticalShare(totalLps / supplyAirLps, zCritical);
    if (isVariableVolume(system) && outdoorAirControl === 'fixed-share')
      return byClause(clause, system, { leastOutdoorAir: { share } });
    const flowLps = share * perSystem(served, (block) => leastSupplyLps(served, block));
    return byClause(clause, system, {
      leastOutdoorAir: { flowLps: zCritical > 1 ? Math.max(flowLps, totalLps) : flowLps },
    });
  });
  return { ...building, airSystems };
}
