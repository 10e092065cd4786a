import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { writeWorkbook } from '../sheets/write-workbook';
import { writeHouseTemplate } from './house-template';
import { readDesign } from './read-design';

const FOLDER = join(__dirname, '../../../../examples/houses');
const FORMATS = ['xlsx', 'csv'] as const;

function designOf(content: string | Uint8Array) {
  const file = readDesign(Buffer.from(content));
  if (!file.ok) throw new Error(JSON.stringify(file.problems));
  return file.value.design;
}
function problemsOf(content: string | Uint8Array) {
  const file = readDesign(Buffer.from(content));
  return file.ok
    ? []
    : file.problems.map(({ code, cell, path }) => `${code} ${[cell, path?.join('.')].filter(Boolean).join(', ')}`);
}

const CSV = `Our cabin
field,value,unit
lintel,1
kind,house
site.location,"Hope, BC"
building.bedrooms,1
building.storeys,1
building.floorAreaM2,500,ft²
building.volumeM3,125
building.logHome,Oui
heating.system.id,7
heating.system.kind,Furnace
heating.system.fuel,Natural gas
heating.system.efficiency,95 %

[walls]
ID,Area (ft²),rsi,facing,Notes
north,1000,3.08,n,by the road
,,,,
south,30.5 m²,RSI 4,180,
[hotWater.heaters]
id,kind,fuel,efficiency
tank,storage,electricity,0.9
`;
const CABIN = {
  lintel: 1,
  kind: 'house',
  site: { location: 'Hope, BC' },
  building: { bedrooms: 1, storeys: 1, floorAreaM2: 46.45152, volumeM3: 125, logHome: true },
  walls: [
    { id: 'north', areaM2: 92.90304, rsi: 3.08, facing: 'N' },
    { id: 'south', areaM2: 30.5, rsi: 4, facing: 180 },
  ],
  heating: { system: { id: '7', kind: 'furnace', fuel: 'natural-gas', efficiency: 0.95 } },
  hotWater: { heaters: [{ id: 'tank', kind: 'storage', fuel: 'electricity', efficiency: 0.9 }] },
};

it('reads a schedule as people type it, in English or French notation', () => {
  const french = CSV.replace(/,(?! BC)/g, ';').replace(/(\d)\.(\d)/g, '$1,$2');
  for (const text of [CSV, `sep=;\n${french}`, french.replaceAll(';', '\t')]) expect(designOf(text)).toEqual(CABIN);
});

it('converts units in YAML and JSON, and only in fields that take a number', () => {
  const building = { ...CABIN.building, floorAreaM2: '500 ft²' };
  expect(designOf(JSON.stringify({ ...CABIN, name: '12 ft', building }))).toEqual({ ...CABIN, name: '12 ft' });
  expect(problemsOf(JSON.stringify(CABIN).replace('3.08', '"3 ft"'))).toEqual(['unit-wrong-kind walls.0.rsi']);
  expect(problemsOf(JSON.stringify(CABIN).replace('3.08', '3,08'))).toEqual(['number-split walls.0.8']);
});

it.each([
  ['1000', '"1,000"', 'number-ambiguous B18, areaM2'],
  ['3.08', '99', 'number-too-large C18, rsi'],
  ['3.08', '', 'field-missing C18, rsi'],
  ['Oui', 'peut-être', 'cell-not-yes-or-no B10, building.logHome'],
  ['facing', 'faceing', 'heading-unknown D17'],
  ['Notes', '', 'heading-blank E17'],
  ['Notes', 'RSI', 'field-repeated E17'],
  ['3.08,n,', '3,08,,', 'row-too-long '],
  ['[walls]', '[walls]\neast,10,3', 'heading-missing '],
  ['building.logHome', 'building.loghouse', 'heading-unknown A10'],
  ['[walls]', '[window]\nid,in\na,b\n[walls]', 'section-unknown '],
  ['[walls]', '[foundations.walls]\nparent,id\ncellar,b\n[walls]', 'parent-unknown A18, parent'],
  ['tank', '"tank', 'csv-quote-open '],
])('with %s changed to %j, says %s', (before, after, problem) => {
  expect(problemsOf(CSV.replace(before, after))).toEqual([problem]);
});

it('names the sheet and cell, passes over notes, and refuses a misspelt sheet', () => {
  const sheet = (name: string, ...rows: (string | number)[][]) => ({ name, rows, headingRow: 0 });
  const problems = problemsOf(
    writeWorkbook([
      sheet('House', ['field', 'value']),
      sheet('Walls', ['id', 'areaM2', 'rsi'], ['north', 10, '5 cfm']),
      sheet('Notes', ['Call the builder', 3]),
      sheet('Window', ['id', 'widthM'], ['a', 1]),
    ]),
  );
  expect(problems.filter((problem) => problem.includes('!'))).toEqual([
    'section-unknown Window!1:1',
    'unit-wrong-kind Walls!C2, rsi',
  ]);
});

describe.each(FORMATS)('a template in %s', (format) => {
  it.each(readdirSync(FOLDER).filter((name) => name.endsWith('.yaml')))('gives back %s', (name) => {
    const design = designOf(readFileSync(join(FOLDER, name)));
    expect(readDesign(gzipSync(writeHouseTemplate(format, design)))).toEqual({ ok: true, value: { design, format } });
  });

  it('keeps any name, empty groups, lists of numbers and the notes of an import', () => {
    const names = fc.oneof(
      fc.string({ minLength: 1 }),
      fc.constantFrom('=1+1', "'=a", 'a;@b', '# 2', '007', '[walls]'),
    );
    const property = fc.property(names, (text) => {
      const name = text.trim() || 'a';
      const design = {
        ...designOf(CSV),
        name,
        walls: [{ id: 'a', label: name, areaM2: 9, rsi: 0.1 + 0.2, embeddedHeating: {} }],
        doors: [],
        airtightness: { otherFlueDiametersMm: [100, 150.5] },
        origin: { format: 'hot2000' as const, version: '11.10', notes: [{ code: 'a', figures: { b: 1 } }] },
      };
      expect(designOf(writeHouseTemplate(format, design))).toEqual(design);
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it('says, while blank, where to begin', () => {
    expect(problemsOf(writeHouseTemplate(format))).toContainEqual(
      expect.stringMatching(/^field-missing (House!)?B\d+, site/),
    );
  });
});
