import type { Block, Building, ExhaustFan } from '@lintel/design';
import {
  designIdOf,
  fanPowerKw,
  outdoorAirFrom,
  outdoorAirLps,
  perSystem,
  servedOf,
  type ModelledBlock,
  type ModelledBuilding,
} from '../../building';
import { groupBy, sumOf } from '../../collections';
import { exact } from '../../judging';
import { bySection, CODED, sheet, withLoads, type Refusal, type Row, type Working } from '../guide';
import { buildingTypeOf, ventilatorOf } from '../uses';
import { HOURS_OFF } from './demand-control';
import { fanHoursOf } from './schedules';

const SECTION = 'Appendix E';
/** ASHRAE 90.1, as the guide gives it. */
const RECOVERY = { supplyLps: 2400, outdoorShare: 0.7, exhaustLps: 7500, effectiveness: 0.5 };

const hoodsOf = ({ hvac }: Pick<Block, 'hvac'>): ExhaustFan[] => hvac.exhaustFans.filter(({ fumeHood }) => fumeHood);

/** Hoods are a process load, so the plain target is judged without them. */
export function withoutHoods<Model extends Pick<Building, 'blocks'>>(model: Model): Model {
  const blocks = model.blocks.map((block) => ({
    ...block,
    hvac: { ...block.hvac, exhaustFans: block.hvac.exhaustFans.filter(({ fumeHood }) => !fumeHood) },
  }));
  return { ...model, blocks };
}

/** Only the laboratories of a place of teaching may count their hoods. */
export function hoodOption(design: Building): { readonly open: boolean; readonly refusals: Refusal[] } {
  const hooded = design.blocks.filter((block) => hoodsOf(block).length > 0);
  const open =
    hooded.length > 0 && hooded.every(({ spaces }) => spaces.every((s) => buildingTypeOf(s, design) === 'school'));
  const refused = open ? [] : hooded.flatMap(hoodsOf);
  return { open, refusals: refused.map(({ id }) => ({ element: id, reason: 'hoods-not-teaching', section: SECTION })) };
}

/** Each block takes in at least what its fans exhaust. */
export function withMakeUpAir(model: ModelledBuilding): ModelledBuilding {
  return withLoads(model, SECTION, ({ areaM2, loads }, block) => {
    const lackingLps = sumOf(block.hvac.exhaustFans, ({ flowLps }) => flowLps) - outdoorAirLps(block);
    if (hoodsOf(block).length === 0 || lackingLps <= 0) return;
    return { outdoorAirLps: loads.outdoorAirLps + (lackingLps * areaM2) / sumOf(block.spaces, (each) => each.areaM2) };
  });
}

export type Baseline = 'hood-recovery' | 'hood-flow-control' | 'hood-nothing';

export interface HoodSystem {
  readonly supplyLps: number;
  readonly outdoorLps: number;
  readonly hoodLps: number;
  readonly hazardous: boolean;
  /** Of all its hoods. */
  readonly flowControl: boolean;
  /** The least of its hoods'. */
  readonly effectiveness: number;
}

/** What is common practice for a system, and so what the reference has. */
export function baselineOf(system: HoodSystem): Baseline {
  const { supplyLps, outdoorLps, hoodLps, hazardous, flowControl, effectiveness } = system;
  const mostlyOutdoor =
    exact(supplyLps) >= RECOVERY.supplyLps && exact(outdoorLps / supplyLps) >= RECOVERY.outdoorShare;
  if (exact(hoodLps) <= RECOVERY.exhaustLps && (hazardous || !mostlyOutdoor)) return 'hood-nothing';
  return flowControl && effectiveness < RECOVERY.effectiveness ? 'hood-flow-control' : 'hood-recovery';
}

export interface HoodRules extends Working {
  readonly proposed: (building: ModelledBuilding) => ModelledBuilding;
  readonly reference: (building: ModelledBuilding) => ModelledBuilding;
}

