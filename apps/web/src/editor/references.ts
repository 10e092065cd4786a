import { idOf, isObject, valueAt, type Json, type JsonObject, type Path } from './json';
import { BUILDING, fieldsOf, type Schema } from './schema';

export interface Reference {
  readonly id: string;
  readonly path: Path;
}

// An edit makes new objects only along its path, so every other element is searched once.
const found = new WeakMap<object, readonly Reference[]>();

function referencesIn(value: Json | undefined, schema: Schema): readonly Reference[] {
  if (typeof value === 'string') return schema.refers ? [{ id: value, path: [] }] : [];
  if (typeof value !== 'object' || value === null) return [];
  const under = (step: string | number, child: Json | undefined, of: Schema): Reference[] =>
    referencesIn(child, of).map(({ id, path }) => ({ id, path: [step, ...path] }));
  const references =
    found.get(value) ??
    (Array.isArray(value)
      ? value.flatMap((child, i) => under(i, child, schema.items ?? {}))
      : fieldsOf(schema).flatMap(([name, field]) => under(name, value[name], field)));
  found.set(value, references);
  return references;
}

const users = new WeakMap<JsonObject, Map<string, Path[]>>();

/** The entries of the design's own lists, such as `['blocks', 3]`, that refer to an element. */
export function usersOf(design: JsonObject, id: string): readonly Path[] {
  let index = users.get(design);
  if (!index) {
    index = new Map();
    const firstWater = idOf(valueAt(design, ['serviceWater', 0]));
    for (const [name, list] of Object.entries(design)) {
      const item = BUILDING.properties?.[name]?.items;
      if (!item || !Array.isArray(list)) continue;
      for (const [i, entry] of list.entries()) {
        const ids = new Set(referencesIn(entry, item).map((reference) => reference.id));
        // A block that names no service water system takes the first.
        if (name === 'blocks' && firstWater && valueAt(entry, ['serviceWater']) === undefined) ids.add(firstWater);
        for (const used of ids) {
          if (!index.has(used)) index.set(used, []);
          index.get(used)?.push([name, i]);
        }
      }
    }
    users.set(design, index);
  }
  return index.get(id) ?? [];
}

function withValueAt(value: Json | undefined, [step, ...rest]: Path, changed: Json): Json {
  if (step === undefined) return changed;
  if (Array.isArray(value)) return value.with(Number(step), withValueAt(value[Number(step)], rest, changed));
  return isObject(value) ? { ...value, [step]: withValueAt(value[step], rest, changed) } : changed;
}

/** Makes all that referred to one id refer to another. */
export function redirect(design: JsonObject, from: string, to: string): JsonObject {
  return referencesIn(design, BUILDING)
    .filter(({ id }) => id === from)
    .reduce<Json>((changed, { path }) => withValueAt(changed, path, to), design) as JsonObject;
}
