import type { Transaction } from '@lintel/event-store';
import type { Pool } from 'pg';
import { parseCheckpoint, type Checkpoint, type LedgerKey } from './checkpoint';
import { completeSubtrees, consistencySpans, inclusionSpans, joinSubtrees, MerkleAccumulator } from './merkle';
import type { InclusionProof, Span } from './merkle';

/** The name of the subscription that appends the leaves. */
export const LEDGER = 'ledger';
const PAGE = 2000;

/** Any event will do. */
export type LeafEvent = { readonly stream: string; readonly version: number; readonly hash: string };
/** Indexes count from 0. `hash` is the event's. */
export type Leaf = LeafEvent & { readonly index: number };
/** `signedAt` is not signed. */
export type StoredCheckpoint = Checkpoint & { readonly signedAt: string };
type Many<Item> = Iterable<Item> | AsyncIterable<Item>;
export type LedgerExport = {
  readonly leaves: Many<LeafEvent>;
  readonly checkpoints: Many<Pick<StoredCheckpoint, 'note' | 'signedAt'>>;
  readonly keys: Many<LedgerKey>;
};

/** The ledger, or its key, is not as it must be. The message says how. */
export class LedgerFault extends Error {
  override readonly name = 'LedgerFault';
}

type CheckpointRow = { number: string; note: string; signed_at: Date };
const LEAF = 'index::float8 AS index, stream, version, event_hash AS hash';

/** The Merkle log's tables. It holds no private key, and takes what it reads on trust. */
export class Ledger {
  constructor(private readonly database: Pool | Transaction) {}

  async size(): Promise<number> {
    const { rows } = await this.database.query<{ size: string | null }>(
      'SELECT max(index) + 1 AS size FROM ledger_leaves',
    );
    return Number(rows[0]?.size ?? 0);
  }

  /** In order, a page at a time, from index `from` up to but without `to`. */
  async *leaves({ from = 0, to = Number.MAX_SAFE_INTEGER }: { from?: number; to?: number } = {}): AsyncGenerator<Leaf> {
    const sql = `SELECT ${LEAF} FROM ledger_leaves l WHERE l.index >= $1 AND l.index < $2 ORDER BY l.index LIMIT ${PAGE}`;
    for (let next = from; ;) {
      const { rows } = await this.database.query<Leaf>(sql, [next, to]);
      const last = rows.at(-1);
      if (!last) return;
      yield* rows;
      next = last.index + 1;
    }
  }

  /** The leaf for that place in that stream, whatever its hash. */
  async leafAt({ stream, version }: Omit<LeafEvent, 'hash'>): Promise<Leaf | undefined> {
    const sql = `SELECT ${LEAF} FROM ledger_leaves WHERE stream = $1 AND version = $2`;
    return (await this.database.query<Leaf>(sql, [stream, version])).rows[0];
  }

  async lastLeafOf(stream: string): Promise<Leaf | undefined> {
    const sql = `SELECT ${LEAF} FROM ledger_leaves WHERE stream = $1 ORDER BY version DESC LIMIT 1`;
    return (await this.database.query<Leaf>(sql, [stream])).rows[0];
  }

  async root(size: number): Promise<string> {
    return joinSubtrees(await this.hashesOf(completeSubtrees([0, size])));
  }

  /** Undefined unless this very event is among the first `size` leaves. */
  async inclusionProof(event: LeafEvent, size: number): Promise<InclusionProof | undefined> {
    const leaf = await this.leafAt(event);
    if (leaf?.hash !== event.hash || leaf.index >= size) return undefined;
    return { index: leaf.index, size, path: await this.hashesOf(inclusionSpans(leaf.index, size)) };
  }

  consistencyProof(from: number, to: number): Promise<string[]> {
    if (from > to) throw new RangeError(`A tree of ${to} leaves cannot extend one of ${from}.`);
    return this.hashesOf(consistencySpans(from, to));
  }

  async latestCheckpoint(): Promise<StoredCheckpoint | undefined> {
    return (await this.readCheckpoints('ORDER BY number DESC LIMIT 1'))[0]?.checkpoint;
  }

  async checkpointAt(size: number): Promise<StoredCheckpoint | undefined> {
    return (await this.readCheckpoints('WHERE size = $1 ORDER BY number LIMIT 1', size))[0]?.checkpoint;
  }

  /** Oldest first. A rotation signs the same tree again. */
  async *checkpoints(): AsyncGenerator<StoredCheckpoint> {
    for (let after = '0'; ;) {
      const page = await this.readCheckpoints(`WHERE number > $1 ORDER BY number LIMIT ${PAGE}`, after);
      if (page.length === 0) return;
      for (const { number, checkpoint } of page) {
        after = number;
        yield checkpoint;
      }
    }
  }

