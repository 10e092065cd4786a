import { BlobStore, inTransaction, InvalidAppend } from '@lintel/event-store';
import type { Position, RecordedEvent, Transaction } from '@lintel/event-store';
import { SUBMISSIONS, type Records } from '@lintel/read-models';
import { DatabaseError, escapeIdentifier } from 'pg';
import { Inspection, type Inspected } from '../integrity/inspection';
import { pagesOf } from '../integrity/sql';
import { Ledger, LedgerFault } from '../ledger';
import { ExportReader } from './export-reader';
import { ImportRefused, refusal, type Entry } from './format';
import { UnfinishedWork, type Owed } from './unfinished-work';

/** Sets up, in the import's transaction, whatever reacts to events, so that it does not act on the old ones again. */
export type Resume = (transaction: Transaction, last: Position, owed: Iterable<Owed>) => Promise<void>;

export interface Imported extends Inspected {
  readonly exportedAt: string;
  readonly secrets: boolean;
}

const OCCUPIED = `SELECT FROM people UNION ALL SELECT FROM ledger_keys UNION ALL SELECT FROM ledger_leaves
  UNION ALL SELECT FROM kurrent_commands LIMIT 1`;
// Bad data and broken constraints, and a column that this version does not have.
const FILE_AT_FAULT = /^(22|23|42703)/;

/** All or nothing, into an empty store. Throws `ImportRefused`. The read models fill afterwards, from the events. */
export async function importStore(records: Records, bytes: AsyncIterable<Buffer>, resume: Resume): Promise<Imported> {
  const reader = new ExportReader(bytes);
  const { exportedAt, secrets } = await reader.header();
  try {
    const inspected = await inTransaction(records.database.pool, (within) => load(records, reader, within, resume));
    return { ...inspected, exportedAt, secrets };
  } catch (error) {
    const isBadData = error instanceof DatabaseError && FILE_AT_FAULT.test(error.code ?? '');
    if (isBadData || error instanceof InvalidAppend || error instanceof LedgerFault) throw reader.damage(error.message);
    throw error;
  }
}

async function load({ store }: Records, reader: ExportReader, within: Transaction, resume: Resume): Promise<Inspected> {
  const requireEmpty = async (): Promise<void> => {
    if ((await store.lastPosition()) || (await within.query(OCCUPIED)).rowCount) throw refusal('store-not-empty');
  };
  // Before the lock too, so that a mistaken import never holds up a working server.
  await requireEmpty();
  await within.query('LOCK events, kurrent_commands, people, ledger_keys, subscriptions IN EXCLUSIVE MODE');
  await requireEmpty();
  await store.beginRestore(within);

  const inspection = await Inspection.begin(within);
  const blobs = new BlobStore(within);
  for await (const { hash, holders, base64 } of reader.section('blob')) {
    const blob = { hash, holders, bytes: base64 === null ? null : Buffer.from(base64, 'base64') };
    await inspection.addBlob(blob);
    await blobs.restore(blob);
  }

  const unfinished = new UnfinishedWork();
  let last: Position | undefined;
  for await (const page of pagesOf(reader.section('event'), ({ payloadJson }) => 1 + payloadJson.length / 8192)) {
    const events = await store.restore(page, within);
    await inspection.addEvents(events);
    // An event that does not verify is refused below, and must not be acted on meanwhile.
    if (inspection.isClean) for (const event of events) await follow(event, unfinished, blobs);
    last = events.at(-1)?.position;
  }

  const ledger = new Ledger(within);
  await ledger.append(reader.section('leaf'));
  for await (const checkpoint of reader.section('checkpoint')) await ledger.addCheckpoint(checkpoint);
  for await (const key of reader.section('key')) await ledger.addKey(key);
  for await (const row of reader.section('row')) await insertRow(within, row);
  // Positions belong to the store that gave them. Every webhook is older than any event to come.
  await within.query("UPDATE webhooks SET after_position = ''");

  reader.requireEnd();
  await within.query('ANALYZE events, blobs, ledger_leaves, ledger_checkpoints');
  const inspected = await inspection.finish();
  if (inspected.findingCount > 0)
    throw new ImportRefused([...inspected.findings, { code: 'export-unsound', figures: {} }]);
  // Last, because a finding names the place and the checksum does not.
  await reader.checkEnd();
  if (last) await resume(within, last, unfinished.owed);
  return inspected;
}

async function follow(stored: RecordedEvent, unfinished: UnfinishedWork, blobs: BlobStore): Promise<void> {
  const submissionId = SUBMISSIONS.idOf(stored);
  if (submissionId === undefined) return;
  const event = SUBMISSIONS.decode(stored);
  unfinished.follow(submissionId, stored.correlationId, event);
  // The export may have fallen between the event and the erasure itself.
  if (event.type === 'UploadErased') for (const blob of event.data.blobs) await blobs.erase(blob, submissionId);
}

/** A column that was added since the export takes its default. */
async function insertRow(transaction: Transaction, { table, values }: Entry<'row'>): Promise<void> {
  const columns = Object.keys(values).map(escapeIdentifier).join(', ');
  await transaction.query(
    `INSERT INTO ${table} (${columns}) SELECT ${columns} FROM json_populate_record(NULL::${table}, $1)`,
    [JSON.stringify(values)],
  );
}
