import { accessSync, constants } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Assessment } from '@lintel/codes';
import type { Design } from '@lintel/design';
import type { Language } from '@lintel/messages';
import { BadInput } from '../bad-input';
import { refuseToOverwrite, systemProblem } from '../files';
import type { SummaryRow } from '../print/summary';

/** By design, then by edition. Under several editions, each name ends in `-CODE.pdf`. */
export function reportNames(
  report: string | undefined,
  files: readonly string[],
  codes: readonly string[],
): string[][] {
  return namesByDesign(report, files).map((name) =>
    codes.length === 1 ? [name] : codes.map((code) => `${name.slice(0, -4)}-${code}.pdf`),
  );
}

/** One design's report is `out.pdf`. Several are `out-NAME.pdf`, numbered where two files share a name. */
function namesByDesign(report: string | undefined, files: readonly string[]): string[] {
  if (report === undefined) return [];
  // Or `--report *.h2k` would write over the first design.
  if (!/\.pdf$/i.test(report)) throw misnamed(report, '.pdf');
  if (files.length === 1) return [report];
  const taken = new Set<string>();
  return files.map((file) => {
    const stem = `${report.slice(0, -4)}-${basename(file).replace(/(\.[^.]*)?(\.gz)?$/i, '')}`;
    let name = `${stem}.pdf`;
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${stem}-${n}.pdf`;
    taken.add(name.toLowerCase());
    return name;
  });
}

/** Before the work begins, so that a long batch is not lost to a mistyped folder. */
export function checkOutputs(reports: readonly string[], results: string | undefined, inputs: readonly string[]): void {
  if (results !== undefined && !/\.(csv|xlsx)$/i.test(results)) throw misnamed(results, '.csv, .xlsx');
  for (const file of [...reports, results ?? []].flat()) {
    refuseToOverwrite(file, inputs);
    try {
      accessSync(dirname(file), constants.W_OK);
    } catch (error) {
      throw new BadInput([systemProblem(file, error)]);
    }
  }
}

export async function saveReports(
  files: readonly string[] | undefined,
  design: Design,
  assessments: readonly Assessment[],
  language: Language,
): Promise<void> {
  for (const [i, assessment] of assessments.entries()) {
    const file = files?.[i];
    if (file === undefined) continue;
    const { writeReport } = await import('../services/report');
    await writing(file, () => writeReport({ design, assessment, language, file }));
  }
}

export async function exportResults(
  file: string | undefined,
  rows: readonly SummaryRow[],
  language: Language,
): Promise<void> {
  const results = rows.flatMap(({ file: name, assessment }) => (assessment ? { name, assessment } : []));
  if (file === undefined) return;
  const { writeResults } = await import('../services/results');
  await writing(file, () => writeResults(results, file, language));
}

async function writing(file: string, write: () => Promise<void> | void): Promise<void> {
  try {
    await write();
  } catch (error) {
    // A service is built apart from the command, so its BadInput is another class.
    const { problems, path } = error as Partial<BadInput & NodeJS.ErrnoException>;
    if (problems) throw new BadInput(problems);
    throw path === file ? new BadInput([systemProblem(file, error)]) : error;
  }
}

function misnamed(file: string, endings: string): BadInput {
  return new BadInput([{ file, code: 'output-misnamed', figures: { endings } }]);
}
