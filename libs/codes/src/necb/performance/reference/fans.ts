import type { AirSystem, Fan } from '@lintel/design';
import {
  fanPowerKw,
  outdoorAirLps,
  perSystem,
  servedOf,
  type ModelledBlock,
  type ModelledBuilding,
  type Served,
} from '../../../building';
import { sumOf } from '../../../collections';
import { byClause, madeByClause } from '../../../explain';
import { fanControlFor } from '../equipment';
import type { FanRating, Flows } from '../rules';
import type { Plan } from './plan';
import type { Selection } from './selection';
import { undividedFlows } from './undivided';

/** Gives the new systems their fans. The airflows must be set. */
export function withFans(building: ModelledBuilding, plan: Plan): ModelledBuilding {
  const selections = new Map(plan.selections.map((selection) => [selection.block.id, selection]));
  const undivided = madeFlows(building, plan);
  const airSystems = servedOf(building).map((served) =>
    isMadeBy(plan, served.system)
      ? { ...served.system, ...fansOf(served, selections, plan, undivided.get(served.system.id)) }
      : served.system,
  );
  return { ...building, airSystems };
}

export function isMadeBy({ prefix }: Plan, { id }: { id: string }): boolean {
  return id.startsWith(`${prefix}:`);
}

export function madeFlows(building: ModelledBuilding, plan: Plan): Map<string, Flows> {
  const made = servedOf(building).filter(({ system }) => isMadeBy(plan, system));
  return undividedFlows(made, plan.rules);
}

function fansOf(
  served: Served,
  selections: ReadonlyMap<string, Selection>,
  { rules }: Plan,
  undivided: Flows | undefined,
): Pick<AirSystem, 'supplyFan' | 'returnFan'> {
  const { fans, clauses } = rules;
  const variable = served.system.type === 'variable-volume';
  const ratings = variable ? [fans.variable, fans.return] : [fans.constant];
  const kwPerLps = (rating: FanRating): number => fanPowerKw(rating, 1) ?? 0;
  const copied = (block: ModelledBlock): number | undefined => {
    const selection = selections.get(block.id);
    return selection && copiedKw(block, selection, served.ventilatesOnly);
  };
  const flowLps = (block: ModelledBlock): number =>
    served.ventilatesOnly ? outdoorAirLps(block) : (block.hvac.supplyAirLps ?? 0);
  const allKwPerLps = sumOf(ratings, kwPerLps);
  const totalKw = perSystem(served, (block) => copied(block) ?? allKwPerLps * flowLps(block));
  const copies = served.blocks.some((block) => copied(block) !== undefined);
  const { supplyAirLps } = served.system;
  const timesLarger = undivided && supplyAirLps ? undivided.supplyLps / supplyAirLps : 1;
  const [supplyFan = { control: 'riding-curve' }, returnFan] = ratings.map((rating): Fan => {
    const powerKw = (totalKw * kwPerLps(rating)) / allKwPerLps;
    const fan = madeByClause<Fan>(clauses.fanCurves, {
      control: variable ? fanControlFor(timesLarger * powerKw) : 'riding-curve',
    });
    if (copies) return byClause(clauses.smallFans, fan, { powerKw });
    return byClause(variable ? clauses.variableVolume : clauses.constantVolume, fan, rating);
  });
  return { supplyFan, ...(returnFan && { returnFan }) };
}

/**
 * The power that one copy of a block takes over from proposed fans that are too small to be limited.
 * Where one building has a ventilation system of its own and the other does not, the two systems stand for the one.
 */
function copiedKw(
  block: ModelledBlock,
  { conditioning, ventilation }: Selection,
  ventilatesOnly: boolean,
): number | undefined {
  const hasBoth = block.hvac.system !== undefined && block.hvac.ventilation !== undefined;
  const paired = hasBoth && conditioning && ventilation;
  const supplies = (paired ? [ventilatesOnly ? ventilation : conditioning] : [conditioning, ventilation]).filter(
    (each) => each !== undefined,
  );
  if (supplies.some(({ fanLimit }) => fanLimit)) return undefined;
  const kw = sumOf(supplies, ({ fanKw }) => fanKw);
  if (paired || !hasBoth) return kw;
  const outdoorShare = outdoorAirLps(block) / (outdoorAirLps(block) + (block.hvac.supplyAirLps ?? 0));
  return kw * (ventilatesOnly ? outdoorShare : 1 - outdoorShare);
}
