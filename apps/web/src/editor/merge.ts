import { idOf, isObject, same, type Json, type JsonObject } from './json';

type Side = Json | undefined;

export interface Collision {
  /** Field names, and the ids of listed elements. */
  readonly steps: readonly Step[];
  readonly key: string;
  readonly mine: Side;
  readonly theirs: Side;
}
export type Step = { readonly field: string } | { readonly element: string };
export type Choices = Readonly<Record<string, 'mine' | 'theirs'>>;

/** Both people's changes to `base`. Where they changed one field differently, mine stands unless theirs is chosen. */
export function merge(
  base: JsonObject,
  myDesign: JsonObject,
  theirDesign: JsonObject,
  choices: Choices = {},
): { design: JsonObject; collisions: Collision[] } {
  const collisions: Collision[] = [];
  const visit = (was: Side, mine: Side, theirs: Side, steps: Step[]): Side => {
    if (same(was, mine)) return theirs;
    if (same(was, theirs) || same(mine, theirs)) return mine;
    // Two elements that were added under one id are not one element.
    const bothAdded = was === undefined && idOf(mine) !== undefined;
    if (isObject(mine) && isObject(theirs) && !bothAdded) {
      const before = isObject(was) ? was : {};
      const fields = Object.keys({ ...theirs, ...mine }).map((field) => [
        field,
        visit(before[field], mine[field], theirs[field], [...steps, { field }]),
      ]);
      return Object.fromEntries(fields.filter(([, value]) => value !== undefined)) as JsonObject;
    }
    const [before, my, their] = [was, mine, theirs].map(byId);
    if (before && my && their) {
      return [...new Set([...their.keys(), ...my.keys()])]
        .map((id) => visit(before.get(id), my.get(id), their.get(id), [...steps, { element: id }]))
        .filter((element) => element !== undefined);
    }
    const key = JSON.stringify(steps);
    collisions.push({ steps, key, mine, theirs });
    return choices[key] === 'theirs' ? theirs : mine;
  };
  return { design: visit(base, myDesign, theirDesign, []) as JsonObject, collisions };
}

function byId(list: Side = []): Map<string, Json> | undefined {
  if (!Array.isArray(list)) return undefined;
  const elements = new Map(list.map((element) => [idOf(element) ?? '', element]));
  return elements.size === list.length && !elements.has('') ? elements : undefined;
}
