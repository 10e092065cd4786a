import type { RecordedEvent } from '@lintel/event-store';
import { currentRun, DECISION_EVENTS } from '@lintel/review';
import type { EntityManager } from 'typeorm';
import { DecisionRow, SubmissionRow } from '../entities';
import { put } from '../projections/put';

/** Runs after the submission's own row has taken the event. */
export async function projectDecision(manager: EntityManager, id: string, stored: RecordedEvent): Promise<void> {
  if (!DECISION_EVENTS.includes(stored.type)) return;
  const { state } = await manager.findOneByOrFail(SubmissionRow, { id });
  const decision = state.decisions.at(-1);
  if (!decision) throw new Error(`Submission ${id} has no decision in the read models`);
  const run = currentRun(state.lastSubmitted ?? state);
  await put(manager, DecisionRow, {
    submissionId: id,
    number: decision.number,
    jurisdictionId: state.jurisdictionId,
    title: state.title,
    kind: decision.kind,
    outcome: run?.status === 'completed' ? run.result.outcome : '',
    decidedAt: decision.at,
    verificationCode: decision.verificationCode,
    position: stored.position,
  });
}
