import { tablesOfEdition, type StoredTables } from '@lintel/design';
import { stringify } from 'yaml';
import { writeHouseTemplate } from '../design/house-template';
import { readTables } from './read-tables';
import { writeTablesTemplate } from './tables-template';

const EDITION = tablesOfEdition('mnech-1997')!;
const TABLES: StoredTables = {
  lintel: 1,
  kind: 'tables',
  code: 'mnech-1997',
  source: '=Made up, for a test',
  fictitious: true,
  tables: {
    'below-ground': [{ region: 'ON-A', source: 'oil', wallRsi: 2.1, wallDepthM: 'full', floorWidthM: 0.6096 }],
    'hrv-required': [{ region: 'ON-A', source: 'oil', required: false }],
    hrv: [{ region: 'ON-A', mildEfficiency: 0.65, coldC: -25 }],
  },
};
const csv = Buffer.from(writeTablesTemplate(EDITION, 'csv', TABLES)).toString();
const withUnits = (text: string) => text.replace('0.6096', '2 ft').replace('0.65', '65 %').replace('-25\n', '-13 °F\n');

it.each([
  ['a workbook', writeTablesTemplate(EDITION, 'xlsx', TABLES)],
  ['CSV', withUnits(csv)],
  ['YAML', withUnits(stringify(TABLES))],
  ['JSON', JSON.stringify(TABLES)],
])('reads %s', (_, content) => {
  expect(readTables(Buffer.from(content))).toEqual({ ok: true, value: TABLES });
});

it.each([
  ['field-missing', /^About!B7, source$/, writeTablesTemplate(EDITION, 'xlsx')],
  ['number-too-large', /^C\d+, wallRsi$/, csv.replace('oil,2.1', 'oil,21')],
  ['choice-unknown', /^B6, code$/, csv.replace('mnech-1997', 'mnech-1995')],
  ['tables-format-unknown', /^$/, writeHouseTemplate('xlsx')],
  ['tables-format-unknown', /^$/, 'null'],
])('refuses with %s at %s', (code, place, content) => {
  const read = readTables(Buffer.from(content));
  expect(
    read.ok || read.problems.map((each) => [each.code, [each.cell ?? [], each.path ?? []].flat().join(', ')]),
  ).toEqual([[code, expect.stringMatching(place)]]);
});
