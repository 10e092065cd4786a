import type { Assessment, EndUse, Finding } from '@lintel/codes';
import { describeNotice, label, stepName, type Language } from '@lintel/messages';
import { costTables } from '../tables/cost';
import { groupsOf, headingOf } from '../tables/table';
import { Wording } from '../wording';
import { buildingTables } from './building-tables';

export interface NamedResult {
  readonly name: string;
  readonly assessment: Assessment;
}

type Value = string | number | undefined;
/** Headings beside their values. */
type Line = readonly (readonly [string, Value])[];

export interface ResultSheet {
  readonly name: string;
  readonly rows: readonly (readonly Value[])[];
  readonly headingRow: 0;
}

const word = (id: string, language: Language): string =>
  describeNotice({ code: `results-${id}`, figures: {} }, language);

/** For a workbook. Figures are unrounded numbers, and a sheet that would be empty is left out. */
export function resultSheets(results: readonly NamedResult[], language: Language): ResultSheet[] {
  const each = (linesOf: (assessment: Assessment) => Line[]): Line[] =>
    results.flatMap(({ name, assessment }) =>
      linesOf(assessment).map((line): Line => [[word('design', language), name], ...line]),
    );
  const sheets = {
    summary: each((assessment) => [summary(assessment, language)]),
    findings: each(({ findings }) => findings.map((finding) => findingLine(finding, language))),
    energy: each((assessment) => energyLines(assessment, language)),
    warnings: each(({ warnings }) =>
      warnings.map((warning) =>
        headed({ warning: warning.code, message: describeNotice(warning, language) }, language),
      ),
    ),
  };
  const common = Object.entries(sheets)
    .filter(([id, lines]) => id === 'summary' || lines.length > 0)
    .map(([id, lines]): ResultSheet => ({ name: word(id, language), rows: rowsOf(lines), headingRow: 0 }));
  return [...common, ...tableSheets(results, language)];
}

/** Designs share a sheet where their tables have the same headings. */
function tableSheets(results: readonly NamedResult[], language: Language): ResultSheet[] {
  const words = new Wording(language, true);
  const tables = results.flatMap(({ name, assessment }) =>
    [...costTables(assessment.cost, words), ...buildingTables(assessment, words)].map(({ title, columns, rows }) => ({
      title,
      headings: [word('design', language), ...columns.map(headingOf)],
      rows: rows.map((row) => [name, ...row]),
    })),
  );
  return groupsOf(tables, ({ title, headings }) => JSON.stringify([title, headings])).map((alike) => ({
    name: alike[0].title,
    rows: [alike[0].headings, ...alike.flatMap(({ rows }) => rows)],
    headingRow: 0,
  }));
}

/** For CSV, which holds one table: a row for each finding, with the summary of its design. */
export function findingRows(results: readonly NamedResult[], language: Language): Value[][] {
  return rowsOf(
    results.flatMap(({ name, assessment }) => {
      const design: Line = [[word('design', language), name], ...summary(assessment, language)];
      const findings = assessment.findings.length > 0 ? assessment.findings : [undefined];
      return findings.map((finding) => [...design, ...findingLine(finding, language)]);
    }),
  );
}

function rowsOf(lines: readonly Line[]): Value[][] {
  return [(lines[0] ?? []).map(([heading]) => heading), ...lines.map((line) => line.map(([, value]) => value))];
}

function headed(values: Readonly<Record<string, Value>>, language: Language): Line {
  return Object.entries(values).map(([id, value]) => [word(id, language), value]);
}

function summary(assessment: Assessment, language: Language): Line {
  const { outcome, code, path, step, highestStep, site, weather, proposed, reference, warnings } = assessment;
  return [
    ...headed({ verdict: label('outcome', outcome, language), code, path, [stepName(code)]: step }, language),
    [label('fact', `highest-${stepName(code)}`, language), highestStep],
    ...headed(
      {
        location: `${site.location}, ${site.province}`,
        zone: site.zone,
        hdd: site.hdd,
        weather: `${word(weather.kind, language)} (${weather.station})`,
        area: proposed?.floorAreaM2,
        proposed: proposed?.energyGJ.total,
        reference: reference?.energyGJ.total,
        warnings: warnings.length,
      },
      language,
    ),
    [label('fact', 'hash', language), assessment.resultHash],
  ];
}

function findingLine(finding: Finding | undefined, language: Language): Line {
  const { requirement, rule, element, citation, outcome, actual, bound, limit, unit, missing } = finding ?? {};
  const named = (group: string, id: string | undefined): Value => id && label(group, id, language);
  const hasMargin = actual !== undefined && limit !== undefined && bound !== undefined;
  const values = {
    requirement: named('requirement', requirement),
    rule: named('rule', rule),
    element,
    clause: citation && `${citation.edition} ${citation.clause}`,
    outcome: named('finding', outcome),
    actual,
    bound,
    limit,
    margin: hasMargin ? (bound === 'max' ? limit - actual : actual - limit) : undefined,
    unit: named('unit', unit),
    missing: named('missing', missing),
  };
  return headed(values, language);
}

function energyLines({ proposed, reference }: Assessment, language: Language): Line[] {
  return (Object.keys(proposed?.energyGJ ?? {}) as EndUse[]).map((use) =>
    headed(
      { use: label('energy', use, language), proposed: proposed?.energyGJ[use], reference: reference?.energyGJ[use] },
      language,
    ),
  );
}
