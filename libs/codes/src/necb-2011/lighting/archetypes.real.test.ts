import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { lit, room } from './testing/lit-building';
import { BUILDING_DENSITY } from './tables/interior';

const FOLDER = join(process.env.LINTEL_DATA ?? '../shared/data', 'necb');
const read = (name: string) =>
  parse<Record<string, string>>(readFileSync(join(FOLDER, `${name}.csv`)), { columns: true });
const [TYPES, SPACES, SCHEDULES, RESULTS] = [
  'space-types-2011',
  'archetype-spaces',
  'schedules-2011',
  'archetype-results',
].map(read);
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

const OURS = {
  'Office - enclosed': 'office-enclosed',
  'Office - open': 'office-open',
  Electrical: 'electrical-mechanical',
  Washroom: 'washroom',
  'Conf.': 'conference',
  Classroom: 'classroom',
  'Corr. >=': 'corridor-wide',
  'Corr. <': 'corridor-narrow',
  'Gym - play': 'gymnasium-play',
  Food: 'food-preparation',
  'Library - reading': 'library-reading',
  'Lobby - other': 'lobby-other',
  'Lobby - elevator': 'lobby-elevator',
  Dwelling: 'dwelling-unit',
  Storage: 'storage',
  Retail: 'retail-sales',
  'Warehouse - fine': 'warehouse-fine',
  'Warehouse - med': 'warehouse-bulky',
};

/** At full power, in a year that starts on a Sunday. */
function hoursOf(spaceType: string): number {
  const { lighting_schedule } = TYPES.find((row) => row.space_type === spaceType)!;
  const days = (row) =>
    sum(Object.entries({ Wkdy: 260, Sat: 52, Sun: 53 }).map(([day, count]) => (row.days.includes(day) ? count : 0)));
  const daily = (row) => sum(Array.from({ length: 24 }, (_, hour) => Number(row[`h${hour + 1}`])));
  return sum(SCHEDULES.filter(({ name }) => name === lighting_schedule).map((row) => days(row) * daily(row)));
}

it.each([...new Set(SPACES.map(({ archetype }) => archetype))])(
  "gives BTAP's reference lighting of %s within 1 %%",
  (name) => {
    const rows = SPACES.filter((row) => row.archetype === name && row.counts_in_floor_area === 'yes');
    const typeOf = (theirs: string) => Object.entries(OURS).find(([start]) => theirs.startsWith(start))![1];
    const { reference } = lit(rows.map((row) => room(typeOf(row.space_type), Number(row.floor_area_m2))));
    const wattHours = rows.map(
      (row, i) =>
        Number(row.multiplier) * reference[i].lightingW * reference[i].lightingFactor * hoursOf(row.space_type),
    );
    const run = RESULTS.find((row) => row.archetype === name && row.code === 'NECB2011')!;
    const ratio = (0.0036 * sum(wattHours)) / Number(run.floor_area_m2) / Number(run.lighting_mj_m2);
    expect(Math.abs(ratio - 1)).toBeLessThan(0.01);
  },
);

it("has BTAP's densities by building type", () => {
  const theirs = TYPES.filter((row) => row.space_type === 'WholeBuilding' && !row.group.includes('refrigerated'));
  expect(Object.values(BUILDING_DENSITY)).toEqual(theirs.map((row) => Number(row.lighting_w_m2)));
});
