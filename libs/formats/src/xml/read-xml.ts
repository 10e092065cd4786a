import type { Checked, Figures, Problem } from '@lintel/design';
import { SaxesParser } from 'saxes';

export const MAX_XML_DEPTH = 64;
export const MAX_XML_ELEMENTS = 200_000;
const MAX_QUOTED = 80;

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: XmlElement[];
  readonly line: number;
  text: string;
}

class Refusal extends Error {
  constructor(readonly problem: Problem) {
    super(problem.code);
  }
}

/**
 * Reads a document into a tree. It refuses a DOCTYPE, so no entity is ever defined or fetched.
 * Children of the root named in `skipped` come back empty: their content is passed over unread.
 */
export function readXml(source: string, skipped: readonly string[] = []): Checked<XmlElement> {
  // Text pasted into a label can bring control characters, which XML forbids and some programs save regardless.
  // eslint-disable-next-line no-control-regex
  const text = source.replace(/[\x00-\x08\x0b\x0c\x0e-\x1f]/g, ' ').trimEnd();
  const builder = new TreeBuilder();
  try {
    let at = text.length - text.trimStart().length;
    builder.passOver(text.slice(0, at));
    const unclosed = new Set<string>();
    for (const { 0: tag, 1: name = '', index } of text.matchAll(startTags(skipped))) {
      if (index < at || unclosed.has(name)) continue;
      builder.write(text.slice(at, (at = index + tag.length)));
      if (!builder.isInSection(name)) continue;
      const end = text.indexOf(`</${name}>`, at);
      if (end < 0) unclosed.add(name);
      else builder.passOver(text.slice(at, (at = end)));
    }
    builder.write(text.slice(at));
    return { ok: true, value: builder.finish() };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, problems: [error.problem] };
    throw error;
  }
}

function startTags(names: readonly string[]): RegExp {
  return names.length > 0 ? new RegExp(`<(${names.join('|')})(?:\\s[^<>]*)?>`, 'g') : /(?!)/g;
}

class TreeBuilder {
  private readonly parser = new SaxesParser();
  private readonly open: XmlElement[] = [];
  private root?: XmlElement;
  private elements = 0;
  private linesPassed = 0;

  constructor() {
    const addText = (text: string): void => {
      const element = this.open.at(-1);
      if (element) element.text += text;
    };
    this.parser.on('text', addText);
    this.parser.on('cdata', addText);
    this.parser.on('doctype', () => this.refuse('xml-doctype'));
    this.parser.on('opentag', ({ name, attributes }) => this.enter(name, attributes));
    this.parser.on('closetag', () => this.open.pop());
    this.parser.on('error', ({ message }) =>
      this.refuse('xml-malformed', { reason: message.replace(/^\d+:\d+: |\.$/g, '').slice(0, MAX_QUOTED) }),
    );
  }

  write(text: string): void {
    this.parser.write(text);
  }

  passOver(text: string): void {
    for (let i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) this.linesPassed++;
  }

  isInSection(name: string): boolean {
    return this.open.length === 2 && this.open[1]?.name === name;
  }

  finish(): XmlElement {
    const inside = this.open.at(-1);
    if (inside) this.refuse('xml-truncated', { inside: inside.name.slice(0, MAX_QUOTED) });
    if (!this.root) this.refuse('xml-empty');
    this.parser.close();
    return this.root;
  }

  private get line(): number {
    return this.parser.line + this.linesPassed;
  }

  private enter(name: string, attributes: Record<string, string>): void {
    if (this.open.length >= MAX_XML_DEPTH) this.refuse('xml-too-deep', { limit: MAX_XML_DEPTH });
    if (++this.elements > MAX_XML_ELEMENTS) this.refuse('xml-too-many-elements', { limit: MAX_XML_ELEMENTS });
    const element = { name, attributes, children: [], line: this.line, text: '' };
    this.open.at(-1)?.children.push(element);
    this.open.push(element);
    this.root ??= element;
  }

  private refuse(code: string, figures: Figures = {}): never {
    throw new Refusal({ code, figures, line: this.line });
  }
}
