import { grantsWith, type Principal, type Submission, type SubmissionStatus } from '@lintel/review';
import type { Pool } from 'pg';
import { termsToFind, wordsOf } from './search-terms';

const ORDERS = {
  newest: { key: 'by_arrival', direction: 'DESC', beyond: '<' },
  oldest: { key: 'by_arrival', direction: 'ASC', beyond: '>' },
  'longest-waiting': { key: 'by_clock', direction: 'ASC', beyond: '>' },
  title: { key: 'by_title', direction: 'ASC', beyond: '>' },
} as const;

/** Past this, planning a scan for each status costs more than it saves. */
const MAX_SCANS = 32;

export type QueueOrder = keyof typeof ORDERS;

export interface QueueQuery {
  readonly statuses?: readonly SubmissionStatus[];
  /** Empty for the unassigned. */
  readonly assignee?: string;
  readonly jurisdictionId?: string;
  readonly firmId?: string;
  readonly outcome?: string;
  readonly search?: string;
  readonly order: QueueOrder;
  /** The key of the last entry of the page before. */
  readonly after?: string;
  readonly limit: number;
}

export interface QueueEntry {
  readonly id: string;
  readonly key: string;
  /** Whole: show it only as its reader may see it. */
  readonly state: Submission;
}

/** The organizations whose queues a person may read. */
function queuesOf(principal: Principal): { firms: string[]; jurisdictions: string[] } {
  const grants = grantsWith(principal, 'submission:read');
  const ids = (ofFirm: boolean): string[] => [
    ...new Set(grants.filter(({ role }) => (role === 'designer') === ofFirm).map((grant) => grant.organizationId)),
  ];
  return { firms: ids(true), jurisdictions: ids(false) };
}

/** One statement. It merges a short index scan for each organization and status, so a page never sorts a queue. */
export async function readQueue(pool: Pool, principal: Principal, query: QueueQuery): Promise<QueueEntry[]> {
  const { assignee, jurisdictionId, firmId, outcome, search = '', after, limit } = query;
  const { key, direction, beyond } = ORDERS[query.order];
  const { firms, jurisdictions } = queuesOf(principal);
  const queues = [
    ...firms.filter((id) => id === (firmId ?? id)).map((id) => ({ id, counterpart: jurisdictionId, except: [] })),
    ...jurisdictions
      .filter((id) => id === (jurisdictionId ?? id))
      // Someone on both sides of a file reads it once, as its designer.
      .map((id) => ({ id, counterpart: firmId, except: firms })),
  ];
  const statuses = query.statuses && [...new Set(query.statuses)];
  const searches = wordsOf(search).length > 0;
  if (queues.length === 0 || statuses?.length === 0 || (!searches && search.trim() !== '')) return [];

  const values: unknown[] = [];
  const where = (condition: string, value: unknown): string[] =>
    value === undefined ? [] : [condition.replace('?', () => `$${values.push(value)}`)];
  const byStatus =
    statuses && !searches && queues.length * statuses.length <= MAX_SCANS
      ? statuses.map((status) => where('status = ?', status))
      : [where('status = ANY(?)', statuses)];
  const shared = [
    ...where('assignee = ?', assignee),
    ...where('outcome = ?', outcome),
    ...where(`${key} ${beyond} ?`, after),
  ];
  const top = `ORDER BY key ${direction} LIMIT $${values.push(limit)}`;
  const scans = queues.flatMap(({ id, counterpart, except }) => {
    const conditions = [
      ...shared,
      ...where('organization_id = ?', id),
      ...where('counterpart_id = ?', counterpart),
      ...where('counterpart_id <> ALL(?)', except.length > 0 ? except : undefined),
      ...where('terms @> ?', searches ? termsToFind(id, search) : undefined),
    ];
    return byStatus.map(
      (status) =>
        `(SELECT submission_id, ${key} AS key FROM queue WHERE ${[...conditions, ...status].join(' AND ')} ${top})`,
    );
  });

  const { rows } = await pool.query<QueueEntry>(
    `SELECT id, key, state FROM (SELECT * FROM (${scans.join(' UNION ALL ')}) scans ${top}) page
     JOIN submissions ON id = submission_id ORDER BY key ${direction}`,
    values,
  );
  return rows;
}

/** From running totals. A status that no submission has is left out. */
export async function countQueue(
  pool: Pool,
  principal: Principal,
  { assignee }: Pick<QueueQuery, 'assignee'>,
): Promise<{ status: SubmissionStatus; count: number }[]> {
  const { firms, jurisdictions } = queuesOf(principal);
  const { rows } = await pool.query<{ status: SubmissionStatus; count: number }>(
    `SELECT status, sum(count)::integer AS count FROM (
       SELECT assignee, status, count FROM queue_counts WHERE organization_id = ANY($1::text[] || $2::text[])
       UNION ALL -- Less what a person on both sides would count twice.
       SELECT assignee, status, -1 FROM queue
       WHERE cardinality($1) * cardinality($2) > 0 AND organization_id = ANY($2) AND counterpart_id = ANY($1)
     ) counts WHERE $3::text IS NULL OR assignee = $3 GROUP BY status HAVING sum(count) > 0`,
    [firms, jurisdictions, assignee],
  );
  return rows;
}

/** Where each design stands, as the given organization knows it. */
export async function locationsInQueue(
  pool: Pool,
  entries: readonly { readonly id: string; readonly organizationId: string }[],
): Promise<(string | null)[]> {
  const { rows } = await pool.query<{ location: string | null }>(
    `SELECT nullif(location, '') AS location
     FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS asked (submission_id, organization_id, place)
     LEFT JOIN queue USING (submission_id, organization_id) ORDER BY place`,
    [entries.map(({ id }) => id), entries.map(({ organizationId }) => organizationId)],
  );
  return rows.map(({ location }) => location);
}
