import type { DesignChange } from '@lintel/design';

/** Changes that are made in one step. */
export type Group = readonly DesignChange[];

/** After this many trials, whatever is left makes one group. */
const MAX_TRIALS = 600;

/** At most `limit` groups, in an order in which the design is valid after each. */
export function groupChanges(changes: Group, limit: number, isValid: (made: Group) => boolean): Group[] {
  const groups: Group[] = [];
  let pending = bundled(changes, limit);
  let trials = 0;
  while (pending.length > 0) {
    let next = pending;
    for (const candidate of candidates(pending)) {
      if (++trials > MAX_TRIALS) break;
      if (!isValid([...groups, ...candidate].flat())) continue;
      next = candidate;
      break;
    }
    groups.push(next.flat());
    pending = pending.filter((group) => !next.includes(group));
  }
  return groups;
}

/** Each change by itself if the limit allows. If not, the sections with the most changes go whole. */
function bundled(changes: Group, limit: number): Group[] {
  const sections = bySection(changes, (change) => change);
  const whole = new Set(sections.filter(isReplacement));
  let count = changes.length - whole.size;
  for (const section of [...sections].sort((a, b) => b.length - a.length)) {
    if (count <= limit || whole.has(section)) continue;
    whole.add(section);
    count -= section.length - 1;
  }
  const groups = sections.flatMap((section) => (whole.has(section) ? [section] : section.map((change) => [change])));
  return groups.length <= limit ? groups : [...groups.slice(0, limit - 1), groups.slice(limit - 1).flat()];
}

/** A furnace swapped for another is one step: the house without either says nothing. */
function isReplacement(section: Group): boolean {
  return section.length === 2 && ['added', 'removed'].every((kind) => section.some((change) => change.kind === kind));
}

function* candidates(pending: Group[]): Iterable<Group[]> {
  for (const group of pending) yield [group];
  for (const [i, first] of pending.entries()) for (const second of pending.slice(i + 1)) yield [first, second];
  yield* bySection(pending, ([first]) => first);
}

function bySection<Item>(items: readonly Item[], changeOf: (item: Item) => DesignChange | undefined): Item[][] {
  const sections = new Map<string, Item[]>();
  for (const item of items) {
    const { section = '', parent } = changeOf(item) ?? {};
    const key = parent === undefined ? section : `/${section}`;
    if (!sections.get(key)?.push(item)) sections.set(key, [item]);
  }
  return [...sections.values()];
}
