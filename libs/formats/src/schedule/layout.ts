import { isRecord, type Group, type Shape } from './shape';

export interface Field {
  /** Such as `floor.areaM2`. */
  readonly name: string;
  readonly path: readonly string[];
  readonly shape: Shape;
  readonly required: boolean;
  /** A group or list as a whole. It gets a cell only to say that it is there though empty. */
  readonly whole: boolean;
}

/** A list, laid out as a row for each item; or the rest of the document, as a row for each field. */
export interface Section {
  /** Such as `foundations.walls`. */
  readonly name: string;
  /** From an item of the parent, or from the top. Empty for the main section. */
  readonly path: readonly string[];
  readonly parent?: Section;
  readonly fields: readonly Field[];
  readonly hint?: string;
}

export interface Layout {
  readonly main: Section;
  /** A parent comes before its children. */
  readonly lists: readonly Section[];
}

/** The column that names the element to which a row belongs. */
export const PARENT: Field = {
  name: 'parent',
  path: [],
  shape: { type: 'scalar', choices: [], text: true },
  required: true,
  whole: false,
};

export function layoutOf(name: string, document: Group): Layout {
  const lists: Section[] = [];
  const hasIds = ({ fields }: Section): boolean => fields.some((field) => field.name === 'id');

  const addFields = (section: Section, fields: Field[], group: Group, within: string[], needed: boolean): void => {
    const isMain = section.path.length === 0;
    for (const [key, shape] of group.fields) {
      const path = [...within, key];
      const field = { name: path.join('.'), path, shape, required: needed && shape.required === true };
      const item = shape.type === 'list' && shape.item.type === 'group' && (isMain || hasIds(section)) && shape.item;
      fields.push({ ...field, whole: shape.type === 'group' || item !== false });
      if (shape.type === 'group') addFields(section, fields, shape, path, field.required);
      if (!item) continue;
      const own: Field[] = isMain ? [] : [PARENT];
      const place = isMain ? { name: field.name } : { name: `${section.name}.${field.name}`, parent: section };
      const list = { ...place, path, fields: own, hint: shape.hint };
      lists.push(list);
      addFields(list, own, item, [], true);
    }
  };
  const main = { name, path: [], fields: [] };
  addFields(main, main.fields, document, [], true);
  // The components first, then details such as test points.
  return { main, lists: [...lists.filter(hasIds), ...lists.filter((list) => !hasIds(list))] };
}

export function valueAt(holder: unknown, path: readonly string[]): unknown {
  return path.reduce((value, key) => (isRecord(value) ? value[key] : undefined), holder);
}
