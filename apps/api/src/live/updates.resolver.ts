import type { RunProgress } from '@lintel/audit';
import { isVisibleTo, readerRole } from '@lintel/review';
import { QueryBus } from '@nestjs/cqrs';
import { Args, Context, Field, Float, ID, Int, ObjectType, Resolver, Subscription } from '@nestjs/graphql';
import { GraphQLError } from 'graphql';
import type { Caller } from '../access/caller';
import { Requires } from '../access/requires';
import type { GraphqlContext } from '../graphql/context';
import { Instant } from '../graphql/scalars';
import { GetSubmission } from '../submissions/get-submission';
import { SubmissionView } from '../submissions/submission.view';
import { Inbox } from './inbox';
import { LiveFeed, type Change } from './live-feed';

@ObjectType('RunProgress')
class ProgressView {
  @Field(() => Int) run!: number;
  @Field(() => String, { description: 'Such as sizing, proposed, reference or resizing.' }) stage!: string;
  @Field(() => Float, { description: 'Of that stage, from 0 to 1.' }) share!: number;
}

@ObjectType()
class SubmissionUpdate {
  @Field(() => String, { nullable: true, description: 'The type of the event, such as RunCompleted.' }) event?: string;
  @Field(() => Instant, { nullable: true, description: 'The time of the event.' }) at?: string;
  @Field(() => ProgressView, { nullable: true, description: 'Of a long run. Such an update has no event.' })
  progress?: ProgressView;
  @Field(() => SubmissionView, { description: 'As it stands now, which may be later than the event.' })
  submission!: SubmissionView;
}

const resolve = (update: SubmissionUpdate): SubmissionUpdate => update;

@Resolver()
export class UpdatesResolver {
  constructor(
    private readonly feed: LiveFeed,
    private readonly queries: QueryBus,
  ) {}

  @Subscription(() => SubmissionUpdate, {
    resolve,
    description: 'The submission as it stands, with no event, and then again after each event that you may see.',
  })
  @Requires('submission:read')
  submissionUpdated(
    @Args('id', { type: () => ID }) id: string,
    @Context() context: GraphqlContext,
    @Args('withProgress', { type: () => Boolean, nullable: true, description: 'Also as a long run advances.' })
    withProgress?: boolean | null,
  ): Inbox<SubmissionUpdate> {
    const inbox = this.follow(context, id, withProgress ?? false);
    inbox.push(async () => {
      const submission = context.caller && (await this.queries.execute(new GetSubmission(id, context.caller)));
      if (submission) return { submission };
      const message = 'There is no such submission, or you may not see it.';
      throw new GraphQLError(message, { extensions: { code: 'NOT_FOUND' } });
    });
    return inbox;
  }

  @Subscription(() => SubmissionUpdate, { resolve, description: 'Each event that you may see, of any submission.' })
  @Requires('submission:read')
  submissionsUpdated(@Context() context: GraphqlContext): Inbox<SubmissionUpdate> {
    return this.follow(context);
  }

  private follow(context: GraphqlContext, id?: string, withProgress = false): Inbox<SubmissionUpdate> {
    const inbox = new Inbox<SubmissionUpdate>(() => endings.forEach((end) => end()));
    const endings = [
      this.feed.listen((change) => {
        // This first look only spares the database the events of strangers.
        const matters = (id ?? change.submissionId) === change.submissionId && maySee(context.lastSeen?.(), change);
        if (matters) inbox.push(() => this.updateOn(change, context));
      }),
    ];
    if (!withProgress) return inbox;
    // Only the latest waits, so that a slow reader falls no further behind.
    let latest: RunProgress | undefined;
    const takeLatest = (): Promise<SubmissionUpdate | undefined> => {
      const progress = latest;
      latest = undefined;
      return this.updateOnProgress(progress, context);
    };
    endings.push(
      this.feed.progress.listen((progress) => {
        if (progress.submissionId !== id) return;
        if (!latest) inbox.push(takeLatest);
        latest = progress;
      }),
    );
    return inbox;
  }

  /** Only of the run that the caller sees, so an official learns nothing of a draft. */
  private async updateOnProgress(
    progress: RunProgress | undefined,
    context: GraphqlContext,
  ): Promise<SubmissionUpdate | undefined> {
    const caller = await context.identify?.();
    if (!caller || !progress) return undefined;
    context.caller = caller;
    const submission = await this.queries.execute(new GetSubmission(progress.submissionId, caller));
    const shown = submission?.run?.number === progress.run && submission.run.status === 'pending';
    return shown ? { progress, submission } : undefined;
  }

  private async updateOn(change: Change, context: GraphqlContext): Promise<SubmissionUpdate | undefined> {
    const caller = await context.identify?.();
    if (!caller || !maySee(caller, change)) return undefined;
    // The update's fields are resolved next, and must meet neither old roles nor old caches.
    context.caller = caller;
    const submission = await this.queries.execute(new GetSubmission(change.submissionId, caller));
    return submission && { event: change.event.type, at: change.event.at, submission };
  }
}

function maySee(caller: Caller | undefined, { event, state }: Change): boolean {
  const role = caller && readerRole(state, caller.principal);
  return role !== undefined && isVisibleTo(role, event, state);
}
