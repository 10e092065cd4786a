import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../../package.json';
import { JSON_FLAG, languageOption } from './client/command';
import { addAdminCommands } from './commands/admin';
import { addClientCommands } from './commands/client';
import { addVerifyCommand } from './commands/verify-bundle';
import { addStoreCommands } from './commands/store';
import { addReplayCommands } from './commands/audit-replay';
import { addLedgerCommands } from './commands/audit-ledger';
import { addIntegrityCommand } from './commands/audit-verify';
import { addAdviseCommand } from './commands/advise';
import { addWeatherCommands } from './commands/weather';
import { addTablesCommands } from './commands/tables';
import { addExportCommands } from './commands/export';
import { addProjectionCommands } from './commands/projections';
import { check, type CheckOptions } from './commands/check';
import { listCodes } from './commands/codes';
import { importDesign } from './commands/import';
import { simulateDesign } from './commands/simulate';
import { addStartCommand } from './commands/start';
import { number } from './number-option';
import { printable } from './print/terminal';

const DESIGN_FILE = 'a HOT2000 or gbXML file, a filled-in template, or a Lintel design in YAML or JSON; gzipped or not';
const WEATHER = [
  '--weather <epw>',
  'a measured typical year (default: the nearest in your library, or an estimate)',
] as const;
const LOCATION = ['--location <place>', 'such as "Ottawa, ON", in place of the design\'s own'] as const;
const STATUSES =
  '\nExit status: 0 complies or done, 1 does not comply, 2 bad input, 3 undetermined, 70 our own failure.';

interface ServeOptions {
  readonly demo: boolean;
  readonly port?: number;
  readonly host?: string;
  readonly data?: string;
}

export function lintelProgram({ json, onStatus }: { json: boolean; onStatus: (status: number) => void }): Command {
  const program = new Command('lintel')
    .description('Checks building designs against Canadian energy codes.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help to see the usage.')
    .addHelpText('afterAll', STATUSES)
    .configureOutput({
      writeOut: (text) => (json ? process.stderr : process.stdout).write(text),
      outputError: (text, write) => write(text.split('\n').map(printable).join('\n')),
    });

  program
    .command('check')
    .description('give the verdict of a code on each design')
    .argument('<files...>', DESIGN_FILE)
    .requiredOption(
      '--code <ids>',
      'the edition, such as bcbc-9.36, or several as a,b; "lintel codes" lists them',
      codeList,
    )
    .option('--path <path>', 'the compliance path (default: the first that the edition offers)')
    .option('--step <n>', 'the step or tier to meet (default: the lowest)', number)
    .addOption(zeroCarbon())
    .option(...LOCATION)
    .option('--hdd <n>', "degree-days below 18 °C, in place of the table's", number)
    .option(...WEATHER)
    .addOption(estimatedWeather())
    .option('--tables <file>', 'the adopted tables; repeat it for each edition that needs some', repeated)
    .option('--combine', 'take the files as the parts of one building')
    .option('--report <pdf>', 'write the report here; for several designs or editions, OUT.pdf gives OUT-NAME-CODE.pdf')
    .option('--export <file>', 'write the results here, as .csv or .xlsx')
    .addOption(languageOption())
    .option(...JSON_FLAG)
    .action(async (files: string[], options: CheckOptions) => onStatus(await check(files, options)));

  program
    .command('simulate')
    .description('simulate a year of the design as entered, under its own operating conditions')
    .argument('<file>', DESIGN_FILE)
    .option(...WEATHER)
    .addOption(estimatedWeather())
    .option(...LOCATION)
    .option('--reference <code>', 'simulate this edition’s reference building in place of a large building')
    .option('--hdd <n>', "for the reference: degree-days below 18 °C, in place of the table's", number)
    .option('--tables <file>', 'for the reference: the adopted tables, where its edition needs some')
    .addOption(languageOption())
    .option(...JSON_FLAG)
    .action(simulateDesign);

  program
    .command('import')
    .description('turn a file into a Lintel design, or several into one building')
    .argument('<files...>', DESIGN_FILE)
    .option('-o, --output <file>', 'write it here, as YAML or, for a name ending in .json, as JSON')
    .addOption(languageOption())
    .option(...JSON_FLAG)
    .action(importDesign);

  addStartCommand(program);

  program
    .command('codes')
    .description('list the editions, their paths and the clauses covered')
    .argument('[edition]', 'only this one, such as necb-2011')
    .option(...JSON_FLAG)
    .action(listCodes);

  program
    .command('serve')
    .description('start the server')
    .option('--demo', 'load fictitious accounts and submissions, and listen on loopback only', false)
    .option('--port <n>', 'the port to listen on; 0 takes any free one', port)
    .option('--host <address>', 'the address to listen on')
    .option('--data <dir>', 'the folder of the embedded database, used when DATABASE_URL is not set')
    .action(async (options: ServeOptions) => {
      const { serve } = await import('./services/serve');
      await serve(options);
    });

  addClientCommands(program, onStatus);
  addAdminCommands(program, onStatus);
  addVerifyCommand(program, onStatus);
  addStoreCommands(program, onStatus);
  const audit = program.command('audit').description('replay decisions, and check that nothing was altered');
  addReplayCommands(audit, onStatus);
  addLedgerCommands(audit, onStatus);
  addIntegrityCommand(audit, onStatus);
  addAdviseCommand(program, onStatus);
  addWeatherCommands(program);
  addTablesCommands(program, onStatus);
  addExportCommands(program, onStatus);
  addProjectionCommands(program, onStatus);
  return program;
}

function zeroCarbon(): Option {
  const option = new Option('--zero-carbon <n>', 'the Zero Carbon level to meet as well, 1 to 4').argParser(number);
  // The calculator's name for it.
  return Object.assign(option, { attributeName: () => 'zeroCarbonLevel' });
}

function estimatedWeather(): Option {
  return new Option('--estimated-weather', 'estimate the year, whatever your library holds').conflicts('weather');
}

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function codeList(value: string, earlier: readonly string[] = []): string[] {
  const codes = value.split(',').map((code) => code.trim());
  // Nothing at all is then refused as an unknown edition.
  return [...new Set([...earlier, ...(codes.some(Boolean) ? codes.filter(Boolean) : [''])])];
}
