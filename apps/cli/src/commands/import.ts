import { heatedFloorAreaM2, parseDesign, partsOfBuilding } from '@lintel/design';
import { writeDesign } from '@lintel/formats';
import { label, type Language } from '@lintel/messages';
import { accept, inFile } from '../bad-input';
import { readBuilding, writeOutput } from '../files';
import { print, printJson, printToError } from '../print/terminal';
import { warningLines, withMessages } from '../print/warnings';

interface ImportOptions {
  readonly output?: string;
  readonly lang: Language;
  readonly json?: boolean;
}

export function importDesign(files: readonly string[], { output, lang, json }: ImportOptions): void {
  const parsed = accept(inFile(files.join(' + '), parseDesign(accept(readBuilding(files)))));
  const { design } = parsed;
  const houses = (parsed.kind === 'house' ? partsOfBuilding(parsed) : []).map(({ house }) => house);
  const floorAreaM2 = houses.reduce((sum, house) => sum + heatedFloorAreaM2(house), 0);
  const notes = houses.flatMap(({ origin }) => origin?.notes ?? []);
  if (output !== undefined) {
    const text = /\.json(\.gz)?$/i.test(output) ? `${JSON.stringify(design, null, 2)}\n` : writeDesign(design);
    writeOutput(output, text, files);
  }
  if (json) {
    // Each part's rooms above grade, and each basement or crawl space.
    const spaces =
      houses.length + houses.flatMap(({ foundations }) => foundations).filter(({ kind }) => kind !== 'slab').length;
    return printJson({ floorAreaM2, spaces, design, warnings: withMessages(notes, lang) });
  }
  if (output === undefined) process.stdout.write(writeDesign(design));
  else print([label('import', 'written', lang, { file: output, floorAreaM2 })]);
  printToError(warningLines(notes, lang));
}
