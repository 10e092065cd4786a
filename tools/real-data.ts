import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { WeatherYear } from '@lintel/climate';
import type { Checked, Design } from '@lintel/design';
import { readDesign, readWeather } from '@lintel/formats';
import { describeProblem } from '@lintel/messages';
import { parse } from 'csv-parse/sync';

export const DEFAULT_DATA_FOLDER = '../shared/data';

export class BadData extends Error {}

export function accepted<Value>(checked: Checked<Value>, what: string): Value {
  if (checked.ok) return checked.value;
  throw new BadData(`${what}: ${checked.problems.map((problem) => describeProblem(problem)).join(' ')}`);
}

/** A row of a table, by the names in its header. */
export class Row {
  constructor(private readonly cells: Readonly<Record<string, string>>) {}

  text(column: string): string {
    const cell = this.cells[column];
    if (cell === undefined) throw new BadData(`A table has no column ${column}`);
    return cell;
  }

  number(column: string): number {
    return Number(this.text(column));
  }

  /** Zero where the cell is blank, or the table has no such column. */
  lenient(column: string): number {
    return Number(this.cells[column] ?? 0);
  }

  optional(column: string): number | undefined {
    return this.text(column) === '' ? undefined : this.number(column);
  }
}

/** Real files and other programs' results, which the project does not ship. */
export class RealData {
  private readonly years = new Map<string, WeatherYear>();

  constructor(readonly folder: string) {}

  bytes(path: string): Buffer {
    try {
      return readFileSync(join(this.folder, path));
    } catch {
      throw new BadData(`Cannot read ${join(this.folder, path)}. Name the folder of reference data with --data DIR.`);
    }
  }

  table(path: string): Row[] {
    return parse<Record<string, string>>(this.bytes(path), { columns: true, bom: true }).map((cells) => new Row(cells));
  }

  weather(path: string): WeatherYear {
    const year = this.years.get(path) ?? accepted(readWeather(this.bytes(path)), path);
    this.years.set(path, year);
    return year;
  }

  design(path: string): Design {
    return accepted(readDesign(this.bytes(path)), path).design;
  }
}
