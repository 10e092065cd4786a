import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../../package.json';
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
import { check, type CheckOptions } from './commands/check';
import { listCodes } from './commands/codes';
import { importDesign } from './commands/import';
import { simulateDesign } from './commands/simulate';
import { printable } from './print/terminal';

const DESIGN_FILE = 'a HOT2000 file, or a Lintel design in YAML or JSON; gzipped or not';
const WEATHER = ['--weather <epw>', 'a measured typical year; without it, the year is estimated'] as const;
const LOCATION = ['--location <place>', 'such as "Ottawa, ON", in place of the design\'s own'] as const;
const JSON_FLAG = ['--json', 'print JSON alone on standard output'] as const;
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
    .description('give the verdict of a code on a design')
    .argument('<file>', DESIGN_FILE)
    .requiredOption('--code <id>', 'the edition, such as bcbc-9.36; "lintel codes" lists them')
    .option('--path <path>', 'the compliance path (default: the first that the edition offers)')
    .option('--step <n>', 'the step to meet (default: the lowest)', number)
    .option(...LOCATION)
    .option('--hdd <n>', "degree-days below 18 °C, in place of the table's", number)
    .option(...WEATHER)
    .addOption(language())
    .option(...JSON_FLAG)
    .action((file: string, options: CheckOptions) => onStatus(check(file, options)));

  program
    .command('simulate')
    .description('simulate a year of the design as entered, under its own operating conditions')
    .argument('<file>', DESIGN_FILE)
    .option(...WEATHER)
    .option(...LOCATION)
    .addOption(language())
    .option(...JSON_FLAG)
    .action(simulateDesign);

  program
    .command('import')
    .description('turn a HOT2000 file into a Lintel design')
    .argument('<file>', DESIGN_FILE)
    .option('-o, --output <file>', 'write it here, as YAML or, for a name ending in .json, as JSON')
    .addOption(language())
    .option(...JSON_FLAG)
    .action(importDesign);

  program
    .command('codes')
    .description('list the editions, their paths and the clauses covered')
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
  addWeatherCommands(program, onStatus);
  addTablesCommands(program, onStatus);
  addExportCommands(program, onStatus);
  return program;
}

function language(): Option {
  return new Option('--lang <language>', 'of the results and messages').choices(['en', 'fr']).default('en');
}

function number(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError('Give a number, in digits without separators.');
  return Number(text);
}

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}
