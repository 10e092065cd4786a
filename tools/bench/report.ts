import { cpus } from 'node:os';
import type { Invocation } from '../command';
import { table, writeSection } from '../markdown';

export interface Measure {
  readonly name: string;
  readonly what: string;
  readonly ratio: number;
  readonly target: { readonly atMost: number } | { readonly atLeast: number };
}

/** Prints the ratios, and with `--write` puts them in docs/speed.md. A missed target is shown, and is no failure. */
export async function publish(
  subject: string,
  measures: readonly Measure[],
  { json, write }: Invocation,
): Promise<true> {
  const rows = measures.map(({ name, what, ratio, target }) => {
    const [goal, met] =
      'atMost' in target
        ? [`≤ ${target.atMost}`, ratio <= target.atMost]
        : [`≥ ${target.atLeast}`, ratio >= target.atLeast];
    return [`\`${name}\``, what, ratio.toFixed(2), goal, met ? 'yes' : 'NO'];
  });
  const machine = `Measured on Node ${process.versions.node}, with ${cpus().length} cores of ${cpus()[0]?.model.trim()}.`;
  const text = `${table(['Name', 'What', 'Ratio', 'Target', 'Met'], rows)}\n\n${machine}`;
  console.log(json ? JSON.stringify(measures.map(({ name, ratio }) => ({ name, ratio }))) : text);
  if (write) await writeSection('speed.md', subject, text);
  return true;
}
