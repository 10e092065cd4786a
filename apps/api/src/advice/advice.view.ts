import type { Advice, AdvicePackage, GapBreakdown } from '@lintel/codes';
import type { Checked, Notice } from '@lintel/design';
import { describeNotice, type Language } from '@lintel/messages';
import { Field, Float, ID, Int, ObjectType, registerEnumType } from '@nestjs/graphql';
import { NoticeView, ProblemView, problemView } from '../graphql/refusal';
import { Json } from '../graphql/scalars';
import { findingView, FindingView } from '../submissions/run.view';

const AdviceStatus = {
  FOUND: 'found',
  NOTHING_NEEDED: 'nothing-needed',
  OUT_OF_REACH: 'out-of-reach',
  UNDETERMINED: 'undetermined',
  UNAVAILABLE: 'unavailable',
};
registerEnumType(AdviceStatus, { name: 'AdviceStatus' });

@ObjectType('GapPart')
class GapPartView {
  @Field(() => String, { description: 'Such as windows, air or hotWater.' }) component!: string;
  @Field(() => String) name!: string;
  @Field(() => Float, { description: 'Positive where the design is worse than its reference.' }) gapGJ!: number;
  @Field(() => Float, { description: 'The shares add up to 1. One that works against the gap is negative.' })
  share!: number;
}

@ObjectType('Gap')
class GapView {
  @Field(() => Float) proposedGJ!: number;
  @Field(() => Float) referenceGJ!: number;
  @Field(() => Float) gapGJ!: number;
  @Field(() => [GapPartView], { description: 'The worst first.' }) parts!: readonly GapPartView[];
}

@ObjectType('AdvisedChange')
class AdvisedChangeView extends NoticeView {
  @Field(() => [ID]) elements!: readonly string[];
}

@ObjectType('AdvicePackage', { description: 'Changes, with what a full assessment of the changed design gave.' })
class AdvicePackageView {
  @Field(() => ID, { description: 'For applyAdvice.' }) id!: string;
  @Field(() => [AdvisedChangeView]) changes!: readonly AdvisedChangeView[];
  @Field(() => [NoticeView], { description: 'What the result depends on, beyond buying the products.' })
  caveats!: readonly NoticeView[];
  @Field(() => Json, { description: 'A JSON Patch on the design.' }) patch!: unknown;
  @Field(() => Boolean, { description: 'Whether easing any one change by a level was shown to miss.' })
  minimal!: boolean;
  @Field(() => Boolean, { description: 'False where nothing fails any more, but data is still missing.' })
  complies!: boolean;
  @Field(() => String) resultHash!: string;
  @Field(() => [FindingView]) findings!: readonly FindingView[];
  @Field(() => [NoticeView]) newWarnings!: readonly NoticeView[];
}

@ObjectType('Advice')
export class AdviceView {
  @Field(() => Int) revision!: number;
  @Field(() => Int, { description: 'The run whose edition, weather, tables and calculator were used.' }) run!: number;
  @Field(() => AdviceStatus) status!: string;
  @Field(() => Int, { nullable: true, description: 'The step asked for or, if it is met, the first that is not.' })
  targetStep?: number;
  @Field(() => GapView, { nullable: true, description: 'Null on a path without a reference.' }) heatLossGap?: GapView;
  @Field(() => GapView, { nullable: true }) energyGap?: GapView;
  @Field(() => [AdvicePackageView], { description: 'Up to three, the smallest first.' })
  packages!: readonly AdvicePackageView[];
  @Field(() => [FindingView], { description: 'What still stands in the way with every change that helps.' })
  unmet!: readonly FindingView[];
  @Field(() => [ProblemView], { description: 'Why advice is UNAVAILABLE.' }) problems!: readonly ProblemView[];
}

export function adviceView(result: Checked<Advice>, language: Language): Omit<AdviceView, 'revision' | 'run'> {
  if (!result.ok) {
    const problems = result.problems.map((problem) => problemView(problem, language));
    return { status: 'unavailable', packages: [], unmet: [], problems };
  }
  const { status, targetStep, gap, packages, unmet } = result.value;
  return {
    status,
    targetStep,
    heatLossGap: gap && gapView(gap.heatLoss, language),
    energyGap: gap && gapView(gap.energy, language),
    packages: packages.map((each) => packageView(each, language)),
    unmet: unmet.map(findingView),
    problems: [],
  };
}

function gapView(gap: GapBreakdown, language: Language): GapView {
  const nameOf = (component: string): string => describeNotice({ code: `gap-${component}`, figures: {} }, language);
  return { ...gap, parts: gap.parts.map((part) => ({ ...part, name: nameOf(part.component) })) };
}

function packageView(advised: AdvicePackage, language: Language): AdvicePackageView {
  const worded = <Item extends Notice>(item: Item): Item & NoticeView => ({
    ...item,
    message: describeNotice(item, language),
  });
  return {
    ...advised,
    complies: advised.outcome === 'complies',
    changes: advised.changes.map(worded),
    caveats: advised.caveats.map(worded),
    findings: advised.findings.map(findingView),
    newWarnings: advised.newWarnings.map(worded),
  };
}
