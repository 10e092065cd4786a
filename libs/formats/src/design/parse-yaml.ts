import type { Checked } from '@lintel/design';
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type YAMLError } from 'yaml';
import { excerpt, refuse } from '../refuse';
import { plainData } from './plain-data';

const LIMITS = {
  ordinary: { characters: 2_000_000, marks: 200_000 },
  building: { characters: 20_000_000, marks: 2_000_000 },
};
const SAYS_BUILDING = /\bkind["']? *: *["']?building\b/;

type Path = readonly (string | number)[];

export interface YamlDocument {
  readonly data: unknown;
  /** The line of a field or, where the field is absent, of the nearest thing that should hold it. */
  readonly lineOf: (path: Path) => { line?: number };
}

export function parseYaml(text: string, format: 'yaml' | 'json'): Checked<YamlDocument> {
  const { characters, marks } = SAYS_BUILDING.test(text) ? LIMITS.building : LIMITS.ordinary;
  if (text.length > characters) return refuse('file-too-large', { limitMB: characters / 1e6 });
  if (hasTooManyMarks(text, marks)) return refuse('design-too-complex');
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  // The library's own check for repeated keys takes quadratic time. The core schema keeps `N` a compass point.
  const options = { lineCounter, uniqueKeys: false, prettyErrors: false, schema: 'core', resolveKnownTags: false };
  const { contents, errors } = parseDocument(text, options);

  // Later errors mostly follow from the first.
  const [error] = errors;
  if (error) {
    const end = text.trimEnd().length;
    const offset = Math.min(error.pos[0], end);
    const figures = { format: format.toUpperCase(), detail: excerpt(error.message, 120) };
    return refuse(codeOf(error, offset === end), figures, lineAt(offset));
  }
  const data = plainData(contents, lineAt, marks);
  if (!data.ok) return data;
  const lineOf = (path: Path): { line?: number } => {
    const offset = offsetOf(contents, path);
    return offset === undefined ? {} : { line: lineAt(offset) };
  };
  return { ok: true, value: { data: data.value, lineOf } };
}

/** The parser's time and memory go with the punctuation, not the length. */
function hasTooManyMarks(text: string, most: number): boolean {
  const mark = /[,[\]{}\n!&*]|[-?:][ \t]/g;
  let count = 0;
  while (count <= most && mark.test(text)) count++;
  return count > most;
}

function codeOf({ code }: YAMLError, atEnd: boolean): string {
  if (code === 'TAB_AS_INDENT') return 'yaml-tab';
  if (code === 'MULTIPLE_DOCS') return 'yaml-several-documents';
  if (code === 'RESOURCE_EXHAUSTION') return 'design-too-complex';
  return atEnd ? 'design-truncated' : 'design-syntax';
}

function offsetOf(root: unknown, path: Path): number | undefined {
  let node = root;
  let offset: number | undefined;
  for (const step of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
    node = isSeq(node) ? node.items[Number(step)] : pair?.value;
    const start = pair ? pair.key : node;
    if (!isNode(start)) break;
    offset = start.range?.[0];
  }
  return offset;
}
