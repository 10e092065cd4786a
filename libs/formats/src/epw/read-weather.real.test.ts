import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sunPath } from '@lintel/climate';
import { readWeather } from './read-weather';

const DATA = process.env.LINTEL_DATA ?? '../shared/data';
const sum = (values: readonly number[]) => values.reduce((total, value) => total + value);

function yearIn(...path: string[]) {
  const weather = readWeather(readFileSync(join(DATA, ...path)));
  if (!weather.ok) throw new Error(JSON.stringify(weather.problems));
  return weather.value;
}

const sources = readFileSync(join(DATA, 'weather/sources.csv'), 'utf8').trim().split('\n').slice(1);

it.each(sources.map((line) => line.split(',').slice(0, 7)))(
  '%s has its published totals',
  (file, name, province, _edition, hdd, meanC, globalKwhM2) => {
    const year = yearIn('weather', file);
    const { up } = sunPath(year.station);
    const daily = Array.from({ length: 365 }, (_, day) => sum(year.dryBulbC.slice(24 * day, 24 * day + 24)) / 24);
    const global = sum(
      year.diffuseHorizontalWm2.map((flux, i) => flux + year.directNormalWm2[i]! * Math.max(0, up[i]!)),
    );
    expect(year.station).toMatchObject({ name, province });
    expect(sum(daily.map((celsius) => Math.max(0, 18 - celsius)))).toBeCloseTo(Number(hdd), 0);
    expect(sum(daily) / 365).toBeCloseTo(Number(meanC), 2);
    expect(global / 1000 / Number(globalKwhM2)).toBeCloseTo(1, 2);
  },
);

it('reads the weather of every ASHRAE 140 case', () => {
  const files = readdirSync(join(DATA, 'bestest'), { recursive: true, encoding: 'utf8' });
  const years = files.filter((file) => file.endsWith('.epw.gz')).map((file) => yearIn('bestest', file));
  expect(years.map(({ dryBulbC }) => dryBulbC.length)).toEqual(Array(10).fill(8760));
});
