import { locationsInQueue, Records } from '@lintel/read-models';
import { readerRole } from '@lintel/review';
import { QueryBus } from '@nestjs/cqrs';
import { Args, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import DataLoader from 'dataloader';
import { Caller, CurrentCaller } from '../access/caller';
import { PersonView } from '../access/person';
import { Requires } from '../access/requires';
import { Loaders } from '../submissions/loaders';
import { SubmissionView } from '../submissions/submission.view';
import { CountSubmissions, ListSubmissions } from './list-submissions';
import { AssignmentArgs, ClockView, ListSubmissionsArgs, StatusCount, SubmissionPage } from './queue.view';

@Resolver(() => SubmissionView)
export class QueueResolver {
  constructor(
    private readonly queries: QueryBus,
    private readonly records: Records,
    private readonly loaders: Loaders,
  ) {}

  @Query(() => SubmissionPage, { description: 'Your firm’s, and those submitted to your jurisdiction.' })
  @Requires('submission:read')
  submissions(@Args() args: ListSubmissionsArgs, @CurrentCaller() caller: Caller): Promise<SubmissionPage> {
    return this.queries.execute(new ListSubmissions(args, caller));
  }

  @Query(() => [StatusCount], { description: 'How many of the submissions that you may see have each status.' })
  @Requires('submission:read')
  submissionCounts(@Args() args: AssignmentArgs, @CurrentCaller() caller: Caller): Promise<StatusCount[]> {
    return this.queries.execute(new CountSubmissions(args, caller));
  }

  @ResolveField(() => [PersonView], { description: 'Those it may be assigned to. Empty unless you are an official.' })
  async assignableOfficials(
    @Parent() { seen }: SubmissionView,
    @CurrentCaller() caller: Caller,
  ): Promise<PersonView[]> {
    const members = (await this.loaders.organization(seen.jurisdictionId, caller))?.members ?? [];
    const officials = members.filter(({ role }) => role === 'official').map(({ personId }) => personId);
    if (!officials.includes(caller.principal.id) || readerRole(seen, caller.principal) === 'designer') return [];
    return officials.filter((id) => !seen.authors.includes(id)).map((id) => ({ id }));
  }

  @ResolveField(() => ClockView)
  clock(@Parent() { seen }: SubmissionView): ClockView {
    const { elapsedMs, runningSince } = seen.clock;
    const runningMs = runningSince === undefined ? 0 : Math.max(0, Date.now() - Date.parse(runningSince));
    return { elapsedSeconds: Math.floor((elapsedMs + runningMs) / 1000), runningSince };
  }

  @ResolveField(() => String, { nullable: true, description: 'As the design gives it.' })
  location(@Parent() { id, seen }: SubmissionView, @CurrentCaller() caller: Caller): Promise<string | null> {
    const load = locationsInQueue.bind(undefined, this.records.database.pool);
    const organizationId = readerRole(seen, caller.principal) === 'designer' ? seen.firmId : seen.jurisdictionId;
    return caller.once('locations', () => new DataLoader(load, { cache: false })).load({ id, organizationId });
  }

  @ResolveField(() => String, { nullable: true })
  async firmName(@Parent() { firmId }: SubmissionView, @CurrentCaller() caller: Caller): Promise<string | undefined> {
    return (await this.loaders.organization(firmId, caller))?.name;
  }

  @ResolveField(() => String, { nullable: true })
  async jurisdictionName(
    @Parent() { jurisdictionId }: SubmissionView,
    @CurrentCaller() caller: Caller,
  ): Promise<string | undefined> {
    return (await this.loaders.organization(jurisdictionId, caller))?.name;
  }
}
