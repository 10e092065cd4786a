import { randomBytes } from 'node:crypto';
import { inTransaction } from '@lintel/event-store';
import type { Pool } from 'pg';
import { signCheckpoint, signHandover, verifyCheckpoint, type Checkpoint, type LedgerKey } from './checkpoint';
import type { KeyFolder } from './key-folder';
import { Ledger, LedgerFault } from './ledger';
import { verifyConsistency, type TreeHead } from './merkle';
import { fingerprintOf, parsePublicKey, SigningKey } from './signed-note';

// Two 32-bit keys, which PostgreSQL keeps apart from the event store's 64-bit ones.
const LOCK = "SELECT pg_advisory_xact_lock(hashtext('lintel ledger'), 0)";

export type Rotation = { readonly retired: string; readonly key: string; readonly checkpoint: Checkpoint };

/** Signs only a tree that extends whatever it signed before. Any number of processes may share a folder and database. */
export class Signer {
  private lastSigned: Checkpoint | undefined;

  constructor(
    private readonly pool: Pool,
    private readonly folder: KeyFolder,
  ) {}

  /** A checkpoint for all the leaves there are. The first call on a new ledger makes its key. Throws `LedgerFault`. */
  sign(): Promise<Checkpoint> {
    return this.locked(async (ledger) => {
      if ((await ledger.keys()).length === 0) return this.begin(ledger);
      const { keys, current, origin } = await keysOf(ledger);
      const key = await this.keyFor(current);
      const { tree, latest } = await this.checkedTree(ledger, keys, origin);
      return latest?.size === tree.size ? latest : this.record(ledger, tree, key);
    });
  }

  /** With `lost`, the old key need not be here. It then vouches for nothing, and its holders must be given the new. */
  async rotate({ lost = false } = {}): Promise<Rotation> {
    const rotation = await this.locked(async (ledger) => {
      const { keys, current, origin } = await keysOf(ledger);
      const old = lost ? ((await this.folder.key(current)) ?? current) : await this.keyFor(current);
      const { tree } = await this.checkedTree(ledger, keys, origin);
      const key = new SigningKey(origin);
      await this.folder.addKey(key);
      await ledger.addKey(signHandover(tree, old, key));
      return { retired: current, key: key.publicKey, checkpoint: await this.record(ledger, tree, key) };
    });
    await this.folder.removeKey(rotation.retired);
    return rotation;
  }

  private async begin(ledger: Ledger): Promise<Checkpoint> {
    if (this.lastSigned || (await ledger.latestCheckpoint())) {
      throw new LedgerFault('The ledger’s public keys are gone from the database. Restore it from a backup.');
    }
    const key = new SigningKey(`lintel/${randomBytes(16).toString('hex')}`);
    await this.folder.addKey(key);
    await ledger.addKey({ key: key.publicKey, handover: null });
    return this.record(ledger, await headOf(ledger), key);
  }

  private async keyFor(publicKey: string): Promise<SigningKey> {
    const key = await this.folder.key(publicKey);
    if (key) return key;
    throw new LedgerFault(
      `The ledger’s key, ${fingerprintOf(publicKey)}, is not in ${this.folder.path}. Name its folder in ` +
        'LINTEL_LEDGER_KEYS. If it is lost for good, run "lintel audit rotate-key --lost".',
    );
  }

  /** The proofs come from the database, but no forged one leads from a root that was really signed. */
  private async checkedTree(
    ledger: Ledger,
    keys: readonly LedgerKey[],
    origin: string,
  ): Promise<{ tree: TreeHead; latest?: Checkpoint }> {
    const latest = await ledger.latestCheckpoint();
    if (latest && !verifyCheckpoint(latest.note, keys)) {
      throw new LedgerFault('The latest checkpoint was not signed by the ledger’s key. Run "lintel audit verify".');
    }
    const earlier = [latest, this.lastSigned, await this.folder.lastSigned(origin)];
    const tree = await headOf(ledger);
    for (const signed of earlier) {
      if (!signed || (signed.size === tree.size && signed.root === tree.root)) continue;
      const proof = signed.size < tree.size && (await ledger.consistencyProof(signed.size, tree.size));
      if (proof && verifyConsistency(signed, tree, proof)) continue;
      throw new LedgerFault(
        `The ledger’s ${tree.size} leaves do not extend the ${signed.size} last signed, so nothing more is signed. ` +
          'Run "lintel audit verify". If you restored an older backup on purpose, stop the server, and move ' +
          `${this.folder.checkpointFile(origin)} away.`,
      );
    }
    return { tree, latest };
  }

  private async record(ledger: Ledger, tree: TreeHead, key: SigningKey): Promise<Checkpoint> {
    const checkpoint = signCheckpoint(tree, key);
    // Safe before the commit: the leaves are committed already.
    await this.folder.remember(checkpoint);
    await ledger.addCheckpoint({ note: checkpoint.note, signedAt: new Date().toISOString() });
    return checkpoint;
  }

  private async locked<Result extends Checkpoint | Rotation>(
    work: (ledger: Ledger) => Promise<Result>,
  ): Promise<Result> {
    const result = await inTransaction(this.pool, async (transaction) => {
      await transaction.query(LOCK);
      return work(new Ledger(transaction));
    });
    const signed: Checkpoint | Rotation = result;
    const checkpoint = 'checkpoint' in signed ? signed.checkpoint : signed;
    if (checkpoint.size >= (this.lastSigned?.size ?? 0)) this.lastSigned = checkpoint;
    return result;
  }
}

async function headOf(ledger: Ledger): Promise<TreeHead> {
  const size = await ledger.size();
  return { size, root: await ledger.root(size) };
}

async function keysOf(ledger: Ledger): Promise<{ keys: LedgerKey[]; current: string; origin: string }> {
  const keys = await ledger.keys();
  const current = keys.at(-1)?.key;
  if (current === undefined) throw new LedgerFault('The ledger has no key yet. The server makes one when it starts.');
  const origin = parsePublicKey(current)?.name;
  if (origin === undefined) throw new LedgerFault('The ledger’s public key is damaged. Run "lintel audit verify".');
  return { keys, current, origin };
}
