import { readDesign, writeHouseTemplate } from '@lintel/formats';
import type { Language } from '@lintel/messages';
import type { Command } from 'commander';
import { accept, BadInput } from '../bad-input';
import { languageOption } from '../client/command';
import { readIfNamed } from '../files';
import { print } from '../print/terminal';
import { wording } from '../print/wording';
import { sheetFormatOf, writeSheetFile } from '../sheet-files';

export interface TemplateOptions {
  readonly output: string;
  readonly from?: string;
  readonly force?: boolean;
  readonly lang: Language;
}

export function addExportCommands(program: Command, _onStatus: (status: number) => void): void {
  const template = program.command('template').description('write a spreadsheet to fill in');
  withTemplateOptions(template.command('house'))
    .description('write a house as a workbook or CSV schedule, blank or filled in; for a large building, see "start"')
    .option('--from <file>', 'fill it in from this design, in any format that Lintel reads')
    .action(async (options: TemplateOptions) => {
      const format = sheetFormatOf(options.output);
      const design = accept(readIfNamed(options.from, readDesign))?.design;
      if (design?.kind === 'building')
        throw new BadInput([{ file: options.from, code: 'template-for-houses', figures: {} }]);
      await saveTemplate(writeHouseTemplate(format, design), options);
    });
}

export function withTemplateOptions(command: Command): Command {
  return command
    .requiredOption('-o, --output <file>', 'a name ending in .xlsx or .csv')
    .option('--force', 'replace the file if it exists')
    .addOption(languageOption());
}

export async function saveTemplate(bytes: Uint8Array, options: TemplateOptions): Promise<void> {
  await writeSheetFile(options.output, bytes, { replace: options.force });
  print([wording(options)('sheet-written', { file: options.output })]);
}
