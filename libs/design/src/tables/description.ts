export interface Bilingual {
  readonly en: string;
  readonly fr: string;
}

export type Cell = string | number | boolean;

/** A column that tells the rows apart. */
export interface KeyColumn {
  readonly id: string;
  readonly title: Bilingual;
  readonly values: readonly string[];
}

interface NamedColumn {
  readonly id: string;
  readonly title: Bilingual;
}

export interface NumberColumn extends NamedColumn {
  readonly type: 'number';
  /** Empty for a pure number. */
  readonly unit: string;
  readonly min: number;
  readonly max: number;
  /** Words that may stand in place of a number, such as `full`. */
  readonly words?: readonly string[];
}

export interface BooleanColumn extends NamedColumn {
  readonly type: 'boolean';
}

export type Column = NumberColumn | BooleanColumn;

export interface TableDescription {
  /** Short enough to name a worksheet. */
  readonly id: string;
  readonly title: Bilingual;
  /** Where the figures are published. */
  readonly citation: string;
  readonly keys: readonly KeyColumn[];
  readonly columns: readonly Column[];
}

/** The tables that an edition needs and Lintel cannot ship. */
export interface EditionTables {
  readonly code: string;
  readonly tables: readonly TableDescription[];
}

/** The keys and the filled cells, by column id. A blank cell is left out. */
export type TableRow = Readonly<Record<string, Cell>>;

/** Tables as they are stored, and as `assess` receives them. Any table, row or cell may be absent. */
export type StoredTables = {
  readonly lintel: 1;
  readonly kind: 'tables';
  readonly code: string;
  /** The publication or bylaw that the figures come from. */
  readonly source: string;
  /** Made-up figures, for trying the software. No permit may rest on them. */
  readonly fictitious: boolean;
  readonly tables: Readonly<Record<string, readonly TableRow[] | undefined>>;
};

/** Every combination of keys: the rows that a template starts with. */
export function keyRowsOf({ keys }: TableDescription): Record<string, string>[] {
  return keys.reduce<Record<string, string>[]>(
    (rows, { id, values }) => rows.flatMap((row) => values.map((value) => ({ ...row, [id]: value }))),
    [{}],
  );
}
