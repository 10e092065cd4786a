import { heatedFloorAreaM2, parseDesign, partsOfBuilding, spaceTotals } from '@lintel/design';
import type { Notice, ParsedBuilding, ParsedDesign, ParsedHouse } from '@lintel/design';
import { writeDesign } from '@lintel/formats';
import { label, type Language } from '@lintel/messages';
import { accept, inFile } from '../bad-input';
import { readBuilding, saveDesign } from '../files';
import { print, printJson, printToError } from '../print/terminal';
import { warningLines, withMessages } from '../print/warnings';

export interface ImportOptions {
  readonly output?: string;
  readonly lang: Language;
  readonly json?: boolean;
}

interface Contents {
  readonly floorAreaM2: number;
  readonly spaces: number;
  readonly blocks?: number;
  readonly notes: readonly Notice[];
}

export function importDesign(files: readonly string[], options: ImportOptions): void {
  handOver(accept(inFile(files.join(' + '), parseDesign(accept(readBuilding(files))))), options, files);
}

/** Writes or prints a design, with its size and its notes. */
export function handOver(parsed: ParsedDesign, { output, lang, json }: ImportOptions, inputs: readonly string[]): void {
  const { design } = parsed;
  const { notes, ...size } = parsed.kind === 'house' ? ofHouse(parsed) : ofBuilding(parsed);
  if (output !== undefined) saveDesign(output, design, inputs);
  if (json) return printJson({ ...size, design, warnings: withMessages(notes, lang) });
  if (output === undefined) process.stdout.write(writeDesign(design));
  else print([label('import', parsed.kind === 'house' ? 'written' : 'building', lang, { file: output, ...size })]);
  printToError(warningLines(notes, lang));
}

function ofHouse(parsed: ParsedHouse): Contents {
  const houses = partsOfBuilding(parsed).map(({ house }) => house);
  const below = houses.flatMap(({ foundations }) => foundations).filter(({ kind }) => kind !== 'slab');
  return {
    floorAreaM2: houses.reduce((sum, house) => sum + heatedFloorAreaM2(house), 0),
    // Each part's rooms above grade, and each basement or crawl space.
    spaces: houses.length + below.length,
    notes: houses.flatMap(({ origin }) => origin?.notes ?? []),
  };
}

function ofBuilding({ building }: ParsedBuilding): Contents {
  const { blocks, origin } = building;
  return { ...spaceTotals(building), blocks: blocks.length, notes: origin?.notes ?? [] };
}
