import type { FindingChange, StudyItem } from '@lintel/audit';
import { escapeFormulas } from '@lintel/formats';
import { describeProblem, type Language } from '@lintel/messages';
import { stringify } from 'csv-stringify/sync';

type Cell = (item: StudyItem, finding: FindingChange | undefined, language: Language) => string | number | undefined;

const COLUMNS: Readonly<Record<string, Cell>> = {
  submission_id: (item) => item.submissionId,
  title: (item) => item.title,
  decision: (item) => item.decision,
  kind: (item) => item.kind,
  decided_at: (item) => item.decidedAt,
  change: ({ impact }) => impact.change,
  verdict_before: ({ impact }) => impact.before?.outcome,
  verdict_after: ({ impact }) => impact.after?.outcome,
  highest_step_before: ({ impact }) => impact.before?.highestStep,
  highest_step_after: ({ impact }) => impact.after?.highestStep,
  requirement: (_, finding) => finding?.requirement,
  rule: (_, finding) => finding?.rule,
  clause: (_, finding) => finding?.clause,
  unit: (_, finding) => finding?.unit,
  ...sides('outcome'),
  ...sides('actual'),
  ...sides('limit'),
  ...sides('margin'),
  margin_change: (_, finding) => finding?.marginChange,
  problems: ({ impact }, _, language) => impact.problems.map((each) => describeProblem(each, language)).join(' '),
};

function sides(figure: 'outcome' | 'actual' | 'limit' | 'margin'): Record<string, Cell> {
  return {
    [`${figure}_before`]: (_, finding) => finding?.before?.[figure],
    [`${figure}_after`]: (_, finding) => finding?.after?.[figure],
  };
}

/** Excel reads accents only after a byte-order mark. */
export const CSV_HEADER = `\ufeff${Object.keys(COLUMNS).join(',')}\r\n`;

/** A line for each finding that differs, or one for a decision that has none. */
export function csvLines(items: readonly StudyItem[], language: Language): string {
  const rows = items.flatMap((item) =>
    (item.impact.findings.length > 0 ? item.impact.findings : [undefined]).map((finding) =>
      Object.values(COLUMNS).map((cell) => cell(item, finding, language)),
    ),
  );
  return stringify(rows, { record_delimiter: 'windows', quoted_string: true, cast: { string: escapeFormulas } });
}
