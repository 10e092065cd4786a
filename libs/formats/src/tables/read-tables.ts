import { parseTables, tablesOfEdition, type Checked, type EditionTables, type StoredTables } from '@lintel/design';
import { parseYaml } from '../design/parse-yaml';
import { refuse } from '../refuse';
import { fromSheets, fromYaml } from '../schedule/read-document';
import { readSchedule } from '../schedule/read-schedule';
import { isRecord } from '../schedule/shape';
import type { Sheet } from '../sheets/grid';
import { readContent } from '../sheets/read-content';
import { tablesLayout, tablesShape } from './tables-template';

/** Tables for a jurisdiction to adopt, from a workbook, CSV, YAML or JSON, told apart by content. */
export function readTables(bytes: Uint8Array): Checked<StoredTables> {
  const content = readContent(bytes);
  if (!content.ok) return content;
  if ('sheets' in content.value) return tablesInSheets(content.value.sheets);
  const { text } = content.value;
  const document = parseYaml(text, text.trimStart().startsWith('{') ? 'json' : 'yaml');
  if (!document.ok) return document;
  const { data } = document.value;
  if (!isRecord(data) || !('tables' in data || data.kind === 'tables')) return refuse('tables-format-unknown');
  return fromYaml(document.value, { parse: parseTables, shape: () => tablesShape(editionOf(data)) });
}

/** The first section names the edition, and the edition says what the other sections are. */
function tablesInSheets(sheets: readonly Sheet[]): Checked<StoredTables> {
  const about = readSchedule(sheets, tablesLayout());
  if (!about.ok) return refuse('tables-format-unknown');
  const { data, locate } = about.value;
  if (data.kind === 'house') return refuse('tables-format-unknown');
  const edition = editionOf(data);
  const parse = (given: unknown): Checked<StoredTables> => parseTables({ tables: {}, ...(given as object) });
  const heading = parse(data);
  if (!edition && !heading.ok) return { ok: false, problems: heading.problems.map(locate) };
  return fromSheets(sheets, tablesLayout(edition), { parse, shape: () => tablesShape(edition) });
}

function editionOf({ code }: Record<string, unknown>): EditionTables | undefined {
  return typeof code === 'string' ? tablesOfEdition(code) : undefined;
}
