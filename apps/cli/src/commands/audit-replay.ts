import { Option, type Command } from 'commander';
import type { AuditOptions } from '../client/audit-work';
import { clientCommand, wholeNumber } from '../client/command';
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
    .option('--tables <file>', 'corrected adopted tables, in place of those that each run pinned')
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
