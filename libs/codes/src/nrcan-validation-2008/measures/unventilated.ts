import type { AirSystem, Block, Building } from '@lintel/design';
import { fanPowerKw, servedOf, type FullSchedule, type ModelledBlock, type ModelledBuilding } from '../../building';
import { byId, sumOf } from '../../collections';
import { systemOf } from '../../necb/performance/equipment';
import { bySection, sheet, type Adjusted, type Refusal, type Row } from '../guide';
import { isResidential } from '../uses';
import { constant, scheduleReader, withSchedules } from './schedules';

const SECTION = '5.5.9';

/** Whether a block says that it has no mechanical ventilation, and nothing in the design belies that. */
export function unventilatedIn(design: Pick<Building, 'airSystems' | 'building'>): (block: Block) => boolean {
  const systems = byId(design.airSystems);
  return ({ hvac, spaces, conditioning }) =>
    hvac.naturallyVentilated === true &&
    conditioning === 'conditioned' &&
    hvac.ventilation === undefined &&
    (hvac.system === undefined || systems.get(hvac.system)?.type === 'unit-heater') &&
    !spaces.some((space) => isResidential(space, design) || (space.designOutdoorAirLps ?? 0) > 0);
}

/** For both buildings: the fans never run by schedule, and the exhaust fans become a process load. */
export function withUnventilated(model: ModelledBuilding): Adjusted {
  const [isUnventilated, scheduleOf] = [unventilatedIn(model), scheduleReader(model)];
  const [rows, refusals, schedules, standIns]: [Row[], Refusal[], FullSchedule[], AirSystem[]] = [[], [], [], []];
  const blocks = model.blocks.map((block): ModelledBlock => {
    const { id, hvac } = block;
    if (!hvac.naturallyVentilated) return block;
    if (!isUnventilated(block)) {
      refusals.push({ element: id, reason: 'not-unventilated', section: SECTION, claimed: true });
      return { ...block, hvac: { ...hvac, naturallyVentilated: undefined } };
    }
    const own = scheduleOf(block.schedule);
    const { fans = constant(false) } = own;
    const { weekday, saturday, sunday } = fans;
    const equipment = { weekday: weekday.map(Number), saturday: saturday.map(Number), sunday: sunday.map(Number) };
    const still = bySection(SECTION, { ...own, id: `${own.id}:unventilated` }, { fans: constant(false) });
    const exhausting = bySection(SECTION, { ...own, id: `${own.id}:exhausting` }, { equipment });
    schedules.push(still, exhausting);

    // A fan of unknown power stays, so that the checks ask for it.
    const exhaustFans = hvac.exhaustFans.filter((fan) => fanPowerKw(fan, fan.flowLps) === undefined);
    const powerKw = sumOf(hvac.exhaustFans, (fan) => fanPowerKw(fan, fan.flowLps) ?? 0);
    const load = { use: 'process', fuel: 'electricity', powerKw, sensibleShare: 1, latentShare: 0 } as const;
    const exhaust = bySection(SECTION, { id: `${id}:exhaust-fans`, schedule: exhausting.id, ...load }, load);
    const spaces = block.spaces.map((space, i) => ({
      ...space,
      loads: bySection(SECTION, space.loads, { outdoorAirLps: 0 }),
      processLoads: [...space.processLoads, ...(i === 0 && powerKw > 0 ? [exhaust] : [])],
    }));
    // The MNECB wants a system in every block, so one with baseboards alone gets an idle unit.
    const system = hvac.system ?? `${id}:idle-unit`;
    if (!hvac.system)
      standIns.push(systemOf(`EE4 ${SECTION}`, { id: system, type: 'unit-heater', unitPerBlock: true }));
    rows.push([id, 1000 * powerKw]);
    return { ...block, schedule: still.id, spaces, hvac: { ...hvac, system, exhaustFans } };
  });
  const building = withSchedules({ ...model, blocks, airSystems: [...model.airSystems, ...standIns] }, schedules);
  return {
    building: withIdleFans(building),
    refusals,
    sheets: sheet('unventilated', SECTION, ['block', ['exhaust-fans', 'W']], rows),
  };
}

/** Neither building spends fan energy on such a block, though its heaters still blow. */
export function withIdleFans(model: ModelledBuilding): ModelledBuilding {
  const idle = new Set(
    servedOf(model)
      .filter(({ blocks }) => blocks.every(({ hvac }) => hvac.naturallyVentilated))
      .map(({ system }) => system.id),
  );
  const airSystems = model.airSystems.map((system) =>
    idle.has(system.id)
      ? { ...system, supplyFan: bySection(SECTION, system.supplyFan, { powerKw: 0 }), returnFan: undefined }
      : system,
  );
  return { ...model, airSystems };
}

/** For the reviewer's checks, which would look for the make-up air of these fans. */
export function withoutProcessExhaust(design: Building): Building {
  const isUnventilated = unventilatedIn(design);
  const blocks = design.blocks.map((block) =>
    isUnventilated(block) ? { ...block, hvac: { ...block.hvac, exhaustFans: [] } } : block,
  );
  return { ...design, blocks };
}
