import 'reflect-metadata';
import { DatabaseUnavailable, openDatabase, reachPostgres } from '@lintel/database';
import type { Checked } from '@lintel/design';
import { ENTITIES, Records } from '@lintel/read-models';
import { BadInput } from '../bad-input';

/** Bad input comes back as problems, since the command's bundle has its own copy of `BadInput`. */
export async function withRecords<Value>(
  { data, create = false }: { readonly data: string; readonly create?: boolean },
  act: (records: Records) => Promise<Value>,
): Promise<Checked<Value>> {
  const cleanups: (() => Promise<void>)[] = [];
  try {
    const postgres = await reachPostgres(data, create);
    cleanups.push(() => postgres.stop());
    const records = new Records(await openDatabase(postgres.url, { entities: ENTITIES }));
    cleanups.push(() => records.close());
    return { ok: true, value: await act(records) };
  } catch (error) {
    if (error instanceof BadInput) return { ok: false, problems: error.problems };
    if (!(error instanceof DatabaseUnavailable)) throw error;
    return { ok: false, problems: [{ code: 'database-unavailable', figures: { cause: error.message } }] };
  } finally {
    for (const cleanup of cleanups.reverse()) await cleanup();
  }
}
