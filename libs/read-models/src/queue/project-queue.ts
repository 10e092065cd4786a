import { isDeepStrictEqual } from 'node:util';
import type { RecordedEvent } from '@lintel/event-store';
import { asSeenBy, custodiansOf, type Submission } from '@lintel/review';
import type { ClientBase } from 'pg';
import { queueRow, type QueueRow } from './queue-row';

interface Sources {
  readonly state: Submission;
  readonly firm: { name: string } | null;
  /** Only when the event is a revision. */
  readonly design: { site?: { location?: string } } | null;
  readonly rows: QueueRow[] | null;
}

/** Runs after the submission's own row and its design have taken the event. */
export async function projectQueue(transaction: ClientBase, id: string, event: RecordedEvent): Promise<void> {
  // A run raises several, and no row shows them.
  if (event.type === 'WarningRaised') return;
  const { rows: found } = await transaction.query<Sources>(
    `SELECT state,
       (SELECT state FROM organizations WHERE id = submissions.firm_id) AS firm,
       (SELECT design FROM designs WHERE submission_id = $1 AND $2) AS design,
       (SELECT json_agg(queue) FROM queue WHERE submission_id = $1) AS rows
     FROM submissions WHERE id = $1`,
    [id, event.type === 'DesignRevised'],
  );
  if (!found[0]) throw new Error(`Submission ${id} is not in the read models`);
  const { state, firm, design, rows } = found[0];
  const rowOf = (organizationId: string): QueueRow | undefined =>
    rows?.find((row) => row.organization_id === organizationId);
  const latestLocation = (design ? design.site?.location : rowOf(state.firmId)?.location) ?? '';

  for (const organizationId of custodiansOf(state)) {
    const before = rowOf(organizationId);
    const seen = asSeenBy(organizationId === state.firmId ? 'designer' : 'official', state);
    // A search must not betray what a revision says before it is submitted.
    const seesLatest = seen.current?.revision === state.current?.revision;
    const after = queueRow(seen, {
      id,
      organizationId,
      arrival: before?.by_arrival ?? event.position,
      location: seesLatest ? latestLocation : (before?.location ?? ''),
      firmName: firm?.name ?? '',
    });
    if (!isDeepStrictEqual(before, after)) await write(transaction, before, after);
  }
}

/** So that its files are found by its new name. */
export async function projectRenamedFirm(transaction: ClientBase, firmId: string, event: RecordedEvent): Promise<void> {
  const { rows } = await transaction.query<{ id: string }>(
    `SELECT id FROM queue JOIN submissions ON id = submission_id WHERE organization_id = $1 AND firm_id = $1`,
    [firmId],
  );
  for (const { id } of rows) await projectQueue(transaction, id, event);
}

async function write(transaction: ClientBase, before: QueueRow | undefined, after: QueueRow): Promise<void> {
  await transaction.query(
    `INSERT INTO queue SELECT * FROM json_populate_record(null::queue, $1)
     ON CONFLICT (submission_id, organization_id) DO UPDATE
     SET (status, assignee, outcome, location, by_clock, by_title, terms) = (excluded.status, excluded.assignee,
       excluded.outcome, excluded.location, excluded.by_clock, excluded.by_title, excluded.terms)`,
    [JSON.stringify(after)],
  );
  if (before?.status === after.status && before.assignee === after.assignee) return;
  if (before) await count(transaction, before, -1);
  await count(transaction, after, 1);
}

async function count(transaction: ClientBase, row: QueueRow, change: number): Promise<void> {
  await transaction.query(
    `INSERT INTO queue_counts (organization_id, assignee, status, count) VALUES ($1, $2, $3, $4)
     ON CONFLICT (organization_id, assignee, status) DO UPDATE SET count = queue_counts.count + $4`,
    [row.organization_id, row.assignee, row.status, change],
  );
}
