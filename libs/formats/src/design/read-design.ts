import { parseDesign, type Checked, type Design } from '@lintel/design';
import { importHot2000 } from '../hot2000/import-hot2000';
import { refuse } from '../refuse';
import { readText } from '../text/read-text';
import { parseYaml } from './parse-yaml';

export interface DesignFile {
  readonly design: Design;
  readonly format: 'hot2000' | 'yaml' | 'json';
}

/** Tells the format from the content, so the name of the file never matters. */
export function readDesign(bytes: Uint8Array): Checked<DesignFile> {
  const text = readText(bytes);
  if (!text.ok) return text;
  const start = text.value.trimStart();
  if (start.startsWith('<')) {
    const imported = importHot2000(text.value);
    return imported.ok ? { ok: true, value: { design: imported.value, format: 'hot2000' } } : imported;
  }
  if (start.startsWith('LOCATION,')) return refuse('design-is-weather');

  // JSON is YAML too. One parser gives both their line numbers and the check for repeated fields.
  const format = start.startsWith('{') ? 'json' : 'yaml';
  const document = parseYaml(text.value, format);
  if (!document.ok) return document;
  const { data, lineOf } = document.value;
  if (!looksLikeDesign(data)) return refuse(data === null ? 'file-empty' : 'design-format-unknown');
  const parsed = parseDesign(data);
  if (parsed.ok) return { ok: true, value: { design: parsed.value.design, format } };
  return { ok: false, problems: parsed.problems.map((problem) => ({ ...problem, ...lineOf(problem.path ?? []) })) };
}

function looksLikeDesign(data: unknown): boolean {
  const marks = ['lintel', 'site', 'building', 'walls'];
  return typeof data === 'object' && data !== null && marks.some((field) => field in data);
}
