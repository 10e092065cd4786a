import { differenceBetween } from '@lintel/design';
import { designAt } from '@lintel/review';
import { Args, ArgsType, Field, Int, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { problemView } from '../graphql/refusal';
import { eventOf } from '../submissions/history.view';
import { Loaders } from '../submissions/loaders';
import { SubmissionView } from '../submissions/submission.view';
import { MarginEffectsView, RevisionDifferenceView } from './difference.view';
import { EffectsCalculator } from './effects-calculator';

@ArgsType()
class DifferenceArgs {
  @Field(() => Int, { nullable: true, description: 'The one before `to` unless given.' }) from?: number | null;
  @Field(() => Int, { nullable: true, description: 'The current revision unless given.' }) to?: number | null;
}

@Resolver(() => SubmissionView)
export class CompareRevisionsResolver {
  constructor(private readonly loaders: Loaders) {}

  @ResolveField(() => RevisionDifferenceView, {
    nullable: true,
    description: 'What changed between two revisions. Null if either does not exist, or you may not see it.',
    complexity: 400,
  })
  async difference(
    @Parent() { id, revision }: SubmissionView,
    @Args() args: DifferenceArgs,
    @CurrentCaller() caller: Caller,
  ): Promise<RevisionDifferenceView | undefined> {
    const to = args.to ?? revision;
    const from = args.from ?? to - 1;
    // `revision` is the latest that the caller may see.
    if (Math.min(from, to) < 1 || Math.max(from, to) > revision) return undefined;

    const events = (await this.loaders.history(id, caller)).map(eventOf);
    const designOf = (asked: number): Promise<object> =>
      designAt(events, asked, (hash) => this.loaders.json(hash, caller));
    const [before, after] = await Promise.all([designOf(from), designOf(to)]);
    const run = events
      .flatMap(({ type, data }) => (type === 'RunRequested' && data.revision === to ? [data] : []))
      .at(-1);
    const effectsRequest = run && { designs: { before, after }, run, events };
    return { from, to, changes: differenceBetween(before, after), effectsRequest };
  }
}

@Resolver(() => RevisionDifferenceView)
export class EffectsResolver {
  constructor(private readonly calculator: EffectsCalculator) {}

  @ResolveField(() => MarginEffectsView, {
    nullable: true,
    description: 'What each change did to the margins. Null until a run of `to` is requested. It may take seconds.',
    complexity: 10_000,
  })
  async effects(
    @Parent() { effectsRequest }: RevisionDifferenceView,
    @CurrentCaller() { principal, language }: Caller,
  ): Promise<MarginEffectsView | undefined> {
    if (!effectsRequest) return undefined;
    const result = await this.calculator.effects(effectsRequest, principal.id);
    const { run } = effectsRequest.run;
    if (result.ok) return { run, total: result.value.total, steps: result.value.effects, problems: [] };
    return { run, total: [], steps: [], problems: result.problems.map((problem) => problemView(problem, language)) };
  }
}
