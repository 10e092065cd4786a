import type { Transaction } from '@lintel/event-store';
import { checkpointSignedBy, fingerprintOf, Ledger, MerkleAccumulator, parseCheckpoint, trustedKeys } from '../ledger';
import type { TreeHead, TrustedKey } from '../ledger';
import type { Findings } from './findings';
import type { HeldEvidence } from './held-evidence';
import { rowsOf } from './sql';

/** What the auditor brings from outside the database. */
export interface OutsideEvidence extends Partial<HeldEvidence> {
  /** A public key of the ledger, or its fingerprint. */
  readonly key?: string;
}

export interface TreeSummary {
  readonly leaves: number;
  readonly root: string;
  readonly checkpoints: number;
  /** How many leaves the stored checkpoints vouch for, and how many the held ones do. */
  readonly signedLeaves: number;
  readonly heldLeaves: number;
  /** Of the key in use. It is confirmed only if it follows from the key that was given. */
  readonly signer?: { readonly fingerprint: string; readonly confirmed: boolean };
}

type LeafRow = { index: number; stream: string; version: number; event_hash: string; subtrees: Buffer };

const LEAVES = 'SELECT index::float8, stream, version, event_hash, subtrees FROM ledger_leaves l ORDER BY l.index';
const CHECKPOINTS = 'SELECT number::float8, size::float8, note FROM ledger_checkpoints c ORDER BY c.size, c.number';

/** Computes every root again from the leaves, and trusts no stored node. */
export async function checkTree(
  transaction: Transaction,
  evidence: OutsideEvidence,
  findings: Findings,
): Promise<TreeSummary> {
  const ledger = new Ledger(transaction);
  const keys = await ledger.keys();
  const inUse = keys.at(-1)?.key;
  const trusted = trustedKeys(keys, evidence.key ?? inUse ?? '');
  const confirmed = evidence.key !== undefined && trusted.some(({ key }) => key === inUse);
  const signer = inUse === undefined ? undefined : { fingerprint: fingerprintOf(inUse), confirmed };
  if (evidence.key !== undefined && !confirmed)
    findings.add('signer-other', { fingerprint: signer?.fingerprint ?? '-' });

  const stored = await Comparison.of('checkpoint', storedCheckpoints(transaction, trusted, findings));
  const held = await Comparison.of('held-checkpoint', heldCheckpoints(evidence, trusted, findings));
  const tree = new MerkleAccumulator();
  const compare = async (): Promise<void> => {
    for (const comparison of [stored, held]) while (comparison.isDue(tree.size)) await comparison.compare(tree);
  };

  let expected = 0;
  let nodesHold = true;
  await compare();
  for await (const { index, stream, version, event_hash, subtrees } of rowsOf<LeafRow>(transaction, LEAVES)) {
    if (index !== expected) findings.add('leaves-missing', { from: expected, to: index - 1 });
    // One wrong leaf spoils the nodes above it, so only the first is worth naming.
    if (tree.add(event_hash).join('') !== subtrees.toString('hex') && nodesHold) {
      nodesHold = false;
      findings.add('leaf-altered', { leaf: index, stream, version });
    }
    expected = index + 1;
    await compare();
  }
  for (const comparison of [stored, held]) await comparison.finish(transaction, tree.size, findings);
  for (const { stream, version, hash } of evidence.events ?? []) {
    const leaf = await ledger.leafAt({ stream, version });
    if (leaf?.hash !== hash) findings.add('receipt-event-differs', { stream, version });
  }
  const { size: leaves, root } = tree;
  return { leaves, root, checkpoints: stored.count, signedLeaves: stored.agreed, heldLeaves: held.agreed, signer };
}

async function* storedCheckpoints(
  transaction: Transaction,
  keys: readonly TrustedKey[],
  findings: Findings,
): AsyncGenerator<TreeHead> {
  const rows = rowsOf<{ number: number; size: number; note: string }>(transaction, CHECKPOINTS);
  for await (const { number, size, note } of rows) {
    const checkpoint = parseCheckpoint(note);
    if (checkpoint?.size !== size || !checkpointSignedBy(note, keys)) {
      findings.add('checkpoint-unsigned', { number, size });
    }
    if (checkpoint?.size === size) yield checkpoint;
  }
}

function* heldCheckpoints(
  evidence: OutsideEvidence,
  keys: readonly TrustedKey[],
  findings: Findings,
): Generator<TreeHead> {
  for (const checkpoint of (evidence.checkpoints ?? []).toSorted((a, b) => a.size - b.size)) {
    const { note, size, origin } = checkpoint;
    if (!checkpointSignedBy(note, keys)) findings.add('held-checkpoint-unsigned', { size, origin });
    yield checkpoint;
  }
}

/** Walks checkpoints, smallest first, beside the growing tree. A change lies between the last good and the first bad. */
class Comparison {
  count = 0;
  agreed = 0;
  private next: TreeHead | undefined;
  private differing: { from: number; size: number } | undefined;

  private constructor(
    private readonly kind: string,
    private readonly heads: AsyncIterator<TreeHead> | Iterator<TreeHead>,
  ) {}

  static async of(kind: string, heads: AsyncIterator<TreeHead> | Iterator<TreeHead>): Promise<Comparison> {
    const comparison = new Comparison(kind, heads);
    await comparison.advance();
    return comparison;
  }

  isDue(size: number): boolean {
    return this.next !== undefined && this.next.size <= size;
  }

  async compare({ size, root }: TreeHead): Promise<void> {
    if (this.next?.root === root) this.agreed = size;
    else this.differing ??= { from: this.agreed < size ? this.agreed : 0, size };
    await this.advance();
  }

  async finish(transaction: Transaction, leaves: number, findings: Findings): Promise<void> {
    if (this.differing) {
      const { from, size } = this.differing;
      const streams = await streamsAmong(transaction, from, size);
      findings.add(`${this.kind}-differs`, { size, from, to: size - 1, streams });
    }
    let size: number | undefined;
    for (; this.next; await this.advance()) size = this.next.size;
    if (size !== undefined) findings.add(`${this.kind}-beyond`, { size, from: leaves, to: size - 1 });
  }

  private async advance(): Promise<void> {
    const result = await this.heads.next();
    this.next = result.done ? undefined : result.value;
    if (this.next) this.count++;
  }
}

async function streamsAmong(transaction: Transaction, from: number, end: number): Promise<string> {
  const { rows } = await transaction.query<{ stream: string }>(
    'SELECT stream FROM ledger_leaves WHERE index >= $1 AND index < $2 GROUP BY stream ORDER BY min(index) LIMIT 11',
    [from, end],
  );
  return rows.map(({ stream }, i) => (i < 10 ? stream : '…')).join(', ');
}
