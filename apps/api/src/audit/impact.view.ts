import type { FindingChange, Study, StudyItem, Verdict } from '@lintel/audit';
import type { Language } from '@lintel/messages';
import { Field, Float, ID, Int, ObjectType, registerEnumType } from '@nestjs/graphql';
import { orRefusal, ProblemView, problemView } from '../graphql/refusal';
import { Instant } from '../graphql/scalars';
import { DecisionKind } from '../submissions/decision.view';
import { FindingOutcome, Outcome } from '../submissions/run.view';
import { RequestedView, requestedView } from './replay.view';

const Status = { QUEUED: 'queued', RUNNING: 'running', COMPLETED: 'completed', CANCELLED: 'cancelled' };
registerEnumType(Status, { name: 'ImpactStudyStatus' });

export const Change = { FLIPPED: 'flipped', MOVED: 'moved', UNCHANGED: 'unchanged', NOT_COMPARED: 'not-compared' };
registerEnumType(Change, {
  name: 'ImpactChange',
  valuesMap: {
    FLIPPED: { description: 'The verdict differs.' },
    MOVED: { description: 'The verdict holds, but a finding or the highest step differs.' },
    NOT_COMPARED: { description: 'See problems.' },
  },
});

@ObjectType('ImpactVerdict')
class VerdictView {
  @Field(() => Outcome) outcome!: string;
  @Field(() => Int, { nullable: true }) highestStep?: number;
  @Field(() => String) resultHash!: string;
}

@ObjectType('FindingFigures')
class FiguresView {
  @Field(() => FindingOutcome) outcome!: string;
  @Field(() => Float, { nullable: true }) actual?: number;
  @Field(() => Float, { nullable: true }) limit?: number;
  @Field(() => Float, { nullable: true, description: 'Negative on the wrong side of the limit.' }) margin?: number;
}

@ObjectType('FindingChange', { description: 'A side is null where that assessment has no such finding.' })
class FindingChangeView {
  @Field(() => String) rule!: string;
  @Field(() => String) requirement!: string;
  @Field(() => String) clause!: string;
  @Field(() => String, { nullable: true }) unit?: string;
  @Field(() => FiguresView, { nullable: true }) before?: FiguresView;
  @Field(() => FiguresView, { nullable: true }) after?: FiguresView;
  @Field(() => Float, { nullable: true }) marginChange?: number;
}

@ObjectType('Impact', { description: 'One decision’s run as recorded, beside the same design assessed again.' })
class ImpactView {
  @Field(() => ID) submissionId!: string;
  @Field(() => String) title!: string;
  @Field(() => Int) decision!: number;
  @Field(() => DecisionKind) kind!: string;
  @Field(() => Instant) decidedAt!: string;
  @Field(() => Change) change!: string;
  @Field(() => VerdictView, { nullable: true }) before?: Verdict;
  @Field(() => VerdictView, { nullable: true }) after?: Verdict;
  @Field(() => [FindingChangeView], { description: 'Only those that differ.' }) findings!: readonly FindingChange[];
  @Field(() => [ProblemView]) problems!: ProblemView[];
}

@ObjectType()
export class ImpactPage {
  @Field(() => [ImpactView]) nodes!: ImpactView[];
  @Field(() => String, { nullable: true }) endCursor?: string;
  @Field(() => Boolean) hasNextPage!: boolean;
}

@ObjectType('ImpactStudy', { description: 'What would change today. It alters no decision.' })
export class StudyView extends RequestedView {
  @Field(() => Status) status!: string;
  @Field(() => ID) jurisdictionId!: string;
  @Field(() => ID, { nullable: true, description: 'Null for a whole jurisdiction.' }) submissionId!: string | null;
  @Field(() => String, { nullable: true, description: 'Its hash. Null until work begins, and with keepCalculator.' })
  calculator!: string | null;
  @Field(() => Boolean) keepCalculator!: boolean;
  @Field(() => String, { nullable: true, description: 'Of the corrected tables.' }) tablesHash!: string | null;
  @Field(() => Int, { description: 'The decisions to assess.' }) total!: number;
  @Field(() => Int, { description: 'Those assessed so far.' }) done!: number;
  @Field(() => Int) flipped!: number;
  @Field(() => Int) moved!: number;
  @Field(() => Int) unchanged!: number;
  @Field(() => Int) notCompared!: number;
  @Field(() => String, { nullable: true, description: 'The path to GET its CSV from, once it is completed.' })
  csvUrl?: string;
}

export const StudyResult = orRefusal('ImpactStudyResult', StudyView);

export function studyView(study: Study): StudyView {
  const { id, status, endedAt, ...rest } = study;
  const csvUrl = status === 'completed' ? `/impact-studies/${id}/csv` : undefined;
  return { ...rest, ...requestedView(study), status, csvUrl };
}

export function impactView({ impact, ...item }: StudyItem, language: Language): ImpactView {
  return { ...item, ...impact, problems: impact.problems.map((problem) => problemView(problem, language)) };
}
