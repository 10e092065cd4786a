import { heatedFloorAreaM2, parseDesign } from '@lintel/design';
import { writeDesign } from '@lintel/formats';
import { label, type Language } from '@lintel/messages';
import { accept, inFile } from '../bad-input';
import { readInputs, writeOutput } from '../files';
import { print, printJson, printToError } from '../print/terminal';
import { warningLines, withMessages } from '../print/warnings';

interface ImportOptions {
  readonly output?: string;
  readonly lang: Language;
  readonly json?: boolean;
}

export function importDesign(file: string, { output, lang, json }: ImportOptions): void {
  const { design, house } = accept(inFile(file, parseDesign(readInputs(file).design)));
  const floorAreaM2 = heatedFloorAreaM2(house);
  const notes = house.origin?.notes ?? [];
  if (output !== undefined) {
    const text = /\.json(\.gz)?$/i.test(output) ? `${JSON.stringify(design, null, 2)}\n` : writeDesign(design);
    writeOutput(output, text, file);
  }
  if (json) {
    // The rooms above grade, and each basement or crawl space.
    const spaces = 1 + house.foundations.filter(({ kind }) => kind !== 'slab').length;
    return printJson({ floorAreaM2, spaces, design, warnings: withMessages(notes, lang) });
  }
  if (output === undefined) process.stdout.write(writeDesign(design));
  else print([label('import', 'written', lang, { file: output, floorAreaM2 })]);
  printToError(warningLines(notes, lang));
}
