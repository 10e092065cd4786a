import { Records, searchDecisions } from '@lintel/read-models';
import { readerRole } from '@lintel/review';
import { BadRequestException, ForbiddenException } from '@nestjs/common';
import { Args, ArgsType, Field, ID, Int, ObjectType, Query, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { Instant } from '../graphql/scalars';
import { MAX_PAGE, MAX_SEARCH } from '../reviewing/queue.view';
import { DecisionKind, DecisionView } from '../submissions/decision.view';
import { Outcome } from '../submissions/run.view';
import { SubmissionView, submissionView } from '../submissions/submission.view';
import { instantOf, pageSize } from './arguments';
import { jurisdictionsOf } from './audit-access';

@ArgsType()
class DecisionsArgs {
  @Field(() => ID, { nullable: true }) jurisdictionId?: string | null;
  @Field(() => DecisionKind, { nullable: true }) kind?: string | null;
  @Field(() => Outcome, { nullable: true, description: 'Of the run decided on.' }) outcome?: string | null;
  @Field(() => Instant, { nullable: true, description: 'Decided at or after this.' }) from?: unknown;
  @Field(() => Instant, { nullable: true, description: 'Decided before this.' }) before?: unknown;
  @Field(() => String, { nullable: true, description: 'As for submissions, or a verification code.' })
  search?: string | null;
  @Field(() => Int, { defaultValue: 25, description: `From 1 to ${MAX_PAGE}.` }) first!: number;
  @Field(() => String, { nullable: true, description: 'The endCursor of the page before.' }) after?: string | null;
}

@ObjectType()
class FoundDecision {
  @Field(() => DecisionView) decision!: DecisionView;
  @Field(() => Outcome, { nullable: true, description: 'Of the run decided on.' }) outcome?: string;
  @Field(() => SubmissionView, { description: 'As it stands today.' }) submission!: SubmissionView;
}

@ObjectType()
class DecisionPage {
  @Field(() => [FoundDecision]) nodes!: FoundDecision[];
  @Field(() => String, { nullable: true }) endCursor?: string;
  @Field(() => Boolean) hasNextPage!: boolean;
}

@Resolver()
export class DecisionsResolver {
  constructor(private readonly records: Records) {}

  @Query(() => DecisionPage, { description: 'The decisions of the jurisdictions that you audit, newest first.' })
  @Requires('audit:read')
  async decisions(@Args() args: DecisionsArgs, @CurrentCaller() caller: Caller): Promise<DecisionPage> {
    const { jurisdictionId, search, first, after } = args;
    if (search && search.length > MAX_SEARCH) {
      throw new BadRequestException(`search must have at most ${MAX_SEARCH} characters.`);
    }
    const cursor = after ? Buffer.from(after, 'base64url').toString() : undefined;
    if (cursor !== undefined && !/^decision [ -~]+$/.test(cursor)) {
      throw new BadRequestException('after must be the endCursor of a page of decisions.');
    }
    const entries = await searchDecisions(this.records.database.pool, {
      jurisdictionIds: jurisdictionsOf(caller.principal).filter((id) => !jurisdictionId || id === jurisdictionId),
      kind: args.kind ?? undefined,
      outcome: args.outcome ?? undefined,
      from: instantOf('from', args.from),
      before: instantOf('before', args.before),
      search: search ?? undefined,
      after: cursor?.slice('decision '.length),
      limit: pageSize(first) + 1,
    });
    const page = entries.slice(0, first);
    const last = page.at(-1);
    return {
      nodes: page.flatMap(({ id, number, outcome, state }) => {
        if (!readerRole(state, caller.principal))
          throw new ForbiddenException('This token lacks the scope submission:read.');
        const submission = submissionView(id, state, caller);
        const decision = submission.decisions.find((each) => each.number === number);
        return decision ? { decision, outcome: outcome || undefined, submission } : [];
      }),
      endCursor: last && Buffer.from(`decision ${last.position}`).toString('base64url'),
      hasNextPage: entries.length > first,
    };
  }
}
