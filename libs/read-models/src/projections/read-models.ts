import { BlobStore, type RecordedEvent, type Transaction } from '@lintel/event-store';
import { projectDecision } from '../decisions/project-decision';
import { projectQueue, projectRenamedFirm } from '../queue/project-queue';
import { readText, type Database, type Records } from '../records/records';
import { ORGANIZATIONS, SUBMISSIONS } from '../records/streams';
import { projectOrganization } from './organizations';
import { projectDesign, projectHistory, projectSubmission } from './submissions';

/** One subscription fills every read model, so they all stand at the same event. */
export const READ_MODELS = 'read-models';

export async function startProjections({ subscriptions, database }: Records): Promise<void> {
  await subscriptions.start({ name: READ_MODELS, handle: (event, within) => project(database, event, within) });
}

export async function project(database: Database, event: RecordedEvent, transaction: Transaction): Promise<void> {
  const manager = database.managerIn(transaction);
  const organizationId = ORGANIZATIONS.idOf(event);
  if (organizationId !== undefined) await projectOrganization(manager, organizationId, event);
  if (organizationId !== undefined && event.type === 'OrganizationRenamed') {
    await projectRenamedFirm(transaction, organizationId, event);
  }

  const submissionId = SUBMISSIONS.idOf(event);
  if (submissionId === undefined) return;
  const blobs = new BlobStore(transaction);
  await projectSubmission(manager, submissionId, event);
  await projectDesign(manager, submissionId, event, async (hash): Promise<unknown> =>
    JSON.parse(await readText(blobs, hash)),
  );
  await projectHistory(manager, submissionId, event);
  await projectDecision(manager, submissionId, event);
  await projectQueue(transaction, submissionId, event);
}
