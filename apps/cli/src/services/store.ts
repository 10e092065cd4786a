import { exportStore, ImportRefused, importStore, type Imported, type Resume } from '@lintel/audit';
import type { Checked } from '@lintel/design';
import { restoreCheckpoint } from '@lintel/event-store';
import { READ_MODELS, startProjections, type Records } from '@lintel/read-models';
import { JobQueue } from '../../../engine/src/job-queue';
import { BadInput } from '../bad-input';
import { withRecords } from './admin-database';
import { streamFile, writeNewFile } from './store-files';
import { notice, report, type Output } from './store-report';

export interface StoreOptions extends Output {
  readonly data: string;
}

export interface ExportOptions extends StoreOptions {
  readonly secrets: boolean;
}

/** These act on the world. The others only derive tables, and start again from the first event. */
export const ACTING_SUBSCRIPTIONS: readonly string[] = ['engine', 'notifications'];

export function exportToFile(file: string, options: ExportOptions): Promise<Checked<number>> {
  return withRecords(options, async (records) => {
    const exported = await writeNewFile(file, (write) => exportStore(records, write, options));
    const notes = [
      notice('export-written', { file }),
      ...(options.secrets ? [notice('export-holds-secrets')] : []),
      notice(exported.findingCount > 0 ? 'export-of-damaged-store' : 'export-lacks-key'),
    ];
    return report(exported, notes, options);
  });
}

export function importFromFile(file: string, options: StoreOptions): Promise<Checked<number>> {
  return withRecords({ data: options.data, create: true }, async (records) => {
    const imported = await load(records, file);
    // Roles are a read model, so nobody could work until these are filled.
    await startProjections(records);
    const last = await records.store.lastPosition();
    if (last) await records.subscriptions.waitFor(READ_MODELS, last, Infinity);
    const { exportedAt, secrets } = imported;
    const notes = [notice('export-imported', { exportedAt }), ...(secrets ? [] : [notice('export-without-accounts')])];
    return report(imported, notes, options);
  });
}

async function load(records: Records, file: string): Promise<Imported> {
  const queue = new JobQueue(records);
  const bytes = streamFile(file);
  const resume: Resume = async (transaction, last, owed) => {
    for (const name of ACTING_SUBSCRIPTIONS) await restoreCheckpoint(transaction, name, last);
    for (const { submissionId, correlationId, pendingRuns, lacksRequest, underReview } of owed) {
      if (lacksRequest || underReview) await queue.send('request-run', { submissionId, correlationId }, transaction);
      for (const run of pendingRuns) await queue.send('execute-run', { submissionId, run, correlationId }, transaction);
    }
  };
  try {
    await queue.start(['request-run', 'execute-run']);
    return await importStore(records, bytes, resume);
  } catch (error) {
    if (!(error instanceof ImportRefused)) throw error;
    throw new BadInput(error.problems.map((each) => (each.code === 'store-not-empty' ? each : { file, ...each })));
  } finally {
    await bytes.return(undefined);
    await queue.stop();
  }
}
