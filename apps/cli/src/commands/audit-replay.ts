import { InvalidArgumentError, Option, type Command } from 'commander';
import type { AuditOptions } from '../client/audit-work';
import { impact, type ImpactOptions } from '../client/impact';
import { replay } from '../client/replay';

const DECISION = ['--decision <n>', 'its number (default: the latest)', wholeNumber] as const;
const TIMEOUT = ['--timeout <seconds>', 'how long to wait; the server carries on', wholeNumber, 3600] as const;

export function addReplayCommands(audit: Command, onStatus: (status: number) => void): void {
  clientCommand(audit, 'replay', 'judge and calculate a decision again; exit 0 if identical, 1 if not')
    .argument('<id>', 'the id of the submission')
    .option(...DECISION)
    .option(...TIMEOUT)
    .action(async (id: string, options: AuditOptions) => onStatus(await replay(id, options)));

  clientCommand(audit, 'impact', 'show what would change today; exit 1 if a verdict flips')
    .argument('[id]', 'the id of the submission')
    .option(...DECISION)
    .option('--jurisdiction <id>', 'all its decisions, in place of one')
    .option('--tables <file>', 'corrected adopted tables by name, in JSON')
    .option('--keep-calculator', "keep each run's own calculator, to see what the tables alone do")
    .addOption(
      new Option('--study <id>', 'follow a study that was started earlier').conflicts([
        'jurisdiction',
        'decision',
        'tables',
        'keepCalculator',
      ]),
    )
    .option('--csv <file>', 'also write the results here')
    .option(...TIMEOUT)
    .action(async (id: string | undefined, options: ImpactOptions) => onStatus(await impact(id, options)));
}

function clientCommand(audit: Command, name: string, description: string): Command {
  const server = new Option('--server <url>', 'where Lintel runs').default('http://127.0.0.1:4000');
  const token = new Option('--token <token>', "an auditor's API token; the variable is safer than the flag");
  const language = new Option('--lang <language>', 'of the answer').choices(['en', 'fr']).default('en');
  const command = audit.command(name).description(description);
  for (const option of [server.env('LINTEL_SERVER'), token.env('LINTEL_TOKEN'), language]) command.addOption(option);
  return command.option('--json', 'print JSON alone on standard output');
}

function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}
