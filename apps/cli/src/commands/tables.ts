import { EDITION_TABLES, keyRowsOf, tablesOfEdition, type StoredTables } from '@lintel/design';
import { readTables, writeTablesTemplate } from '@lintel/formats';
import type { Language } from '@lintel/messages';
import type { Command } from 'commander';
import { accept, BadInput } from '../bad-input';
import { JSON_FLAG, languageOption } from '../client/command';
import { readFile, readIfNamed } from '../files';
import { print, printJson } from '../print/terminal';
import { wording } from '../print/wording';
import { sheetFormatOf } from '../sheet-files';
import { saveTemplate, withTemplateOptions, type TemplateOptions } from './export';

export function addTablesCommands(program: Command, _onStatus: (status: number) => void): void {
  const tables = program.command('tables').description('prepare the tables that a jurisdiction adopts');
  withTemplateOptions(tables.command('template'))
    .description('write the workbook to fill in')
    .option('--code <id>', 'the edition', 'mnech-1997')
    .option('--from <file>', 'fill it in from these tables')
    .action(writeTemplate);
  tables
    .command('check')
    .description('check a file of tables, and say how much of each is filled in')
    .argument('<file>', 'a workbook, CSV, YAML or JSON')
    .addOption(languageOption())
    .option(...JSON_FLAG)
    .action(checkTables);
}

async function writeTemplate({ code, ...options }: TemplateOptions & { readonly code: string }): Promise<void> {
  const edition = tablesOfEdition(code);
  if (!edition) {
    const choices = EDITION_TABLES.map((each) => each.code).join(', ');
    throw new BadInput([{ code: 'tables-not-needed', figures: { code, choices } }]);
  }
  const format = sheetFormatOf(options.output);
  const filled = accept(readIfNamed(options.from, readTables));
  if (filled && filled.code !== code) {
    throw new BadInput([{ file: options.from, code: 'tables-of-other-edition', figures: { found: filled.code } }]);
  }
  await saveTemplate(writeTablesTemplate(edition, format, filled), options);
}

function checkTables(file: string, options: { readonly lang: Language; readonly json?: boolean }): void {
  const tables = accept(readFile(file, readTables));
  const filled = howFilled(tables);
  if (options.json) return printJson({ tables, filled });
  const say = wording(options);
  print([
    say('tables-read', { code: tables.code, source: tables.source }),
    ...(tables.fictitious ? [say('tables-marked-fictitious')] : []),
    ...filled.map((figures) => `  ${say('tables-filled', figures)}`),
  ]);
}

function howFilled({ code, tables }: StoredTables): Record<string, string | number>[] {
  return (tablesOfEdition(code)?.tables ?? []).map((table) => {
    const rows = tables[table.id] ?? [];
    const blanks = rows.flatMap((row) => table.columns.filter(({ id }) => row[id] === undefined));
    return { table: table.id, rows: rows.length, possibleRows: keyRowsOf(table).length, blankCells: blanks.length };
  });
}
