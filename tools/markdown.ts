import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';

/** The tools run from dist/tools. */
export const ROOT: string = join(__dirname, '../..');

/** Aligned, so that it also reads well in a terminal. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = header.map((_, i) => Math.max(3, ...[header, ...rows].map((row) => row[i]?.length ?? 0)));
  const line = (cells: readonly string[]): string =>
    `| ${widths.map((width, i) => (cells[i] ?? '').padEnd(width)).join(' | ')} |`;
  return [line(header), line(widths.map((width) => '-'.repeat(width))), ...rows.map(line)].join('\n');
}

export function signed(value: number, decimals: number): string {
  const digits = Math.abs(value).toFixed(decimals);
  return `${Number(digits) === 0 ? '' : value < 0 ? '-' : '+'}${digits}`;
}

/** Replaces what stands between `<!-- NAME -->` and `<!-- /NAME -->` in a page of docs/. */
export async function writeSection(page: string, name: string, text: string): Promise<void> {
  const filepath = join(ROOT, 'docs', page);
  const source = readFileSync(filepath, 'utf8');
  const [start, end] = [source.indexOf(`<!-- ${name} -->`), source.indexOf(`<!-- /${name} -->`)];
  if (start < 0 || end < start) throw new Error(`docs/${page} has no section ${name}`);
  const updated = `${source.slice(0, start)}<!-- ${name} -->\n\n${text}\n\n${source.slice(end)}`;
  writeFileSync(filepath, await format(updated, { ...(await resolveConfig(filepath)), filepath }));
}
