import { need, serviceOf, type FullSchedule, type ModelledBlock, type ModelledBuilding } from '../../../building';
import { byId } from '../../../collections';
import { byClause } from '../../../explain';
import type { PerformanceRules, Sized } from '../rules';

const RADIANT_SHIFT_K = 2;
const SEMI_HEATED = { referenceC: 18, mostOversizing: 1.05 };

type SetPoints = FullSchedule['heating'];
type Change = (celsius: number, opposite: number | 'off' | undefined) => number;

export function isKeptBelow({ building, shell }: Sized, belowC: number): boolean {
  const setPointsC = building.blocks.map(({ id }) => shell.loadsOf(id).heatingC).filter(Number.isFinite);
  return setPointsC.length > 0 && setPointsC.every((celsius) => celsius < belowC);
}

/** Whether every heated block is kept cool, by equipment that could do little more. */
export function isSemiHeated(proposed: Sized, heatingOversizing: number, belowC: number): boolean {
  return isKeptBelow(proposed, belowC) && heatingOversizing <= SEMI_HEATED.mostOversizing + 1e-9;
}

/** The reference thermostats of a semi-heated building, and of blocks that are heated or cooled by radiation. */
export function withSetPoints(
  building: ModelledBuilding,
  semiHeated: boolean,
  { clauses }: PerformanceRules,
): ModelledBuilding {
  const schedules = byId(building.schedules);
  const service = serviceOf(building);
  const systems = byId(building.airSystems);
  const changed = (
    block: ModelledBlock,
    name: string,
    clause: string,
    duty: 'heating' | 'cooling',
    change: Change,
  ): ModelledBlock => {
    const own = need(schedules.get(block.schedule), 'a schedule');
    const id = `${own.id}:${name}`;
    const setPoints = mapped(own[duty], own[duty === 'heating' ? 'cooling' : 'heating'], change);
    schedules.set(id, byClause(clause, { ...own, id }, { [duty]: setPoints }));
    return byClause(clause, block, { schedule: id });
  };
  const blocks = building.blocks.map((block) => {
    const { heated, cooled } = service(block);
    if (block.existing) return block;
    // A chilled room cannot be held at 18 °C: its reference would lose the refrigeration that the design pays for.
    const raised: Change = (celsius, coolingC) =>
      cooled && typeof coolingC === 'number' && coolingC < SEMI_HEATED.referenceC ? celsius : SEMI_HEATED.referenceC;
    const warmed = semiHeated && heated ? changed(block, 'semi-heated', clauses.semiHeated, 'heating', raised) : block;
    if (!block.hvac.radiant) return warmed;
    // The two set points never cross, or the reference would heat and cool at once.
    if (block.hvac.baseboards) {
      const warmer: Change = (celsius, coolingC) =>
        Math.max(
          celsius,
          Math.min(celsius + RADIANT_SHIFT_K, cooled && typeof coolingC === 'number' ? coolingC : Infinity),
        );
      return changed(warmed, cooled ? 'radiant-heating' : 'radiant-heating-only', clauses.radiant, 'heating', warmer);
    }
    const cooler: Change = (celsius, heatingC) =>
      Math.min(
        celsius,
        Math.max(celsius - RADIANT_SHIFT_K, heated && typeof heatingC === 'number' ? heatingC : -Infinity),
      );
    return systems.get(block.hvac.system)?.cooling?.source === 'chilled-water' || block.hvac.terminalCooling
      ? changed(warmed, heated ? 'radiant-cooling' : 'radiant-cooling-only', clauses.radiant, 'cooling', cooler)
      : warmed;
  });
  return { ...building, blocks, schedules: [...schedules.values()] };
}

function mapped(own: SetPoints, opposite: SetPoints, change: Change): SetPoints {
  const day = (name: keyof SetPoints): SetPoints['weekday'] =>
    own[name].map((celsius, hour) => (celsius === 'off' ? celsius : change(celsius, opposite[name][hour])));
  return { weekday: day('weekday'), saturday: day('saturday'), sunday: day('sunday') };
}
