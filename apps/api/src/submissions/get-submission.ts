import { isStorableName } from '@lintel/event-store';
import { Records, SubmissionRow, type Executed } from '@lintel/read-models';
import { readerRole, refuse, type Submission } from '@lintel/review';
import { Injectable } from '@nestjs/common';
import { CommandBus, Query, QueryBus, QueryHandler, type Command, type IQueryHandler } from '@nestjs/cqrs';
import type { Caller } from '../access/caller';
import { refusalView } from '../graphql/refusal';
import { submissionView, type SubmissionResult, type SubmissionView } from './submission.view';

export class GetSubmission extends Query<SubmissionView | undefined> {
  constructor(
    readonly id: string,
    readonly caller: Caller,
  ) {
    super();
  }
}

@QueryHandler(GetSubmission)
export class GetSubmissionHandler implements IQueryHandler<GetSubmission> {
  constructor(private readonly records: Records) {}

  async execute({ id, caller }: GetSubmission): Promise<SubmissionView | undefined> {
    if (!isStorableName(id)) return undefined;
    const row = await this.records.database.dataSource.manager.findOneBy(SubmissionRow, { id });
    return row && readerRole(row.state, caller.principal) ? submissionView(id, row.state, caller) : undefined;
  }
}

/** What the caller may see of a submission, if anything. */
export async function seenBy(queries: QueryBus, id: string, caller: Caller): Promise<Submission | undefined> {
  return (await queries.execute(new GetSubmission(id, caller)))?.seen;
}

export type SubmissionAnswer = Promise<typeof SubmissionResult>;

/** Sends a command, and answers with the submission as it then stands, or with the refusal. */
@Injectable()
export class SubmissionCommands {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  async send(command: Command<Executed>, caller: Caller): SubmissionAnswer {
    const executed = await this.commands.execute(command);
    if (!executed.ok) return refusalView(executed.refusal, caller.language);
    const submission = await this.queries.execute(new GetSubmission(executed.id, caller));
    return submission ?? refusalView(refuse('not-found').refusal, caller.language);
  }
}
