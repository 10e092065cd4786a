import type { Figures, Notice, Problem } from '@lintel/design';
import type { XmlElement } from '../xml/read-xml';

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,2})?$/i;
const MAX_LABEL = 200;
const MAX_QUOTED = 60;

/** What one import gathers on its way. */
export class Findings {
  readonly notes: Notice[] = [];
  readonly problems: Problem[] = [];
  /** The line of the file that each element id came from. */
  readonly lines = new Map<string, number>();
}

export interface Named {
  readonly id: string;
  readonly label?: string;
}

export function cleanText(text: string, maxLength: number = MAX_LABEL): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, maxLength)
    .replace(/[\p{Cc}\p{Cs}]/gu, '');
}

/**
 * An element of the file, or the absence of one, so that a path can be followed without a check at each step.
 * A field is written `Child/Grandchild@attribute`. Notes and problems name the design element that owns the part.
 */
export class Part {
  constructor(
    private readonly xml: XmlElement | undefined,
    private readonly findings: Findings,
    readonly owner: Named = { id: 'house' },
    readonly name: string = xml?.name ?? '',
    private readonly line: number = xml?.line ?? 1,
  ) {}

  get exists(): boolean {
    return this.xml !== undefined;
  }

  get children(): Part[] {
    return (this.xml?.children ?? []).map((child) => new Part(child, this.findings, this.owner));
  }

  at(path: string): Part {
    if (path === '') return this;
    let xml = this.xml;
    let line = this.line;
    const steps = path.split('/');
    for (const step of steps) {
      xml = xml?.children.find(({ name }) => name === step);
      line = xml?.line ?? line;
    }
    return new Part(xml, this.findings, this.owner, steps.at(-1), line);
  }

  /** This part as an element of the design. A repeated id gets a suffix. */
  as(wanted: string, label: string | undefined = this.text('Label') ?? this.owner.label): Part {
    const { lines } = this.findings;
    const id = lines.has(wanted) ? `${wanted}.${lines.size}` : wanted;
    lines.set(id, this.line);
    return new Part(this.xml, this.findings, { id, label }, this.name, this.line);
  }

  /** This part as an element whose id follows HOT2000's own, which stays the same when the file is edited. */
  asComponent(kind: string): Part {
    const id = this.text('@id')?.replace(/\W/g, '').slice(0, 20);
    return this.as(id ? `${kind}-${id}` : kind);
  }

  text(field: string): string | undefined {
    const [path = '', attribute] = field.split('@');
    const { xml } = this.at(path);
    return cleanText((attribute === undefined ? xml?.text : xml?.attributes[attribute]) ?? '') || undefined;
  }

  flag(field: string): boolean | undefined {
    const text = this.text(field)?.toLowerCase();
    return text === undefined ? undefined : text === 'true' || text === '1';
  }

  number(field: string): number | undefined {
    const text = this.text(field);
    if (text === undefined) return undefined;
    if (NUMBER.test(text)) return Number(text);
    this.refuse('h2k-not-a-number', field, { found: cleanText(text, MAX_QUOTED) });
    return NaN;
  }

  /** HOT2000 writes 0 for many a figure that was not entered. */
  positive(field: string): number | undefined {
    return this.size(field, 0) || undefined;
  }

  /** A figure that cannot be negative. Without a fallback it has to be there. */
  size(field: string, fallback?: number): number {
    const value = this.number(field) ?? fallback;
    if (value === undefined) this.refuse('h2k-field-missing', field);
    else if (value < 0) this.refuse('h2k-negative', field, { found: value });
    return value ?? NaN;
  }

  /** A figure that the design cannot do without, and for which 0 means that HOT2000 has not worked it out. */
  required(field: string): number {
    const value = this.size(field);
    if (value === 0) this.refuse('h2k-zero', field);
    return value;
  }

  code(path: string): number | undefined {
    return this.number(`${path}@code`);
  }

  /** The meaning of a code. An unknown one is noted, and the design's default then holds. */
  choice<Value>(path: string, table: Readonly<Record<number, Value>>): Value | undefined {
    const code = this.code(path);
    if (code !== undefined && !(code in table)) this.note('h2k-code-unknown', { field: path, found: code });
    return code === undefined ? undefined : table[code];
  }

  /** The meaning of a code for which no default would be safe. */
  requiredChoice<Value>(path: string, table: Readonly<Record<number, Value>>, standIn: Value): Value {
    const code = this.size(`${path}@code`);
    if (code >= 0 && !(code in table)) this.refuse('h2k-code-unreadable', `${path}@code`, { found: code });
    return table[code] ?? standIn;
  }

  /** Brings a figure that HOT2000 allows within what a design allows. */
  within(field: string, found: number, min: number, max: number): number {
    const used = Math.min(max, Math.max(min, found));
    if (found < min || found > max) this.note('h2k-figure-limited', { field, found, used });
    return used;
  }

  note(code: string, figures: Figures = {}): void {
    const { id, label = id } = this.owner;
    this.findings.notes.push({ code, figures: { element: id, label, ...figures } });
  }

  refuse(code: string, field: string, figures: Figures = {}): void {
    const [path = ''] = field.split('@');
    const place = `${this.name}${path === '' ? '' : '/'}${field}`;
    const { id, label = id } = this.owner;
    this.findings.problems.push({
      code,
      figures: { label, field: place, ...figures },
      element: id,
      line: this.at(path).line,
    });
  }
}
