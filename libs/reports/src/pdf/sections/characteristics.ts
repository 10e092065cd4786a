import { aboveGradeAreaM2, openingAreaM2, type House } from '@lintel/design';
import type { Context } from '../context';
import type { Fact } from '../layout';
import { blanks, describe, heatingFacts } from './form';

const FOSSIL = ['natural-gas', 'propane', 'oil'];

/** Section D of the Province's checklist. A range stands for components that differ. */
export function characteristics(context: Context): Fact[] {
  const { words, houses } = context;
  const all = <Part>(of: (house: House) => readonly Part[]): Part[] => houses.flatMap(of);
  const [walls, foundations, windows] = [
    all((house) => house.walls),
    all((house) => house.foundations),
    all((house) => house.windows),
  ];
  const waterHeaters = all(({ hotWater }) => hotWater.heaters);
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
  const fuels = [...all(({ heating }) => [heating.system, ...heating.supplementary]), ...waterHeaters].map(
    (part) => part?.fuel ?? '',
  );
  return [
    [words.say('schedule.ceilings'), rsi(all((house) => house.ceilings))],
    [words.say('schedule.walls'), rsi(walls.filter(({ kind }) => kind === 'wall'))],
    [words.say('form.rimJoists'), rsi(walls.filter(({ kind }) => kind === 'rim-joist'))],
    [words.say('schedule.exposedFloors'), rsi(all((house) => house.exposedFloors))],
    [words.say('schedule.foundationWalls'), rsi(foundations.flatMap((foundation) => foundation.walls))],
    [words.say('schedule.foundations'), rsi(foundations.map(({ floor }) => floor))],
    [words.say('schedule.windows'), windows.length > 0 ? `${u(windows)}; ${shgc}` : shgc],
    [words.label('loss', 'doors'), u(all((house) => house.doors))],
    ...heatingFacts(context),
    [
      words.field('cooling'),
      describe(
        context,
        all(({ cooling }) => [cooling]),
      ),
    ],
    [words.field('hotWater'), describe(context, waterHeaters)],
    [words.say('form.fossil'), words.value(fuels.some((fuel) => FOSSIL.includes(fuel)))],
    [
      words.field('fuelFiredAppliances'),
      houses.some(({ building }) => building.fuelFiredAppliances) ? words.say('yes') : undefined,
    ],
    ...blanks(context, 'form.fossilOther', 'form.airBarrier', 'form.other'),
  ];
}

/** Glass in a door is already part of the door's area, and a skylight is in no wall. */
export function openingPercent(houses: readonly House[]): number {
  const walls = houses.flatMap((house) => house.walls);
  const foundations = houses.flatMap((house) => house.foundations);
  const foundationWalls = foundations
    .filter(({ conditioned }) => conditioned)
    .flatMap((foundation) => foundation.walls);
  const unheated = new Set(foundations.filter(({ conditioned }) => !conditioned).map(({ id }) => id));
  const heated = walls.filter(({ encloses = '' }) => !unheated.has(encloses));
  const hosts = new Set([...heated, ...foundationWalls].map(({ id }) => id));
  const sum = (areas: number[]): number => areas.reduce((total, area) => total + area, 0);
  const openings = sum(
    houses
      .flatMap(({ windows, doors }) => [...windows, ...doors])
      .filter((opening) => hosts.has(opening.in))
      .map(openingAreaM2),
  );
  return (
    (100 * openings) / (sum([...heated.map(({ areaM2 }) => areaM2), ...foundationWalls.map(aboveGradeAreaM2)]) || 1)
  );
}
