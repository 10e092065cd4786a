import { isVariableVolume, type AirSystem, type Fan } from '@lintel/design';
import { perSystem, servedOf, type ModelledBlock, type ModelledBuilding } from '../../building';
import { byId, sumOf } from '../../collections';
import { bySection, sheet, type Adjusted, type Refusal, type Row } from '../guide';
import { buildingTypeOf, ventilatorOf } from '../uses';
import { volumeM3 } from './outdoor-air';

const SECTION = '5.5.8';
const FILTERED_PA = { supply: 1375, return: 375 };

/** For a reference whose coils are not sized yet. It never moves more air on this account than the design does. */
export function withHospitalAir(reference: ModelledBuilding, proposed: ModelledBuilding): Adjusted {
  const [own, systems] = [byId(proposed.blocks), byId(proposed.airSystems)];
  const [airRows, fanRows, refusals]: [Row[], Row[], Refusal[]] = [[], [], []];
  const designed = ({ id }: ModelledBlock): ModelledBlock['hvac'] | undefined => own.get(id)?.hvac;
  const isFiltered = (block: ModelledBlock): boolean => {
    const hvac = designed(block);
    return [hvac?.system, hvac && ventilatorOf({ hvac })].some((id) => systems.get(id)?.highFiltration);
  };
  const inHospital = ({ spaces }: ModelledBlock): boolean =>
    spaces.every((s) => buildingTypeOf(s, proposed) === 'hospital');

  const blocks = reference.blocks.map((block) => {
    const requiredLps = sumOf(block.spaces, (space) => ((space.leastAirChanges ?? 0) * volumeM3(space, block)) / 3.6);
    if (!inHospital(block) && (requiredLps > 0 || isFiltered(block)))
      refusals.push({ element: block.id, reason: 'not-a-hospital', section: SECTION, claimed: true });
    const { supplyAirLps: assignedLps, minimumAirLps } = block.hvac;
    if (requiredLps === 0 || assignedLps === undefined || !inHospital(block)) return block;
    const hvac = designed(block);
    const system = systems.get(hvac?.system);
    const movedLps = (system && isVariableVolume(system) ? hvac?.minimumAirLps : hvac?.supplyAirLps) ?? 0;
    const leastLps = Math.min(requiredLps, movedLps);
    const supplyAirLps = Math.max(assignedLps, leastLps);
    const least = minimumAirLps === undefined ? undefined : Math.max(minimumAirLps, leastLps);
    airRows.push([block.id, requiredLps, movedLps, assignedLps, supplyAirLps, (least ?? supplyAirLps) / supplyAirLps]);
    return { ...block, hvac: bySection(SECTION, block.hvac, { supplyAirLps, minimumAirLps: least }) };
  });

  const raised = new Set(airRows.map(([id]) => id));
  const airSystems = servedOf({ ...reference, blocks }).map((served): AirSystem => {
    let { system } = served;
    if (served.ventilatesOnly) return system;
    const flow = (block: ModelledBlock): number => block.hvac.supplyAirLps ?? 0;
    if (served.blocks.some(({ id }) => raised.has(id)))
      system = bySection(SECTION, system, { supplyAirLps: perSystem(served, flow) });
    // A reference system may join blocks of which only some are filtered.
    const filteredLps = perSystem(served, (block) => (inHospital(block) && isFiltered(block) ? flow(block) : 0));
    if (filteredLps === 0) return system;
    const share = filteredLps / perSystem(served, flow);
    const pressed = (fan: Fan, pa: number): Fan =>
      bySection(SECTION, fan, { pressurePa: share * pa + (1 - share) * (fan.pressurePa ?? 0) });
    const supplyFan = pressed(system.supplyFan, FILTERED_PA.supply);
    const returnFan = system.returnFan && pressed(system.returnFan, FILTERED_PA.return);
    fanRows.push([
      system.id,
      system.supplyFan.pressurePa ?? null,
      supplyFan.pressurePa ?? null,
      returnFan?.pressurePa ?? null,
    ]);
    return { ...system, supplyFan, returnFan };
  });
  const flows = ['required-air', 'least-proposed', 'under-mnecb', 'reference'].map((name) => [name, 'L/s'] as const);
  const pressures = ['under-mnecb', 'supply-fan', 'return-fan'].map((name) => [name, 'Pa'] as const);
  return {
    building: { ...reference, blocks, airSystems },
    refusals,
    sheets: [
      ...sheet('hospital-air', SECTION, ['block', ...flows, 'least-share'], airRows),
      ...sheet('hospital-fans', SECTION, ['system', ...pressures], fanRows),
    ],
  };
}
