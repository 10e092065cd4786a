export type Figures = Readonly<Record<string, string | number | boolean>>;

/** Something to tell a person, as a code and its figures. The text is added at the edge, in English or French. */
export interface Notice<Code extends string = string> {
  readonly code: Code;
  readonly figures: Figures;
}

/** A fault in the input. It stops the work, and says where it lies. */
export interface Problem<Code extends string = string> extends Notice<Code> {
  /** The id of the element that holds the fault. */
  readonly element?: string;
  /** The way to the field, such as `['windows', 2, 'uValue']`. */
  readonly path?: readonly (string | number)[];
  /** The line of the file, counted from 1. */
  readonly line?: number;
  /** In a spreadsheet: `Windows!D5`, `Windows!5:5` for a row, or `D5` in CSV. `path` is then the column or field. */
  readonly cell?: string;
}

/** A value, or every problem that stands in its way. */
export type Checked<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly problems: readonly Problem[] };
