import { Records, SUBMISSIONS, type Executed } from '@lintel/read-models';
import { refuse } from '@lintel/review';
import type { Actor, Decision, Jurisdiction, Permission, Submission, SubmissionEvent } from '@lintel/review';
import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { SubmissionInput } from '../graphql/inputs';
import { accessTo, Workflow, WorkflowCommand } from '../workflow';

export type Decided = Decision<SubmissionEvent>;

/** A submission as a command finds it. */
export interface Situation {
  readonly submission: Submission;
  readonly events: readonly SubmissionEvent[];
  readonly actor: Actor;
  readonly records: Records;
  readonly jurisdiction: () => Promise<Jurisdiction>;
}

/** A command on a submission that exists. */
export abstract class SubmissionCommand<Input extends SubmissionInput> extends WorkflowCommand<Input> {
  abstract readonly permission: Permission;

  /** Called again whenever another command gets in first. */
  abstract decide(situation: Situation): Decided | Promise<Decided>;
}

/** The bus sends it every subclass. */
@CommandHandler(SubmissionCommand as never)
export class SubmissionCommandHandler implements ICommandHandler<SubmissionCommand<SubmissionInput>> {
  constructor(
    private readonly workflow: Workflow,
    private readonly records: Records,
  ) {}

  execute(command: SubmissionCommand<SubmissionInput>): Promise<Executed> {
    const { records } = this;
    return this.workflow.execute(SUBMISSIONS, command.input.submissionId, command, {
      authorize: (state) => accessTo(state, command.principal, command.permission),
      decide: ({ state: submission, events }, actor) => {
        if (!submission) return refuse('not-found');
        const jurisdiction = (): Promise<Jurisdiction> => records.jurisdiction(submission.jurisdictionId);
        return command.decide({ submission, events, actor, records, jurisdiction });
      },
    });
  }
}
