import { tablesCodeOf, type Checked, type StoredTables } from '@lintel/design';
import { readTables } from '@lintel/formats';
import type { FileProblem } from '../bad-input';
import { readFile } from '../files';

/** Reads the files of adopted tables, and gives each edition its own. A file that none of them uses is refused. */
export function readTablesFor(
  codes: readonly string[],
  files: readonly string[],
): Checked<(code: string) => StoredTables | undefined> {
  const byCode = new Map<string, StoredTables>();
  const problems = files.flatMap((file): readonly FileProblem[] => {
    const read = readFile(file, readTables);
    if (!read.ok) return read.problems;
    const found = read.value.code;
    if (byCode.has(found)) return [{ file, code: 'tables-repeated', figures: { code: found } }];
    byCode.set(found, read.value);
    if (codes.map(tablesCodeOf).includes(found)) return [];
    return [{ file, code: 'tables-other-edition', figures: { found, code: codes.join(', ') } }];
  });
  return problems.length > 0 ? { ok: false, problems } : { ok: true, value: (code) => byCode.get(tablesCodeOf(code)) };
}
