import type { Figures, MnechRegion, MnechSource, Notice } from '@lintel/design';
import type { Citation, Finding } from '../assessment';
import { named } from '../collections';
import type { BuildingInput } from '../edition';
import { holds } from '../judging';
import { Adopted } from '../model-codes-1997/adopted';
import { regionOf } from '../model-codes-1997/region';
import { publishedFactor } from './source-factors';

export const EDITION = 'MNECB 1997';

/** What a building draws on. To these tables, a heat pump is a source of its own. */
export type Source = MnechSource;

export function cite(clause: string): Citation {
  return { edition: EDITION, clause };
}

/** What the steps of one run read, and where they leave what they find. */
export class Context {
  readonly notices: Notice[] = [];
  /** A finding here that is no pass stops the run before it is simulated (3.3.). */
  readonly findings: Finding[] = [];
  private readonly cells = new Map<string, number | undefined>();

  constructor(
    readonly region: MnechRegion,
    readonly tables: Adopted,
  ) {}

  /** NaN where it is absent, and undefined where it holds a word. */
  cell(table: string, source: Source, column: string): number | undefined {
    const key = `${table} ${source} ${column}`;
    if (!this.cells.has(key))
      this.cells.set(key, this.tables.numberOrWord(table, { region: this.region, source }, column));
    return this.cells.get(key);
  }

  /** The energy source adjustment factor: as adopted, or else as published. NaN where there is neither. */
  factor(source: Source): number {
    const adopted = this.tables.stored?.tables['source-factors']?.some(
      (row) => row.region === this.region && row.source === source,
    );
    const published = adopted ? undefined : publishedFactor(this.region, source);
    if (published === undefined) return this.cell('source-factors', source, 'factor') ?? NaN;
    if (source !== 'electricity' && !this.notices.some(({ code }) => code === 'mnecb-factors-published'))
      this.warn('mnecb-factors-published', { region: this.region });
    return published;
  }

  warn(code: string, figures: Figures = {}): void {
    this.notices.push({ code, figures });
  }

  /** One notice for all the elements, or none. */
  warnOf(code: string, elements: readonly { readonly id: string }[], figures: Figures = {}): void {
    if (elements.length > 0) this.warn(code, { ...named(elements.map(({ id }) => id)), ...figures });
  }

  /** One failed finding for all the elements that break a rule of input, or none. */
  refuse(rule: string, clause: string, elements: readonly { readonly id: string }[]): void {
    const [first] = elements;
    if (!first) return;
    const finding = holds({ rule, element: first.id, ...cite(clause) }, false);
    this.findings.push({ ...finding, figures: named(elements.map(({ id }) => id)) });
  }

  /** All that has been judged so far, and every cell of the tables that was wanted and absent. */
  judged(): Finding[] {
    return [...this.findings, ...this.tables.missing(cite('3.7.'))];
  }

  /** What a run shows when it ends without a verdict on its energy. */
  ending(): { zone: string; findings: Finding[]; notices: Notice[] } {
    const findings = this.judged();
    const cells = findings.flatMap(({ citation: { table = '' }, figures }) =>
      figures?.cells ? [{ code: 'mnecb-cells-missing', figures: { table, cells: figures.cells } }] : [],
    );
    return { zone: this.region, findings, notices: [...cells, ...this.notices] };
  }

  get stopped(): boolean {
    return this.judged().some(({ outcome }) => outcome === 'fail' || outcome === 'undetermined');
  }
}

/** There is no context for a site in no region. */
export function contextOf({ building, setting, hdd, tables: given }: BuildingInput): {
  readonly context?: Context;
  readonly notices: readonly Notice[];
} {
  const tables = new Adopted(given, 'mnecb');
  const notices = [...tables.notices];
  const region = regionOf(building.mnecb?.region, setting, hdd, (doubt, figures) =>
    notices.push({ code: `mnecb-${doubt}`, figures }),
  );
  return { context: region && new Context(region, tables), notices };
}
