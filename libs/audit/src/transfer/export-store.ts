import { createHash } from 'node:crypto';
import type { SealedEvent } from '@lintel/event-store';
import type { Records } from '@lintel/read-models';
import { Inspection, type Inspected } from '../integrity/inspection';
import { atOneMoment } from '../integrity/moment';
import { rowsOf } from '../integrity/sql';
import { Ledger } from '../ledger';
import { FORMAT, FORMAT_VERSION, PRIVATE_TABLES, type Entry, type Kind } from './format';

const CHUNK_LENGTH = 1 << 18;
// Not through `Ledger`, which stops at a damaged note: a damaged store must still be copied.
const CHECKPOINTS = 'SELECT note, signed_at FROM ledger_checkpoints ORDER BY number';

/** Writes the whole record as of one moment, and checks it on the way. With findings, it will not import. */
export function exportStore(
  records: Records,
  write: (text: string) => Promise<void>,
  { secrets }: { readonly secrets: boolean },
): Promise<Inspected> {
  const digest = createHash('sha256');
  let [pending, lines] = ['', 0];
  async function put<Of extends Kind>(kind: Of, entry: Entry<Of>): Promise<void> {
    const line = `${JSON.stringify({ [kind]: entry })}\n`;
    lines++;
    pending += line;
    digest.update(line);
    if (pending.length < CHUNK_LENGTH && kind !== 'end') return;
    await write(pending);
    pending = '';
  }

  return atOneMoment(records, async ({ tables, events, blobs }) => {
    const inspection = await Inspection.begin(tables);
    await put('header', { format: FORMAT, version: FORMAT_VERSION, exportedAt: new Date().toISOString(), secrets });
    for await (const blob of blobs) {
      await inspection.addBlob(blob);
      const { hash, holders, bytes } = blob;
      await put('blob', { hash, holders: holders && [...holders], base64: bytes && bytes.toString('base64') });
    }
    for await (const page of events) {
      await inspection.addEvents(page);
      for (const event of page) await put('event', entryOf(event));
    }
    const ledger = new Ledger(tables);
    for await (const { stream, version, hash } of ledger.leaves()) await put('leaf', { stream, version, hash });
    for await (const { note, signed_at } of rowsOf<{ note: string; signed_at: Date }>(tables, CHECKPOINTS)) {
      await put('checkpoint', { note, signedAt: signed_at.toISOString() });
    }
    for (const key of await ledger.keys()) await put('key', key);
    for (const table of secrets ? PRIVATE_TABLES : []) {
      const rows = rowsOf<Pick<Entry<'row'>, 'values'>>(tables, `SELECT to_json(t) AS values FROM ${table} t`);
      for await (const { values } of rows) await put('row', { table, values });
    }
    await put('end', { lines, sha256: digest.copy().digest('hex') });
    return inspection.finish();
  });
}

/** In one order of fields, so that every store gives the same lines. */
function entryOf(event: SealedEvent): SealedEvent {
  const { id, stream, version, type, schemaVersion, at, commandId, commandHash, correlationId } = event;
  const { payloadHash, previousHash, hash, salt, payloadJson, actor } = event;
  const envelope = { id, stream, version, type, schemaVersion, at, commandId, commandHash, correlationId };
  return { ...envelope, payloadHash, previousHash, hash, salt, payloadJson, actor };
}
