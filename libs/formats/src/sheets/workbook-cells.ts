import { excerpt } from '../refuse';
import type { XmlElement } from '../xml/read-xml';
import { tidy, type Cell } from './grid';
import { childrenOf, WorkbookRefused } from './workbook-parts';

export interface CellContext {
  readonly strings: readonly string[];
  /** By the number of a cell's style. */
  readonly formats: readonly NumberFormat[];
  /** The program that wrote it calculates nothing, and may have stored 0 for each formula. */
  readonly uncalculated: boolean;
}

type NumberFormat = 'percent' | 'date' | 'plain';

export function formatsOf(styles: XmlElement | undefined): NumberFormat[] {
  const custom = new Map(
    childrenOf(styles, 'numFmts', 'numFmt').map(({ attributes: { numFmtId, formatCode = '' } }) => {
      // Without literal text, colours and locales.
      const code = formatCode.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general/gi, '');
      return [numFmtId, code.includes('%') ? 'percent' : /[dmyhs]/i.test(code) ? 'date' : 'plain'] as const;
    }),
  );
  return childrenOf(styles, 'cellXfs', 'xf').map(({ attributes: { numFmtId } }) => {
    const id = Number(numFmtId);
    const isDate = (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
    return custom.get(numFmtId) ?? (id === 9 || id === 10 ? 'percent' : isDate ? 'date' : 'plain');
  });
}

/** Plain or in runs of several fonts. */
export function textOf(item: XmlElement | undefined): string {
  const runs = [...childrenOf(item, 't'), ...childrenOf(item, 'r', 't')];
  return decoded(runs.map(({ text }) => text).join(''));
}

function decoded(text: string): string {
  const plain = text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  return tidy(plain).normalize('NFC');
}

/** A formula gives the value that was saved with it. An empty cell gives ''. */
export function cellOf(element: XmlElement, { strings, formats, uncalculated }: CellContext): Cell {
  const { t: type = 'n', s: style = '0' } = element.attributes;
  const saved = childrenOf(element, 'v')[0]?.text.trim();
  const isFormula = childrenOf(element, 'f').length > 0;
  const broken = (code: string): Cell => ({ broken: { code, figures: { found: excerpt(saved ?? '') } } });
  if (type === 'inlineStr') return textOf(childrenOf(element, 'is')[0]);
  if (isFormula && (saved === undefined || (type === 'n' && (saved === '' || (uncalculated && saved === '0'))))) {
    return broken('cell-not-calculated');
  }
  if (!saved) return '';
  if (type === 'str') return decoded(saved);
  if (type === 'b') return saved === '1' || saved === 'true';
  if (type === 'e') return broken('cell-error');
  if (type === 's') {
    const text = strings[Number(saved)];
    if (text === undefined) throw new WorkbookRefused('workbook-damaged');
    return text;
  }
  const format = formats[Number(style)];
  if (type === 'd' || format === 'date') return broken('cell-is-date');
  const number = Number(saved);
  if (!Number.isFinite(number)) return broken('cell-error');
  // A spreadsheet shows 15 digits, and what a formula leaves beyond them is noise.
  if (format === 'percent') return `${Number((number * 100).toPrecision(15))} %`;
  return (isFormula ? Number(number.toPrecision(15)) : number) || 0;
}
