import { writeCsv, type Value } from '../sheets/write-csv';
import { writeWorkbook, type DropDown, type SheetToWrite } from '../sheets/write-workbook';
import { MAIN_HEADINGS, titleOf } from './blocks';
import { PARENT, valueAt, type Field, type Layout, type Section } from './layout';
import { isRecord, type Scalar, type Shape } from './shape';

export type SheetFormat = 'xlsx' | 'csv';

const SPARE_ROWS = 200;

/** Lays a document out so that `readSchedule` gives it back exactly. */
export function writeSchedule(data: object, layout: Layout, format: SheetFormat, advice: string): Uint8Array {
  const sheets = [mainSheet(data, layout.main, advice), ...layout.lists.map((list) => listSheet(data, list))].flat();
  return format === 'xlsx' ? writeWorkbook(sheets) : writeCsv(sheets.flatMap(({ rows }) => [...rows, []]));
}

function mainSheet(data: object, section: Section, advice: string): SheetToWrite {
  const fields = fieldsShown(section, [data]);
  const top = [[`[${section.name}]`], [`# ${advice}`], MAIN_HEADINGS];
  const rows = fields.map((field) => [
    `${field.name}${field.required ? ' *' : ''}`,
    cellOf(data, field),
    unitOf(field.shape),
    hintOf(field, section).replace(/^# ?/, '') || undefined,
  ]);
  const dropDowns = fields.flatMap((field, i) => dropDown(field, 1, [top.length + i, top.length + i]));
  return { name: sheetName(section), rows: [...top, ...rows], headingRow: top.length - 1, dropDowns };
}

function listSheet(data: object, section: Section): SheetToWrite[] {
  const items = itemsOf(data, section);
  if (items.length === 0 && isBookkeeping(section.name.split('.'))) return [];
  const fields = fieldsShown(
    section,
    items.map(({ item }) => item),
  );
  const headings = fields.map(({ name, shape, required }) =>
    [name, unitOf(shape) && `(${unitOf(shape)})`, required && '*'].filter(Boolean).join(' '),
  );
  const marker = [`[${titleOf(section)}]`, section.hint ? `# ${section.hint}` : undefined];
  const top = [marker, headings, fields.map((field) => hintOf(field, section) || undefined)];
  const rows = items.map(({ item, parent }) =>
    fields.map((field) => (field === PARENT ? parent : cellOf(item, field))),
  );
  const dropDowns = fields.flatMap((field, i) => dropDown(field, i, [top.length, rows.length + SPARE_ROWS]));
  return [{ name: sheetName(section), rows: [...top, ...rows], headingRow: 1, dropDowns }];
}

function itemsOf(data: object, { parent, path }: Section): { item: unknown; parent?: string }[] {
  const owners = parent ? itemsOf(data, parent).map(({ item }) => item) : [data];
  return owners.flatMap((owner) => {
    const list = valueAt(owner, path);
    return Array.isArray(list) ? list.map((item: unknown) => ({ item, parent: String(valueAt(owner, ['id'])) })) : [];
  });
}

/** What a program wrote, as on importing or combining files. It is carried along, but nobody is asked to fill it in. */
const isBookkeeping = ([first = '']: readonly string[]): boolean => ['origin', 'parts', '$schema'].includes(first);

function fieldsShown({ fields }: Section, items: readonly unknown[]): Field[] {
  const isOffered = (field: Field): boolean => !field.whole && !isBookkeeping(field.path);
  return fields.filter((field) => isOffered(field) || items.some((item) => cellOf(item, field) !== undefined));
}

function cellOf(item: unknown, { path, shape, whole }: Field): Value {
  const value = valueAt(item, path);
  if (value === undefined) return undefined;
  if (whole) return ['{}', '[]'].find((empty) => empty === JSON.stringify(value));
  if (shape.type === 'scalar' && typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'string' || typeof value === 'number') return value;
  const isSimple =
    Array.isArray(value) && value.length > 0 && !value.some((each) => isRecord(each) || /[;[{]/.test(each));
  return isSimple && scalarIn(shape) ? value.join('; ') : JSON.stringify(value);
}

function scalarIn(shape: Shape): Scalar | undefined {
  const inner = shape.type === 'list' ? shape.item : shape;
  return inner.type === 'scalar' ? inner : undefined;
}

const unitOf = (shape: Shape): string | undefined => scalarIn(shape)?.quantity?.unit || undefined;

function choicesOf(shape: Shape): string[] {
  const scalar = scalarIn(shape);
  return [...(scalar?.choices ?? []), ...(scalar?.boolean ? ['yes', 'no'] : [])];
}

function hintOf(field: Field, { parent }: Section): string {
  if (field === PARENT && parent) return `# The id of its row in ${titleOf(parent)}.`;
  if (field.whole) return '# Present, though empty. Leave it as it is.';
  const { shape } = field;
  const choices = choicesOf(shape);
  const hint = [
    shape.hint,
    choices.length > 0 && choices.length <= 12 && `(${choices.join(', ')})`,
    shape.type !== 'scalar' && (scalarIn(shape) ? 'Put semicolons between several.' : 'As JSON.'),
  ].filter(Boolean);
  return hint.length > 0 ? `# ${hint.join(' ')}` : '';
}

function dropDown({ shape }: Field, column: number, rows: DropDown['rows']): DropDown[] {
  const choices = choicesOf(shape);
  return choices.length > 0 ? [{ column, rows, choices }] : [];
}

/** `Foundations walls`. A long one keeps its end, which tells it from its neighbours. */
function sheetName(section: Section): string {
  const steps = titleOf(section).split('.');
  const words = (): string => steps.join(' ').replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  while (words().length > 31 && steps.length > 1) steps.shift();
  return words().replace(/^./, (first) => first.toUpperCase());
}
