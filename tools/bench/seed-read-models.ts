import { randomUUID } from 'node:crypto';
import { inTransaction, type Transaction } from '@lintel/event-store';
import { historyEntry, queueRow } from '@lintel/read-models';
import { custodiansOf, type Submission } from '@lintel/review';
import type { Pool } from 'pg';
import { address, CITY, drawing, firmName, FIRMS, OFFICIALS, pick, TOWNS, type Draw } from './population';
import type { Specimen } from './specimens';

const BATCH = 2000;
const FIRST_FILED = Date.UTC(2020, 0);
const TABLES = ['queue', 'submissions', 'history'];

export interface Seeded {
  readonly id: string;
  readonly title: string;
}

/**
 * Copies the specimens straight into the tables that the queries read, since a million events would take most of an
 * hour to project. Half go to the city. Returns those that the city's officials may see.
 */
export async function seedReadModels(pool: Pool, specimens: readonly Specimen[], count: number): Promise<Seeded[]> {
  const draw = drawing(1);
  const seeded: Seeded[] = [];
  await inTransaction(pool, async (transaction) => {
    await transaction.query("SET LOCAL maintenance_work_mem = '256MB'");
    await stage(transaction, [...new Set(specimens.map(({ id }) => specimens.find((each) => each.id === id)!))]);
    const indexes = await transaction.query<{ name: string; definition: string }>(
      `SELECT indexrelid::regclass::text AS name, pg_get_indexdef(indexrelid) AS definition FROM pg_index
       WHERE indrelid = ANY($1::regclass[]) AND NOT indisunique`,
      [TABLES],
    );
    for (const { name } of indexes.rows) await transaction.query(`DROP INDEX ${name}`);
    let writing: Promise<unknown> = Promise.resolve();
    for (let done = 0; done < count; done += BATCH) {
      const copies = Array.from({ length: Math.min(BATCH, count - done) }, (_, i) =>
        copyOf(pick(draw, specimens), done + i, draw),
      );
      for (const { id, state } of copies)
        if (custodiansOf(state).includes(CITY)) seeded.push({ id, title: state.title });
      const values = valuesOf(copies);
      await writing;
      writing = transaction.query(INSERT, values);
    }
    await writing;
    for (const { definition } of indexes.rows) await transaction.query(definition);
    await transaction.query(
      `DELETE FROM queue_counts;
       INSERT INTO queue_counts SELECT organization_id, assignee, status, count(*) FROM queue GROUP BY 1, 2, 3`,
    );
  });
  await pool.query('VACUUM ANALYZE');
  await pool.query('CHECKPOINT');
  return seeded;
}

/** A history names its firm, jurisdiction and title in its first entry alone, so the others are sent only once. */
async function stage(transaction: Transaction, specimens: readonly Specimen[]): Promise<void> {
  const entries = specimens.flatMap(({ id, stored }) =>
    stored.slice(1).map((event) => ({ submission_id: id, version: event.version, entry: historyEntry(event) })),
  );
  await transaction.query('CREATE TEMPORARY TABLE later_entries (LIKE history) ON COMMIT DROP');
  await transaction.query('INSERT INTO later_entries SELECT * FROM json_populate_recordset(null::history, $1)', [
    JSON.stringify(entries),
  ]);
}

const INSERT = `
  WITH copies AS (
    SELECT * FROM json_to_recordset($1) AS copy (
      id text, specimen text, "jurisdictionId" text, "firmId" text, status text, state json, opening json)),
  queued AS (INSERT INTO queue SELECT * FROM json_populate_recordset(null::queue, $2)),
  listed AS (
    INSERT INTO submissions (id, jurisdiction_id, firm_id, status, state)
    SELECT id, "jurisdictionId", "firmId", status, state FROM copies)
  INSERT INTO history (submission_id, version, entry)
  SELECT id, version, entry FROM (
    SELECT id, 1 AS version, opening AS entry FROM copies
    UNION ALL SELECT id, version, entry FROM copies JOIN later_entries ON submission_id = specimen) entries
  -- Files move side by side, so the entries of one do not share a page.
  ORDER BY version`;

interface Copy extends Specimen {
  readonly specimen: string;
  readonly arrival: string;
  readonly firm: number;
}

function copyOf({ id, state, stored }: Specimen, index: number, draw: Draw): Copy {
  const firm = draw(FIRMS);
  const copy: Submission = {
    ...state,
    title: address(draw),
    firmId: `firm-${firm}`,
    jurisdictionId: draw(2) === 0 ? CITY : `town-${draw(TOWNS)}`,
    assignee: state.status === 'draft' || state.status === 'submitted' ? undefined : `official-${draw(OFFICIALS)}`,
    clock: {
      elapsedMs: draw(1e9),
      runningSince: state.clock.runningSince && new Date(FIRST_FILED + index * 1e6).toISOString(),
    },
  };
  const arrival = String(1_000_000 + index).padStart(stored[0]!.position.length, '0');
  return { id: randomUUID(), specimen: id, state: copy, stored, arrival, firm };
}

function valuesOf(copies: readonly Copy[]): string[] {
  const files = copies.map(({ id, specimen, state, stored }) => {
    const { jurisdictionId, firmId, status, title } = state;
    const entry = historyEntry(stored[0]!);
    const opening = { ...entry, data: { ...(entry.data as object), jurisdictionId, firmId, title } };
    return { id, specimen, jurisdictionId, firmId, status, state, opening };
  });
  const rows = copies.flatMap(({ id, state, arrival, firm }) =>
    custodiansOf(state).map((organizationId) =>
      queueRow(state, { id, organizationId, arrival, location: 'Kamloops, BC', firmName: firmName(firm) }),
    ),
  );
  return [JSON.stringify(files), JSON.stringify(rows)];
}
