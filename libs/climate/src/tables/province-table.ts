import type { Province } from '../provinces';

/** A line a row, with `|` between fields. Text costs next to nothing to load, and is split only when asked for. */
export type ProvinceTable = Readonly<Record<Province, string>>;

export function rowsOf(table: ProvinceTable, province: Province): string[][] {
  return table[province]
    .trim()
    .split('\n')
    .map((line) => line.split('|'));
}
