import type { Figures, Notice } from '@lintel/design';
import { checkpointIn, isStorableName, sha256, verifyChain } from '@lintel/event-store';
import type { RecordedEvent, StoredBlob, Transaction } from '@lintel/event-store';
import { LEDGER } from '../ledger';
import { checkTree, type OutsideEvidence, type TreeSummary } from './check-tree';
import { Findings } from './findings';
import { blobsNamedBy } from './named-blobs';
import { insertRows, rowsOf } from './sql';

export interface Inspected extends TreeSummary {
  readonly events: number;
  readonly blobs: number;
  /** The first hundred of each kind. */
  readonly findings: readonly Notice[];
  readonly findingCount: number;
}

const NOTES = `
  CREATE TEMP TABLE seen_events (
    position text COLLATE "C", stream text COLLATE "C", version integer, hash text, previous text, code text)
    ON COMMIT DROP;
  CREATE TEMP TABLE seen_names (stream text COLLATE "C", version integer, hash text, role text) ON COMMIT DROP;
  CREATE TEMP TABLE seen_blobs (hash text, erased boolean) ON COMMIT DROP;
  SET LOCAL cursor_tuple_fraction = 1`;

const CHAINS = `
  SELECT CASE WHEN version <> before + 1 THEN 'events-missing' ELSE 'event-link-broken' END AS code,
    stream, version, before
  FROM (
    SELECT *, lag(version, 1, 0) OVER chain AS before, lag(hash) OVER chain AS expected
    FROM seen_events WINDOW chain AS (PARTITION BY stream ORDER BY version)) AS chained
  WHERE version <> before + 1 OR previous IS DISTINCT FROM expected`;

// An event with no leaf is only late, unless the ledger has gone past it.
const LEAVES = `
  SELECT * FROM (
    SELECT CASE
        WHEN e.hash IS NULL THEN 'event-deleted'
        WHEN l.index IS NULL THEN
          CASE WHEN position <= greatest($1, max(position) FILTER (WHERE l.index IS NOT NULL) OVER ())
          THEN 'event-not-in-ledger' END
        WHEN e.hash <> l.event_hash THEN 'event-not-its-leaf'
        WHEN position < lag(position) OVER (ORDER BY l.index) THEN 'event-moved'
      END AS code, stream, version, l.index::float8 AS leaf
    FROM seen_events e FULL JOIN ledger_leaves l USING (stream, version)) AS compared
  WHERE code IS NOT NULL`;

const BLOBS = `
  SELECT CASE WHEN b.hash IS NULL THEN 'blob-missing' ELSE 'blob-erased-unrecorded' END AS code,
    hash AS blob, stream, version
  FROM (
    SELECT hash, stream, min(version) AS version, bool_or(role = 'erased') AND NOT bool_or(role = 'kept') AS may_go
    FROM seen_names GROUP BY hash, stream) AS names
  LEFT JOIN seen_blobs b USING (hash)
  WHERE b.hash IS NULL OR (b.erased AND NOT may_go)`;

// Without its row, the public check would call a genuine decision unknown.
const CODES = `
  SELECT 'verification-code-lost' AS code, stream, version FROM seen_events e
  WHERE e.code IS NOT NULL AND position <= $1 AND NOT EXISTS (
    SELECT FROM verification_codes v
    WHERE v.code = replace(e.code, '-', '') AND 'submission-' || v.submission_id = e.stream)`;

const ALTERED_BLOB_PLACE = 'SELECT stream, version FROM seen_names WHERE hash = $1 LIMIT 1';
const MAX_BLOBS_PLACED = 100;

/**
 * Checks the events and blobs that it is shown against each other, and against the ledger in the transaction. What it
 * must remember goes into temporary tables, so its memory does not grow with the events or the streams.
 */
export class Inspection {
  private readonly findings = new Findings();
  private readonly alteredBlobs: string[] = [];
  private unnotedBlobs: object[] = [];
  private events = 0;
  private blobs = 0;

  private constructor(private readonly transaction: Transaction) {}

  static async begin(transaction: Transaction): Promise<Inspection> {
    await transaction.query(NOTES);
    return new Inspection(transaction);
  }

  get isClean(): boolean {
    return this.findings.total === 0;
  }

  async addEvents(events: readonly RecordedEvent[]): Promise<void> {
    const names: object[] = [];
    const seen = events.map((event) => {
      const { position, stream, version, hash, previousHash: previous } = event;
      for (const { problem } of verifyChain([event])) {
        if (problem.endsWith('-altered')) this.findings.add(`event-${problem}`, { stream, version });
      }
      try {
        for (const blob of blobsNamedBy(event)) names.push({ stream, version, ...blob });
      } catch (error) {
        this.findings.add('event-unreadable', { stream, version, cause: (error as Error).message });
      }
      const { verificationCode: code = '' } = Object(event.payload) as { verificationCode?: string };
      return { position, stream, version, hash, previous, code: isStorableName(code) ? code : null };
    });
    this.events += events.length;
    await insertRows(this.transaction, 'seen_events', seen);
    await insertRows(this.transaction, 'seen_names', names);
  }

  async addBlob({ hash, bytes }: StoredBlob): Promise<void> {
    this.blobs++;
    if (bytes !== null && sha256(bytes) !== hash) {
      if (this.alteredBlobs.length < MAX_BLOBS_PLACED) this.alteredBlobs.push(hash);
      else this.findings.add('blob-altered-unplaced', { blob: hash });
    }
    if (this.unnotedBlobs.push({ hash, erased: bytes === null }) === 1000) await this.noteBlobs();
  }

  /** The index is derived, so an export leaves it behind and need not check it. */
  async checkVerificationCodes(): Promise<void> {
    await this.report(CODES, [await checkpointIn(this.transaction, 'verification-codes')]);
  }

  async finish(evidence: OutsideEvidence = {}): Promise<Inspected> {
    const { transaction, findings, events, blobs } = this;
    await this.noteBlobs();
    await transaction.query('ANALYZE seen_events, seen_names, seen_blobs');
    await this.report(CHAINS);
    await this.report(LEAVES, [await checkpointIn(transaction, LEDGER)]);
    await this.report(BLOBS);
    for (const blob of this.alteredBlobs) {
      const [place] = (await transaction.query<Figures>(ALTERED_BLOB_PLACE, [blob])).rows;
      findings.add(place ? 'blob-altered' : 'blob-altered-unplaced', { blob, ...place });
    }
    const tree = await checkTree(transaction, evidence, findings);
    return { events, blobs, ...tree, findings: findings.kept, findingCount: findings.total };
  }

  private async noteBlobs(): Promise<void> {
    await insertRows(this.transaction, 'seen_blobs', this.unnotedBlobs);
    this.unnotedBlobs = [];
  }

  private async report(sql: string, values?: unknown[]): Promise<void> {
    for await (const { code, ...place } of rowsOf<{ code: string }>(this.transaction, sql, values)) {
      const known = Object.entries(place).filter(([, value]) => value !== null);
      this.findings.add(code, Object.fromEntries(known) as Figures);
    }
  }
}
