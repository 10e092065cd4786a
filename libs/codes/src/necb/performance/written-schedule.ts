import type { FullSchedule } from '../../building';

/** Weekday, Saturday and Sunday; one that is left out is like the one before. `0.9*3` is three hours at 0.9. */
type Days = readonly [weekday: string, saturday?: string, sunday?: string];

export type WrittenSchedule = Readonly<Record<Exclude<keyof FullSchedule, 'id' | 'label' | 'outdoorAir'>, Days>>;

export function scheduleOf(id: string, written: WrittenSchedule): FullSchedule {
  const setPoint = (word: string): number | 'off' => (word === 'off' ? word : Number(word));
  return {
    id,
    occupants: week(written.occupants, Number),
    lighting: week(written.lighting, Number),
    equipment: week(written.equipment, Number),
    hotWater: week(written.hotWater, Number),
    fans: week(written.fans, (word) => word === 'on'),
    heating: week(written.heating, setPoint),
    cooling: week(written.cooling, setPoint),
  };
}

function week<Value>(
  [weekday, saturday = weekday, sunday = saturday]: Days,
  read: (word: string) => Value,
): Record<'weekday' | 'saturday' | 'sunday', Value[]> {
  const hours = (day: string): Value[] =>
    day.split(' ').flatMap((run) => {
      const [word = '', count = '1'] = run.split('*');
      return Array<Value>(Number(count)).fill(read(word));
    });
  return { weekday: hours(weekday), saturday: hours(saturday), sunday: hours(sunday) };
}
