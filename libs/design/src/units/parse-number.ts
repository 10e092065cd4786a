export type NumberFault = 'number-ambiguous' | 'number-unreadable';

const GROUPED = /^(\d{1,3}(?:([ ,.])\d{3})(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/**
 * Digits with a decimal point or comma, and perhaps thousands apart. `1,200` could be either, unless the file is known
 * to use decimal commas; and in such a file `1.200` is the doubtful one.
 */
export function parseNumber(text: string, decimalComma = false): number | NumberFault {
  const sign = text.startsWith('-') ? -1 : 1;
  const digits = text.replace(/^[+-] ?/, '');
  if ((decimalComma ? /^[1-9]\d{0,2}\.\d{3}$/ : /^[1-9]\d{0,2},\d{3}$/).test(digits)) return 'number-ambiguous';
  if (/^(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d{1,3})?$/i.test(digits)) return sign * Number(digits.replace(',', '.')) || 0;
  const [, whole, , decimals = '0'] = GROUPED.exec(digits) ?? [];
  if (whole !== undefined) return sign * Number(`${whole.replace(/\D/g, '')}.${decimals}`) || 0;
  // Sizes in inches: 5 1/2.
  const [, units = '0', top, bottom] = /^(?:(\d+)[ -])?(\d\d?)\/(2|4|8|16|32)$/.exec(digits) ?? [];
  if (!(Number(top) < Number(bottom))) return 'number-unreadable';
  return sign * (Number(units) + Number(top) / Number(bottom));
}
