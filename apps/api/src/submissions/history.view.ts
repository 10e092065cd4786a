import { SUBMISSIONS, type HistoryEntry } from '@lintel/read-models';
import {
  isVisibleTo,
  readerRole,
  submissionFrom,
  type Principal,
  type Recorded,
  type SubmissionEvent,
} from '@lintel/review';
import { Field, ID, Int, ObjectType } from '@nestjs/graphql';
import { PersonView, RoleEnum } from '../access/person';
import { Instant, Json } from '../graphql/scalars';

@ObjectType('HistoryEvent', { description: 'An event as it was recorded.' })
export class HistoryEventView {
  @Field(() => ID) id!: string;
  @Field(() => Int, { description: 'Its place in the stream. For a designer, its place in this list.' })
  version!: number;
  @Field(() => String) type!: string;
  @Field(() => Int) schemaVersion!: number;
  @Field(() => Instant) at!: string;
  @Field(() => PersonView) actor!: PersonView;
  @Field(() => RoleEnum) role!: string;
  @Field(() => ID) commandId!: string;
  @Field(() => ID, { description: 'Shared by a command and everything that it led to.' }) correlationId!: string;
  @Field(() => Json, { nullable: true }) data!: unknown;
  @Field(() => String) payloadHash!: string;
  @Field(() => String, { nullable: true, description: 'Always null for a designer.' }) previousHash!: string | null;
  @Field(() => String) hash!: string;
}

export function eventOf(entry: HistoryEntry): Recorded<SubmissionEvent> {
  return SUBMISSIONS.decode({ ...entry, payload: entry.data });
}

export function historyViews(entries: readonly HistoryEntry[], principal: Principal): HistoryEventView[] {
  // Folded anew: a state read a moment earlier would not know that the latest revision is a draft.
  const state = submissionFrom(entries.map(eventOf));
  const reader = state && readerRole(state, principal);
  if (!reader) return [];
  return entries
    .filter((entry) => isVisibleTo(reader, eventOf(entry), state))
    .map((entry, index) => ({
      ...entry,
      role: entry.actor.role,
      // A gap in either would tell when officials wrote in private, and how much.
      ...(reader === 'designer' && { version: index + 1, previousHash: null }),
    }));
}
