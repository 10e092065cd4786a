import { strToU8, zipSync } from 'fflate';
import { columnLetters } from './grid';
import { MAX_CELL_CHARACTERS } from './limits';
import type { Value } from './write-csv';

export interface SheetToWrite {
  readonly name: string;
  readonly rows: readonly (readonly Value[])[];
  /** The row of headings, counted from 0. It stays in view. */
  readonly headingRow: number;
  readonly dropDowns?: readonly DropDown[];
}

/** Rows and columns are counted from 0. */
export interface DropDown {
  readonly column: number;
  readonly rows: readonly [first: number, last: number];
  readonly choices: readonly string[];
}

const OFFICE = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${OFFICE}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${OFFICE}/officeDocument/2006/relationships`;
const MAX_LIST_CHARACTERS = 255;
const STYLE = { plain: 0, heading: 1, hint: 2, quoted: 3 };
const STYLES = `<styleSheet ${MAIN}>
<fonts count="3"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font>
<font><i/><sz val="9"/><color rgb="FF555555"/><name val="Calibri"/></font></fonts>
<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
<fill><patternFill patternType="solid"><fgColor rgb="FFDDE8F3"/></patternFill></fill></fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="4"><xf xfId="0"/><xf xfId="0" fontId="1" fillId="2" applyFont="1" applyFill="1"/>
<xf xfId="0" fontId="2" applyFont="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>
<xf xfId="0" quotePrefix="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

/** The same sheets give the same bytes. There is no way to write a formula: text is always stored as text. */
export function writeWorkbook(sheets: readonly SheetToWrite[]): Uint8Array {
  const paths = sheets.map((_, i) => `worksheets/sheet${i + 1}.xml`);
  const override = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const listed = sheetNames(sheets).map(
    (name, i) => `<sheet name="${escape(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`,
  );
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${OFFICE}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>${override('workbook.xml', 'sheet.main')}
${override('styles.xml', 'styles')}${paths.map((path) => override(path, 'worksheet')).join('')}</Types>`,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...paths.map((path) => ['worksheet', path]),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': STYLES,
    ...Object.fromEntries(sheets.map((sheet, i) => [`xl/${paths[i]}`, worksheet(sheet)])),
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(declaration + xml)] as const);
  // A zip holds local time, so a local date gives the same bytes in every zone.
  return zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1) });
}

/** Excel wants them distinct, and of 31 characters at most. */
function sheetNames(sheets: readonly SheetToWrite[]): string[] {
  const names = sheets.map(({ name }) => name.replace(/[\\/?*[\]:']/g, ' ').slice(0, 31));
  return names.map((name, i) => (names.indexOf(name) === i ? name : `${name.slice(0, 27)} ${i + 1}`));
}

function relationships(links: readonly (readonly string[])[]): string {
  const lines = links.map(
    ([type, target], i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${OFFICE}/package/2006/relationships">${lines.join('')}</Relationships>`;
}

function worksheet({ rows, headingRow, dropDowns = [] }: SheetToWrite): string {
  const columns = (rows[headingRow] ?? []).map((_, i) => {
    const lengths = rows
      .slice(headingRow, 500)
      .map((row) => Math.min(String(row[i] ?? '').length, lengthShown(row[i])));
    return `<col min="${i + 1}" max="${i + 1}" width="${Math.max(12, ...lengths) + 3}" customWidth="1"/>`;
  });
  const data = rows.map((row, r) => {
    const cells = row.map((value, c) => cell(value, `${columnLetters(c)}${r + 1}`, r - headingRow));
    return `<row r="${r + 1}">${cells.join('')}</row>`;
  });
  // No alert is shown for other entries: some fields also take a number, and the reader checks them all.
  const lists = dropDowns
    .filter(({ choices }) => choices.join().length <= MAX_LIST_CHARACTERS)
    .map(({ column, rows: span, choices }) => {
      const range = span.map((row) => `${columnLetters(column)}${row + 1}`).join(':');
      return `<dataValidation type="list" allowBlank="1" sqref="${range}"><formula1>"${escape(choices.join())}"</formula1></dataValidation>`;
    });
  return `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">
<pane ySplit="${headingRow + 1}" topLeftCell="A${headingRow + 2}" activePane="bottomLeft" state="frozen"/>
</sheetView></sheetViews><cols>${columns.join('')}</cols><sheetData>${data.join('')}</sheetData>
${lists.length > 0 ? `<dataValidations count="${lists.length}">${lists.join('')}</dataValidations>` : ''}</worksheet>`;
}

const isHint = (value: Value): boolean => typeof value === 'string' && value.startsWith('# ');
const lengthShown = (value: Value): number => (isHint(value) ? 30 : typeof value === 'number' ? 12 : 60);

function cell(value: Value, at: string, belowHeading: number): string {
  if (value === undefined) return '';
  if (typeof value === 'number' && Number.isFinite(value)) return `<c r="${at}"><v>${value}</v></c>`;
  const text = String(value).slice(0, MAX_CELL_CHARACTERS);
  let style = STYLE.plain;
  if (belowHeading === 0) style = STYLE.heading;
  else if (belowHeading > 0 && isHint(text)) style = STYLE.hint;
  // So that it stays text when someone edits the cell.
  else if (/^\s*[=+\-@]/.test(text)) style = STYLE.quoted;
  return `<c r="${at}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escape(text)}</t></is></c>`;
}

function escape(text: string): string {
  return text
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
    .replace(/[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
