import type { Records } from '@lintel/read-models';
import { ifAnswered } from './patience';

/** Whether a process should be given work. */
export class Health {
  /** Undefined until the process has started. */
  records?: Records;
  private isStopping = false;

  started(records: Records): void {
    this.records = records;
  }

  stopping(): void {
    this.isStopping = true;
  }

  /** Why it is not ready, or undefined if it is. Anyone may read this. */
  async fault(): Promise<string | undefined> {
    if (this.isStopping) return 'Lintel is stopping.';
    if (!this.records) return 'Lintel is starting.';
    const { subscriptions, store } = this.records;
    const [statuses, head] = await Promise.all([
      ifAnswered(subscriptions.statuses()),
      ifAnswered(store.lastPosition().then((position) => ({ position }))),
    ]);
    if (!statuses) return 'The database does not answer.';
    if (!head) return 'The event store does not answer.';
    const stopped = statuses.find(({ failure }) => failure !== undefined);
    return stopped && `The subscription ${stopped.name} has stopped. See the log.`;
  }
}
