import { editions } from '@lintel/codes';
import { pathLines, STATUS_MEANINGS } from '../print/clauses';
import { paragraphs, table } from '../print/layout';
import { print, printJson } from '../print/terminal';

export function listCodes({ json }: { readonly json?: boolean }): void {
  if (json) return printJson(editions());
  const sections = editions().flatMap((edition) => [
    [`${edition.id}: ${edition.title}`, ...pathLines(edition)],
    table(edition.coverage.map(({ clause, status, subject }) => [`  ${status}`, clause, subject])),
  ]);
  print(paragraphs(...sections, STATUS_MEANINGS));
}
