import { excerpt, Refusal } from '../refuse';
import type { XmlElement } from '../xml/read-xml';
import { factorOf, unitsOf, type Measure } from './units';

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const MAX_LABEL = 200;

type Maybe = XmlElement | undefined;

export function child(parent: Maybe, name: string): Maybe {
  return parent?.children.find((each) => each.name === name);
}

export function children(parent: Maybe, name: string): XmlElement[] {
  return parent?.children.filter((each) => each.name === name) ?? [];
}

/** Text to keep. It is copied, because a slice would keep its whole piece of the file in memory. */
function kept(text: string | undefined): string | undefined {
  const clean = text && excerpt(text.replace(/\s+/g, ' ').trim().normalize('NFC'), MAX_LABEL);
  return clean ? Buffer.from(clean).toString() : undefined;
}

export function attribute(element: Maybe, name: string): string | undefined {
  return kept(element?.attributes[name]);
}

export function textOf(parent: Maybe, name: string): string | undefined {
  return kept(child(parent, name)?.text);
}

/** Undefined for an element that is absent or empty. */
export function numberOf(element: Maybe): number | undefined {
  const text = element?.text.trim();
  if (!element || !text) return undefined;
  if (DECIMAL.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw new Refusal('gbxml-not-a-number', { name: element.name, found: excerpt(text) }, element.line);
}

/** Exporters write shares of one under the unit `Percent` too. */
export function shareOf(element: Maybe): number | undefined {
  const value = numberOf(element);
  return value !== undefined && value > 1 && element?.attributes.unit === 'Percent' ? value / 100 : value;
}

/** In our units. A length, area or volume with no unit of its own takes that of the file. */
export type Quantity = (element: Maybe, measure: Measure, unit?: string) => number | undefined;

export function quantitiesOf(root: XmlElement): Quantity {
  return (element, measure, unit = element?.attributes.unit ?? root.attributes[`${measure}Unit`] ?? '') => {
    const value = numberOf(element);
    if (!element || !value) return value;
    const factor = factorOf(measure, unit);
    if (factor !== undefined) return value * factor;
    const figures = { name: element.name, found: excerpt(unit), choices: unitsOf(measure) };
    throw new Refusal('gbxml-unit-unknown', figures, element.line);
  };
}

export function round(value: number, decimals: number): number {
  // Adding zero turns −0, which JSON cannot hold, into 0.
  return Math.round(value * 10 ** decimals) / 10 ** decimals + 0;
}

export function sum<Item>(items: readonly Item[], of: (item: Item) => number): number {
  return items.reduce((total, item) => total + of(item), 0);
}

export function groups<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): [Item, ...Item[]][] {
  const byKey = new Map<unknown, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!byKey.get(key)?.push(item)) byKey.set(key, [item]);
  }
  return [...byKey.values()];
}
