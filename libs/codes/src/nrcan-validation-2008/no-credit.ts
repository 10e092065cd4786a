import type { AirSystem, Building, ServiceWater } from '@lintel/design';
import type { ModelledBuilding } from '../building';
import { bySection, type Adjusted, type Refusal } from './guide';

/**
 * Takes out what the engine would reward and section 1.5 does not, and what the credits put back their own way.
 * Leakage, set-back, doors, absorptance and buried insulation need nothing here: the MNECB makes them alike in both.
 */
export function withoutUncredited(design: ModelledBuilding): Adjusted {
  const refusals: Refusal[] = [];
  const refuse = (element: string, reason: string): void => void refusals.push({ element, reason, section: '1.5' });

  const airSystems = design.airSystems.map((system): AirSystem => {
    const { id, cooling, demandControl } = system;
    const staged = cooling !== undefined && cooling.stages > 1;
    if (staged) refuse(id, 'staged-cooling');
    return {
      ...(demandControl ? bySection('5.5.10', system, { demandControl: undefined }) : system),
      ...(staged && { cooling: bySection('1.5', cooling, { stages: 1 }) }),
    };
  });
  const serviceWater = design.serviceWater.map((system): ServiceWater => {
    if (system.recoveredShare > 0 || system.secondaryUse) refuse(system.id, 'water-recovery-undescribed');
    return bySection('1.5', system, { recoveredShare: 0, secondaryUse: undefined, drainWaterRecovery: undefined });
  });
  const twoSpeed = <Loop extends Building['heatingPlants' | 'coolingPlants' | 'waterLoops'][number]>(
    loop: Loop,
  ): Loop => {
    if (!loop.flowControl?.startsWith('two-speed')) return loop;
    refuse(loop.id, 'multi-speed');
    return { ...loop, pumps: loop.pumps.map((pump) => bySection('1.5', pump, { control: 'constant' })) };
  };
  const loops = {
    heatingPlants: design.heatingPlants.map(twoSpeed),
    coolingPlants: design.coolingPlants.map(twoSpeed),
    waterLoops: design.waterLoops.map(twoSpeed),
  };
  return { building: { ...design, airSystems, serviceWater, ...loops }, refusals };
}
