import type { Assessment, Modelled } from '@lintel/codes';
import type { Figures } from '@lintel/design';
import { Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Json } from '../graphql/scalars';
import { gradeView, GradeView } from './grade.view';
import { Loaders } from './loaders';
import { findingView, FindingView, RunView } from './run.view';

@Resolver(() => RunView)
export class RunResolver {
  constructor(private readonly loaders: Loaders) {}

  @ResolveField(() => Json, {
    nullable: true,
    description: 'The whole result: the site, both models, and every input with its source.',
  })
  async assessment(@Parent() run: RunView, @CurrentCaller() caller: Caller): Promise<Assessment | undefined> {
    const hash = run.assessmentBlob;
    if (hash === undefined) return undefined;
    return (await this.loaders.json(hash, caller)) as Assessment;
  }

  @ResolveField(() => [FindingView], { nullable: true })
  async findings(@Parent() run: RunView, @CurrentCaller() caller: Caller): Promise<FindingView[] | undefined> {
    return (await this.assessment(run, caller))?.findings.map(findingView);
  }

  @ResolveField(() => Json, { nullable: true, description: 'Named figures, such as emissions, levels and ratios.' })
  async figures(@Parent() run: RunView, @CurrentCaller() caller: Caller): Promise<Figures | undefined> {
    const assessment = await this.assessment(run, caller);
    return assessment && (assessment.figures ?? {});
  }

  @ResolveField(() => Json, {
    nullable: true,
    description:
      'Each model’s energy at the design’s tariffs, by fuel and month. No part of the verdict, and no forecast of bills.',
  })
  async cost(@Parent() run: RunView, @CurrentCaller() caller: Caller): Promise<Assessment['cost']> {
    return (await this.assessment(run, caller))?.cost;
  }

  @ResolveField(() => Json, { nullable: true, description: 'Tables of working, each with its columns and rows.' })
  async worksheets(@Parent() run: RunView, @CurrentCaller() caller: Caller): Promise<Assessment['worksheets']> {
    const assessment = await this.assessment(run, caller);
    return assessment && (assessment.worksheets ?? []);
  }

  @ResolveField(() => Json, {
    nullable: true,
    description: 'The proposed and the reference model’s years, by end use, block, system and plant, without inputs.',
  })
  async models(@Parent() run: RunView, @CurrentCaller() caller: Caller): Promise<object | undefined> {
    const assessment = await this.assessment(run, caller);
    const year = (model?: Modelled): object | undefined => model && { ...model, inputs: undefined };
    return assessment && { proposed: year(assessment.proposed), reference: year(assessment.reference) };
  }

  @ResolveField(() => [GradeView], { nullable: true })
  async grades(@Parent() run: RunView, @CurrentCaller() caller: Caller): Promise<GradeView[] | undefined> {
    const assessment = await this.assessment(run, caller);
    return assessment && (assessment.grades ?? []).map(gradeView);
  }
}
