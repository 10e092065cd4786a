import type { Checked, Figures } from '../notice';
import { quoted } from '../schema-problems';
import { parseNumber } from './parse-number';
import { QUANTITIES, unitKey, type Quantity } from './quantities';

const MAX_CHARACTERS = 60;
const INCHES_PER_FOOT = 12;
const FEET_AND_INCHES = /^(\d+) ?(?:'|ft\.?|pi)[ -]*(\d[\d.,/ -]*?) ?(?:"|in\.?|po)?$/i;
const UNIT_FIRST = /^(rsi|r|usi|u)[ =-]*([\d.,]+)$/i;
const UNIT_LAST = /^([+-]? ?[.,]?\d(?:[\d.,]|[ /-](?=\d)|e[+-]?(?=\d))*) ?(.*)$/i;

export interface Notation {
  /** Of a number that gives none, as from the heading of its column. */
  readonly unit?: string;
  readonly decimalComma?: boolean;
}

/** A value as a person types it, such as `R-22`, `3,08` or `8'6"`, in the unit in which the quantity is stored. */
export function parseQuantity(value: string | number, quantity: Quantity, notation: Notation = {}): Checked<number> {
  const figures = { found: quoted(value) };
  if (typeof value === 'number') return convert(value, notation.unit ?? '', quantity, figures);
  if (value.length > MAX_CHARACTERS) return refuse('number-unreadable', figures);
  const text = plainMarks(value);

  const [, feet, inches = ''] = FEET_AND_INCHES.exec(text) ?? [];
  if (feet !== undefined) {
    const rest = parseNumber(inches, notation.decimalComma);
    if (typeof rest !== 'number' || rest >= INCHES_PER_FOOT) return refuse('number-unreadable', figures);
    return convert(Number(feet) * INCHES_PER_FOOT + rest, 'in', quantity, figures);
  }
  const first = UNIT_FIRST.exec(text);
  const [digits = '', unit] = first ? [first[2], first[1]] : (UNIT_LAST.exec(text)?.slice(1) ?? []);
  const number = parseNumber(digits, notation.decimalComma);
  if (typeof number === 'number') return convert(number, unit || (notation.unit ?? ''), quantity, figures);
  if (number === 'number-unreadable') return refuse(number, figures);
  return refuse(number, {
    ...figures,
    whole: digits.replace(/[.,]/, ''),
    decimal: digits.replace(/[.,](\d+)/, '.$10'),
  });
}

/** Undoes what word processors and French typography do to spaces, dashes, quotes and fractions. */
function plainMarks(text: string): string {
  return text
    .replace(/[¼-¾⅛-⅞]/g, (fraction) => ` ${fraction.normalize('NFKC').replace('⁄', '/')}`)
    .replace(/\s+/g, ' ')
    .replace(/[\u2010-\u2014\u2212]/g, '-')
    .replace(/[’‘′]/g, "'")
    .replace(/[”“″]|''/g, '"')
    .trim();
}

function convert(number: number, unit: string, quantity: Quantity, figures: Figures): Checked<number> {
  if (unit === '') return { ok: true, value: number };
  const key = unitKey(unit);
  const about = { ...figures, unit: quoted(unit), units: quantity.examples };
  const factor = Object.hasOwn(quantity.from, key) ? quantity.from[key] : undefined;
  if (factor === 1) return { ok: true, value: number };
  if (factor !== undefined) {
    const converted = typeof factor === 'number' ? number * factor : factor(number);
    // So that 95 % is 0.95, and not a neighbour of it that fails a limit.
    return { ok: true, value: Number(converted.toPrecision(12)) || 0 };
  }
  if (quantity.ambiguous?.includes(key)) return refuse('unit-ambiguous', about);
  if (quantity.examples === '') return refuse('unit-unwanted', about);
  const known = Object.values(QUANTITIES).some(({ from }) => Object.hasOwn(from, key));
  return refuse(known ? 'unit-wrong-kind' : 'unit-unknown', about);
}

function refuse(code: string, figures: Figures): Checked<never> {
  return { ok: false, problems: [{ code, figures }] };
}
