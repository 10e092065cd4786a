import { buildingJsonSchema, elementsOf, houseJsonSchema, type Problem } from '@lintel/design';
import { isObject, type Json, type JsonObject } from './json';

/** As much of JSON Schema as designs use. */
export interface Schema {
  readonly type?: string;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly items?: Schema;
  readonly enum?: readonly (string | number)[];
  readonly anyOf?: readonly Schema[];
  readonly const?: Json;
  readonly default?: Json;
  readonly minimum?: number;
  readonly maximum?: number;
  /** The list of the design that holds the element which this field names. */
  readonly refers?: string;
  readonly minItems?: number;
  readonly maxItems?: number;
}

export const HOUSE: Schema = houseJsonSchema();
export const BUILDING: Schema = buildingJsonSchema();

const WRITTEN_BY_TOOLS = ['$schema', 'origin', 'outline'];
const MAIN_COLUMNS = {
  house: ['label', 'kind', 'rsi', 'thicknessMm'],
  building: ['type', 'source', 'assembly', 'uValue', 'shgc', 'material', 'thicknessMm', 'rsi', 'capacityKw'],
};
const MAX_COLUMNS = 6;

export function fieldsOf({ properties = {} }: Schema): [name: string, schema: Schema][] {
  return Object.entries(properties).filter(([name, field]) => !('const' in field) && !WRITTEN_BY_TOOLS.includes(name));
}

export function isGroup({ type }: Schema): boolean {
  return type === 'object' || type === 'array';
}

export function choicesOf(schema: Schema): (string | number | boolean)[] {
  if (schema.type === 'boolean') return [true, false];
  if (typeof schema.const === 'string') return [schema.const];
  return [...(schema.enum ?? []), ...(schema.anyOf ?? []).flatMap(choicesOf)];
}

export function takesNumber({ type, anyOf = [], enum: choices }: Schema): boolean {
  return !choices && (type === 'number' || type === 'integer' || anyOf.some(takesNumber));
}

export function isWeek({ properties }: Schema): boolean {
  return properties?.weekday?.items !== undefined;
}

/** What is wrong with one typed value, before it is put in a design. */
export function valueProblems(schema: Schema, value: Json | undefined): Problem[] {
  if (value === undefined || !takesNumber(schema) || choicesOf(schema).some((choice) => choice === value)) return [];
  if (typeof value !== 'number') return [{ code: 'type-wrong', figures: {} }];
  const { minimum = -Infinity, maximum = Infinity } = schema;
  if (value < minimum) return [{ code: 'number-too-small', figures: { limit: minimum, found: value } }];
  return value > maximum ? [{ code: 'number-too-large', figures: { limit: maximum, found: value } }] : [];
}

/** The fields that a list shows for every row. */
export function columnsOf(item: Schema, large: boolean): string[] {
  const names = fieldsOf(item).flatMap(([name, field]) => (isGroup(field) ? [] : [name]));
  if (names.length <= 4) return names;
  const main = names.filter(
    (name) => item.required?.includes(name) || MAIN_COLUMNS[large ? 'building' : 'house'].includes(name),
  );
  if (large && main.length <= 3 && names.includes('label') && !item.required?.includes('areaM2'))
    main.splice(1, 0, 'label');
  // The id names the row, so a label is the first to give way.
  return main.filter((name) => name !== 'label' || main.length < MAX_COLUMNS - 1).slice(0, MAX_COLUMNS);
}

/** Gives ids that no element of the design has, nor any that it gave before. */
export function idMaker(design: JsonObject): (stem: string) => string {
  const taken = new Set(elementsOf(design).map(({ element }) => element.id));
  return (like) => {
    const stem = like.replace(/-\d+$/, '').slice(0, 58);
    let count = 1;
    while (taken.has(`${stem}-${count}`)) count++;
    taken.add(`${stem}-${count}`);
    return `${stem}-${count}`;
  };
}

/** A new entry holds no figure: its designer gives each. */
export function blank(schema: Schema, name: string, newId: (stem: string) => string): Json {
  const { items } = schema;
  if (items) return Array.from({ length: schema.minItems ?? 0 }, () => blank(items, name, newId));
  if (!schema.properties) return schema.type === 'boolean' ? false : '';
  const needed = fieldsOf(schema).filter(([key]) => schema.required?.includes(key));
  return Object.fromEntries(
    needed.flatMap(([key, field]): [string, Json][] => {
      if (key === 'id') return [[key, newId(name.replace(/s$/, ''))]];
      return isGroup(field) ? [[key, blank(field, key, newId)]] : [];
    }),
  );
}

export const REFERENCES: readonly string[] = ['in', 'encloses', 'slabsInsulatedOnTop'];

/** A copy whose elements have new ids, and refer to each other by them. */
export function duplicate(original: Json, newId: (stem: string) => string): Json {
  if (!isObject(original)) return original;
  const renamed = new Map(elementsOf(original).map(({ element: { id } }) => [id, newId(id)]));
  const copy = (value: Json, name: string): Json => {
    if (Array.isArray(value)) return value.map((item) => copy(item, name));
    if (isObject(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item, key)]));
    const isId = name === 'id' || REFERENCES.includes(name);
    return isId && typeof value === 'string' ? (renamed.get(value) ?? value) : value;
  };
  return copy(original, '');
}
