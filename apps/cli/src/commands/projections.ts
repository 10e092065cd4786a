import type { Command } from 'commander';
import { accept } from '../bad-input';
import type { StoreOptions } from '../services/store';
import { withStoreOptions } from './store';

export function addProjectionCommands(program: Command, onStatus: (status: number) => void): void {
  const projections = program.command('projections').description('look after the read models');

  withStoreOptions(projections.command('rebuild'))
    .description('build the read models again from the events; the server may be running')
    .action(async (options: StoreOptions) => {
      const { rebuild } = await import('../services/projections');
      onStatus(accept(await rebuild(options)));
    });
}
