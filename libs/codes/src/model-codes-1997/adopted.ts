import { parseTables, tablesOfEdition, type Cell, type Notice, type StoredTables } from '@lintel/design';
import type { AdoptedTables, Citation, Finding } from '../assessment';

type Keys = Readonly<Record<string, string>>;

/** Reads the adopted tables, and remembers every cell that was wanted and absent. */
export class Adopted {
  readonly stored: StoredTables | undefined;
  readonly notices: Notice[] = [];
  private readonly gaps = new Map<string, Set<string>>();

  constructor(
    given: AdoptedTables,
    private readonly code: 'mnech' | 'mnecb',
  ) {
    const parsed = parseTables(given);
    this.stored = parsed.ok && parsed.value.code === `${code}-1997` ? parsed.value : undefined;
    if (this.stored?.fictitious)
      this.notices.push({ code: 'tables-fictitious', figures: { source: this.stored.source } });
    if (!this.stored && Object.keys(given).length > 0)
      this.notices.push({ code: `${code}-tables-unusable`, figures: {} });
  }

  cell(table: string, keys: Keys, column: string): Cell | undefined {
    const wanted = Object.entries(keys);
    const cell = this.stored?.tables[table]?.find((row) => wanted.every(([id, key]) => row[id] === key))?.[column];
    if (cell === undefined) {
      const place = [...Object.values(keys), column].join(' ');
      this.gaps.set(table, (this.gaps.get(table) ?? new Set<string>()).add(place));
    }
    return cell;
  }

  /** NaN where the cell is absent, so that one pass finds every gap. Nothing is simulated while there is one. */
  number(table: string, keys: Keys, column: string): number {
    return this.numberOrWord(table, keys, column) ?? NaN;
  }

  /** Undefined where the cell holds its column's word: `full`, `none` or `not-listed`. */
  numberOrWord(table: string, keys: Keys, column: string): number | undefined {
    const cell = this.cell(table, keys, column);
    return typeof cell === 'string' ? undefined : Number(cell);
  }

  missing(clause: Citation): Finding[] {
    return (tablesOfEdition(`${this.code}-1997`)?.tables ?? []).flatMap(({ id, citation }): Finding[] => {
      const cells = this.gaps.get(id);
      if (!cells) return [];
      const rule = `${this.code}-table`;
      const finding = { rule, requirement: `${rule}:${id}`, citation: { ...clause, table: citation } };
      return [
        { ...finding, outcome: 'undetermined', missing: `tables.${id}`, figures: { cells: [...cells].join('; ') } },
      ];
    });
  }
}
