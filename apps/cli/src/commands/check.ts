import { assess, checkOptions, type Assessment, type AssessOptions } from '@lintel/codes';
import { tablesCodeOf, type Checked, type Design } from '@lintel/design';
import { readTables, readWeather } from '@lintel/formats';
import type { Language } from '@lintel/messages';
import { accept, BadInput, inFile } from '../bad-input';
import { EXIT } from '../exit';
import { acceptAll, libraryWeather, readBuilding, readIfNamed, type WeatherChoice } from '../files';
import { reportOwnFailure } from '../own-failure';
import { describedProblems, problemLines, type DescribedProblem } from '../print/problems';
import { withProgress } from '../print/progress';
import { standingOf, summaryLines, type SummaryRow } from '../print/summary';
import { print, printJson, printToError } from '../print/terminal';
import { verdictLines } from '../print/verdict';
import { withMessages } from '../print/warnings';
import { checkOutputs, exportResults, reportNames, saveReport } from './check-outputs';

const STATUS = { complies: EXIT.done, 'does-not-comply': EXIT.doesNotComply, undetermined: EXIT.undetermined };
const GRAVEST_FIRST = [EXIT.ownFailure, EXIT.badInput, EXIT.doesNotComply, EXIT.undetermined];

export interface CheckOptions extends AssessOptions, WeatherChoice {
  readonly weather?: string;
  readonly tables?: string;
  readonly combine?: boolean;
  readonly report?: string;
  readonly export?: string;
  readonly lang: Language;
  readonly json?: boolean;
}

interface CheckedFile extends SummaryRow {
  readonly problems?: readonly DescribedProblem[];
}

type Assess = (design: Design) => Checked<Assessment>;

export async function check(files: readonly string[], options: CheckOptions): Promise<number> {
  const { code, path, step, location, hdd, zeroCarbonLevel, lang } = options;
  const asked = { code, path, step, location, hdd, zeroCarbonLevel };
  const isOne = files.length === 1 || options.combine;
  const reports = reportNames(options.report, isOne ? files.slice(0, 1) : files);
  const building: Checked<Design | undefined> = isOne ? readBuilding(files) : { ok: true, value: undefined };
  const [design, weather, tables] = acceptAll(
    building,
    readIfNamed(options.weather, readWeather),
    readIfNamed(options.tables, readTables),
    checkOptions(asked),
  );
  if (tables && tables.code !== tablesCodeOf(code)) {
    throw new BadInput([{ file: options.tables, code: 'tables-other-edition', figures: { found: tables.code, code } }]);
  }
  checkOutputs(reports, options.export, [...files, options.weather ?? [], options.tables ?? []].flat());
  const assessed: Assess = (each) => {
    const year = weather ?? libraryWeather(each, options);
    return withProgress(lang, (onProgress) => assess(each, year, asked, tables, onProgress));
  };
  if (!design) return checkEach(files, reports, assessed, options);

  const file = files.join(' + ');
  const assessment = accept(assessed(design));
  // Before anything is printed, so that a failure here leaves one JSON document.
  await saveReport(reports[0], design, assessment, lang);
  await exportResults(options.export, [{ file, assessment }], lang);
  if (options.json) printJson(jsonOf(assessment, lang));
  else print(verdictLines(assessment, design.name ?? file, lang));
  return STATUS[assessment.outcome];
}

async function checkEach(
  files: readonly string[],
  reports: readonly string[],
  assessed: Assess,
  { lang, json, export: exportFile }: CheckOptions,
): Promise<number> {
  const results: CheckedFile[] = [];
  for (const [i, file] of files.entries()) {
    const result = await checkOneOfMany(file, reports[i], assessed, lang);
    results.push(result);
    printToError([
      `[${i + 1}/${files.length}] ${file}: ${standingOf(result, lang)}`,
      ...(result.error === 'bad-input' ? problemLines(result.problems ?? [], lang) : []),
    ]);
  }
  await exportResults(exportFile, results, lang);
  if (json) {
    printJson(
      results.map(({ file, assessment, error, problems }) =>
        assessment ? { file, ...jsonOf(assessment, lang) } : { file, error, problems },
      ),
    );
  } else print(summaryLines(results, lang));
  const statuses = results.map(({ assessment, error }) => {
    if (assessment) return STATUS[assessment.outcome];
    return error === 'bad-input' ? EXIT.badInput : EXIT.ownFailure;
  });
  return GRAVEST_FIRST.find((status) => statuses.includes(status)) ?? EXIT.done;
}

async function checkOneOfMany(
  file: string,
  report: string | undefined,
  assessed: Assess,
  lang: Language,
): Promise<CheckedFile> {
  try {
    const design = accept(readBuilding([file]));
    const assessment = accept(inFile(file, assessed(design)));
    await saveReport(report, design, assessment, lang);
    return { file, assessment };
  } catch (error) {
    if (error instanceof BadInput)
      return { file, error: 'bad-input', problems: describedProblems(error.problems, lang) };
    reportOwnFailure(error, false);
    const message = error instanceof Error ? error.message : String(error);
    return { file, error: 'failure', problems: [{ code: 'failure', figures: {}, message }] };
  }
}

function jsonOf(assessment: Assessment, language: Language): object {
  const findings = assessment.findings.map((finding) => ({ ...finding, clause: finding.citation.clause }));
  return { ...assessment, findings, warnings: withMessages(assessment.warnings, language) };
}
