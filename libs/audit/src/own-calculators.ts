import type { Records } from '@lintel/read-models';

/** Stores this installation's calculator, and notes that it may run outside the sandbox. */
export async function archiveCalculator(records: Records, source: Uint8Array | string): Promise<string> {
  const hash = await records.blobs.put(source);
  await records.database.pool.query('INSERT INTO own_calculators (hash) VALUES ($1) ON CONFLICT DO NOTHING', [hash]);
  return hash;
}

/** True for one that no engine here has started with, such as one that an import brought. */
export async function isForeign(records: Records, hash: string): Promise<boolean> {
  const { rowCount } = await records.database.pool.query('SELECT FROM own_calculators WHERE hash = $1', [hash]);
  return rowCount === 0;
}
