import { strToU8, zipSync } from 'fflate';

const link = (id: string, type: string, target: string) =>
  `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;

/** A workbook of one sheet, from the XML of its rows. Styles 1 to 3 are a percentage, a date and a quoted unit. */
export function workbookOf(rows: string, parts: Record<string, string> = {}): Uint8Array {
  const files = {
    '_rels/.rels': `<Relationships>${link('a', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': '<x:workbook><x:sheets><x:sheet name="Walls" r:id="a"/></x:sheets></x:workbook>',
    'xl/_rels/workbook.xml.rels': `<Relationships>${link('a', 'worksheet', '/xl/one.xml')}
      ${link('b', 'sharedStrings', 'strings.xml')}${link('c', 'styles', 'styles.xml')}</Relationships>`,
    'xl/strings.xml': '<sst><si><r><t>R-</t></r><r><t>22</t></r><rPh><t>sound</t></rPh></si></sst>',
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; m%&quot;"/></numFmts>
      <cellXfs><xf/><xf numFmtId="9"/><xf numFmtId="16"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
    'xl/one.xml': `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])), { level: 1 });
}
