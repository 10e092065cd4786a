import type { CanvasElement, Content, TableCell } from 'pdfmake/interfaces';
import { INK, table } from './layout';
import type { Wording } from '../wording';

const PLOT = 270;

export interface Pair {
  readonly name: string;
  readonly proposed: number;
  readonly reference?: number;
}

/** Solid or hollow, so that a grey copy reads the same. */
function bar(x: number, y: number, width: number, solid: boolean): CanvasElement {
  return {
    type: 'rect',
    x,
    y,
    w: Math.max(width, 0.1),
    h: 5,
    lineWidth: 0.6,
    lineColor: INK.main,
    color: solid ? INK.main : 'white',
  };
}

const whole = (content: Content[]): Content[] => (content.length > 0 ? [{ stack: content, unbreakable: true }] : []);
const bold = (text: string): TableCell => ({ text, bold: true });

/** Bars from zero, with their figures beside them. */
export function pairedBars(title: string, pairs: readonly Pair[], words: Wording): Content[] {
  const shown = pairs.filter(({ proposed, reference = 0 }) => proposed > 0 || reference > 0);
  if (shown.length === 0) return [];
  const paired = shown.some(({ reference }) => reference !== undefined);
  const scale = PLOT / Math.max(...shown.flatMap(({ proposed, reference = 0 }) => [proposed, reference]));
  const figures = ({ proposed, reference = 0 }: Omit<Pair, 'name'>): string[] => [
    words.fixed(proposed, 1),
    paired ? words.fixed(reference, 1) : '',
  ];
  const sum = (side: 'proposed' | 'reference'): number => shown.reduce((total, pair) => total + (pair[side] ?? 0), 0);
  const rows = shown.map((pair): TableCell[] => {
    const bars = [
      bar(0, 0, pair.proposed * scale, true),
      ...(paired ? [bar(0, 6.5, (pair.reference ?? 0) * scale, false)] : []),
    ];
    return [pair.name, { canvas: bars }, ...figures(pair)];
  });
  const total = [
    words.label('energy', 'total'),
    '',
    ...figures({ proposed: sum('proposed'), reference: sum('reference') }),
  ];
  const columns = [
    { weight: 118 },
    { weight: PLOT + 12 },
    { title: `■ ${words.label('column', 'proposed')}`, weight: 60, right: true },
    { title: paired ? `□ ${words.label('column', 'reference')}` : '', weight: 60, right: true },
  ];
  return whole(table(columns, [...rows, total.map(bold)], { title }));
}

export interface Difference {
  readonly name: string;
  readonly value: number;
  readonly share: number;
}

/** Savings run left of the axis and excesses right. */
export function divergingBars(
  title: string,
  unit: 'GJ' | 'MJ',
  parts: readonly Difference[],
  words: Wording,
): Content[] {
  if (parts.length === 0) return [];
  const places = unit === 'GJ' ? 2 : 0;
  const plot = PLOT - 50;
  const values = parts.map(({ value }) => value);
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const scale = plot / (high - low || 1);
  const axis = -low * scale;
  const percent = (share: number): string => `${words.fixed(100 * share, 0)}\u00a0%`;
  const rows = parts.map(({ name, value, share }): TableCell[] => {
    const line: CanvasElement = {
      type: 'line',
      x1: axis,
      y1: 0,
      x2: axis,
      y2: 10,
      lineWidth: 0.75,
      lineColor: INK.text,
    };
    return [
      name,
      { canvas: [bar(axis + Math.min(0, value) * scale, 2.5, Math.abs(value) * scale, true), line] },
      words.signed(value, places),
      percent(share),
    ];
  });
  const sum = (key: 'value' | 'share'): number => parts.reduce((total, part) => total + part[key], 0);
  const total = [words.label('energy', 'total'), '', words.signed(sum('value'), places), percent(sum('share'))];
  const columns = [
    { weight: 168 },
    { title: `← ${words.say('energy.less')}  |  ${words.say('energy.more')} →`, weight: plot + 12 },
    { title: unit, weight: 60, right: true },
    { title: words.say('energy.share'), weight: 60, right: true },
  ];
  return whole(table(columns, [...rows, total.map(bold)], { title }));
}
