import { Replays, type StoredReplay } from '@lintel/audit';
import { isStorableName } from '@lintel/event-store';
import { Records } from '@lintel/read-models';
import type { Principal, Refused } from '@lintel/review';
import { Command, CommandBus, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Args, ArgsType, Field, ID, Int, Mutation, Query, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { refusalView } from '../graphql/refusal';
import { pageSize } from './arguments';
import { findDecision, ifAudited, ReplayDecisionInput } from './audit-access';
import { LazyAuditQueue } from './audit-queue';
import { ReplayResult, ReplayView, replayView } from './replay.view';

export class ReplayDecision extends Command<StoredReplay | Refused> {
  constructor(
    readonly input: ReplayDecisionInput,
    readonly principal: Principal,
  ) {
    super();
  }
}

@CommandHandler(ReplayDecision)
export class ReplayDecisionHandler implements ICommandHandler<ReplayDecision> {
  constructor(
    private readonly records: Records,
    private readonly replays: Replays,
    private readonly queue: LazyAuditQueue,
  ) {}

  async execute({ input, principal }: ReplayDecision): Promise<StoredReplay | Refused> {
    const found = await findDecision(this.records, principal, input);
    if ('refusal' in found) return found;
    return this.replays.request({ ...found, requestedBy: principal.id }, await this.queue.open());
  }
}

@ArgsType()
class ReplaysArgs {
  @Field(() => ID) submissionId!: string;
  @Field(() => Int, { nullable: true }) decision?: number | null;
  @Field(() => Int, { defaultValue: 10 }) first!: number;
}

@Resolver()
export class ReplayDecisionResolver {
  constructor(
    private readonly commands: CommandBus,
    private readonly stored: Replays,
  ) {}

  @Mutation(() => ReplayResult, {
    description: 'Queues a replay with the archived calculator and guards. Poll `replay` for the answer.',
  })
  @Requires('decision:replay')
  async replayDecision(
    @Args('input') input: ReplayDecisionInput,
    @CurrentCaller() { principal, language }: Caller,
  ): Promise<typeof ReplayResult> {
    const replay = await this.commands.execute(new ReplayDecision(input, principal));
    return 'refusal' in replay ? refusalView(replay.refusal, language) : replayView(replay, language);
  }

  @Query(() => ReplayView, { nullable: true, description: 'Null if there is none, or you may not see it.' })
  @Requires('audit:read')
  async replay(
    @Args('id', { type: () => ID }) id: string,
    @CurrentCaller() caller: Caller,
  ): Promise<ReplayView | undefined> {
    const replay = ifAudited(caller.principal, isStorableName(id) ? await this.stored.find(id) : undefined);
    return replay && replayView(replay, caller.language);
  }

  @Query(() => [ReplayView], { description: 'The latest replays of a submission’s decisions, newest first.' })
  @Requires('audit:read')
  async replays(
    @Args() { submissionId, decision, first }: ReplaysArgs,
    @CurrentCaller() caller: Caller,
  ): Promise<ReplayView[]> {
    if (!isStorableName(submissionId)) return [];
    const replays = await this.stored.ofSubmission(submissionId, decision ?? undefined, pageSize(first));
    return replays.filter((each) => ifAudited(caller.principal, each)).map((each) => replayView(each, caller.language));
  }
}
