import { Records, type Executed, type Execution, type StreamKind } from '@lintel/read-models';
import type { OrganizationEvent, SubmissionEvent } from '@lintel/review';
import { currentCorrelation } from './correlation';
import { log, logError } from './log';

/** Gives events the correlation id of the request in hand, and logs commands and the troubles of subscriptions. */
export class ObservedRecords extends Records {
  constructor(database: Records['database']) {
    super(database, {
      onFailure: (error) => logError(error, { context: 'Subscriptions' }),
      onRetry: (subscription, error) =>
        log('warn', `A subscription will try again: ${String(error)}`, { subscription }),
    });
  }

  override async execute<State, Event extends SubmissionEvent | OrganizationEvent>(
    kind: StreamKind<State, Event>,
    id: string,
    execution: Execution<State, Event>,
  ): Promise<Executed> {
    const correlation = currentCorrelation();
    correlation?.onCommand?.(execution.commandId);
    const correlationId = execution.correlationId ?? correlation?.id;
    const executed = await super.execute(kind, id, { ...execution, correlationId });
    const outcome = executed.ok ? { stream: kind.streamOf(executed.id) } : { refusal: executed.refusal.code };
    log('info', 'Command', { commandId: execution.commandId, ...outcome });
    return executed;
  }
}
