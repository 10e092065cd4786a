import fc from 'fast-check';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { workbookOf } from '../testing/workbook';
import { readWorkbook } from './read-workbook';
import { writeCsv } from './write-csv';
import { writeWorkbook } from './write-workbook';

function read(bytes: Uint8Array) {
  const sheets = readWorkbook(bytes);
  return sheets.ok ? sheets.value[0]!.rows.map(({ cells }) => [...cells.values()]) : sheets.problems[0]!.code;
}
const broken = (code: string) => ({ broken: expect.objectContaining({ code }) });

it.each([
  ['<c t="s"><v>0</v></c>', 'R-22'],
  ['<c t="inlineStr"><is><t> a_x0026_b </t></is></c>', 'a&b'],
  ['<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>', 0.3],
  ['<c t="str"><f>A1</f><v>south</v></c>', 'south'],
  ['<c s="1"><v>0.57</v></c>', '57 %'],
  ['<c s="3"><v>2.5</v></c>', 2.5],
  ['<c t="b"><v>0</v></c>', false],
  ['<c s="2"><v>45000</v></c>', broken('cell-is-date')],
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', broken('cell-error')],
  ['<c><f>1+1</f><v/></c>', broken('cell-not-calculated')],
])('reads %s', (cell, expected) => {
  expect(read(workbookOf(`<row>${cell}</row>`))).toEqual([[expected]]);
});

it('gives a value merged down a column to each row', () => {
  const rows = '<row><c><v>1</v></c><c><v>2</v></c></row><row><c r="B2"><v>3</v></c></row>';
  const sheet = `<worksheet><sheetData>${rows}</sheetData><mergeCells><mergeCell ref="A1:A9999999"/></mergeCells></worksheet>`;
  expect(read(workbookOf('', { 'xl/one.xml': sheet }))).toEqual([
    [1, 2],
    [3, 1],
  ]);
});

const longString = { 'xl/strings.xml': `<sst><si><t>${'x'.repeat(30_000)}</t></si></sst>` };
const entity = { 'xl/strings.xml': '<!DOCTYPE sst [<!ENTITY e SYSTEM "other.xml">]><sst><si><t>&e;</t></si></sst>' };

it.each([
  ['file-too-large', () => workbookOf(' '.repeat(20_000_001))],
  ['file-too-large', () => workbookOf(`<row>${'<c t="s"><v>0</v></c>'.repeat(700)}</row>`, longString)],
  ['sheet-too-large', () => workbookOf('<row/>'.repeat(200_001))],
  ['sheet-too-many-rows', () => workbookOf('<row><c><v>1</v></c></row>'.repeat(20_001))],
  ['workbook-doctype', () => workbookOf('', entity)],
  ['workbook-damaged', () => workbookOf('<row><c t="s"><v>7</v></c></row>')],
  ['workbook-damaged', () => workbookOf('').subarray(0, 500)],
  ['workbook-missing', () => zipSync({ 'house.yaml': new Uint8Array(1) })],
  ['workbook-old', () => Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0)],
])('refuses with %s', (code, bytes) => {
  expect(read(bytes())).toBe(code);
});

it('reads a damaged workbook rightly or not at all', () => {
  const clean = workbookOf('<row><c><v>1234</v></c></row>');
  const property = fc.property(fc.nat(clean.length - 1), fc.nat(255), (at, byte) => {
    const result = read(Uint8Array.from(clean).fill(byte, at, at + 1));
    if (typeof result !== 'string') expect(result).toEqual([[1234]]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('writes no text as a formula, and keeps numbers numbers', () => {
  const row = ['=1+1', '@A1', '</t><f>2</f>_x0041_', 'a;-2', -2.5];
  const bytes = writeWorkbook([{ name: 'a/b', rows: [['heading'], row], headingRow: 0 }]);
  expect(read(bytes)).toEqual([['heading'], row]);
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']!)).not.toContain('<f>');
  expect(strFromU8(writeCsv([row]))).toBe(`'=1+1,'@A1,</t><f>2</f>_x0041_,"a;'-2",-2.5\r\n`);
  expect(strFromU8(writeCsv([['a,=b', -2.5]], { decimalComma: true }))).toBe(`a,'=b;-2,5\r\n`);
});
