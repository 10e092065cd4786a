import { assess, optionsForEach, type Assessment, type AssessOptions } from '@lintel/codes';
import type { Checked, Design } from '@lintel/design';
import { readWeather } from '@lintel/formats';
import type { Language } from '@lintel/messages';
import { accept, BadInput, inFile } from '../bad-input';
import { EXIT } from '../exit';
import { acceptAll, libraryWeather, readBuilding, readIfNamed, type WeatherChoice } from '../files';
import { reportOwnFailure } from '../own-failure';
import { describedProblems, problemLines, type DescribedProblem } from '../print/problems';
import { withProgress } from '../print/progress';
import { lackingLines, sideBySideLines } from '../print/side-by-side';
import { standingOf, summaryLines, type SummaryRow } from '../print/summary';
import { print, printJson, printToError } from '../print/terminal';
import { verdictLines } from '../print/verdict';
import { withMessages } from '../print/warnings';
import { checkOutputs, exportResults, reportNames, saveReports } from './check-outputs';
import { readTablesFor } from './check-tables';

const STATUS = { complies: EXIT.done, 'does-not-comply': EXIT.doesNotComply, undetermined: EXIT.undetermined };
const GRAVEST_FIRST = [EXIT.ownFailure, EXIT.badInput, EXIT.doesNotComply, EXIT.undetermined];

export interface CheckOptions extends Omit<AssessOptions, 'code'>, WeatherChoice {
  readonly code: readonly string[];
  readonly weather?: string;
  readonly tables?: readonly string[];
  readonly combine?: boolean;
  readonly report?: string;
  readonly export?: string;
  readonly lang: Language;
  readonly json?: boolean;
}

interface CheckedFile extends SummaryRow {
  readonly problems?: readonly DescribedProblem[];
}

/** Under each edition, in the order asked. */
type Assess = (design: Design) => Checked<Assessment[]>;

export async function check(files: readonly string[], options: CheckOptions): Promise<number> {
  const { code: codes, path, step, location, hdd, zeroCarbonLevel, lang, tables: tableFiles = [] } = options;
  const asked = { path, step, location, hdd, zeroCarbonLevel };
  const isOne = files.length === 1 || options.combine;
  const reports = reportNames(options.report, isOne ? files.slice(0, 1) : files, codes);
  const building: Checked<Design | undefined> = isOne ? readBuilding(files) : { ok: true, value: undefined };
  const [design, weather, tablesOf, editions] = acceptAll(
    building,
    readIfNamed(options.weather, readWeather),
    readTablesFor(codes, tableFiles),
    optionsForEach(codes, asked),
  );
  checkOutputs(reports.flat(), options.export, [...files, options.weather ?? [], ...tableFiles].flat());
  const lacking = lackingLines(asked, editions, lang);
  if (lacking.length > 0) printToError(lacking);
  const assessed: Assess = (each) => {
    const year = weather ?? libraryWeather(each, options);
    const value: Assessment[] = [];
    for (const edition of editions) {
      const result = withProgress(lang, (onProgress) =>
        assess(each, year, edition, tablesOf(edition.code), onProgress),
      );
      if (!result.ok) return result;
      value.push(result.value);
    }
    return { ok: true, value };
  };
  if (!design) return checkEach(files, reports, assessed, options);

  const file = files.join(' + ');
  const assessments = accept(assessed(design));
  const results = assessments.map((assessment) => ({ file, assessment }));
  // Before anything is printed, so that a failure here leaves one JSON document.
  await saveReports(reports[0], design, assessments, lang);
  await exportResults(options.export, named(results, codes), lang);
  const only = codes.length === 1 ? assessments[0] : undefined;
  const name = design.name ?? file;
  if (options.json) printJson(only ? jsonOf(only, lang) : assessments.map((each) => jsonOf(each, lang)));
  else print(only ? verdictLines(only, name, lang) : sideBySideLines(assessments, name, lang));
  return gravestOf(results);
}

async function checkEach(
  files: readonly string[],
  reports: readonly (readonly string[])[],
  assessed: Assess,
  { code: codes, lang, json, export: exportFile }: CheckOptions,
): Promise<number> {
  const results: CheckedFile[] = [];
  for (const [i, file] of files.entries()) {
    const ofFile = await checkOneOfMany(file, reports[i], assessed, lang);
    results.push(...ofFile);
    printToError(
      named(ofFile, codes).flatMap((result) => [
        `[${i + 1}/${files.length}] ${result.file}: ${standingOf(result, lang)}`,
        ...(result.error === 'bad-input' ? problemLines(result.problems ?? [], lang) : []),
      ]),
    );
  }
  await exportResults(exportFile, named(results, codes), lang);
  if (json) {
    printJson(
      results.map(({ file, assessment, error, problems }) =>
        assessment ? { file, ...jsonOf(assessment, lang) } : { file, error, problems },
      ),
    );
  } else print(summaryLines(named(results, codes), files.length, lang));
  return gravestOf(results);
}

/** Under several editions, a row's name says which. */
function named(results: readonly CheckedFile[], codes: readonly string[]): CheckedFile[] {
  return results.map((result) =>
    codes.length > 1 && result.assessment ? { ...result, file: `${result.file} (${result.assessment.code})` } : result,
  );
}

function gravestOf(results: readonly CheckedFile[]): number {
  const statuses = results.map(({ assessment, error }) => {
    if (assessment) return STATUS[assessment.outcome];
    return error === 'bad-input' ? EXIT.badInput : EXIT.ownFailure;
  });
  return GRAVEST_FIRST.find((status) => statuses.includes(status)) ?? EXIT.done;
}

async function checkOneOfMany(
  file: string,
  reports: readonly string[] | undefined,
  assessed: Assess,
  lang: Language,
): Promise<CheckedFile[]> {
  try {
    const design = accept(readBuilding([file]));
    const assessments = accept(inFile(file, assessed(design)));
    await saveReports(reports, design, assessments, lang);
    return assessments.map((assessment) => ({ file, assessment }));
  } catch (error) {
    if (error instanceof BadInput)
      return [{ file, error: 'bad-input', problems: describedProblems(error.problems, lang) }];
    reportOwnFailure(error, false);
    const message = error instanceof Error ? error.message : String(error);
    return [{ file, error: 'failure', problems: [{ code: 'failure', figures: {}, message }] }];
  }
}

function jsonOf(assessment: Assessment, language: Language): object {
  const findings = assessment.findings.map((finding) => ({ ...finding, clause: finding.citation.clause }));
  return { ...assessment, findings, warnings: withMessages(assessment.warnings, language) };
}
