const MAX_NAMED = 8;

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The sum for each key, in the order in which the keys first come. */
export function totals<Key>(amounts: Iterable<readonly [Key, number]>): Map<Key, number> {
  const sums = new Map<Key, number>();
  for (const [key, amount] of amounts) sums.set(key, (sums.get(key) ?? 0) + amount);
  return sums;
}

/** The key with the greatest sum, and among equals the first. */
export function largest<Key>(amounts: Iterable<readonly [Key, number]>): Key | undefined {
  return [...totals(amounts)].sort((a, b) => b[1] - a[1])[0]?.[0];
}

export function byId<Item extends { id: string }>(items: readonly Item[]): Map<string | undefined, Item> {
  return new Map(items.map((item) => [item.id, item]));
}

/** The figures of one warning or finding that stands for several elements. */
export function named(ids: readonly string[]): { count: number; elements: string } {
  const distinct = [...new Set(ids)];
  const shown = distinct.length > MAX_NAMED ? [...distinct.slice(0, MAX_NAMED), '…'] : distinct;
  return { count: distinct.length, elements: shown.join(', ') };
}

export function rounded(value: number, digits = 1): number {
  return Number(value.toFixed(digits));
}

export function sumOf<Item>(items: readonly Item[], of: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + of(item), 0);
}
