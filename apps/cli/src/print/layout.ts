import type { Language } from '@lintel/messages';

const TEXT_WIDTH = 96;

/** Lines up the columns. A row that is a string stands by itself, as a heading. */
export function table(rows: readonly (string | readonly string[])[], rightAligned: readonly number[] = []): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    if (typeof row !== 'string') row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, cell.length)));
  }
  const pad = (cell: string, i: number): string =>
    cell[rightAligned.includes(i) ? 'padStart' : 'padEnd'](widths[i] ?? 0);
  return rows.map((row) => (typeof row === 'string' ? row : row.map(pad).join('  ').trimEnd()));
}

/** With a blank line between those that are not empty. */
export function paragraphs(...blocks: readonly (readonly string[])[]): string[] {
  return blocks.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1);
}

export function bullet(text: string): string[] {
  const lines: string[] = [];
  let line = '  -';
  for (const word of text.split(' ')) {
    if (line.length + word.length >= TEXT_WIDTH && line.length > 3) {
      lines.push(line);
      line = '   ';
    }
    line += ` ${word}`;
  }
  return [...lines, line];
}

export function decimal(value: number, places: number, language: Language): string {
  const digits = value.toFixed(places).replace(/^-(?=[0.]*$)/, '');
  return language === 'fr' ? digits.replace('.', ',') : digits;
}
