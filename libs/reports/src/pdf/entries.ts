import type { ExplainedValue } from '@lintel/codes';

type Part = Readonly<Record<string, unknown>>;

/** An element or a section, with its values by field. */
export interface Entry {
  readonly id: string;
  /** The list or section that holds it, such as `windows`. */
  readonly group: string;
  readonly isSection: boolean;
  /** In a building of several parts, left out for the first. */
  readonly partId?: string;
  /** The element that holds it. */
  readonly parent?: string;
  readonly label?: string;
  readonly values: Map<string, ExplainedValue>;
}

export type Model = ReadonlyMap<string, Entry['values']>;

const UNLISTED = new Set(['id', 'label', '$schema', 'lintel', 'checksums', 'outline']);

const isPart = (value: unknown): value is Part => typeof value === 'object' && value !== null;
const isElement = (value: unknown): value is Part & { id: string } => isPart(value) && typeof value.id === 'string';
const isScalar = (value: unknown): value is ExplainedValue['value'] => value !== undefined && !isPart(value);
const CURVES = new Set(['heatRecovery', 'partLoad']);

/** Every value of a design. It knows no schema, so a new field or kind of building is listed without more work. */
export function entriesOf(filled: object, written: object, partId?: string): Entry[] {
  const entries: Entry[] = [];
  const open = (part: Part, entered: unknown, group: string, parent?: string): void => {
    const label = typeof part.label === 'string' ? part.label : undefined;
    const entry = {
      isSection: !isElement(part),
      partId,
      parent,
      id: isElement(part) ? part.id : [partId, group].filter(Boolean).join('.'),
      group,
      label,
      values: new Map(),
    };
    entries.push(entry);
    fillIn(entry, part, entered, '');
  };
  const fillIn = (entry: Entry, part: Part, entered: unknown, prefix: string): void => {
    const holder = entry.isSection ? undefined : entry.id;
    for (const [key, value] of Object.entries(part)) {
      // An import's notes are the run's warnings.
      if ((UNLISTED.has(key) && (!prefix || key !== 'label')) || (entry.group === 'origin' && key === 'notes'))
        continue;
      const given = isPart(entered) ? entered[key] : undefined;
      const field = prefix + (Array.isArray(part) ? String(Number(key) + 1) : key);
      const source = given === undefined ? 'defaulted' : 'entered';
      const add = (shown: ExplainedValue['value']): unknown =>
        entry.values.set(field, { element: entry.id, field, value: shown, source });
      if (isScalar(value)) add(value);
      else if (isElement(value)) open(value, given, key, holder);
      else if (Array.isArray(value) && value.every(isElement)) {
        value.forEach((each, i) => open(each, Array.isArray(given) ? given[i] : undefined, key, holder));
      } else if (Array.isArray(value) && (CURVES.has(key) || value.every(isScalar))) {
        add(value.map((point: unknown) => (isPart(point) ? Object.values(point).join(' ') : String(point))).join('; '));
      } else if (isPart(value)) fillIn(entry, value, given, `${field}.`);
    }
  };
  for (const [name, section] of Object.entries(filled as Part)) {
    const given = (written as Part)[name];
    if (Array.isArray(section) && section.every(isElement)) {
      section.forEach((each, i) => open(each, Array.isArray(given) ? given[i] : undefined, name));
    } else if (Array.isArray(section)) open({ [name]: section }, written, name);
    else if (isPart(section)) open(section, given, name);
  }
  return entries.filter(({ values }) => values.size > 0);
}

export function modelOf(inputs: readonly ExplainedValue[]): Model {
  const model = new Map<string, Entry['values']>();
  for (const input of inputs) {
    const values = model.get(input.element) ?? new Map<string, ExplainedValue>();
    model.set(input.element, values.set(input.field, input));
  }
  return model;
}
