import { isStorableName } from '@lintel/event-store';
import { countQueue, readQueue, Records, type QueueOrder } from '@lintel/read-models';
import { BadRequestException } from '@nestjs/common';
import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import type { Caller } from '../access/caller';
import { StatusEnum, submissionView } from '../submissions/submission.view';
import { MAX_PAGE, MAX_SEARCH } from './queue.view';
import type { AssignmentArgs, ListSubmissionsArgs, StatusCount, SubmissionPage } from './queue.view';

export class ListSubmissions extends Query<SubmissionPage> {
  constructor(
    readonly args: ListSubmissionsArgs,
    readonly caller: Caller,
  ) {
    super();
  }
}

@QueryHandler(ListSubmissions)
export class ListSubmissionsHandler implements IQueryHandler<ListSubmissions> {
  constructor(private readonly records: Records) {}

  async execute({ args, caller }: ListSubmissions): Promise<SubmissionPage> {
    const { status, search, order, first, after } = args;
    if (first < 1 || first > MAX_PAGE) throw new BadRequestException(`first must be from 1 to ${MAX_PAGE}.`);
    if (search && search.length > MAX_SEARCH) {
      throw new BadRequestException(`search must have at most ${MAX_SEARCH} characters.`);
    }
    const entries = await readQueue(this.records.database.pool, caller.principal, {
      statuses: status?.length ? status : undefined,
      assignee: assigneeOf(args),
      jurisdictionId: idOf('jurisdictionId', args.jurisdictionId),
      firmId: idOf('firmId', args.firmId),
      outcome: args.outcome ?? undefined,
      search: search ?? undefined,
      order,
      after: after ? keyOf(after, order) : undefined,
      limit: first + 1,
    });
    const page = entries.slice(0, first);
    const last = page.at(-1);
    return {
      nodes: page.map(({ id, state }) => submissionView(id, state, caller)),
      endCursor: last && Buffer.from(`${order} ${last.key}`).toString('base64url'),
      hasNextPage: entries.length > first,
    };
  }
}

export class CountSubmissions extends Query<StatusCount[]> {
  constructor(
    readonly args: AssignmentArgs,
    readonly caller: Caller,
  ) {
    super();
  }
}

@QueryHandler(CountSubmissions)
export class CountSubmissionsHandler implements IQueryHandler<CountSubmissions> {
  constructor(private readonly records: Records) {}

  async execute({ args, caller }: CountSubmissions): Promise<StatusCount[]> {
    const counts = await countQueue(this.records.database.pool, caller.principal, { assignee: assigneeOf(args) });
    return Object.values(StatusEnum).map(
      (status) => counts.find((each) => each.status === status) ?? { status, count: 0 },
    );
  }
}

function assigneeOf({ assigneeId, unassigned }: AssignmentArgs): string | undefined {
  if (unassigned && assigneeId) throw new BadRequestException('Give assigneeId or unassigned, not both.');
  return unassigned ? '' : idOf('assigneeId', assigneeId);
}

function idOf(argument: string, id: string | null | undefined): string | undefined {
  if (id && !isStorableName(id)) throw new BadRequestException(`${argument} must be an id.`);
  return id || undefined;
}

function keyOf(cursor: string, order: QueueOrder): string {
  const text = Buffer.from(cursor, 'base64url').toString();
  if (text.startsWith(`${order} `) && !text.includes('\0')) return text.slice(order.length + 1);
  throw new BadRequestException('after must be the endCursor of a page in the same order.');
}
