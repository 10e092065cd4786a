import { SubscriptionBehind, SubscriptionFailed, type RecordedEvent } from '@lintel/event-store';
import type { Records } from '@lintel/read-models';
import type { Checkpoint } from './checkpoint';
import type { KeyFolder } from './key-folder';
import { LEDGER, Ledger, LedgerFault } from './ledger';
import { verifyInclusion, type InclusionProof } from './merkle';
import { Signer } from './signer';

const SIGNING_INTERVAL_MS = 1000;

export type Proved = { readonly checkpoint: Checkpoint; readonly proof: InclusionProof };

/** Keeps the ledger in a running server: appends each event, and signs within a second of growth. */
export class LedgerKeeper {
  readonly ledger: Ledger;
  /** Why this process last refused to sign, until it signs again. */
  fault: string | undefined;
  private readonly signer: Signer;
  private timer: NodeJS.Timeout | undefined;
  private signing: Promise<void> | undefined;

  constructor(
    private readonly records: Records,
    folder: KeyFolder,
    private readonly onFault: (message: string) => void = console.error,
  ) {
    this.ledger = new Ledger(records.database.pool);
    this.signer = new Signer(records.database.pool, folder);
  }

  /** Starts even when it cannot sign, so that auditors can still look at what happened. */
  async start(): Promise<void> {
    await this.trySigning();
    await this.records.subscriptions.start({
      name: LEDGER,
      handle: (event, transaction) => new Ledger(transaction).include(event),
    });
    this.timer = setInterval(() => {
      this.signing ??= this.trySigning().finally(() => (this.signing = undefined));
    }, SIGNING_INTERVAL_MS);
  }

  /** Signs what has been appended. The subscription ends with `records`. */
  async stop(): Promise<void> {
    if (!this.timer) return;
    clearInterval(this.timer);
    this.timer = undefined;
    await this.signing;
    await this.trySigning();
  }

  /** Waits for the event's leaf and a checkpoint over it, and checks both. Throws `LedgerFault`. */
  async prove(event: RecordedEvent): Promise<Proved> {
    if (!(await this.ledger.leafAt(event))) {
      await this.records.subscriptions.waitFor(LEDGER, event.position).catch((error: unknown) => {
        const stalled = error instanceof SubscriptionBehind || error instanceof SubscriptionFailed;
        throw stalled ? new LedgerFault(error.message) : error;
      });
    }
    // Not simply the latest in the database: only the signer can tell that the checkpoint is this server's own.
    const checkpoint = await this.signer.sign();
    const proof = await this.ledger.inclusionProof(event, checkpoint.size);
    if (proof && verifyInclusion(event.hash, proof, checkpoint)) return { checkpoint, proof };
    throw new LedgerFault(`Event ${event.version} of ${event.stream} is not the one that the ledger signed.`);
  }

  private async trySigning(): Promise<void> {
    try {
      await this.signer.sign();
      this.fault = undefined;
    } catch (error) {
      const fault = error instanceof LedgerFault ? error.message : `The ledger could not be signed: ${String(error)}`;
      if (fault !== this.fault) this.onFault(fault);
      this.fault = fault;
    }
  }
}
