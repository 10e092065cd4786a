import { fingerprintOf, KeyFolder, LedgerFault, Signer } from '@lintel/audit';
import type { Checked } from '@lintel/design';
import { BadInput } from '../bad-input';
import { withRecords } from './admin-database';

export interface Rotated {
  readonly key: string;
  readonly fingerprint: string;
  readonly retiredFingerprint: string;
  readonly size: number;
  readonly folder: string;
}

export function rotateKey({ data, lost }: { data: string; lost?: boolean }): Promise<Checked<Rotated>> {
  return withRecords({ data }, async ({ database }) => {
    const folder = KeyFolder.of(data);
    try {
      const { key, retired, checkpoint } = await new Signer(database.pool, folder).rotate({ lost });
      const fingerprints = { fingerprint: fingerprintOf(key), retiredFingerprint: fingerprintOf(retired) };
      return { key, ...fingerprints, size: checkpoint.size, folder: folder.path };
    } catch (error) {
      if (!(error instanceof LedgerFault)) throw error;
      throw new BadInput([{ code: 'ledger-fault', figures: { cause: error.message } }]);
    }
  });
}
