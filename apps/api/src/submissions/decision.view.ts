import { standingOf, type DecisionRecord, type Relief, type Submission } from '@lintel/review';
import { Field, Float, ID, Int, ObjectType, registerEnumType } from '@nestjs/graphql';
import { PersonView } from '../access/person';
import { FindingView, findingView } from './run.view';
import { SignedView, signedView } from './signed.view';

export const StageEnum = { DESIGN: 'design', AMENDMENT: 'amendment', AS_BUILT: 'as-built' } as const;
registerEnumType(StageEnum, { name: 'Stage' });

export const DecisionKind = { APPROVAL: 'approval', REFUSAL: 'refusal', AS_BUILT_SIGN_OFF: 'as-built-sign-off' };
registerEnumType(DecisionKind, { name: 'DecisionKind' });

const Standing = { STANDS: 'stands', SUPERSEDED: 'superseded', REVOKED: 'revoked' };
registerEnumType(Standing, { name: 'Standing', description: 'A later approval or sign-off supersedes a decision.' });

export const ReliefKind = { ALTERNATIVE_SOLUTION: 'alternative-solution', EXEMPTION: 'exemption' } as const;
registerEnumType(ReliefKind, { name: 'ReliefKind' });

export const TestMethod = { GUARDED: 'guarded', UNGUARDED: 'unguarded' } as const;
registerEnumType(TestMethod, { name: 'TestMethod', description: 'How an attached house was tested.' });

@ObjectType('Relief', { description: 'An alternative solution or an exemption, for one finding with these figures.' })
export class ReliefView {
  @Field(() => ReliefKind) kind!: string;
  @Field(() => FindingView) finding!: FindingView;
  @Field(() => String) reasons!: string;
  @Field(() => [ID]) attachmentIds!: readonly string[];
}

@ObjectType('Decision')
export class DecisionView extends SignedView {
  @Field(() => Int, { description: 'Counts from 1 in each submission.' }) number!: number;
  @Field(() => String, { description: 'Unguessable, and this decision’s alone.' }) verificationCode!: string;
  @Field(() => DecisionKind) kind!: string;
  @Field(() => StageEnum) stage!: string;
  @Field(() => Standing) standing!: string;
  @Field(() => Int) revision!: number;
  @Field(() => Int, { nullable: true, description: 'Null only for a refusal of a revision without a result.' })
  run?: number;
  @Field(() => String) designHash!: string;
  @Field(() => String, { nullable: true }) resultHash?: string;
  @Field(() => Int, { description: 'The version of the guards that it passed.' }) guardsVersion!: number;
  @Field(() => [String]) conditions!: readonly string[];
  @Field(() => [ReliefView], { description: 'With any, the design was approved although its run does not comply.' })
  reliefs!: ReliefView[];
  @Field(() => String, { nullable: true, description: 'Of a refusal.' }) reasons?: string;
  @Field(() => String, { nullable: true }) note?: string;
  @Field(() => PersonView, { nullable: true, description: 'Where two officials must sign.' })
  firstSignedBy?: PersonView;
}

@ObjectType('FirstSignature', {
  description:
    'It lapses with a new run, new relief, a change to the required documents, or the file leaving the authority.',
})
export class FirstSignatureView extends SignedView {
  @Field(() => [String]) conditions!: readonly string[];
  @Field(() => String, { nullable: true }) note?: string;
}

@ObjectType('Act', { description: 'An amendment, a withdrawal or a revocation.' })
export class ActView extends SignedView {
  @Field(() => String, { nullable: true }) reason?: string;
}

@ObjectType('AsBuilt')
export class AsBuiltView extends SignedView {
  @Field(() => Int) revision!: number;
  @Field(() => Float, { nullable: true, description: 'Null for a large building.' }) ach50?: number;
  @Field(() => Float, { nullable: true }) leakageAreaCm2?: number;
  @Field(() => Float, { nullable: true }) flowExponent?: number;
  @Field(() => TestMethod, { nullable: true }) method?: string;
  @Field(() => [ID]) attachmentIds!: readonly string[];
}

export function reliefView(relief: Relief): ReliefView {
  return { ...relief, finding: findingView(relief.finding) };
}

export function decisionView(submission: Submission, decision: DecisionRecord): DecisionView {
  const approval = decision.kind === 'refusal' ? undefined : decision;
  return {
    ...signedView(decision),
    standing: standingOf(submission, decision),
    conditions: approval?.conditions ?? [],
    reliefs: approval?.reliefs.map(reliefView) ?? [],
    firstSignedBy: approval?.firstSignedBy === undefined ? undefined : { id: approval.firstSignedBy },
  };
}
