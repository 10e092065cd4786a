import { Args, Int, Mutation, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { SubmissionCommands, type SubmissionAnswer } from '../submissions/get-submission';
import { eventOf } from '../submissions/history.view';
import { Loaders } from '../submissions/loaders';
import { SubmissionResult, SubmissionView } from '../submissions/submission.view';
import { AdviceView, adviceView } from './advice.view';
import { Adviser, latestRunOf } from './adviser';
import { ApplyAdvice, ApplyAdviceInput } from './apply-advice';

const STEP = { type: () => Int, nullable: true, description: 'In place of the step that the run was given.' };

@Resolver(() => SubmissionView)
export class AdviceResolver {
  constructor(
    private readonly loaders: Loaders,
    private readonly adviser: Adviser,
    private readonly commands: SubmissionCommands,
  ) {}

  @ResolveField(() => AdviceView, {
    nullable: true,
    description: 'How the current revision could do better. Null until its run is requested. It may take seconds.',
    complexity: 10_000,
  })
  async advice(
    @Parent() { id, revision }: SubmissionView,
    @Args('step', STEP) step: number | null | undefined,
    @CurrentCaller() caller: Caller,
  ): Promise<AdviceView | undefined> {
    // `revision` is the latest that the caller may see.
    const events = (await this.loaders.history(id, caller)).map(eventOf);
    const run = latestRunOf(events, revision);
    if (!run) return undefined;
    const result = await this.adviser.advise({ run, events, step: step ?? undefined }, caller.principal.id);
    return { revision, run: run.run, ...adviceView(result, caller.language) };
  }

  @Mutation(() => SubmissionResult, { description: 'Adds a revision with the changes of one package of advice.' })
  @Requires('submission:write')
  applyAdvice(@Args('input') input: ApplyAdviceInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new ApplyAdvice(input, caller.principal, this.adviser), caller);
  }
}
