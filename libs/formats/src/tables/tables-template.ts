import { QUANTITIES, quantityOfField, unitKey, type Quantity, EDITION_TABLES, keyRowsOf } from '@lintel/design';
import type { Bilingual, Column, EditionTables, StoredTables, TableDescription } from '@lintel/design';
import { layoutOf, type Layout } from '../schedule/layout';
import type { Group, Scalar, Shape } from '../schedule/shape';
import { writeSchedule, type SheetFormat } from '../schedule/write-schedule';

const ADVICE =
  'Name the source, then fill in the rows of your regions and leave the rest blank. / ' +
  'Nommez la source, puis remplissez les lignes de vos régions et laissez les autres vides.';

const both = ({ en, fr }: Bilingual): string => (en === fr ? en : `${en} / ${fr}`);
const scalar = (own: Partial<Scalar>): Scalar => ({ type: 'scalar', choices: [], ...own });
const group = (fields: readonly (readonly [string, Shape])[]): Group => ({ type: 'group', fields: new Map(fields) });

/** Without an edition, only what says which edition it is. */
export function tablesShape(edition?: EditionTables): Group {
  const source = both({
    en: 'The publication or bylaw that gives the figures',
    fr: 'Publication ou règlement d’origine',
  });
  const fictitious = both({ en: 'Made-up figures, unfit for a permit', fr: 'Valeurs fictives, impropres à un permis' });
  return group([
    ['lintel', scalar({ required: true, quantity: QUANTITIES.plain })],
    ['kind', scalar({ required: true, choices: ['tables'] })],
    ['code', scalar({ required: true, choices: EDITION_TABLES.map(({ code }) => code) })],
    ['source', scalar({ required: true, text: true, hint: source })],
    ['fictitious', scalar({ required: true, boolean: true, hint: fictitious })],
    ['tables', group((edition?.tables ?? []).map((table) => [table.id, tableShape(table)]))],
  ]);
}

export function tablesLayout(edition?: EditionTables): Layout {
  return layoutOf('about', tablesShape(edition));
}

function tableShape({ title, citation, keys, columns }: TableDescription): Shape {
  const item = group([
    ...keys.map((key) => [key.id, scalar({ required: true, choices: key.values, hint: both(key.title) })] as const),
    ...columns.map((column) => [column.id, columnShape(column)] as const),
  ]);
  return { type: 'list', item, hint: `${both(title)} (${citation})` };
}

function columnShape(column: Column): Scalar {
  const hint = both(column.title);
  if (column.type === 'boolean') return scalar({ boolean: true, hint });
  const { id, unit, min, max, words = [] } = column;
  const quantity: Quantity = [quantityOfField(id, max), ...Object.values(QUANTITIES)].find(
    (each) => each.unit === unit,
  ) ?? { unit, from: { [unitKey(unit)]: 1 }, examples: unit };
  return scalar({ quantity, choices: words, hint: `${hint}: ${min} … ${max}` });
}

/** A row for every combination of keys, blank or filled in from tables already adopted. */
export function writeTablesTemplate(edition: EditionTables, format: SheetFormat, filled?: StoredTables): Uint8Array {
  const tables = edition.tables.map((table) => {
    const given = filled?.tables[table.id] ?? [];
    const rows = keyRowsOf(table).map(
      (keys) => given.find((row) => table.keys.every(({ id }) => row[id] === keys[id])) ?? keys,
    );
    return [table.id, rows] as const;
  });
  const about = { lintel: 1, kind: 'tables', fictitious: false, ...filled, code: edition.code };
  return writeSchedule({ ...about, tables: Object.fromEntries(tables) }, tablesLayout(edition), format, ADVICE);
}
