import { checkOptions, editions } from '@lintel/codes';
import { accept } from '../bad-input';
import { pathLines, STATUS_MEANINGS } from '../print/clauses';
import { paragraphs, table } from '../print/layout';
import { print, printJson } from '../print/terminal';

export function listCodes(code: string | undefined, { json }: { readonly json?: boolean }): void {
  if (code !== undefined) accept(checkOptions({ code }));
  const listed = editions().filter(({ id }) => id === (code ?? id));
  if (json) return printJson(listed);
  const sections = listed.flatMap((edition) => [
    [`${edition.id}: ${edition.title}`, ...pathLines(edition)],
    table(edition.coverage.map(({ clause, status, subject }) => [`  ${status}`, clause, subject])),
  ]);
  print(paragraphs(...sections, STATUS_MEANINGS));
}
