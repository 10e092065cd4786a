import { CalculatorPool, replayDecision, type Replay } from '@lintel/audit';
import { ORGANIZATIONS, Records, SUBMISSIONS } from '@lintel/read-models';
import { refuse, type Principal, type Refused } from '@lintel/review';
import { Command, CommandBus, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Args, Field, ID, InputType, Int, Mutation, ObjectType, registerEnumType, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { orRefusal, refusalView } from '../graphql/refusal';
import { PinsView } from '../submissions/run.view';
import { accessTo } from '../workflow';

const ReplayStatus = { IDENTICAL: 'identical', DIFFERENT: 'different' };
registerEnumType(ReplayStatus, { name: 'ReplayStatus' });

@InputType()
class ReplayDecisionInput {
  @Field(() => ID) submissionId!: string;
  @Field(() => Int, { nullable: true, description: 'Its number. The latest unless given.' }) decision?: number | null;
}

@ObjectType('Difference')
class DifferenceView {
  @Field(() => String, { description: 'history, inputs or result.' }) subject!: string;
  @Field(() => String) code!: string;
}

@ObjectType('Replay')
class ReplayView {
  @Field(() => ReplayStatus) status!: string;
  @Field(() => Int) revision?: number;
  @Field(() => Int) run?: number;
  @Field(() => PinsView) pins?: PinsView;
  @Field(() => String) recordedResultHash?: string;
  @Field(() => String, { nullable: true, description: 'Null if the calculation could not be repeated.' })
  replayedResultHash?: string;
  @Field(() => [DifferenceView]) differences!: readonly DifferenceView[];
}

const ReplayResult = orRefusal('ReplayResult', ReplayView);

export class ReplayDecision extends Command<Replay | Refused> {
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
    private readonly pool: CalculatorPool,
  ) {}

  async execute({ input, principal }: ReplayDecision): Promise<Replay | Refused> {
    const loaded = await this.records.load(SUBMISSIONS, input.submissionId);
    const access = accessTo(loaded.state, principal, 'decision:replay');
    if ('refusal' in access) return access;
    const decision = loaded.state?.decisions.findLast(({ number }) => number === (input.decision ?? number));
    if (!decision || !loaded.state) return refuse('not-decided');
    const { stored: jurisdiction } = await this.records.load(ORGANIZATIONS, loaded.state.jurisdictionId);
    const readBlob = (hash: string): Promise<Buffer | undefined> => this.records.blobs.get(hash);
    return replayDecision(
      { submission: loaded.stored, jurisdiction, readBlob, calculators: this.pool },
      decision.number,
    );
  }
}

@Resolver()
export class ReplayDecisionResolver {
  constructor(private readonly commands: CommandBus) {}

  @Mutation(() => ReplayResult, {
    description: 'Calculates the decision again from its events, with the archived calculator. It changes nothing.',
  })
  @Requires('decision:replay')
  async replayDecision(
    @Args('input') input: ReplayDecisionInput,
    @CurrentCaller() { principal, language }: Caller,
  ): Promise<typeof ReplayResult> {
    const replay = await this.commands.execute(new ReplayDecision(input, principal));
    if ('refusal' in replay) return refusalView(replay.refusal, language);
    return { ...replay, status: replay.differences.length === 0 ? ReplayStatus.IDENTICAL : ReplayStatus.DIFFERENT };
  }
}
