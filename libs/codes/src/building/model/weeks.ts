import { HOURS_PER_WEEK, type Hvac } from '@lintel/simulation';
import { byId } from '../../collections';
import { need, type FullSchedule, type ModelledBuilding } from '../modelled';

const DAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'] as const;

type Quantity = Exclude<keyof FullSchedule, 'id' | 'label'>;

/** A schedule laid on the calendar. A set point that is off is infinite, and a fan or damper is on above 0. */
export type Weeks = (schedule: string, quantity: Quantity) => Hvac.Week;

export function weeksOf({ schedules, conditions }: ModelledBuilding): Weeks {
  const stated = byId(schedules);
  const first = DAYS.indexOf(conditions.firstDay);
  const known = new Map<string, Hvac.Week>();
  return (id, quantity) => {
    const key = `${id} ${quantity}`;
    const schedule = need(stated.get(id), `schedule ${id}`);
    const days = schedule[quantity] ?? schedule.occupants;
    const week =
      known.get(key) ??
      weekOf((hour) => {
        const day = DAYS[(first + Math.floor(hour / 24)) % 7];
        const value = days[day === 'saturday' || day === 'sunday' ? day : 'weekday'][hour % 24];
        return value === 'off' ? (quantity === 'heating' ? -Infinity : Infinity) : Number(value);
      });
    known.set(key, week);
    return week;
  };
}

export function weekOf(valueAt: (hour: number) => number): Hvac.Week {
  const week = new Float64Array(HOURS_PER_WEEK);
  for (let hour = 0; hour < HOURS_PER_WEEK; hour++) week[hour] = valueAt(hour);
  return week;
}

/** The sum of weeks, each times its factor. */
export function weighted(terms: readonly (readonly [factor: number, week: Hvac.Week])[]): Hvac.Week {
  const sum = new Float64Array(HOURS_PER_WEEK);
  for (const [factor, week] of terms) {
    for (let hour = 0; factor !== 0 && hour < HOURS_PER_WEEK; hour++)
      sum[hour] = at(sum, hour) + factor * at(week, hour);
  }
  return sum;
}

export function at(values: Float64Array, index: number): number {
  return values[index] ?? NaN;
}
