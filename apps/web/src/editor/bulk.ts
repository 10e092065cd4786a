import { isObject, withField, type Json, type JsonObject } from './json';
import { BUILDING, fieldsOf, isGroup, type Schema } from './schema';

/** A field that can be set in many blocks at once. A list on the way to it stands for each of its entries. */
export interface BulkField {
  readonly key: string;
  readonly group: keyof typeof GROUPS;
  readonly path: readonly string[];
  readonly name: string;
  readonly schema: Schema;
  /** Which surfaces and openings it reaches. */
  readonly reaches?: (entry: JsonObject, list: string) => boolean;
}

const GROUPS = {
  spaces: ['spaces'],
  lighting: ['spaces', 'lighting'],
  outdoorAir: ['spaces', 'outdoorAir'],
  hvac: ['hvac'],
  baseboards: ['hvac', 'baseboards'],
  reheat: ['hvac', 'reheat'],
  blocks: [],
  surfaces: ['surfaces'],
} as const;
const OWN_TO_EACH = ['id', 'label', 'areaM2', 'volumeM3'];

/** A field is not left out where one of these says it another way. One outdoor air rate stands for all three. */
const STATED_BY: Readonly<Record<string, readonly string[]>> = {
  type: ['buildingType'],
  densityWPerM2: ['luminaires'],
  outdoorAir: ['outdoorAir'],
};

const schemaAt = (path: readonly string[]): Schema =>
  ['blocks', ...path].reduce<Schema>((schema, step) => {
    const field = schema.properties?.[step] ?? {};
    return field.items ?? field;
  }, BUILDING);

function ofSurfaces(name: string, kind: string, beyond: string): BulkField {
  const path = ['surfaces', 'assembly'];
  const reaches = (surface: JsonObject): boolean => surface.kind === kind && (surface.beyond ?? 'outdoors') === beyond;
  return { key: name, group: 'surfaces', path, name, schema: schemaAt(path), reaches };
}

function ofOpenings(name: string, kind: string, inKind: string): BulkField {
  const path = ['surfaces', 'openings', 'type'];
  const reaches = (entry: JsonObject, list: string): boolean =>
    list === 'openings'
      ? (entry.kind ?? 'window') === kind
      : entry.kind === inKind && (entry.beyond ?? 'outdoors') === 'outdoors';
  return { key: name, group: 'surfaces', path, name, schema: schemaAt(path), reaches };
}

export const BULK_FIELDS: readonly BulkField[] = [
  ...(['spaces', 'lighting', 'outdoorAir', 'hvac', 'baseboards', 'reheat', 'blocks'] as const).flatMap((group) =>
    fieldsOf(schemaAt(GROUPS[group]))
      .filter(([name, schema]) => !isGroup(schema) && !OWN_TO_EACH.includes(name))
      .map(([name, schema]) => {
        const path = [...GROUPS[group], name];
        return { key: path.join('.'), group, path, name, schema };
      }),
  ),
  ofSurfaces('walls', 'wall', 'outdoors'),
  ofSurfaces('ceilings', 'roof', 'outdoors'),
  ofSurfaces('exposedFloors', 'floor', 'outdoors'),
  ofSurfaces('buriedWalls', 'wall', 'ground'),
  ofSurfaces('groundFloors', 'floor', 'ground'),
  ofOpenings('windows', 'window', 'wall'),
  ofOpenings('skylights', 'window', 'roof'),
  ofOpenings('doors', 'door', 'wall'),
];

/** `undefined` takes the field out, and with it a group that is left empty. A block that it misses stays itself. */
export function withBulkValue(
  block: JsonObject,
  { path, reaches }: BulkField,
  value: Json | undefined,
  onlyEmpty = false,
): JsonObject {
  const isServed = (block.conditioning ?? 'conditioned') === 'conditioned';
  if (path[0] === 'hvac' && !isServed && value !== undefined) return block;
  const set = (object: JsonObject, depth: number): JsonObject => {
    const name = path[depth] ?? '';
    const was = object[name];
    if (onlyEmpty && STATED_BY[name]?.some((other) => object[other] !== undefined)) return object;
    let now = onlyEmpty ? (was ?? value) : value;
    if (depth < path.length - 1 && ['spaces', 'surfaces', 'openings'].includes(name)) {
      if (!Array.isArray(was)) return object;
      const list = was.map((entry) =>
        isObject(entry) && (reaches?.(entry, name) ?? true) ? set(entry, depth + 1) : entry,
      );
      now = list.every((entry, i) => entry === was[i]) ? was : list;
    } else if (depth < path.length - 1) {
      const group = set(isObject(was) ? was : {}, depth + 1);
      now = group === was || Object.keys(group).length > 0 ? group : undefined;
    }
    return now === was ? object : withField(object, name, now);
  };
  return set(block, 0);
}
