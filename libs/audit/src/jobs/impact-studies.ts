import { randomUUID } from 'node:crypto';
import { canonicalJson } from '@lintel/design';
import { inTransaction, sha256 } from '@lintel/event-store';
import type { Records } from '@lintel/read-models';
import type { Calculators } from '../calculator-pool';
import { impactOn, notCompared, type Impact, type Substitutes } from '../impact/impact';
import { MAX_ATTEMPTS, type AuditJobs, type AuditQueue } from './audit-jobs';

export interface StudyRequest {
  readonly jurisdictionId: string;
  /** Left out for every decision of the jurisdiction. */
  readonly only?: { readonly submissionId: string; readonly decision: number };
  readonly tables?: object;
  readonly keepCalculator: boolean;
  readonly requestedBy: string;
}

export interface Study {
  readonly id: string;
  readonly jurisdictionId: string;
  readonly submissionId: string | null;
  readonly status: 'queued' | 'running' | 'completed' | 'cancelled';
  readonly calculator: string | null;
  readonly keepCalculator: boolean;
  readonly tablesHash: string | null;
  readonly requestedBy: string;
  readonly requestedAt: Date;
  readonly endedAt: Date | null;
  readonly total: number;
  readonly done: number;
  readonly flipped: number;
  readonly moved: number;
  readonly unchanged: number;
  readonly notCompared: number;
}

export interface StudyItem {
  readonly place: number;
  readonly submissionId: string;
  readonly decision: number;
  readonly title: string;
  readonly kind: string;
  readonly decidedAt: string;
  readonly impact: Impact;
}

const STUDIES = `
  SELECT id, jurisdiction_id AS "jurisdictionId", submission_id AS "submissionId", calculator, counts.*,
    keep_calculator AS "keepCalculator", tables_hash AS "tablesHash", requested_by AS "requestedBy",
    requested_at AS "requestedAt", ended_at AS "endedAt",
    CASE WHEN cancelled THEN 'cancelled' WHEN ended_at IS NOT NULL THEN 'completed'
         WHEN done > 0 OR calculator IS NOT NULL THEN 'running' ELSE 'queued' END AS status
  FROM impact_studies, LATERAL (
    SELECT count(*)::int AS total, count(change)::int AS done,
      count(*) FILTER (WHERE change = 'flipped')::int AS flipped,
      count(*) FILTER (WHERE change = 'moved')::int AS moved,
      count(*) FILTER (WHERE change = 'unchanged')::int AS unchanged,
      count(*) FILTER (WHERE change = 'not-compared')::int AS "notCompared"
    FROM impact_items WHERE study_id = id) counts`;

/** "What would change today", for the decisions that exist when it is asked. A study makes no event. */
export class ImpactStudies {
  constructor(private readonly records: Records) {}

  async request(request: StudyRequest, queue: AuditQueue): Promise<string> {
    const { jurisdictionId, only, keepCalculator, requestedBy } = request;
    const tables = request.tables && canonicalJson(request.tables);
    const studyId = randomUUID();
    await inTransaction(this.records.database.pool, async (transaction) => {
      await transaction.query(
        `INSERT INTO impact_studies (id, jurisdiction_id, submission_id, tables, tables_hash, keep_calculator, requested_by)
         VALUES ($1, $2, $3, $4, $5, $6, $7)`,
        [studyId, jurisdictionId, only?.submissionId, tables, tables && sha256(tables), keepCalculator, requestedBy],
      );
      const { rowCount } = await transaction.query(
        `INSERT INTO impact_items (study_id, place, submission_id, decision, title, kind, decided_at)
         SELECT $1, row_number() OVER (ORDER BY position), submission_id, number, title, kind, decided_at FROM decisions
         WHERE jurisdiction_id = $2 AND ($3::text IS NULL OR (submission_id = $3 AND number = $4))`,
        [studyId, jurisdictionId, only?.submissionId, only?.decision],
      );
      if (rowCount) await queue.send('study-impact', { studyId, place: 1 }, transaction);
      else await transaction.query('UPDATE impact_studies SET ended_at = now() WHERE id = $1', [studyId]);
    });
    return studyId;
  }

  async find(id: string): Promise<Study | undefined> {
    return (await this.query<Study>(`${STUDIES} WHERE id = $1`, [id]))[0];
  }

  /** Newest first. */
  list(jurisdictionIds: readonly string[], limit: number): Promise<Study[]> {
    const latest = 'SELECT id FROM impact_studies WHERE jurisdiction_id = ANY($1) ORDER BY requested_at DESC LIMIT $2';
    return this.query(`${STUDIES} WHERE id IN (${latest}) ORDER BY requested_at DESC`, [jurisdictionIds, limit]);
  }

  async underWayFor(personId: string): Promise<number> {
    return (await this.query('SELECT FROM impact_studies WHERE requested_by = $1 AND ended_at IS NULL', [personId]))
      .length;
  }

  /** Those that are done, oldest decision first. */
  items(id: string, page: { after: number; limit: number; changes?: readonly string[] }): Promise<StudyItem[]> {
    return this.query(
      `SELECT place, submission_id AS "submissionId", decision, title, kind, decided_at AS "decidedAt", impact
       FROM impact_items WHERE study_id = $1 AND place > $2 AND change = ANY(coalesce($3, ARRAY[change]))
       ORDER BY place LIMIT $4`,
      [id, page.after, page.changes, page.limit],
    );
  }

  async cancel(id: string): Promise<void> {
    await this.query(
      'UPDATE impact_studies SET cancelled = true, ended_at = now() WHERE id = $1 AND ended_at IS NULL',
      [id],
    );
  }

  /** The first engine to work on a study fixes its calculator, so that an upgrade half-way cannot mix two. */
  async work(
    { studyId, place }: AuditJobs['study-impact'],
    attempt: number,
    engine: { readonly pool: Calculators; readonly calculator: string; readonly queue: AuditQueue },
  ): Promise<void> {
    const [task] = await this.query<Substitutes & Pick<StudyItem, 'submissionId' | 'decision'>>(
      `UPDATE impact_studies SET calculator = CASE WHEN NOT keep_calculator THEN coalesce(calculator, $3) END
       FROM impact_items item WHERE id = $1 AND ended_at IS NULL AND study_id = id AND place = $2 AND change IS NULL
       RETURNING calculator, tables, item.submission_id AS "submissionId", decision`,
      [studyId, place, engine.calculator],
    );
    if (!task) return;
    const impact =
      attempt > MAX_ATTEMPTS
        ? notCompared([{ code: 'replay-interrupted', figures: {} }])
        : await impactOn(this.records, engine.pool, task, task);

    await inTransaction(this.records.database.pool, async (transaction) => {
      const { rows } = await transaction.query<{ more: boolean }>(
        `UPDATE impact_items SET change = $3, impact = $4 WHERE study_id = $1 AND place = $2 AND change IS NULL
         RETURNING EXISTS (SELECT FROM impact_items WHERE study_id = $1 AND place = $2 + 1) AS more`,
        [studyId, place, impact.change, JSON.stringify(impact)],
      );
      if (!rows[0]) return;
      if (rows[0].more) await engine.queue.send('study-impact', { studyId, place: place + 1 }, transaction);
      else
        await transaction.query('UPDATE impact_studies SET ended_at = coalesce(ended_at, now()) WHERE id = $1', [
          studyId,
        ]);
    });
  }

  private async query<Row extends object>(sql: string, values: unknown[]): Promise<Row[]> {
    return (await this.records.database.pool.query<Row>(sql, values)).rows;
  }
}