/** `sized` is the proposed building with its hoods, and `bare` has each block's outdoor air without them. */
export function hoodRules(design: Building, sized: ModelledBuilding, bare: ModelledBuilding): HoodRules {
  const entered = new Map(design.blocks.map((block) => [block.id, hoodsOf(block)]));
  const hoods = ({ id }: ModelledBlock): ExhaustFan[] => entered.get(id) ?? [];
  const baselines = new Map<string, Baseline>();
  const rows = servedOf(sized).flatMap((served): Row[] => {
    const blocks = served.blocks.filter((block) => ventilatorOf(block) === served.system.id && hoods(block).length > 0);
    const fans = blocks.flatMap(hoods);
    if (fans.length === 0) return [];
    const system = {
      supplyLps: served.system.supplyAirLps ?? 0,
      outdoorLps: perSystem(served, (block) => outdoorAirFrom(served, block)),
      hoodLps: perSystem({ ...served, blocks }, (block) => sumOf(hoods(block), ({ flowLps }) => flowLps)),
      hazardous: fans.every(({ fumeHood }) => fumeHood?.hazardous),
      flowControl: fans.every(({ fumeHood }) => fumeHood?.flowControl),
      effectiveness: Math.min(...fans.map(({ recoveryEffectiveness = 0 }) => recoveryEffectiveness)),
    };
    for (const { id } of blocks) baselines.set(id, baselineOf(system));
    const { supplyLps, outdoorLps, hoodLps, effectiveness, flowControl } = system;
    return [
      [designIdOf(served.system.id), supplyLps, outdoorLps, hoodLps, effectiveness, flowControl, baselineOf(system)],
    ];
  });
  const bareLps = new Map(bare.blocks.map((block) => [block.id, outdoorAirLps(block)]));
  const controlled = (block: ModelledBlock): ExhaustFan[] =>
    hoods(block).filter(({ fumeHood }) => fumeHood?.flowControl);
  const flows = ['supply-air', 'outdoor-air', 'exhaust-air'].map((name) => [name, 'L/s'] as const);
  return {
    proposed: (building) => withFlowControl(building, controlled, bareLps),
    reference: (building) =>
      withFlowControl(
        withCommonRecovery(building, ({ id }) => baselines.get(id) === 'hood-recovery'),
        (block) => (baselines.get(block.id) === 'hood-flow-control' ? controlled(block) : []),
        bareLps,
      ),
    sheets: sheet(
      'fume-hoods',
      SECTION,
      ['system', ...flows, 'effectiveness', 'flow-control', ['baseline', CODED]],
      rows,
    ),
  };
}

/** Worth the hours of an occupancy sensor. They are spread over the day, as the system may serve other rooms too. */
function withFlowControl(
  model: ModelledBuilding,
  controlled: (block: ModelledBlock) => readonly ExhaustFan[],
  bareLps: ReadonlyMap<string, number>,
): ModelledBuilding {
  const fanHours = fanHoursOf(model);
  const cut = (block: ModelledBlock): number => HOURS_OFF.occupancy / Math.max(HOURS_OFF.occupancy, fanHours(block));
  const aired = withLoads(model, SECTION, ({ loads }, block) => {
    const allLps = outdoorAirLps(block);
    const hoodLps = sumOf(controlled(block), ({ flowLps }) => flowLps);
    const savedLps = Math.min(cut(block) * hoodLps, allLps - (bareLps.get(block.id) ?? 0));
    return savedLps > 0 ? { outdoorAirLps: loads.outdoorAirLps * (1 - savedLps / allLps) } : undefined;
  });
  const blocks = aired.blocks.map((block) => {
    const ids = new Set(controlled(block).map(({ id }) => id));
    const left = 1 - cut(block);
    const slowed = (fan: ExhaustFan): ExhaustFan =>
      bySection(SECTION, fan, { flowLps: left * fan.flowLps, powerKw: left * (fanPowerKw(fan, fan.flowLps) ?? 0) });
    const exhaustFans = block.hvac.exhaustFans.map((fan) => (ids.has(fan.id) ? slowed(fan) : fan));
    return { ...block, hvac: { ...block.hvac, exhaustFans } };
  });
  return { ...aired, blocks };
}

/** The reference's systems need not match the design's, so each recovers for the share of its air that is due. */
function withCommonRecovery(model: ModelledBuilding, due: (block: ModelledBlock) => boolean): ModelledBuilding {
  const lps = (blocks: readonly ModelledBlock[]): number =>
    sumOf(blocks, (each) => each.multiplier * outdoorAirLps(each));
  const served = groupBy(model.blocks, ventilatorOf);
  const airSystems = model.airSystems.map((system) => {
    const blocks = served.get(system.id) ?? [];
    if (!blocks.some(due)) return system;
    const sensibleEffectiveness = (RECOVERY.effectiveness * lps(blocks.filter(due))) / lps(blocks);
    return bySection(SECTION, system, { heatRecovery: { sensibleEffectiveness, latentEffectiveness: 0, powerKw: 0 } });
  });
  const returned = (fan: ExhaustFan): ExhaustFan =>
    bySection(SECTION, fan, { powerKw: fanPowerKw(fan, fan.flowLps), flowLps: 0 });
  const blocks = model.blocks.map((block) =>
    due(block) ? { ...block, hvac: { ...block.hvac, exhaustFans: block.hvac.exhaustFans.map(returned) } } : block,
  );
  return { ...model, airSystems, blocks };
}
