import { blockAreaM2, conditionedAreaM2, type Space } from '@lintel/design';
import type { ModelledBlock, ModelledBuilding } from '../../../building';
import { groupBy, largest, sumOf, totals } from '../../../collections';
import { prevailing } from '../neighbours';
import type { PerformanceRules, SystemNumber, Use } from '../rules';
import type { ProposedBlock } from './proposed-blocks';

/** A use that has no more of the floor than this goes with the one around it. */
const MINOR_SHARE = 0.1;
/** Uses whose loads are alike. The others keep their own system, however small they are. */
const ORDINARY: ReadonlySet<Use> = new Set(['assembly', 'general', 'food', 'industrial', 'warehouse']);
const UNITARY = ['rooftop', 'make-up-air', 'packaged-terminal', 'unit-heater'];

export interface Selection extends ProposedBlock {
  readonly use: Use;
  /** How the block came by its use. */
  readonly grouping: 'own-use' | 'serves-neighbours' | 'ancillary' | 'minor-use';
  readonly system: SystemNumber | 'heat-pump' | 'as-proposed' | 'through-the-wall' | 'existing';
  readonly reason:
    'use-and-size' | 'heated-only' | 'cooled-by-units' | 'cooled-otherwise' | 'has-heat-pump' | 'is-existing';
}

export function select(
  blocks: readonly ProposedBlock[],
  building: ModelledBuilding,
  rules: PerformanceRules,
): Selection[] {
  const { storeys, addition } = building.building;
  const grouped = groupedUses(building, rules);
  const all = blocks.map((each) => ({ ...each, ...grouped(each.block) }));
  const coolingKw = totals(
    all.map(({ block, use, conditioning }) => [
      `${use} ${block.storey}`,
      (conditioning?.share ?? 0) * (conditioning?.system.cooling?.capacityKw ?? 0) +
        (block.hvac.terminalCooling?.capacityKw ?? 0),
    ]),
  );
  return all.map((each): Selection => {
    const { block, use, conditioning, heatPump, heated, cooled } = each;
    if (block.existing || (addition === 'with-existing' && conditioning?.system.existing)) {
      return { ...each, system: 'existing', reason: 'is-existing' };
    }
    const system = rules.selection.systemOf(use, { storeys, coolingKw: coolingKw.get(`${use} ${block.storey}`) ?? 0 });
    if (heatPump !== undefined && heated && rules.selection.givesWayToHeatPump.includes(system)) {
      const ownUnit = use === 'residential' && isCooledByUnits(each) && heatPump === conditioning?.system.id;
      return { ...each, system: ownUnit ? 'as-proposed' : 'heat-pump', reason: 'has-heat-pump' };
    }
    if (use !== 'residential') return { ...each, system, reason: 'use-and-size' };
    if (!cooled) return { ...each, system, reason: 'heated-only' };
    return isCooledByUnits(each)
      ? { ...each, system: 'as-proposed', reason: 'cooled-by-units' }
      : { ...each, system: 'through-the-wall', reason: 'cooled-otherwise' };
  });
}

function isCooledByUnits({ conditioning }: ProposedBlock): boolean {
  const { type = '', cooling, heatPump } = conditioning?.system ?? {};
  if (!cooling || (cooling.waterLoop ?? heatPump?.waterLoop) !== undefined) return false;
  return type === 'fan-coil' || (cooling.source === 'direct-expansion' && UNITARY.includes(type));
}

function groupedUses(
  building: ModelledBuilding,
  { selection }: PerformanceRules,
): (block: ModelledBlock) => Pick<Selection, 'use' | 'grouping'> {
  const principal = selection.byBuilding[building.building.type];
  const useOf = ({ specialUse, type, buildingType }: Space): Use | undefined => {
    if (specialUse) return selection.bySpecialUse[specialUse];
    return type ? selection.bySpace[type] : buildingType ? selection.byBuilding[buildingType] : principal;
  };
  const blocks = building.blocks.filter(({ conditioning }) => conditioning === 'conditioned');
  const own = new Map(
    blocks.map((block) => [
      block.id,
      largest(
        block.spaces.flatMap((space) => [useOf(space)].flatMap((use) => (use ? [[use, space.areaM2] as const] : []))),
      ),
    ]),
  );
  const areaM2 = (block: ModelledBlock): number => block.multiplier * blockAreaM2(block);
  const inBuilding = totals(blocks.map((block) => [own.get(block.id), areaM2(block)]));
  const onStorey = totals(blocks.map((block) => [`${own.get(block.id)} ${block.storey}`, areaM2(block)]));
  const storeyM2 = new Map(
    [...groupBy(blocks, ({ storey }) => storey)].map(([storey, all]) => [storey, sumOf(all, areaM2)]),
  );
  const totalM2 = conditionedAreaM2(building);
  const isAncillary = ({ id, storey }: ModelledBlock): boolean =>
    (onStorey.get(`${own.get(id)} ${storey}`) ?? 0) <= MINOR_SHARE * (storeyM2.get(storey) ?? 0);
  const isMinor = ({ id }: ModelledBlock): boolean => (inBuilding.get(own.get(id)) ?? 0) <= MINOR_SHARE * totalM2;
  const host = prevailing(blocks, (block) =>
    own.get(block.id) === undefined || isAncillary(block) || isMinor(block)
      ? []
      : [[block, blockAreaM2(block)] as const],
  );

  const settled = (block: ModelledBlock): Pick<Selection, 'use' | 'grouping'> | undefined => {
    const use = own.get(block.id);
    if (use === undefined) return undefined;
    const larger = host(block);
    const hostUse = larger && own.get(larger.id);
    if (hostUse && hostUse !== use && ORDINARY.has(use) && ORDINARY.has(hostUse)) {
      if (isAncillary(block)) return { use: hostUse, grouping: 'ancillary' };
      if (isMinor(block) && larger.schedule === block.schedule) return { use: hostUse, grouping: 'minor-use' };
    }
    return { use, grouping: 'own-use' };
  };
  const around = prevailing(blocks, (block) => {
    const use = settled(block)?.use;
    return use ? [[use, blockAreaM2(block)] as const] : [];
  });
  return (block) => settled(block) ?? { use: around(block) ?? principal, grouping: 'serves-neighbours' };
}
