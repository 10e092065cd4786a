import type { Language } from '@lintel/messages';
import type { HistoryEntry } from '@lintel/read-models';
import { currentRun, type Submission } from '@lintel/review';
import { Field, ID, Int, ObjectType, registerEnumType } from '@nestjs/graphql';
import { PersonView, RoleEnum } from '../access/person';
import { orRefusal } from '../graphql/refusal';
import { Instant, Json } from '../graphql/scalars';
import { RunView, runView } from './run.view';

export const StatusEnum = { DRAFT: 'draft', SUBMITTED: 'submitted', APPROVED: 'approved' } as const;
registerEnumType(StatusEnum, { name: 'SubmissionStatus' });

const DecisionKind = { APPROVAL: 'approval' };
registerEnumType(DecisionKind, { name: 'DecisionKind' });

@ObjectType('Decision')
class DecisionView {
  @Field(() => DecisionKind) kind!: string;
  @Field(() => Int) revision!: number;
  @Field(() => Int) run!: number;
  @Field(() => String) designHash!: string;
  @Field(() => String) resultHash!: string;
  @Field(() => Int, { description: 'The version of the guards that it passed.' }) guardsVersion!: number;
  @Field(() => String, { nullable: true }) note?: string;
  @Field(() => PersonView) by!: PersonView;
  @Field(() => Instant) at!: string;
}

@ObjectType('Submission')
export class SubmissionView {
  @Field(() => ID) id!: string;
  @Field(() => String) title!: string;
  @Field(() => StatusEnum) status!: string;
  @Field(() => ID) jurisdictionId!: string;
  @Field(() => ID) firmId!: string;
  @Field(() => Instant) openedAt!: string;
  @Field(() => Instant, { nullable: true }) firstSubmittedAt?: string;
  @Field(() => Int, { description: 'The current revision; 0 before the first.' }) revision!: number;
  @Field(() => String, { nullable: true }) designHash?: string;
  @Field(() => RunView, {
    nullable: true,
    description: 'The latest run of the current revision. Null until the engine has requested one.',
  })
  run?: RunView;
  @Field(() => DecisionView, { nullable: true, description: 'The latest decision.' }) decision?: DecisionView;
}

export const SubmissionResult = orRefusal('SubmissionResult', SubmissionView);

@ObjectType('HistoryEvent', { description: 'An event as it was recorded.' })
export class HistoryEventView {
  @Field(() => ID) id!: string;
  @Field(() => Int, { description: 'Counts from 1 in each submission.' }) version!: number;
  @Field(() => String) type!: string;
  @Field(() => Int) schemaVersion!: number;
  @Field(() => Instant) at!: string;
  @Field(() => PersonView) actor!: PersonView;
  @Field(() => RoleEnum) role!: string;
  @Field(() => ID) commandId!: string;
  @Field(() => ID, { description: 'Shared by a command and everything that it led to.' }) correlationId!: string;
  @Field(() => Json, { nullable: true }) data!: unknown;
  @Field(() => String) payloadHash!: string;
  @Field(() => String, { nullable: true }) previousHash!: string | null;
  @Field(() => String) hash!: string;
}

@ObjectType('UploadedFile')
export class UploadedFileView {
  @Field(() => String) format!: string;
  @Field(() => String) hash!: string;
  @Field(() => String) base64!: string;
}

export function submissionView(id: string, state: Submission, language: Language): SubmissionView {
  const { title, status, jurisdictionId, firmId, opened, filing, current, approval } = state;
  const run = currentRun(state);
  return {
    id,
    title,
    status,
    jurisdictionId,
    firmId,
    openedAt: opened.at,
    firstSubmittedAt: filing?.at,
    revision: current?.revision ?? 0,
    designHash: current?.designHash,
    run: run && runView(run, state.acceptances, language),
    decision: approval && { ...approval, kind: DecisionKind.APPROVAL, by: { id: approval.by } },
  };
}

export function historyEventView(entry: HistoryEntry): HistoryEventView {
  return { ...entry, role: entry.actor.role };
}
