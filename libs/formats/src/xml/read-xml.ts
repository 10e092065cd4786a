import type { Checked, Figures } from '@lintel/design';
import { SaxesParser } from 'saxes';
import { orRefusal, Refusal } from '../refuse';

export const MAX_XML_DEPTH = 64;
export const MAX_XML_ELEMENTS = 200_000;
const MAX_QUOTED = 80;
const MAX_STREAMED_TEXT = 10_000_000;

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: XmlElement[];
  readonly line: number;
  text: string;
}

/** Keeps a long document from being held whole. Both see names without their namespace prefix. */
export interface Sieve {
  /** An element that is not wanted is passed over, with all that it holds. */
  readonly wants: (name: string, parent: XmlElement | undefined) => boolean;
  /** Sees each element as it closes. One that it takes is not kept in its parent. */
  readonly takes: (element: XmlElement, root: XmlElement) => boolean;
}

/**
 * Reads a document into a tree. It refuses a DOCTYPE, so no entity is ever defined or fetched.
 * Children of the root named in `skipped` come back empty: their content is passed over unread.
 */
export function readXml(source: string, skipped: readonly string[] = []): Checked<XmlElement> {
  const text = withoutControls(source).trimEnd();
  const builder = new TreeBuilder();
  return orRefusal(() => {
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
  });
}

/** Reads a document piece by piece, and returns what the sieve left of it. Throws a `Refusal`. */
export function streamXml(pieces: Iterable<string>, sieve: Sieve): XmlElement {
  const builder = new TreeBuilder(sieve);
  let started = false;
  for (const piece of pieces) {
    const text = withoutControls(piece);
    const body: string = started ? text : text.trimStart();
    builder.passOver(text.slice(0, text.length - body.length));
    started ||= body !== '';
    builder.write(body);
    builder.limitText();
  }
  return builder.finish();
}

/** Text pasted into a label can bring control characters, which XML forbids and some programs save regardless. */
function withoutControls(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[\x00-\x08\x0b\x0c\x0e-\x1f]/g, ' ');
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
  /** How many elements were held when each open one began. */
  private readonly heldBefore: number[] = [];
  private unwantedDepth = 0;
  private lastTagAt = 0;

  constructor(private readonly sieve?: Sieve) {
    const addText = (text: string): void => {
      const element = this.open.at(-1);
      // Sieved text beside child elements is only their indentation, which would add up.
      if (element && this.unwantedDepth === 0 && (!sieve || /\S/.test(text))) element.text += text;
    };
    this.parser.on('text', addText);
    this.parser.on('cdata', addText);
    this.parser.on('doctype', () => this.refuse('xml-doctype'));
    this.parser.on('opentag', ({ name, attributes }) => this.enter(name, attributes));
    this.parser.on('closetag', () => this.leave());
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

  limitText(): void {
    const length = Math.max(this.parser.position - this.lastTagAt, this.open.at(-1)?.text.length ?? 0);
    if (length > MAX_STREAMED_TEXT) this.refuse('xml-text-too-long', { limitMB: MAX_STREAMED_TEXT / 1e6 });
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

  private enter(tag: string, attributes: Record<string, string>): void {
    const parent = this.open.at(-1);
    const name = this.sieve ? tag.slice(tag.indexOf(':') + 1) : tag;
    this.lastTagAt = this.parser.position;
    if (this.open.length + this.unwantedDepth >= MAX_XML_DEPTH) this.refuse('xml-too-deep', { limit: MAX_XML_DEPTH });
    if (this.unwantedDepth > 0 || this.sieve?.wants(name, parent) === false) {
      this.unwantedDepth++;
      return;
    }
    this.heldBefore.push(this.elements);
    if (++this.elements > MAX_XML_ELEMENTS) this.refuse('xml-too-many-elements', { limit: MAX_XML_ELEMENTS });
    const element = { name, attributes, children: [], line: this.line, text: '' };
    parent?.children.push(element);
    this.root ??= element;
    this.open.push(element);
  }

  private leave(): void {
    if (this.unwantedDepth > 0) {
      this.unwantedDepth--;
      return;
    }
    const [element, held = 0] = [this.open.pop(), this.heldBefore.pop()];
    if (!element || !this.root || !this.sieve?.takes(element, this.root)) return;
    this.open.at(-1)?.children.pop();
    this.elements = held;
  }

  private refuse(code: string, figures: Figures = {}): never {
    throw new Refusal(code, figures, this.line);
  }
}
