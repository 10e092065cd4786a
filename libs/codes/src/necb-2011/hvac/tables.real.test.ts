import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Machine } from '../../necb/hvac/machines';
import { efficiencyRow } from './efficiency-table';
import { verdict } from './testing/designs';
import { BASE_VALUES, CONTROL_VALUES, valueFor, type ByType } from './trade-off/tables/values';
import { WEIGHTINGS } from './trade-off/terms';

const DATA = process.env.LINTEL_DATA ?? '../shared/data';
const cells = (file: string, by: string) =>
  readFileSync(join(DATA, file), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(by));
const TYPES = Array.from({ length: 27 }, (_, i) => i + 1);
const spread = (row: ByType) => TYPES.map((type) => valueFor(row, type));

describe("NRCan's expected results", () => {
  const rows = cells('necb/rules/expected-efficiencies.csv', ',').filter(
    ([code, , kind]) => code === 'NECB2011' && kind !== 'Electricity',
  );

  it('have our efficiencies, except for unitary units of 19 to 73 kW', () => {
    const differing = rows.flatMap(([, equipment, kind, from, to, unit, measure, value]) => {
      const kw = (to ? (Number(from) + Number(to)) / 2 : 1.2 * Number(from)) / (unit === 'kW' ? 1 : 3412.142);
      const fuel = kind === 'FuelOilNo2' ? 'oil' : 'natural-gas';
      const machine = ({
        boiler: { kind: 'boiler', source: 'fuel', fuel },
        furnace: { kind: 'furnace', equipment: 'warm-air', fuel },
        chiller: { kind: 'chiller', type: kind!.split(' ').at(-1)!.toLowerCase(), condenser: 'tower' },
      }[equipment!] ?? {
        kind: 'cooler',
        equipment: 'single-package',
        electricSection: kind !== 'All Other',
      }) as Machine;
      const { afue, efficiency, combustionEfficiency, cop = NaN, seer } = efficiencyRow(machine, kw).minimums;
      const ours = {
        AFUE: afue,
        thermal: efficiency,
        combustion: combustionEfficiency,
        COP: cop,
        SEER: seer,
        EER: 3.412142 * cop,
      }[measure!];
      return Math.abs(ours! / Number(value) - 1) < 0.001 ? [] : [`${kind} ${measure} ${value}`];
    });
    expect(rows).toHaveLength(32);
    // EER 11.49 is COP 3.37, the table's figure for evaporative and water-cooled units.
    expect(differing).toEqual(['All Other EER 11.49', 'Electric Resistance EER 11.49']);
  });

  it.each(cells('necb/rules/expected-heat-recovery-2011.csv', ',').slice(1))(
    'in %s need recovery for %s kW: %s',
    (_, kw, required, effectiveness) => {
      const system = {
        exhaustAirLps: Number(kw) / 0.00123 / 44,
        exhaustAirC: 21,
        heatRecovery: { sensibleEffectiveness: Number(effectiveness) },
      };
      expect(verdict('heat-recovery', { system })).toBe(required === 'yes' ? 'pass' : 'not-applicable');
    },
  );
});

describe("the trade-off's tables", () => {
  const figures = (row: string[]) =>
    row.slice(-27).map((cell) => (cell.endsWith('%') ? Number((parseFloat(cell) / 100).toFixed(6)) : Number(cell)));
  const published = (table: string) =>
    cells(`code-tables/necb-2011-table-${table}.tsv`, '\t')
      .filter((row) => row.length >= 27 && row[0] !== '1')
      .map(figures);

  it('hold every base value and control value', () => {
    expect(Object.values(BASE_VALUES).map(spread)).toEqual(published('5.3.2.4'));
    expect(Object.values(CONTROL_VALUES).flatMap((controls) => Object.values(controls).map(spread))).toEqual(
      published('5.3.2.7'),
    );
  });

  it('hold the coefficients of each component whose γ is 1', () => {
    const rows = cells('../codes/necb-2011.en.txt', '\t').filter(([first]) => /^ToV ?[₀-₉]+$/.test(first!));
    const gamma = rows
      .filter((row) => row.length === 28)
      .slice(0, 32)
      .map(figures);
    // The scan swaps these two columns.
    for (const component of [14, 15]) gamma[component - 1]!.splice(16, 2, 1, 0);
    const coefficients = rows.filter((row) => row.length === 8 && row[1]!.endsWith('DD'));
    expect(coefficients).toHaveLength(864);
    for (const type of TYPES) {
      const own = coefficients
        .slice(32 * (type - 1), 32 * type)
        .map(([, measure, ...values], i) => [i + 1, measure, ...values.map(Number)]);
      expect(WEIGHTINGS[type]).toEqual(own.filter((_, i) => gamma[i]![type - 1] === 1));
    }
  });
});
