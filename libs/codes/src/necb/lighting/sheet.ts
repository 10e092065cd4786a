import type { Citation, Worksheet } from '../../assessment';

export type Cell = string | number | boolean | null | undefined;

/** A column is `name`, `name unit`, or `name coded`. Labels are global, so ids and coded cells take a prefix. */
export function sheet(
  id: string,
  citation: Citation,
  heads: readonly string[],
  rows: readonly (readonly Cell[])[],
): Worksheet {
  const columns = heads.map((head) => {
    const [name = '', unit] = head.split(' ');
    return { id: `lighting-${name}`, ...(unit === 'coded' ? { coded: true as const } : unit ? { unit } : {}) };
  });
  const cellOf = (cell: Cell, i: number) =>
    cell === undefined ? null : heads[i]?.endsWith(' coded') ? `lighting-${String(cell)}` : cell;
  return { id: `necb-lighting-${id}`, citation, columns, rows: rows.map((row) => row.map(cellOf)) };
}

export const kw = (watts: number | undefined, copies = 1): number | undefined => watts && (copies * watts) / 1000;
export const over = (watts: number | undefined, areaM2: number): number | undefined => watts && watts / areaM2;
