import { editions } from '@lintel/codes';
import { paragraphs, table } from '../print/layout';
import { print, printJson } from '../print/terminal';

export function listCodes({ json }: { readonly json?: boolean }): void {
  if (json) return printJson(editions());
  const sections = editions().flatMap(({ id, title, paths, steps, coverage }) => [
    [`${id}: ${title}`, `Paths: ${paths.join(', ')}`, ...(steps.length > 0 ? [`Steps: ${steps.join(', ')}`] : [])],
    table(coverage.map(({ clause, status, subject }) => [`  ${status}`, clause, subject])),
  ]);
  print(paragraphs(...sections, ['declared: taken as the design states it, for the official to check.']));
}
