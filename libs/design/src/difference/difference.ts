import { canonicalJson } from '../hash';
import { assemble, isRecord, partsOf, type Part } from './parts';

/** A side is left out where the field is not written, and so has its default. */
export interface FieldChange {
  /** Such as `rsi` or `floor.edgeRsi`. */
  readonly field: string;
  readonly before?: unknown;
  readonly after?: unknown;
}

export interface Place {
  /** Such as `windows`, `heating.system` or `airtightness`. Within the parent, if there is one. */
  readonly section: string;
  /** The id of the element that holds this one. */
  readonly parent?: string;
}

export interface DesignChange extends Place {
  /** Unique within a difference. */
  readonly key: string;
  readonly kind: 'added' | 'removed' | 'changed';
  /** Left out for the fields of a section. */
  readonly element?: string;
  readonly label?: string;
  readonly movedFrom?: Place;
  readonly fields: readonly FieldChange[];
}

/** What turns one valid design into another. Elements are matched by id, so their order is no change. */
export function differenceBetween(before: object, after: object): DesignChange[] {
  const [old, now] = [partsOf(before), partsOf(after)];
  return keysOf(old, now).flatMap((key) => changeOf(key, old.get(key), now.get(key)) ?? []);
}

/** Gives the designs that lie between two: `before` with only some changes made, or undefined if they do not fit. */
export function designsBetween(before: object, after: object): (made: ReadonlySet<string>) => object | undefined {
  const [old, now] = [partsOf(before), partsOf(after)];
  const keys = keysOf(old, now);
  return (made) =>
    assemble(
      keys.flatMap((key) => (made.has(key) ? now : old).get(key) ?? []),
      after,
    );
}

function keysOf(old: Map<string, Part>, now: Map<string, Part>): string[] {
  return [...new Set([...now.keys(), ...old.keys()])];
}

function changeOf(key: string, old: Part | undefined, now: Part | undefined): DesignChange | undefined {
  const latest = now ?? old;
  if (!latest) return undefined;
  const { id, own, path } = latest;
  const place = placeOf(latest);
  const fields = fieldChanges(old?.own, now?.own, [])
    .filter(({ field }) => id === undefined || field !== 'id')
    .map((change) => ({ ...change, field: change.field || String(path[0]) }));
  if (id === undefined) return fields.length > 0 ? { key, kind: 'changed', ...place, fields } : undefined;

  const named = { key, element: id, ...(isRecord(own) && typeof own.label === 'string' && { label: own.label }) };
  if (!old || !now) return { ...named, kind: old ? 'removed' : 'added', ...place, fields };
  const from = placeOf(old);
  const moved = from.section !== place.section || from.parent !== place.parent;
  if (!moved && fields.length === 0) return undefined;
  return { ...named, kind: 'changed', ...place, ...(moved && { movedFrom: from }), fields };
}

function placeOf({ path, parent }: Part): Place {
  return { section: path.join('.'), ...(parent !== undefined && { parent }) };
}

function fieldChanges(before: unknown, after: unknown, path: readonly string[]): FieldChange[] {
  const [old, now] = [before ?? {}, after ?? {}];
  if (isRecord(old) && isRecord(now)) {
    const names = [...new Set([...Object.keys(now), ...Object.keys(old)])];
    // An inner object with no fields still switches something on, as `embeddedHeating: {}` does.
    if (names.length > 0 || path.length === 0) {
      return names.flatMap((name) => fieldChanges(old[name], now[name], [...path, name]));
    }
  }
  if (canonicalJson(before ?? []) === canonicalJson(after ?? [])) return [];
  return [{ field: path.join('.'), ...(before !== undefined && { before }), ...(after !== undefined && { after }) }];
}
