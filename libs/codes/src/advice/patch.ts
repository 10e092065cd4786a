export type Path = readonly (string | number)[];

/** Sets a field, or without a value removes it. */
export interface Edit {
  readonly path: Path;
  readonly value?: unknown;
}

/** A step of a JSON Patch (RFC 6902). */
export interface PatchOperation {
  readonly op: 'add' | 'replace' | 'remove';
  readonly path: string;
  readonly value?: unknown;
}

type Node = Record<string | number, unknown>;

const copyOf = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value;

export function edits(at: Path, fields: Readonly<Record<string, unknown>>): Edit[] {
  return Object.entries(fields).map(([field, value]) => ({ path: [...at, field], value }));
}

/** Edits are worked out on a house with its defaults, so the design as written may lack the sections that they name. */
export function patchOf(design: object, wanted: readonly Edit[]): PatchOperation[] {
  const edited = copyOf(design);
  return wanted.flatMap((edit) => {
    const operation = operationOf(edited, edit);
    if (operation) perform(edited, operation);
    return operation ?? [];
  });
}

/** The design with the patch of a package of advice. */
export function withAdvice<Design extends object>(design: Design, patch: readonly PatchOperation[]): Design {
  const edited = copyOf(design);
  for (const operation of patch) perform(edited, operation);
  return edited;
}

function operationOf(design: object, { path, value }: Edit): PatchOperation | undefined {
  // No field's name holds a slash or a tilde, so none needs escaping.
  const pointer = (length: number): string => `/${path.slice(0, length).join('/')}`;
  let found: unknown = design;
  for (const [i, key] of path.entries()) {
    found = (found as Node)[key];
    if (found !== undefined) continue;
    if (value === undefined) return undefined;
    const nested = path
      .slice(i + 1)
      .reduceRight<unknown>((inner, name) => (typeof name === 'number' ? [inner] : { [name]: inner }), value);
    return { op: 'add', path: pointer(i + 1), value: nested };
  }
  if (value === undefined) return { op: 'remove', path: pointer(path.length) };
  return found === value ? undefined : { op: 'replace', path: pointer(path.length), value };
}

function perform(design: object, { op, path, value }: PatchOperation): void {
  const keys = path.split('/').slice(1);
  const last = keys.pop() ?? '';
  const parent = keys.reduce((node, key) => node[key] as Node, design as Node);
  if (op === 'remove') Reflect.deleteProperty(parent, last);
  else parent[last] = copyOf(value);
}
