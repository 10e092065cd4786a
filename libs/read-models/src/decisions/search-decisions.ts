import type { Submission } from '@lintel/review';
import type { Pool } from 'pg';
import { termsToFind, wordsOf } from '../queue/search-terms';

export interface DecisionQuery {
  readonly jurisdictionIds: readonly string[];
  readonly kind?: string;
  /** Empty for a decision that rests on no result. */
  readonly outcome?: string;
  /** Instants as `toISOString` writes them. */
  readonly from?: string;
  readonly before?: string;
  readonly search?: string;
  /** The position of the last entry of the page before. */
  readonly after?: string;
  readonly limit: number;
}

export interface DecisionEntry {
  readonly id: string;
  readonly number: number;
  readonly outcome: string;
  readonly position: string;
  /** Whole: show it only as its reader may see it. */
  readonly state: Submission;
}

/** Newest first. Text is matched as in the jurisdiction's queue, or as a verification code. */
export async function searchDecisions(pool: Pool, query: DecisionQuery): Promise<DecisionEntry[]> {
  const { jurisdictionIds, kind, outcome, from, before, after, limit } = query;
  const search = query.search?.trim() ?? '';
  const words = wordsOf(search);
  if (jurisdictionIds.length === 0 || (search !== '' && words.length === 0)) return [];

  const values: unknown[] = [];
  const bind = (value: unknown): string => `$${values.push(value)}`;
  const filters = {
    'kind =': kind,
    'outcome =': outcome,
    'decided_at >=': from,
    'decided_at <': before,
    'position <': after,
  };
  const conditions = [
    `jurisdiction_id = ANY(${bind(jurisdictionIds)})`,
    ...Object.entries(filters).flatMap(([test, value]) => (value === undefined ? [] : `${test} ${bind(value)}`)),
  ];
  if (search !== '') {
    const code = words
      .join('')
      .toUpperCase()
      .replace(/.{4}(?=.)/g, '$&-');
    const matches = jurisdictionIds.map((id) => `terms @> ${bind(termsToFind(id, search))}`).join(' OR ');
    conditions.push(
      `(verification_code = ${bind(code)} OR submission_id IN (SELECT submission_id FROM queue WHERE ${matches}))`,
    );
  }
  const { rows } = await pool.query<DecisionEntry>(
    `SELECT id, number, outcome, position, state
     FROM (SELECT * FROM decisions WHERE ${conditions.join(' AND ')} ORDER BY position DESC LIMIT ${bind(limit)}) page
     JOIN submissions ON id = submission_id ORDER BY position DESC`,
    values,
  );
  return rows;
}
