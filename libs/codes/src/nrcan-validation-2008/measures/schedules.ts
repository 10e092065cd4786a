import { need, type FullSchedule, type ModelledBlock, type ModelledBuilding } from '../../building';
import { byId } from '../../collections';

export type Days<Value> = Record<'weekday' | 'saturday' | 'sunday', Value[]>;

export function daysOf<Value>(dayOf: (day: keyof Days<Value>) => Value[]): Days<Value> {
  return { weekday: dayOf('weekday'), saturday: dayOf('saturday'), sunday: dayOf('sunday') };
}

export function constant<Value>(value: Value): Days<Value> {
  return daysOf(() => Array.from({ length: 24 }, () => value));
}

export function scheduleReader({ schedules }: ModelledBuilding): (id: string) => FullSchedule {
  const known = byId(schedules);
  return (id) => need(known.get(id), `schedule ${id}`);
}

/** On a weekday. */
export function fanHoursOf(building: ModelledBuilding): (block: ModelledBlock) => number {
  const scheduleOf = scheduleReader(building);
  return ({ schedule }) => scheduleOf(schedule).fans?.weekday.filter(Boolean).length ?? 0;
}

/** Adds those that it does not have yet. */
export function withSchedules(building: ModelledBuilding, added: Iterable<FullSchedule>): ModelledBuilding {
  return { ...building, schedules: [...byId([...building.schedules, ...added]).values()] };
}
