import type { Citation } from '@lintel/codes';
import type { Figures } from '@lintel/design';
import { addedName, label, modelName, reportTerm, reportText, type Language, type ReportKey } from '@lintel/messages';

export const ABSENT = '–';
/** Fields that hold a person's own words or ids, which are never translated. */
const VERBATIM = /(^|\.)(in|encloses|owner|designer|modeller|tablesSource|slabsInsulatedOnTop)$/;
const VERBATIM_IN_BUILDING = /(^|\.)(assembly|product|block|schedule|waterLoop|serviceWater|address|ventilationBasis)$/;

const MAX_PLACES = 8;

const withoutZeros = (digits: string): string => digits.replace(/[.,]0+$|([.,]\d*[1-9])0+$/, '$1');

/** Text and numbers in one language. Nothing here depends on the machine's locale. */
export class Wording {
  /** A few terms mean something else in a `large` building. */
  constructor(
    readonly language: Language,
    private readonly large = false,
  ) {}

  readonly say = (key: ReportKey, figures?: Figures): string => reportText(key, this.language, figures);

  readonly label = (group: string, id: string, figures?: Figures): string => label(group, id, this.language, figures);

  readonly pair = (name: string, value: string): string => this.say('pair', { name, value });

  readonly fixed = (value: number, places: number): string => {
    const digits = value.toFixed(places).replace(/^-(?=[0.]*$)/, '');
    return (this.language === 'fr' ? digits.replace('.', ',') : digits).replace('-', '−');
  };

  readonly signed = (value: number, places: number, write = this.fixed): string =>
    (Number(value.toFixed(places)) > 0 ? '+' : '') + write(value, places);

  /** Without trailing zeros. */
  readonly number = (value: number, maxPlaces = 3): string => withoutZeros(this.fixed(value, maxPlaces));

  /** With a space between thousands, as both languages allow. */
  readonly grouped = (value: number, places: number): string =>
    this.fixed(value, places).replace(/\d{4,}(?<![.,]\d+)/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, '\u00a0'));

  /** A figure of any size, to so many significant digits or to the unit. */
  readonly figure = (value: number, digits = 4): string => {
    const magnitude = Number(value.toExponential().split('e')[1]);
    const places = Math.min(MAX_PLACES, Math.max(0, digits - 1 - magnitude));
    return withoutZeros(this.grouped(value, places));
  };

  /** A choice of a design, to start a line. */
  readonly name = (value: string): string => this.value(value).replace(/^./, (first) => first.toUpperCase());

  /** An id, in words if it is of something that a model adds or splits. */
  readonly id = (id: string): string => modelName(id, this.language);

  /** A worksheet's cell of text, which may be such an id. */
  readonly text = (text: string): string => addedName(text, this.language);

  /** A worksheet's coded cell. */
  readonly cell = (code: string): string => {
    const text = this.label('cell', code);
    return text === code ? this.value(code) : text;
  };

  /** `floor.rsi` reads as "Floor / Effective RSI". */
  readonly field = (path: string): string =>
    path
      .split('.')
      .map((step) => reportTerm('field', step, this.language, this.large))
      .join(' / ');

  readonly value = (value: string | number | boolean | undefined, field = '', maxPlaces = 3): string => {
    if (value === undefined || value === '') return ABSENT;
    if (typeof value === 'boolean') return this.say(value ? 'yes' : 'no');
    if (typeof value === 'number') return this.number(value, maxPlaces);
    if (this.large && /(^|\.)(system|ventilation|plant)$/.test(field)) return this.id(value);
    if (VERBATIM.test(field) || (this.large && VERBATIM_IN_BUILDING.test(field))) return value;
    const isCurve = /^-?\d+(\.\d+)?(;? -?\d+(\.\d+)?)*$/.test(value);
    if (!isCurve) return reportTerm('value', value, this.language, this.large);
    const point = (text: string): string =>
      text
        .split(' ')
        .map((each) => this.number(Number(each), maxPlaces))
        .join(' / ');
    return value.split('; ').map(point).join('; ');
  };

  readonly clause = (clause: string): string =>
    clause.replace(/\bTable\b/g, this.say('table')).replaceAll(' to ', ` ${this.say('through')} `);

  readonly citation = ({ clause, table }: Citation): string =>
    this.clause(
      table === undefined || clause.includes(table) ? clause : `${clause}, Table ${table.replace(/^Table /, '')}`,
    );
}

export const dayOf = (instant: string): string => instant.slice(0, 10);

export function clipped(text: string, length: number): string {
  const characters = [...text.replace(/\s+/g, ' ').trim()];
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : characters.join('');
}
