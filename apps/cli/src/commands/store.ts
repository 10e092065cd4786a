import { Option, type Command } from 'commander';
import { accept } from '../bad-input';
import type { ExportOptions, StoreOptions } from '../services/store';

export function withStoreOptions(command: Command): Command {
  return command
    .option('--data <dir>', 'the folder of the embedded database, used when DATABASE_URL is not set', '.lintel')
    .addOption(new Option('--lang <language>', 'of the results and messages').choices(['en', 'fr']).default('en'))
    .option('--json', 'print JSON alone on standard output');
}

export function addStoreCommands(program: Command, onStatus: (status: number) => void): void {
  const store = program.command('store').description('back up, restore or move the whole history');

  withStoreOptions(store.command('export'))
    .description('write the whole history to one file; the server may be running')
    .argument('<file>', 'a new file, gzipped if its name ends in .gz')
    .option('--no-secrets', 'leave out people, credentials, invitations and webhooks')
    .action(async (file: string, options: ExportOptions) => {
      const { exportToFile } = await import('../services/store');
      onStatus(accept(await exportToFile(file, options)));
    });

  withStoreOptions(store.command('import'))
    .description('verify an export, and load it into an empty database')
    .argument('<file>', 'an export, gzipped or not')
    .action(async (file: string, options: StoreOptions) => {
      const { importFromFile } = await import('../services/store');
      onStatus(accept(await importFromFile(file, options)));
    });
}
