import type { RecordedEvent } from '@lintel/event-store';
import { designAfter, evolveSubmission, type ReadJson } from '@lintel/review';
import type { EntityManager } from 'typeorm';
import { DesignRow, HistoryRow, SubmissionRow, type HistoryEntry } from '../entities';
import { SUBMISSIONS } from '../records/streams';
import { put } from './put';

export async function projectSubmission(manager: EntityManager, id: string, stored: RecordedEvent): Promise<void> {
  const row = await manager.findOneBy(SubmissionRow, { id });
  const state = evolveSubmission(row?.state, SUBMISSIONS.decode(stored));
  const { jurisdictionId, firmId, status } = state;
  await put(manager, SubmissionRow, { id, jurisdictionId, firmId, status, state });
}

export async function projectDesign(
  manager: EntityManager,
  submissionId: string,
  stored: RecordedEvent,
  readJson: ReadJson,
): Promise<void> {
  const { type, data } = SUBMISSIONS.decode(stored);
  if (type !== 'DesignRevised') return;
  const row = await manager.findOneBy(DesignRow, { submissionId });
  const design = await designAfter(row?.design ?? {}, data, readJson);
  await put(manager, DesignRow, { submissionId, revision: data.revision, design });
}

export async function projectHistory(
  manager: EntityManager,
  submissionId: string,
  stored: RecordedEvent,
): Promise<void> {
  await put(manager, HistoryRow, { submissionId, version: stored.version, entry: historyEntry(stored) });
}

export function historyEntry({ position, salt, payloadJson, payload, ...envelope }: RecordedEvent): HistoryEntry {
  return { ...envelope, data: payload };
}
