import { stringify } from 'csv-stringify/sync';

export type Value = string | number | boolean | undefined;

// A spreadsheet set up for another language splits lines at its own separator, so a cell may begin after any of them.
const FORMULA = /(^|[,;\t\r\n])(?=[ \u00a0"']*[=+\-@＝＋－＠])/g;
const ESCAPED = /(^|[,;\t\r\n])'(?=[ \u00a0"']*[=+\-@＝＋－＠])/g;

/** Puts an apostrophe before text that could start a formula. csv-stringify's own option would escape negative numbers too. */
export function escapeFormulas(text: string): string {
  return text.replace(FORMULA, "$1'");
}

export function unescapeFormulas(text: string): string {
  return text.replace(ESCAPED, '$1');
}

/** With `decimalComma`, as a French spreadsheet expects it. Excel reads accents only after a byte-order mark. */
export function writeCsv(rows: readonly (readonly Value[])[], { decimalComma = false } = {}): Uint8Array {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const text = stringify(
    rows.map((row) => Array.from({ length: width }, (_, i) => row[i])),
    {
      bom: true,
      delimiter: decimalComma ? ';' : ',',
      record_delimiter: 'windows',
      quoted_match: /[;\t\r\n]/,
      cast: {
        string: escapeFormulas,
        number: (value) => (decimalComma ? String(value).replace('.', ',') : String(value)),
        boolean: String,
      },
    },
  );
  return new TextEncoder().encode(text);
}
