import type { Problem } from './notice';

export type Path = readonly (string | number)[];

export interface PlacedElement {
  readonly element: { readonly id: string };
  readonly path: Path;
}

/** Every part of a design that has an id, in the order written. */
export function elementsOf(design: object): PlacedElement[] {
  const found: PlacedElement[] = [];
  const visit = (value: object, path: Path): void => {
    if ('id' in value && typeof value.id === 'string') found.push({ element: value as { id: string }, path });
    for (const [key, child] of Object.entries(value) as [string, unknown][]) {
      if (typeof child !== 'object' || child === null || key === 'origin' || key === 'outline') continue;
      visit(child, [...path, Array.isArray(value) ? Number(key) : key]);
    }
  };
  visit(design, []);
  return found;
}

/** Ids are unique across a whole design. */
export function* repeatedIds(design: object): Iterable<Problem> {
  const seen = new Set<string>();
  for (const { element, path } of elementsOf(design)) {
    if (seen.has(element.id)) yield { code: 'id-repeated', figures: {}, path: [...path, 'id'], element: element.id };
    seen.add(element.id);
  }
}
