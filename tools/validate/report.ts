import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Invocation } from '../command';
import { ROOT, table, writeSection } from '../markdown';

export interface Criterion {
  readonly what: string;
  readonly measured: string;
  readonly required: string;
  readonly met: boolean;
}

export interface Report {
  /** What `--json` prints. */
  readonly rows: readonly object[];
  readonly criteria: readonly Criterion[];
  readonly details: readonly string[];
  /** SVG by file name, with a description. */
  readonly plots: readonly { readonly name: string; readonly description: string; readonly svg: string }[];
}

/** Prints a report, and with `--write` puts it in docs/validation.md. Returns whether every criterion is met. */
export async function publish(subject: string, report: Report, { json, write }: Invocation): Promise<boolean> {
  const { rows, criteria, details, plots } = report;
  const summary = table(
    ['Test', 'Lintel', 'Required', 'Met'],
    criteria.map(({ what, measured, required, met }) => [what, measured, required, met ? 'yes' : 'NO']),
  );
  console.log(json ? JSON.stringify(rows) : [...details, summary].join('\n\n'));
  if (write) {
    mkdirSync(join(ROOT, 'docs/plots'), { recursive: true });
    for (const { name, svg } of plots) writeFileSync(join(ROOT, 'docs/plots', `${name}.svg`), svg);
    const images = plots.map(({ name, description }) => `![${description}](plots/${name}.svg)`);
    await writeSection('validation.md', subject, [summary, ...images, ...details].join('\n\n'));
  }
  return criteria.every(({ met }) => met);
}
