import type { Command } from 'commander';
import { accept } from '../bad-input';
import type { VerifyOptions } from '../services/audit-verify';
import { withStoreOptions } from './store';

export function addIntegrityCommand(audit: Command, onStatus: (status: number) => void): void {
  withStoreOptions(audit.command('verify'))
    .description('check every event, blob, checkpoint and read model; the server may be running')
    .option('--checkpoint <files...>', 'checkpoints, witness files or receipts that were kept outside the database')
    .option('--key <key>', 'a public key of the ledger, its fingerprint, or a file that holds either')
    .option('--no-read-models', 'skip the read models, which take as long as a rebuild')
    .action(async (options: VerifyOptions) => {
      const { verify } = await import('../services/audit-verify');
      onStatus(accept(await verify(options)));
    });
}
