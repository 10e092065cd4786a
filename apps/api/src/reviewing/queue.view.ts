import type { QueueOrder } from '@lintel/read-models';
import type { SubmissionStatus } from '@lintel/review';
import { ArgsType, Field, ID, Int, ObjectType, registerEnumType } from '@nestjs/graphql';
import { Instant } from '../graphql/scalars';
import { StatusEnum, SubmissionView } from '../submissions/submission.view';

export const MAX_PAGE = 100;
export const MAX_SEARCH = 200;

const OrderEnum = { NEWEST: 'newest', OLDEST: 'oldest', LONGEST_WAITING: 'longest-waiting', TITLE: 'title' };
registerEnumType(OrderEnum, {
  name: 'SubmissionOrder',
  valuesMap: { LONGEST_WAITING: { description: 'By the clock: those that run, then those that are stopped.' } },
});

const OutcomeFilter = {
  COMPLIES: 'complies',
  DOES_NOT_COMPLY: 'does-not-comply',
  UNDETERMINED: 'undetermined',
  NONE: '',
};
registerEnumType(OutcomeFilter, {
  name: 'OutcomeFilter',
  valuesMap: { NONE: { description: 'No run has a verdict.' } },
});

@ArgsType()
export class AssignmentArgs {
  @Field(() => ID, { nullable: true }) assigneeId?: string | null;
  @Field(() => Boolean, { nullable: true, description: 'If true, only those assigned to nobody.' })
  unassigned?: boolean | null;
}

@ArgsType()
export class ListSubmissionsArgs extends AssignmentArgs {
  @Field(() => [StatusEnum], { nullable: true, description: 'Any of these. An empty list filters nothing.' })
  status?: SubmissionStatus[] | null;
  @Field(() => ID, { nullable: true }) jurisdictionId?: string | null;
  @Field(() => ID, { nullable: true }) firmId?: string | null;
  @Field(() => OutcomeFilter, { nullable: true, description: 'Of the current run.' }) outcome?: string | null;
  @Field(() => String, {
    nullable: true,
    description: 'Starts of words of the title, location or firm’s name, or the id. Case and accents are ignored.',
  })
  search?: string | null;
  @Field(() => OrderEnum, { defaultValue: OrderEnum.NEWEST }) order!: QueueOrder;
  @Field(() => Int, { defaultValue: 25, description: `From 1 to ${MAX_PAGE}.` }) first!: number;
  @Field(() => String, { nullable: true, description: 'The endCursor of the page before.' }) after?: string | null;
}

@ObjectType()
export class SubmissionPage {
  @Field(() => [SubmissionView]) nodes!: SubmissionView[];
  @Field(() => String, { nullable: true }) endCursor?: string;
  @Field(() => Boolean) hasNextPage!: boolean;
}

@ObjectType()
export class StatusCount {
  @Field(() => StatusEnum) status!: SubmissionStatus;
  @Field(() => Int) count!: number;
}

@ObjectType('Clock', { description: 'Time with the authority in this stage. It stops while the firm has the file.' })
export class ClockView {
  @Field(() => Int, { description: 'Up to now.' }) elapsedSeconds!: number;
  @Field(() => Instant, { nullable: true, description: 'Null while it is stopped.' }) runningSince?: string;
}
