import { stepName } from '@lintel/messages';
import type { EditionSummary } from '@lintel/codes';

export const STATUS_MEANINGS: readonly string[] = [
  'calculated: Lintel works it out from the design.',
  'declared: taken as the design states it, for the official to check.',
  'not-covered: Lintel does not check it.',
];

export function pathLines({ id, kind, paths, steps }: EditionSummary): string[] {
  return [
    `For: ${kind === 'house' ? 'houses' : 'large buildings'}`,
    `Paths: ${paths.join(', ')}`,
    ...(steps.length > 0 ? [`${stepName(id) === 'tier' ? 'Tiers (--step)' : 'Steps'}: ${steps.join(', ')}`] : []),
  ];
}

/** The text of docs/clauses.md. */
export function clausesMarkdown(editions: readonly EditionSummary[]): string {
  const row = (...cells: string[]): string => `| ${cells.join(' | ')} |`;
  const list = (lines: readonly string[]): string => lines.map((line) => `- ${line}`).join('\n');
  const sections = editions.flatMap((edition) => [
    `## ${edition.title}`,
    list([`Code: \`${edition.id}\``, ...pathLines(edition)]),
    [
      row('Clause', 'Status', 'Subject'),
      row('---', '---', '---'),
      ...edition.coverage.map(({ clause, status, subject }) => row(clause, status, subject)),
    ].join('\n'),
  ]);
  const origin = '`npm run docs:clauses` writes this page from the rules. `lintel codes` prints the same list.';
  return `${['# Clauses covered', origin, list(STATUS_MEANINGS), ...sections].join('\n\n')}\n`;
}
