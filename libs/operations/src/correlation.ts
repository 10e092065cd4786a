import { AsyncLocalStorage } from 'node:async_hooks';

/** What ties a request to its log lines, events and jobs. */
export interface Correlation {
  id?: string;
  /** Called before a command is carried out. It may still change the id. */
  onCommand?: (commandId: string) => void;
}

const storage = new AsyncLocalStorage<Correlation>();

/** Whatever `work` logs or records carries the id. */
export function correlate<Result>(correlation: Correlation, work: () => Result): Result {
  return storage.run(correlation, work);
}

export function currentCorrelation(): Correlation | undefined {
  return storage.getStore();
}
