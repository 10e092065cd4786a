import { DesignRow, HistoryRow, Records, SUBMISSIONS } from '@lintel/read-models';
import { designAt } from '@lintel/review';
import { QueryBus } from '@nestjs/cqrs';
import { Args, ID, Int, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { Json } from '../graphql/scalars';
import { GetSubmission } from './get-submission';
import { ListSubmissions, ListSubmissionsArgs, SubmissionPage } from './list-submissions';
import { HistoryEventView, historyEventView, SubmissionView, UploadedFileView } from './submission.view';

const Revision = (): ParameterDecorator =>
  Args('revision', { type: () => Int, nullable: true, description: 'The current one unless given.' });

/** The fields need no check of their own: only a caller who may see a submission gets hold of one. */
@Resolver(() => SubmissionView)
export class SubmissionResolver {
  constructor(
    private readonly queries: QueryBus,
    private readonly records: Records,
  ) {}

  @Query(() => SubmissionView, { nullable: true, description: 'Null if there is none, or you may not see it.' })
  @Requires('submission:read')
  submission(
    @Args('id', { type: () => ID }) id: string,
    @CurrentCaller() caller: Caller,
  ): Promise<SubmissionView | undefined> {
    return this.queries.execute(new GetSubmission(id, caller));
  }

  @Query(() => SubmissionPage, { description: 'Your firm’s, and those submitted to your jurisdiction. Newest first.' })
  @Requires('submission:read')
  submissions(@Args() args: ListSubmissionsArgs, @CurrentCaller() caller: Caller): Promise<SubmissionPage> {
    return this.queries.execute(new ListSubmissions(args, caller));
  }

  @ResolveField(() => Json, { nullable: true, description: 'The proposed design, as written or imported.' })
  async design(@Parent() submission: SubmissionView, @Revision() asked?: number): Promise<object | undefined> {
    const revision = asked ?? submission.revision;
    if (revision < 1 || revision > submission.revision) return undefined;
    const { manager } = this.records.database.dataSource;
    const row = await manager.findOneBy(DesignRow, { submissionId: submission.id, revision });
    if (row) return row.design;
    return designAt((await this.records.load(SUBMISSIONS, submission.id)).events, revision, this.records.readJson);
  }

  @ResolveField(() => UploadedFileView, { nullable: true, description: 'The file that a revision came from, if any.' })
  async upload(
    @Parent() submission: SubmissionView,
    @Revision() asked?: number,
  ): Promise<UploadedFileView | undefined> {
    const revision = asked ?? submission.revision;
    for (const { type, data } of (await this.records.load(SUBMISSIONS, submission.id)).events) {
      if (type !== 'DesignRevised' || data.revision !== revision || !data.upload) continue;
      const bytes = await this.records.blobs.get(data.upload.hash);
      return bytes && { ...data.upload, base64: bytes.toString('base64') };
    }
    return undefined;
  }

  @ResolveField(() => [HistoryEventView], { description: 'Every event, oldest first.' })
  async history(@Parent() { id }: SubmissionView): Promise<HistoryEventView[]> {
    const { manager } = this.records.database.dataSource;
    const rows = await manager.find(HistoryRow, { where: { submissionId: id }, order: { version: 'ASC' } });
    return rows.map(({ entry }) => historyEventView(entry));
  }
}
