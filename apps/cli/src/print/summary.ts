import { blockingFindings, type Assessment } from '@lintel/codes';
import { label, type Language, stepName } from '@lintel/messages';
import { decimal, table } from './layout';
import { wording } from './wording';

export interface SummaryRow {
  readonly file: string;
  readonly assessment?: Assessment;
  readonly error?: 'bad-input' | 'failure';
}

export function standingOf({ assessment, error }: SummaryRow, lang: Language): string {
  return assessment ? label('outcome', assessment.outcome, lang) : wording({ lang })(`summary-${error}`);
}

/** A line for each file and edition, then the counts. */
export function summaryLines(rows: readonly SummaryRow[], total: number, lang: Language): string[] {
  const say = wording({ lang });
  const level = stepName(rows.find(({ assessment }) => assessment?.step !== undefined)?.assessment?.code);
  const headings = ['file', 'outcome', level, 'proposed', 'reference', 'weather', 'warnings', 'unmet'];
  const cells = rows.map((row) => [row.file, standingOf(row, lang), ...detailsOf(row, lang)]);
  const count = (outcome?: string): number => rows.filter(({ assessment }) => assessment?.outcome === outcome).length;
  return [
    ...table([headings.map((id) => say(`summary-${id}`)), ...cells], [2, 3, 4, 6]),
    '',
    say('summary-counts', {
      total,
      passed: count('complies'),
      failed: count('does-not-comply'),
      undetermined: count('undetermined'),
      unchecked: count(undefined),
    }),
  ];
}

function detailsOf({ assessment }: SummaryRow, lang: Language): string[] {
  if (!assessment) return [];
  const { highestStep, proposed, reference, weather, warnings, findings } = assessment;
  const unmet = [
    ...new Set(blockingFindings(findings).map(({ requirement }) => label('requirement', requirement, lang))),
  ];
  return [
    String(highestStep ?? '–'),
    ...[proposed, reference].map((house) => (house ? decimal(house.energyGJ.total, 1, lang) : '–')),
    weather.kind === 'estimated' ? wording({ lang })('summary-estimated') : weather.station,
    String(warnings.length),
    unmet.slice(0, 3).join(', ') + (unmet.length > 3 ? ` +${unmet.length - 3}` : ''),
  ];
}
