import { execFileSync } from 'node:child_process';
import { inflateSync } from 'node:zlib';
import { BUILT_RENDERER } from '../installation';
import type { ReportInput } from '../report-input';

const RENDER = `require(process.argv[1]).renderReport(JSON.parse(fs.readFileSync(0))).then((pdf) => process.stdout.write(pdf))`;

/** By the built code, in a process of its own, since Jest cannot load pdfmake. */
export function rendered(input: ReportInput): Buffer {
  return execFileSync(process.execPath, ['-e', RENDER, BUILT_RENDERER], { input: JSON.stringify(input) });
}

/** The text of each page, read back from the bytes of one of our PDFs, with all white space as single spaces. */
export function pagesOf(pdf: Buffer): string[] {
  const objects = new Map(
    [...pdf.toString('latin1').matchAll(/\n(\d+) 0 obj\n([^]*?)\nendobj/g)].map(([, id, body]) => [id, body!]),
  );
  const follow = (body: string, key: string) => objects.get(new RegExp(`/${key} (\\d+) 0 R`).exec(body)![1])!;
  const inflated = (body: string) =>
    inflateSync(Buffer.from(/\nstream\n([^]*)\nendstream/.exec(body)![1]!, 'latin1')).toString('latin1');
  const fonts = new Map<string, string[]>();
  const glyphsOf = (font: string) =>
    [...inflated(follow(font, 'ToUnicode')).matchAll(/\[(.*)\]/g)].flatMap(([, range]) =>
      range!.match(/<[^>]*>/g)!.map((hex) => String.fromCharCode(...codesOf(hex))),
    );

  const pages = [...objects.values()].filter((body) => body.includes('/Type /Page\n'));
  return pages.map((page) => {
    const runs = inflated(follow(page, 'Contents')).matchAll(/([\d.]+) ([\d.]+) Tm\n\/(F\d+) [\d.]+ Tf\n\[(.*)\] TJ/g);
    const words = [...runs].map(([, , , name, shown]) => {
      if (!fonts.has(name!)) fonts.set(name!, glyphsOf(follow(follow(page, 'Resources'), name!)));
      return codesOf(shown!.match(/<[^>]*>/g)!.join(''))
        .map((glyph) => fonts.get(name!)![glyph])
        .join('');
    });
    // Each piece between two places where a line could break is set by itself, with its own trailing space.
    return words
      .join('\n')
      .replace(/(?<=\w[-–/])\n|(?<=[.)])\n(?=\()/g, '')
      .replace(/\s+/g, ' ');
  });
}

const codesOf = (hex: string) => (hex.match(/[\da-f]{4}/gi) ?? []).map((code) => parseInt(code, 16));
