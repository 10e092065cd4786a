import { designAt } from '@lintel/review';
import { QueryBus } from '@nestjs/cqrs';
import { Args, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { NoticeView } from '../graphql/refusal';
import { Json } from '../graphql/scalars';
import { approvalBlockers } from '../submissions/approval-blockers';
import { UploadedFileView, uploadView } from '../submissions/file.view';
import { Loaders } from '../submissions/loaders';
import { AsOfArgs, GetPastSubmission } from './as-of';
import { PastSubmissionView } from './past-submission.view';

@Resolver(() => PastSubmissionView)
export class AsOfResolver {
  constructor(
    private readonly queries: QueryBus,
    private readonly loaders: Loaders,
  ) {}

  @Query(() => PastSubmissionView, {
    nullable: true,
    description: 'Null if it did not exist yet, there is no such event or decision, or you may not see it.',
    complexity: 1000,
  })
  @Requires('submission:read')
  submissionAsOf(@Args() args: AsOfArgs, @CurrentCaller() caller: Caller): Promise<PastSubmissionView | undefined> {
    return this.queries.execute(new GetPastSubmission(args, caller));
  }

  @ResolveField(() => Json, { nullable: true, description: 'The design of that revision.', complexity: 200 })
  async design(
    @Parent() { events, revision }: PastSubmissionView,
    @CurrentCaller() caller: Caller,
  ): Promise<object | undefined> {
    return revision > 0 ? designAt(events, revision, (hash) => this.loaders.json(hash, caller)) : undefined;
  }

  @ResolveField(() => UploadedFileView, { nullable: true, description: 'The file that it came from, if any.' })
  upload(@Parent() { id, seen, revision }: PastSubmissionView): UploadedFileView | undefined {
    return uploadView(id, seen, revision);
  }

  @ResolveField(() => [NoticeView], { description: 'All that would have refused anyone’s approval then.' })
  approvalBlockers(
    @Parent() { seen, jurisdiction }: PastSubmissionView,
    @CurrentCaller() caller: Caller,
  ): NoticeView[] {
    return approvalBlockers(seen, jurisdiction, caller.language);
  }
}
