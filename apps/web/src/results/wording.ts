import { elementsOf } from '@lintel/design';
import { addedName, label, modelName, reportTerm, reportText, type ReportKey } from '@lintel/messages';
import { useMemo } from 'react';
import { useFormat, useLanguage, type Format } from '../shared/language';
import type { Language } from '../shared/texts';
import type { Judged } from './margins';

export const ABSENT = '–';
/** Fields that hold a person's own words or ids, which are never translated. */
const VERBATIM =
  /(^|\.)(label|location|in|encloses|owner|designer|modeller|tablesSource|slabsInsulatedOnTop|waterLoop|serviceWater|schedule|block|room|scene)$/;

/** Names the parts of one design and its results, in the words of the report. */
export class Wording {
  private readonly names = new Map<string, string>();

  private readonly large: boolean;

  private readonly labels = new Map<string, string>();

  private readonly groups = new Map<string, string>();

  constructor(
    private readonly language: Language,
    readonly format: Format,
    design: unknown,
  ) {
    this.large = (design as { kind?: string } | null | undefined)?.kind === 'building';
    for (const { element, path } of elementsOf(design ?? {})) {
      const { id, label: given } = element as { id: string; label?: string };
      const group = path.filter((step) => typeof step === 'string').at(-1) ?? '';
      this.groups.set(id, String(path[0]));
      if (given) this.labels.set(id, given);
      this.names.set(id, given ?? `${this.field(group)} (${id})`);
    }
  }

  readonly say = (key: ReportKey): string => reportText(key, this.language);

  readonly label = (group: string, id: string): string => label(group, id, this.language);

  readonly pair = (name: string, value: string): string => reportText('pair', this.language, { name, value });

  readonly field = (path: string): string =>
    path
      .split('.')
      .map((step) => reportTerm('field', step, this.language, this.large))
      .join(' / ');

  /** Of an element, or of a section such as `airtightness`. */
  readonly element = (id: string): string =>
    this.names.get(id) ?? (/[:/]/.test(id) ? this.shortName(id) : this.field(id));

  /** Of an element, where its kind is said beside it. */
  readonly shortName = (id: string): string => this.labels.get(id) ?? modelName(id, this.language, this.shortName);

  /** A worksheet's cell of text, which may be the id of something that a model adds. */
  readonly text = (text: string): string => addedName(text, this.language);

  /** The section of the design that holds an element. */
  readonly sectionOf = (id: string): string | undefined => this.groups.get(id);

  readonly isElement = (id: string): boolean => this.names.has(id);

  readonly finding = ({ rule, element }: Pick<Judged, 'rule' | 'element'>): string =>
    element ? this.pair(this.label('rule', rule), this.element(element)) : this.label('rule', rule);

  readonly requirement = (id: string): string => {
    const [rule = '', element] = id.split(':');
    return element === undefined ? this.label('requirement', id) : this.finding({ rule, element });
  };

  /** What a finding lacks: fields of the design, or a table, which keeps its name. */
  readonly missing = (what: string): string =>
    what
      .split(', ')
      .map((each) => {
        const said = this.label('missing', each);
        return said === each && /^[a-z][a-zA-Z\d.]*$/.test(each) ? this.field(each) : said;
      })
      .join(', ');

  readonly unit = (unit: string | null | undefined): string => (unit ? this.label('unit', unit) : '');

  readonly signed = (value: number, places: number): string => {
    const rounded = Number(value.toFixed(places));
    return (rounded > 0 ? '+' : rounded < 0 ? '−' : '') + this.format.number(Math.abs(rounded), places);
  };

  readonly citation = ({ clause, table }: Pick<Judged, 'clause' | 'table'>): string =>
    (!table || clause.includes(table) ? clause : `${clause}, Table ${table.replace(/^Table /, '')}`).replace(
      /\bTable\b/g,
      this.say('table'),
    );

  readonly value = (value: unknown, field = ''): string => {
    if (typeof value === 'boolean') return this.say(value ? 'yes' : 'no');
    if (typeof value === 'number') return this.format.number(value);
    if (typeof value === 'string' && /(^|\.)(system|ventilation|plant)$/.test(field))
      return modelName(value, this.language);
    if (typeof value === 'string') return VERBATIM.test(field) ? value : this.choice(value);
    if (Array.isArray(value)) return value.map((each) => this.value(each, field)).join('; ');
    if (typeof value !== 'object' || value === null) return ABSENT;
    return Object.entries(value)
      .map(([key, each]) => this.pair(this.field(key), this.value(each, key)))
      .join(', ');
  };

  private choice(value: string): string {
    if (this.large && /^([a-z-]+|[\d.]+)((;? )([a-z-]+|[\d.]+))+$/.test(value) && /;|\d$/.test(value)) {
      // A day of a schedule, or the layers of an assembly.
      const read = (word: string): unknown =>
        word === 'true' || word === 'false' ? word === 'true' : /^[\d.]+$/.test(word) ? Number(word) : word;
      return value
        .split('; ')
        .map((entry) =>
          entry
            .split(' ')
            .map((word) => this.value(read(word)))
            .join(' / '),
        )
        .join('; ');
    }
    const isCurve = /^-?\d+(\.\d+)?(;? -?\d+(\.\d+)?)*$/.test(value);
    if (!isCurve) return reportTerm('value', value, this.language, this.large);
    return value.replace(/(\d) /g, '$1 / ').replace(/-?[\d.]+/g, (figure) => this.format.number(Number(figure)));
  }
}

export function useWording(design?: unknown): Wording {
  const { language } = useLanguage();
  const format = useFormat();
  return useMemo(() => new Wording(language, format, design), [language, format, design]);
}
