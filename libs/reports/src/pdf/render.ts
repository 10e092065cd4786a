import type { Font } from 'fontkit';
import type { Content, DynamicContent } from 'pdfmake/interfaces';
import { documentOf } from './document';
import type { ReportInput } from './report-input';
import { FALLBACK_FONT, typeset, type Coverage, type HasGlyph } from './typeset';

type Printer = { readonly pdfmake: typeof import('pdfmake'); readonly coverage: Coverage };

let printer: Promise<Printer> | undefined;

/** Loaded on first use, since whoever wants only a spreadsheet imports this library too. */
async function loadPrinter(): Promise<Printer> {
  // One after the other: pdfmake requires fontkit, which Node refuses while an import of it is under way.
  const { default: pdfmake } = await import('pdfmake');
  const { openSync } = await import('fontkit');
  const roboto = (face: string): string => require.resolve(`pdfmake/fonts/Roboto/Roboto-${face}.ttf`);
  const main = { normal: roboto('Regular'), bold: roboto('Medium') };
  const dejaVu = require.resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
  pdfmake.setFonts({ Roboto: main, [FALLBACK_FONT]: { normal: dejaVu, bold: dejaVu } });
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => [main.normal, main.bold, dejaVu].includes(path));
  const glyphsOf = (path: string): HasGlyph => {
    const font = openSync(path) as Font;
    const known = new Map<number, boolean>();
    return (point) => known.get(point) ?? (known.set(point, font.hasGlyphForCodePoint(point)).get(point) as boolean);
  };
  return { pdfmake, coverage: { main: glyphsOf(main.normal), fallback: glyphsOf(dejaVu) } };
}

/** The same input gives the same bytes. It holds its thread throughout, so a server calls it on a worker. */
export async function renderReport(input: ReportInput): Promise<Buffer> {
  const { pdfmake, coverage } = await (printer ??= loadPrinter());
  const document = documentOf(input);
  const onEachPage =
    (make: unknown): DynamicContent =>
    (...place) =>
      typeset((make as DynamicContent)(...place), coverage);
  const content: Content = typeset(document.content, coverage);
  return pdfmake
    .createPdf({ ...document, content, header: onEachPage(document.header), footer: onEachPage(document.footer) })
    .getBuffer();
}
