import { isStorableName } from '@lintel/event-store';
import { Records, SubmissionRow } from '@lintel/read-models';
import { grantsWith, type SubmissionStatus } from '@lintel/review';
import { BadRequestException } from '@nestjs/common';
import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { ArgsType, Field, Int, ObjectType } from '@nestjs/graphql';
import { In, LessThan } from 'typeorm';
import type { Caller } from '../access/caller';
import { StatusEnum, SubmissionView, submissionView } from './submission.view';

const MAX_PAGE = 100;

@ArgsType()
export class ListSubmissionsArgs {
  @Field(() => StatusEnum, { nullable: true }) status?: SubmissionStatus | null;
  @Field(() => Int, { defaultValue: 25, description: `From 1 to ${MAX_PAGE}.` }) first!: number;
  @Field(() => String, { nullable: true, description: 'The endCursor of the page before.' }) after?: string | null;
}

@ObjectType()
export class SubmissionPage {
  @Field(() => [SubmissionView]) nodes!: SubmissionView[];
  @Field(() => String, { nullable: true }) endCursor?: string;
  @Field(() => Boolean) hasNextPage!: boolean;
}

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

  async execute({ args: { status, first, after }, caller }: ListSubmissions): Promise<SubmissionPage> {
    if (first < 1 || first > MAX_PAGE) throw new BadRequestException(`first must be from 1 to ${MAX_PAGE}.`);
    if (after && !isStorableName(after)) throw new BadRequestException('after must be the endCursor of a page.');
    const mine = In(grantsWith(caller.principal, 'submission:read').map(({ organizationId }) => organizationId));
    const filter = { ...(status && { status }), ...(after && { position: LessThan(after) }) };
    const rows = await this.records.database.dataSource.manager.find(SubmissionRow, {
      where: [
        { ...filter, firmId: mine },
        { ...filter, jurisdictionId: mine, filed: true },
      ],
      order: { position: 'DESC' },
      take: first + 1,
    });
    const page = rows.slice(0, first);
    return {
      nodes: page.map(({ id, state }) => submissionView(id, state, caller.language)),
      endCursor: page.at(-1)?.position,
      hasNextPage: rows.length > first,
    };
  }
}