  /** Oldest first. The last one is in use. */
  async keys(): Promise<LedgerKey[]> {
    return (await this.database.query<LedgerKey>('SELECT key, handover FROM ledger_keys ORDER BY number')).rows;
  }

  /** One writer at a time: a second fails on the index. */
  async append(events: Many<LeafEvent>): Promise<void> {
    const size = await this.size();
    const tree = new MerkleAccumulator(size, await this.hashesOf(completeSubtrees([0, size])));
    let page: unknown[] = [];
    const flush = async (): Promise<void> => {
      const sql = 'INSERT INTO ledger_leaves SELECT * FROM json_populate_recordset(NULL::ledger_leaves, $1)';
      if (page.length > 0) await this.database.query(sql, [JSON.stringify(page)]);
      page = [];
    };
    for await (const { stream, version, hash } of events) {
      const index = tree.size;
      page.push({ index, stream, version, event_hash: hash, subtrees: `\\x${tree.add(hash).join('')}` });
      if (page.length === PAGE) await flush();
    }
    await flush();
  }

  /** Passes over an event that has its leaf, as after an import, and stops at one that takes another's place. */
  async include(event: LeafEvent): Promise<void> {
    const leaf = await this.leafAt(event);
    if (!leaf) return this.append([event]);
    if (leaf.hash !== event.hash) {
      throw new LedgerFault(`Leaf ${leaf.index} holds another event for this place. Run "lintel audit verify".`);
    }
  }

  async addCheckpoint({ note, signedAt }: Pick<StoredCheckpoint, 'note' | 'signedAt'>): Promise<void> {
    const sql = 'INSERT INTO ledger_checkpoints (size, note, signed_at) VALUES ($1, $2, $3)';
    await this.database.query(sql, [readNote(note).size, note, signedAt]);
  }

  async addKey({ key, handover }: LedgerKey): Promise<void> {
    await this.database.query('INSERT INTO ledger_keys SELECT count(*) + 1, $1, $2 FROM ledger_keys', [key, handover]);
  }

  /**
   * Fills an empty ledger from an export: leaves, then checkpoints, then keys. Construct it on a transaction to get all
   * or nothing. The subscription later passes over the events that have a leaf.
   */
  async load({ leaves, checkpoints, keys }: LedgerExport): Promise<void> {
    if ((await this.size()) > 0 || (await this.keys()).length > 0) {
      throw new LedgerFault('This database already has a ledger. Load into one on which no server has run.');
    }
    await this.append(leaves);
    for await (const checkpoint of checkpoints) {
      const { size, root } = readNote(checkpoint.note);
      if ((await this.root(size)) !== root)
        throw new LedgerFault(`The leaves do not match the checkpoint of size ${size}.`);
      await this.addCheckpoint(checkpoint);
    }
    for await (const key of keys) await this.addKey(key);
  }

  private async readCheckpoints(
    clause: string,
    ...values: unknown[]
  ): Promise<{ number: string; checkpoint: StoredCheckpoint }[]> {
    const { rows } = await this.database.query<CheckpointRow>(`SELECT * FROM ledger_checkpoints ${clause}`, values);
    return rows.map(({ number, note, signed_at }) => ({
      number,
      checkpoint: { ...readNote(note), signedAt: signed_at.toISOString() },
    }));
  }

  /** One query, of O(log n) rows. */
  private async hashesOf(spans: readonly Span[]): Promise<string[]> {
    const parts = spans.map(completeSubtrees);
    const { rows } = await this.database.query<{ index: string; subtrees: Buffer }>(
      'SELECT index, subtrees FROM ledger_leaves WHERE index = ANY($1)',
      [parts.flat().map(([, end]) => end - 1)],
    );
    const stored = new Map(rows.map(({ index, subtrees }) => [Number(index), subtrees]));
    const hashOf = ([start, end]: Span): string => {
      const offset = 32 * Math.round(Math.log2(end - start));
      const hash = stored.get(end - 1)?.toString('hex', offset, offset + 32);
      if (hash?.length !== 64) throw new LedgerFault(`Leaf ${end - 1} of the ledger is missing or damaged.`);
      return hash;
    };
    return parts.map((subtrees) => joinSubtrees(subtrees.map(hashOf)));
  }
}

function readNote(note: string): Checkpoint {
  const checkpoint = parseCheckpoint(note);
  if (!checkpoint) throw new LedgerFault('A checkpoint of the ledger is not a well-formed signed note.');
  return checkpoint;
}
