import type { ClientBase, Pool } from 'pg';
import { StoreUnavailable } from '../errors';

/** A connection inside an open transaction. Whoever is handed one neither commits nor rolls it back. */
export type Transaction = ClientBase;

class ConnectionLost extends Error {
  override readonly name = 'ConnectionLost';
}

// Connection faults, shutdown and start-up, a full server, deadlock and serialization failure; then the socket's own.
const TRANSIENT_CODE =
  /^(08(?!P01)...|57P0[1235]|53300|40001|40P01|E(CONN\w+|PIPE|TIMEDOUT|\w+UNREACH|NOTFOUND|AI_AGAIN))$/;
// pg gives these no code.
const TRANSIENT_MESSAGE =
  /^(Connection terminated|timeout exceeded when trying to connect|Client has encountered a conn)/;

/** Whether the same work may succeed if it is simply tried again. */
export function isTransient(error: unknown): boolean {
  if (error instanceof ConnectionLost || error instanceof StoreUnavailable) return true;
  const { code, message } = Object(error) as { code?: unknown; message?: unknown };
  return TRANSIENT_CODE.test(String(code)) || TRANSIENT_MESSAGE.test(String(message));
}

export async function inTransaction<T>(pool: Pool, work: (transaction: Transaction) => Promise<T>): Promise<T> {
  const client = await pool.connect();
  let lost = false;
  const markLost = (): void => void (lost = true);
  client.on('error', markLost);
  try {
    await client.query('BEGIN');
    const result = await work(client);
    await client.query('COMMIT');
    return result;
  } catch (error) {
    await client.query('ROLLBACK').catch(markLost);
    throw lost ? new ConnectionLost('The connection to the database was lost.', { cause: error }) : error;
  } finally {
    client.release(lost);
    if (!lost) client.off('error', markLost);
  }
}
