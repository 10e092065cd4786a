import { table } from '../markdown';
import type { Outcome } from './soak';

const CHECKS: Readonly<Record<keyof Outcome['checks'], string>> = {
  commands: 'Every acknowledged command is there exactly once',
  runs: 'Every requested run has exactly one outcome',
  readModels: 'The read models equal a fresh rebuild',
  ledger: 'The ledger verifies, and covers every event',
  processes: 'No process ended by itself once it served',
  aim: 'Faults met commands and runs under way',
};

export function report({ kills, seed, seconds, faults, work, checks }: Outcome): string {
  const counts = Object.entries({
    'Kills of an API': faults.apiKills,
    'Kills of an engine': faults.engineKills,
    'Restarts of PostgreSQL': faults.postgresRestarts,
    'Connections cut': faults.connectionsCut,
    'Commands acknowledged': work.commands,
    'Commands sent more than once': work.commandsRetried,
    'Commands recorded whose first answer was lost': work.answersLost,
    'Runs requested': work.runs,
    'Runs delivered more than once': work.runsRedelivered,
    'Runs that ended as failed': work.runsFailed,
    Events: work.events,
    'Rows of the read models compared': work.readModelRows,
  }).map(([label, count]) => [label, String(count)]);
  const results = Object.entries(CHECKS).map(([name, label]) => {
    const { length } = checks[name as keyof typeof CHECKS];
    return [label, length === 0 ? 'yes' : `NO (${length})`];
  });
  return [
    `${kills} kills with seed ${seed}, in ${seconds} seconds, on Node ${process.versions.node}.`,
    table(['What happened', 'Count'], counts),
    table(['Check', 'Holds'], results),
    ...Object.values(checks).flatMap((found) => found.slice(0, 10)),
  ].join('\n\n');
}
