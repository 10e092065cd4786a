import type { StoredReplay } from '@lintel/audit';
import { describeNotice, type Language } from '@lintel/messages';
import type { Notice } from '@lintel/design';
import { Field, ID, Int, ObjectType, registerEnumType } from '@nestjs/graphql';
import { PersonView } from '../access/person';
import { NoticeView, orRefusal } from '../graphql/refusal';
import { Instant } from '../graphql/scalars';
import { PinsView } from '../submissions/run.view';

const Status = {
  QUEUED: 'queued',
  RUNNING: 'running',
  IDENTICAL: 'identical',
  DIFFERENT: 'different',
  FAILED: 'failed',
};
registerEnumType(Status, {
  name: 'ReplayStatus',
  valuesMap: { FAILED: { description: 'Lintel’s own failure, which says nothing of the decision. See failure.' } },
});

const Subject = { HISTORY: 'history', GUARDS: 'guards', INPUTS: 'inputs', RESULT: 'result' };
registerEnumType(Subject, { name: 'DifferenceSubject' });

@ObjectType('Difference', { description: 'For a field that differs, the figures are field, recorded and replayed.' })
class DifferenceView extends NoticeView {
  @Field(() => Subject) subject!: string;
}

@ObjectType({ isAbstract: true })
export class RequestedView {
  @Field(() => ID) id!: string;
  @Field(() => PersonView) requestedBy!: PersonView;
  @Field(() => Instant) requestedAt!: string;
  @Field(() => Instant, { nullable: true }) endedAt?: string;
}

export function requestedView(work: Pick<StoredReplay, keyof RequestedView>): RequestedView {
  const { id, requestedBy, requestedAt, endedAt } = work;
  return {
    id,
    requestedBy: { id: requestedBy },
    requestedAt: requestedAt.toISOString(),
    endedAt: endedAt?.toISOString(),
  };
}

@ObjectType('Replay', { description: 'A field is null until the replay ends, or if it did not get that far.' })
export class ReplayView extends RequestedView {
  @Field(() => Status) status!: string;
  @Field(() => ID) submissionId!: string;
  @Field(() => Int) decision!: number;
  @Field(() => Int, { nullable: true }) revision?: number;
  @Field(() => Int, { nullable: true }) run?: number;
  @Field(() => Int, { nullable: true, description: 'The version that it was judged by.' }) guardsVersion?: number;
  @Field(() => PinsView, { nullable: true }) pins?: PinsView;
  @Field(() => String, { nullable: true }) recordedResultHash?: string;
  @Field(() => String, { nullable: true }) replayedResultHash?: string;
  @Field(() => [DifferenceView]) differences!: readonly DifferenceView[];
  @Field(() => NoticeView, { nullable: true }) failure?: NoticeView;
}

export const ReplayResult = orRefusal('ReplayResult', ReplayView);

export function replayView(replay: StoredReplay, language: Language): ReplayView {
  const { status, submissionId, decision, answer } = replay;
  const worded = <Each extends Notice>(notice: Each): Each & NoticeView => ({
    ...notice,
    message: describeNotice(notice, language),
  });
  return {
    ...answer,
    ...requestedView(replay),
    status,
    submissionId,
    decision,
    differences: answer?.differences.map(worded) ?? [],
    failure: status === 'failed' ? worded({ code: 'replay-interrupted', figures: {} }) : undefined,
  };
}
