export const OURS = '#b3361f';
export const THEIRS = '#4a5568';
export const BAND = '#d9e2ec';

type Point = readonly [x: number, y: number];

const n = (value: number): string => value.toFixed(1);

export function svg(width: number, height: number, parts: readonly string[]): string {
  const open = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="11">`;
  return [open, `<rect width="${width}" height="${height}" fill="#fff"/>`, ...parts, '</svg>\n'].join('\n');
}

export function label([x, y]: Point, text: string, anchor: 'start' | 'middle' | 'end' = 'start'): string {
  return `<text x="${n(x)}" y="${n(y)}" text-anchor="${anchor}">${text.replace(/[<&]/g, (c) => `&#${c.charCodeAt(0)};`)}</text>`;
}

export function line(points: readonly Point[], colour: string, dashed = false): string {
  const path = points.map(([x, y]) => `${n(x)},${n(y)}`).join(' ');
  return `<polyline points="${path}" fill="none" stroke="${colour}" stroke-width="1.4"${dashed ? ' stroke-dasharray="4 3"' : ''}/>`;
}

export function area(points: readonly Point[], colour: string): string {
  return `<polygon points="${points.map(([x, y]) => `${n(x)},${n(y)}`).join(' ')}" fill="${colour}"/>`;
}

export function bar(left: number, right: number, y: number, height: number, colour: string): string {
  return `<rect x="${n(left)}" y="${n(y - height / 2)}" width="${n(right - left)}" height="${height}" fill="${colour}"/>`;
}

export function dot([x, y]: Point): string {
  return `<circle cx="${n(x)}" cy="${n(y)}" r="3.2" fill="${OURS}"/>`;
}
