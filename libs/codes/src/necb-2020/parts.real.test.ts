import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { efficiencyRow } from './hvac/efficiency-table';
import { referenceLighting } from './lighting';
import { BUILDING_DENSITY } from './lighting/building-types';
import { SPACE_ROWS } from './lighting/space-types';
import { sketch } from './testing/sketches';

const FOLDER = join(process.env.LINTEL_DATA ?? '../shared/data', 'necb');
const read = (name: string) =>
  parse<Record<string, string>>(readFileSync(join(FOLDER, `${name}.csv`)), { columns: true });
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const TYPES = read('space-types-2020');

it("gives BTAP's reference lighting of the mid-rise within 3 %", () => {
  const schedules = read('schedules-2011');
  const rows = read('archetype-spaces').filter(
    (row) => row.archetype === 'MidriseApartment' && row.counts_in_floor_area === 'yes',
  );
  const wattHours = rows.map(({ space_type_in_necb2020_runs: name, floor_area_m2, multiplier }) => {
    const type = { Dwel: 'dwelling-unit', Corr: 'corridor-narrow' }[name.slice(0, 4)];
    const { lightingW, lightingFactor } = referenceLighting(sketch({ space: { type, areaM2: Number(floor_area_m2) } }))(
      { id: 'block' },
      { id: 'space' },
    );
    // Every day of schedule G is alike.
    const day = schedules.find(
      (row) => row.name === TYPES.find((each) => each.space_type === name)!.lighting_schedule,
    )!;
    return (
      Number(multiplier) *
      lightingW *
      lightingFactor *
      365 *
      sum(Array.from({ length: 24 }, (_, hour) => Number(day[`h${hour + 1}`])))
    );
  });
  const run = read('archetype-results').find((row) => row.archetype === 'MidriseApartment' && row.code === 'NECB2020')!;
  const ratio = (0.0036 * sum(wattHours)) / Number(run.floor_area_m2) / Number(run.lighting_mj_m2);
  expect(Math.abs(ratio - 1)).toBeLessThan(0.03);
});

it("has BTAP's densities", () => {
  const theirs = (rows) => rows.map((row) => Number(row.lighting_w_m2));
  const { motel, ...others } = BUILDING_DENSITY;
  expect(motel).toBe(others.hotel);
  const whole = TYPES.filter((row) => row.space_type === 'WholeBuilding' && !row.group.startsWith('Long-term'));
  expect(Object.values(others).sort()).toEqual(theirs(whole).sort());
  const bySpace = theirs(TYPES.filter((row) => row.group === 'Space Function'));
  expect(Object.values(SPACE_ROWS).filter(({ wPerM2 }) => !bySpace.includes(wPerM2))).toEqual([]);
});

it("agrees with BTAP's efficiencies, but for the differences that the docs list", () => {
  const FUELS = { NaturalGas: 'natural-gas', FuelOilNo2: 'oil' };
  const METRICS = {
    AFUE: 'afue',
    thermal: 'efficiency',
    combustion: 'combustionEfficiency',
    COP: 'cop',
    SEER: 'seer',
    EER: 'eer',
  };
  const rows = read('rules/expected-efficiencies').filter(
    ({ code, kind }) => code === 'NECB2020' && kind !== 'Electricity',
  );
  const differing = rows.flatMap(({ equipment, kind, min_capacity, capacity_unit, measure, value }) => {
    const machine: any = {
      boiler: { kind: 'boiler', source: 'fuel', fuel: FUELS[kind] },
      furnace: { kind: 'furnace', equipment: 'warm-air', fuel: FUELS[kind] },
      chiller: { kind: 'chiller', condenser: 'tower', type: kind.toLowerCase().replace('rotary ', '') },
    }[equipment] ?? { kind: 'cooler', equipment: 'single-package', electricSection: kind !== 'All Other' };
    const { minimums, nearest } = efficiencyRow(
      machine,
      (1.05 * Number(min_capacity)) / (capacity_unit === 'kW' ? 1 : 3412.142),
    );
    return Math.abs((nearest ?? minimums)[METRICS[measure]] / Number(value) - 1) < 0.001 ? [] : measure;
  });
  expect(rows).toHaveLength(35);
  expect(differing).toEqual(Array(8).fill('EER'));
});
