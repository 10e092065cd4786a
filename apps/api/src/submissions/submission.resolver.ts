import { editions } from '@lintel/codes';
import { actorIn, designAt, pathsOffered, type Jurisdiction } from '@lintel/review';
import { QueryBus } from '@nestjs/cqrs';
import { Args, ID, Int, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { NoticeView } from '../graphql/refusal';
import { Json } from '../graphql/scalars';
import { approvalBlockers } from './approval-blockers';
import { UploadedFileView, uploadView } from './file.view';
import { GetSubmission } from './get-submission';
import { eventOf, HistoryEventView, historyViews } from './history.view';
import { Loaders } from './loaders';
import { SubmissionView } from './submission.view';

const Revision = (): ParameterDecorator =>
  Args('revision', { type: () => Int, nullable: true, description: 'The current one unless given.' });

/** The fields need no check of their own: only a caller who may see a submission gets hold of one. */
@Resolver(() => SubmissionView)
export class SubmissionResolver {
  constructor(
    private readonly queries: QueryBus,
    private readonly loaders: Loaders,
  ) {}

  @Query(() => SubmissionView, { nullable: true, description: 'Null if there is none, or you may not see it.' })
  @Requires('submission:read')
  submission(
    @Args('id', { type: () => ID }) id: string,
    @CurrentCaller() caller: Caller,
  ): Promise<SubmissionView | undefined> {
    return this.queries.execute(new GetSubmission(id, caller));
  }

  @ResolveField(() => Json, { nullable: true, description: 'The proposed design, as written or imported.' })
  async design(
    @Parent() { id, revision: latest }: SubmissionView,
    @CurrentCaller() caller: Caller,
    @Revision() asked?: number,
  ): Promise<object | undefined> {
    const revision = asked ?? latest;
    if (revision < 1 || revision > latest) return undefined;
    const row = await this.loaders.latestDesign(id, caller);
    if (row?.revision === revision) return row.design;
    const events = (await this.loaders.history(id, caller)).map(eventOf);
    return designAt(events, revision, (hash) => this.loaders.json(hash, caller));
  }

  @ResolveField(() => UploadedFileView, { nullable: true, description: 'The file that a revision came from, if any.' })
  upload(@Parent() { id, seen, revision }: SubmissionView, @Revision() asked?: number): UploadedFileView | undefined {
    return uploadView(id, seen, asked ?? revision);
  }

  @ResolveField(() => [HistoryEventView], { description: 'Every event that you may see, oldest first.' })
  async history(@Parent() { id }: SubmissionView, @CurrentCaller() caller: Caller): Promise<HistoryEventView[]> {
    return historyViews(await this.loaders.history(id, caller), caller.principal);
  }

  @ResolveField(() => [NoticeView], { description: 'All that would refuse an approval now; for an official, theirs.' })
  async approvalBlockers(@Parent() { seen }: SubmissionView, @CurrentCaller() caller: Caller): Promise<NoticeView[]> {
    const { principal, language } = caller;
    const jurisdiction = await this.jurisdiction(seen.jurisdictionId, caller);
    const decides = actorIn(principal, 'submission:decide', [seen.jurisdictionId]);
    return approvalBlockers(seen, jurisdiction, language, decides?.id);
  }

  @ResolveField(() => [String], {
    description: 'What choosePath takes, the jurisdiction’s own path first. Empty once a submission has fixed it.',
  })
  async pathsOffered(@Parent() { seen }: SubmissionView, @CurrentCaller() caller: Caller): Promise<string[]> {
    const jurisdiction = await this.jurisdiction(seen.jurisdictionId, caller);
    return pathsOffered(seen, { jurisdiction, editions: editions(), now: new Date().toISOString() });
  }

  @ResolveField(() => String, { nullable: true, description: 'The last choosePath. run.path is the one that holds.' })
  chosenPath(@Parent() { seen }: SubmissionView): string | undefined {
    return seen.chosenPath;
  }

  private async jurisdiction(id: string, caller: Caller): Promise<Jurisdiction> {
    const jurisdiction = await this.loaders.organization(id, caller);
    if (jurisdiction?.kind !== 'jurisdiction') throw new Error(`There is no jurisdiction ${id}`);
    return jurisdiction;
  }
}

@Resolver(() => UploadedFileView)
export class UploadedFileResolver {
  constructor(private readonly loaders: Loaders) {}

  @ResolveField(() => String, { nullable: true, description: 'Null once it is erased.' })
  async base64(
    @Parent() { hash, url }: UploadedFileView,
    @CurrentCaller() caller: Caller,
  ): Promise<string | undefined> {
    return url && (await this.loaders.blob(hash, caller)).toString('base64');
  }
}
