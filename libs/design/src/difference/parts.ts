type Step = string | number;
type Container = Record<Step, unknown>;

/** The importer's bookkeeping and an editor's hint say nothing about the building. */
const BOOKKEEPING = ['origin', '$schema'];

/** An element, which is any object with an id, or a top-level section. Nothing here knows a kind of design. */
export interface Part {
  /** Left out for a section. */
  readonly id?: string;
  /** The element that holds it, if any. */
  readonly parent?: string;
  /** From the parent, or from the top of the design. It omits the index of an element in its list. */
  readonly path: readonly Step[];
  readonly listed: boolean;
  /** Its value without the elements inside it. */
  readonly own: unknown;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isElement(value: unknown): value is { id: string } {
  return isRecord(value) && typeof value.id === 'string';
}

/** By a key that is the same in every revision: an element's id, or a slash and a section's name. */
export function partsOf(design: object): Map<string, Part> {
  const parts = new Map<string, Part>();
  const strip = (value: unknown, parent: string | undefined, path: Step[], listed = false): unknown => {
    if (isElement(value)) {
      const part = { id: value.id, parent, path, listed, own: undefined as unknown };
      parts.set(value.id, part);
      part.own = stripFields(value, value.id, []);
      return undefined;
    }
    if (isRecord(value)) return stripFields(value, parent, path);
    if (!Array.isArray(value)) return value;
    return value
      .map((item, i) => (isElement(item) ? strip(item, parent, path, true) : strip(item, parent, [...path, i])))
      .filter((item) => item !== undefined);
  };
  const stripFields = (record: object, parent: string | undefined, path: Step[]): object =>
    Object.fromEntries(
      Object.entries(record)
        .map(([name, value]): [string, unknown] => [name, strip(value, parent, [...path, name])])
        .filter(([, value]) => value !== undefined),
    );

  for (const [name, value] of Object.entries(design)) {
    const own = BOOKKEEPING.includes(name) ? undefined : strip(value, undefined, [name]);
    if (own !== undefined) parts.set(`/${name}`, { path: [name], listed: false, own });
  }
  return parts;
}

/** The reverse of `partsOf`. Undefined if an element lacks its parent, or two want a place that holds one. */
export function assemble(parts: readonly Part[], bookkeepingFrom: object): object | undefined {
  const design: Container = Object.fromEntries(
    Object.entries(bookkeepingFrom).filter(([name]) => BOOKKEEPING.includes(name)),
  );
  const sectionsFirst = [...parts.filter(({ id }) => id === undefined), ...parts.filter(({ id }) => id !== undefined)];
  const copies = sectionsFirst.map((part) => ({ ...part, own: JSON.parse(JSON.stringify(part.own)) as Container }));
  const elements = new Map(copies.map(({ id, own }) => [id, own]));
  for (const { parent, path, listed, own } of copies) {
    let holder = parent === undefined ? design : elements.get(parent);
    if (!holder) return undefined;
    for (const step of path.slice(0, -1)) holder = (holder[step] ??= {}) as Container;
    const last = String(path.at(-1));
    if (listed) ((holder[last] ??= []) as unknown[]).push(own);
    else if (holder[last] === undefined) holder[last] = own;
    else return undefined;
  }
  return design;
}
