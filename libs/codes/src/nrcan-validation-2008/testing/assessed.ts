import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeNotice, label } from '@lintel/messages';
import { parse } from 'yaml';
import { assess } from '../../assess';
import { WEATHER } from '../../necb-2011/performance/testing/designs';
import { block, design, valueOf } from './designs';

export const example = (name: string) => parse(readFileSync(join(__dirname, '../../../../../examples', name), 'utf8'));
const TABLES = JSON.parse(
  readFileSync(join(__dirname, '../../../../../examples/tables/mnecb-1997-fictitious.json'), 'utf8'),
);
export const CODE = 'nrcan-validation-2008';
export const UNIT = {
  id: 'unit',
  type: 'rooftop',
  unitPerBlock: true,
  supplyFan: { pressurePa: 400, efficiency: 0.5 },
  heating: { source: 'furnace', efficiency: 0.8 },
};
const LIT = { type: 'classroom', outdoorAir: undefined, lighting: { densityWPerM2: 10 } };
export const room = (space = {}, more = {}) => block('a', 400, { ...LIT, ...space }, more);

/** Every label that it shows must have its words. */
export function check(written: any, code = CODE, tables = TABLES) {
  const found = valueOf(assess(written, WEATHER, { code }, tables));
  const labels = (found.worksheets ?? []).flatMap(({ id, columns, rows }) => [
    ['sheet', id],
    ...columns.flatMap((column, i) => [
      ['column', column.id],
      ...rows.filter((row) => column.coded && row[i] !== null).map((row) => ['cell', row[i]]),
    ]),
  ]);
  const own = [...labels, ...found.findings.map(({ rule }) => ['rule', rule])].filter(([, id]) => /^nrcan-/.test(id));
  expect(own.filter(([group, id]) => label(group, id, 'fr') === id)).toEqual([]);
  expect(found.warnings.map((each) => describeNotice(each)).filter((text) => /^nrcan-/.test(text))).toEqual([]);
  return found;
}
export const school = ({ building = {}, ...more }: any = {}) =>
  design({ building: { type: 'school', ...building }, blocks: [room()], airSystems: [UNIT], ...more });
export const rowsOf = ({ worksheets }: any, id: string) => worksheets.find((sheet) => sheet.id === `nrcan-${id}`)?.rows;
