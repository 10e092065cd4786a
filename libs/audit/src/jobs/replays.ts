import { randomUUID } from 'node:crypto';
import { inTransaction } from '@lintel/event-store';
import { ORGANIZATIONS, SUBMISSIONS, type Records } from '@lintel/read-models';
import type { Calculation, Calculators } from '../calculator-pool';
import { isForeign } from '../own-calculators';
import { replayDecision, type Replay } from '../replay/replay';
import { MAX_ATTEMPTS, type AuditJobs, type AuditQueue } from './audit-jobs';

export interface ReplayRequest {
  readonly jurisdictionId: string;
  readonly submissionId: string;
  readonly decision: number;
  readonly requestedBy: string;
}

export interface StoredReplay extends ReplayRequest {
  readonly id: string;
  readonly status: 'queued' | 'running' | 'identical' | 'different' | 'failed';
  readonly requestedAt: Date;
  readonly endedAt: Date | null;
  readonly answer: Replay | null;
}

const FIELDS = `id, jurisdiction_id AS "jurisdictionId", submission_id AS "submissionId", decision, answer,
  requested_by AS "requestedBy", requested_at AS "requestedAt", ended_at AS "endedAt",
  CASE WHEN started_at IS NULL THEN 'queued' WHEN ended_at IS NULL THEN 'running' WHEN answer IS NULL THEN 'failed'
       WHEN identical THEN 'identical' ELSE 'different' END AS status`;

/** Replays that were asked for, and their answers. They are no part of the record, and make no event. */
export class Replays {
  constructor(private readonly records: Records) {}

  /** A replay of the same decision that has not begun serves this request too. */
  request(
    { jurisdictionId, submissionId, decision, requestedBy }: ReplayRequest,
    queue: AuditQueue,
  ): Promise<StoredReplay> {
    return inTransaction(this.records.database.pool, async (transaction) => {
      const replayId = randomUUID();
      const { rows } = await transaction.query<StoredReplay>(
        `INSERT INTO replays (id, jurisdiction_id, submission_id, decision, requested_by) VALUES ($1, $2, $3, $4, $5)
         ON CONFLICT (submission_id, decision) WHERE started_at IS NULL DO UPDATE SET decision = $4 RETURNING ${FIELDS}`,
        [replayId, jurisdictionId, submissionId, decision, requestedBy],
      );
      const [replay] = rows as [StoredReplay];
      if (replay.id === replayId) await queue.send('replay-decision', { replayId }, transaction);
      return replay;
    });
  }

  async find(id: string): Promise<StoredReplay | undefined> {
    return (await this.query(`SELECT ${FIELDS} FROM replays WHERE id = $1`, [id]))[0];
  }

  /** Newest first. */
  ofSubmission(submissionId: string, decision: number | undefined, limit: number): Promise<StoredReplay[]> {
    return this.query(
      `SELECT ${FIELDS} FROM replays WHERE submission_id = $1 AND decision = coalesce($2, decision)
       ORDER BY requested_at DESC LIMIT $3`,
      [submissionId, decision, limit],
    );
  }

  async work({ replayId }: AuditJobs['replay-decision'], attempt: number, pool: Calculators): Promise<void> {
    const [replay] = await this.query(
      `UPDATE replays SET started_at = now() WHERE id = $1 AND ended_at IS NULL RETURNING ${FIELDS}`,
      [replayId],
    );
    if (!replay) return;
    const answer = attempt > MAX_ATTEMPTS ? undefined : await this.replay(replay, pool);
    const sql = 'UPDATE replays SET ended_at = now(), identical = $2, answer = $3 WHERE id = $1 AND ended_at IS NULL';
    await this.query(sql, [replayId, answer?.differences.length === 0, answer && JSON.stringify(answer)]);
  }

  private async replay({ submissionId, jurisdictionId, decision }: ReplayRequest, pool: Calculators): Promise<Replay> {
    const { store, blobs } = this.records;
    const marked = async (calculation: Calculation): Promise<Calculation> => ({
      ...calculation,
      foreign: await isForeign(this.records, calculation.calculator.hash),
    });
    const calculators: Calculators = {
      assess: async (calculation) => pool.assess(await marked(calculation)),
      compare: async (calculation, hot2000) => pool.compare(await marked(calculation), hot2000),
    };
    // Unfolded, since a stream that was tampered with may not fold.
    const submission = await store.readStream(SUBMISSIONS.streamOf(submissionId));
    const jurisdiction = await store.readStream(ORGANIZATIONS.streamOf(jurisdictionId));
    return replayDecision({ submission, jurisdiction, readBlob: (hash) => blobs.get(hash), calculators }, decision);
  }

  private async query(sql: string, values: unknown[]): Promise<StoredReplay[]> {
    return (await this.records.database.pool.query<StoredReplay>(sql, values)).rows;
  }
}
