import { aboveGradeAreaM2, openingAreaM2, type House } from '@lintel/design';
import type { Context } from '../context';
import type { Fact } from '../layout';
import { blanks, describe } from './form';

const FOSSIL = ['natural-gas', 'propane', 'oil'];

/** Section D of the Province's checklist. A range stands for components that differ. */
export function characteristics(context: Context, house: House): Fact[] {
  const { words } = context;
  const { walls, foundations, windows, heating, hotWater } = house;
  const range = (name: string, values: readonly number[]): string => {
    if (values.length === 0) return words.say('none');
    const ends = [Math.min(...values), Math.max(...values)].map((value) => words.fixed(value, 2));
    return `${name} ${[...new Set(ends)].join(' – ')}`;
  };
  const rsi = (parts: readonly { rsi: number }[]): string =>
    range(
      'RSI',
      parts.map((part) => part.rsi),
    );
  const u = (parts: readonly { uValue: number }[]): string =>
    range(
      'USI',
      parts.map((part) => part.uValue),
    );
  const shgc = range(
    words.say('column.shgc'),
    windows.map((window) => window.shgc),
  );
  const fuels = [heating.system, ...heating.supplementary, ...hotWater.heaters].map((part) => part?.fuel ?? '');
  return [
    [words.say('schedule.ceilings'), rsi(house.ceilings)],
    [words.say('schedule.walls'), rsi(walls.filter(({ kind }) => kind === 'wall'))],
    [words.say('form.rimJoists'), rsi(walls.filter(({ kind }) => kind === 'rim-joist'))],
    [words.say('schedule.exposedFloors'), rsi(house.exposedFloors)],
    [words.say('schedule.foundationWalls'), rsi(foundations.flatMap((foundation) => foundation.walls))],
    [words.say('schedule.foundations'), rsi(foundations.map(({ floor }) => floor))],
    [words.say('schedule.windows'), windows.length > 0 ? `${u(windows)}; ${shgc}` : shgc],
    [words.label('loss', 'doors'), u(house.doors)],
    [words.say('form.heating'), describe(context, [heating.heatPump ?? heating.system])],
    [words.say('form.secondary'), describe(context, [heating.heatPump && heating.system, ...heating.supplementary])],
    [words.field('cooling'), describe(context, [house.cooling])],
    [words.field('hotWater'), describe(context, hotWater.heaters)],
    [words.field('ventilation'), describe(context, house.ventilation.ventilators)],
    [words.say('form.fossil'), words.value(fuels.some((fuel) => FOSSIL.includes(fuel)))],
    ...blanks(context, 'form.fossilOther', 'form.airBarrier', 'form.other'),
  ];
}

/** Glass in a door is already part of the door's area, and a skylight is in no wall. */
export function openingPercent({ walls, foundations, windows, doors }: House): number {
  const foundationWalls = foundations
    .filter(({ conditioned }) => conditioned)
    .flatMap((foundation) => foundation.walls);
  const unheated = new Set(foundations.filter(({ conditioned }) => !conditioned).map(({ id }) => id));
  const heated = walls.filter(({ encloses = '' }) => !unheated.has(encloses));
  const hosts = new Set([...heated, ...foundationWalls].map(({ id }) => id));
  const sum = (areas: number[]): number => areas.reduce((total, area) => total + area, 0);
  const openings = sum([...windows, ...doors].filter((opening) => hosts.has(opening.in)).map(openingAreaM2));
  return (
    (100 * openings) / (sum([...heated.map(({ areaM2 }) => areaM2), ...foundationWalls.map(aboveGradeAreaM2)]) || 1)
  );
}
