import { differenceBetween } from '@lintel/design';
import { Records, SUBMISSIONS } from '@lintel/read-models';
import { designAt, isVisibleTo, readerRole, type SubmissionEvent } from '@lintel/review';
import { Args, ArgsType, Field, Int, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { problemView } from '../graphql/refusal';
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
  constructor(private readonly records: Records) {}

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
    if (Math.min(from, to) < 1) return undefined;
    const events = await caller.once(`visible events ${id} ${revision}`, () => this.visibleEvents(id, caller));
    const last = Math.max(from, to);
    if (!events.some(({ type, data }) => type === 'DesignRevised' && data.revision === last)) return undefined;

    const before = await designAt(events, from, this.records.readJson);
    const after = await designAt(events, to, this.records.readJson);
    const run = events
      .flatMap(({ type, data }) => (type === 'RunRequested' && data.revision === to ? [data] : []))
      .at(-1);
    const effectsRequest = run && { designs: { before, after }, run, events };
    return { from, to, changes: differenceBetween(before, after), effectsRequest };
  }

  private async visibleEvents(id: string, { principal }: Caller): Promise<SubmissionEvent[]> {
    const { state, events } = await this.records.load(SUBMISSIONS, id);
    const role = state && readerRole(state, principal);
    return state && role ? events.filter((event) => isVisibleTo(role, event, state)) : [];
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
