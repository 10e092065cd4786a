import type { Transaction } from '@lintel/event-store';
import type { Pool, QueryResultRow } from 'pg';

const PAGE = 1000;
let cursors = 0;

/** A query's rows, fetched a page at a time. */
export async function* rowsOf<Row extends QueryResultRow>(
  transaction: Transaction,
  sql: string,
  values: unknown[] = [],
): AsyncGenerator<Row> {
  const cursor = `rows_${++cursors}`;
  await transaction.query(`DECLARE ${cursor} NO SCROLL CURSOR FOR ${sql}`, values);
  for (;;) {
    const { rows } = await transaction.query<Row>(`FETCH ${PAGE} FROM ${cursor}`);
    if (rows.length === 0) break;
    yield* rows;
  }
  await transaction.query(`CLOSE ${cursor}`);
}

export async function* pagesOf<Item>(
  items: AsyncIterable<Item>,
  weightOf: (item: Item) => number = () => 1,
): AsyncGenerator<Item[]> {
  let [page, weight]: [Item[], number] = [[], 0];
  for await (const item of items) {
    page.push(item);
    weight += weightOf(item);
    if (weight < PAGE) continue;
    yield page;
    [page, weight] = [[], 0];
  }
  if (page.length > 0) yield page;
}

export async function insertRows(transaction: Transaction, table: string, rows: readonly object[]): Promise<void> {
  const sql = `INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, $1)`;
  if (rows.length > 0) await transaction.query(sql, [JSON.stringify(rows)]);
}

/** The connection is closed afterwards, which ends its transaction and drops its temporary tables. */
export async function withOwnConnection<Value>(
  pool: Pool,
  work: (connection: Transaction) => Promise<Value>,
): Promise<Value> {
  const connection = await pool.connect();
  try {
    return await work(connection);
  } finally {
    connection.release(true);
  }
}
