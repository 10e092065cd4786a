export type HasGlyph = (codePoint: number) => boolean;

export interface Coverage {
  readonly main: HasGlyph;
  readonly fallback: HasGlyph;
}

export const FALLBACK_FONT = 'DejaVu';

type Run = string | { readonly text: string; readonly font: string };

/** A user's text, in fonts that can print it. A character that neither has is shown by its code, never dropped. */
export function runsOf(raw: string, { main, fallback }: Coverage): Run[] {
  const covers = (has: HasGlyph, text: string): boolean =>
    [...text].every((each) => each === '\n' || has(each.codePointAt(0) ?? 0));
  const coded = (character: string): string =>
    `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;
  const text = raw
    .normalize('NFC')
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/\t/g, ' ')
    .replace(/\n\s*\n\s*\n/g, '\n\n')
    // Invisible characters can turn text around, and a tower of accents can cover other lines.
    .replace(/[\p{Cf}\p{Cs}]|[^\P{Cc}\n]|(?<=\p{M}{3})\p{M}/gu, coded);
  if (covers(main, text)) return [text];
  return text.split(/(?<=[ \n])/).map((word) => {
    if (covers(main, word)) return word;
    return {
      text: [...word].map((each) => (covers(fallback, each) ? each : coded(each))).join(''),
      font: FALLBACK_FONT,
    };
  });
}

const HOLDS_CONTENT = ['stack', 'columns', 'ul', 'ol', 'table', 'body', 'toc', 'title'];

/** Passes every text of a document through `runsOf`, so that no section can forget to. */
export function typeset<Node>(node: Node, coverage: Coverage): Node {
  if (typeof node === 'string') return typeset({ text: node }, coverage) as Node;
  if (Array.isArray(node)) return node.map((each: unknown) => typeset(each, coverage)) as Node;
  if (typeof node !== 'object' || node === null) return node;
  const copy = { ...node } as Record<string, unknown>;
  for (const key of HOLDS_CONTENT) if (key in copy) copy[key] = typeset(copy[key], coverage);
  if (Array.isArray(copy.text)) copy.text = typeset(copy.text, coverage);
  else if (typeof copy.text === 'string') {
    const runs = runsOf(copy.text, coverage);
    copy.text = runs.length === 1 && typeof runs[0] === 'string' ? runs[0] : runs;
  }
  return copy as Node;
}
