import { GraphQLError } from 'graphql';
import { LIMITS } from '../limits/limits';

/** Works out an update only when its turn comes. Undefined: there is nothing to tell. */
export type Pending<Update> = () => Promise<Update | undefined>;

/** One subscription's updates, in order. Unlike a generator, it can be ended while it waits. */
export class Inbox<Update> implements AsyncIterableIterator<Update> {
  private waiting: Pending<Update>[] = [];
  private ended = false;
  private wake?: () => void;

  constructor(private readonly onEnd: () => void) {}

  push(pending: Pending<Update>): void {
    if (this.waiting.length < LIMITS.waitingUpdates) this.waiting.push(pending);
    else this.waiting = [tooSlow];
    this.wake?.();
  }

  async next(): Promise<IteratorResult<Update, undefined>> {
    try {
      while (!this.ended) {
        const pending = this.waiting.shift();
        if (!pending) await new Promise<void>((resolve) => (this.wake = resolve));
        const value = await pending?.();
        if (value !== undefined) return { value };
      }
      return { done: true, value: undefined };
    } catch (error) {
      await this.return();
      throw error;
    }
  }

  return(): Promise<IteratorResult<Update, undefined>> {
    this.ended = true;
    this.onEnd();
    this.wake?.();
    return Promise.resolve({ done: true, value: undefined });
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}

function tooSlow(): Promise<never> {
  const message = `More than ${LIMITS.waitingUpdates} updates were waiting. Query again, and subscribe again.`;
  return Promise.reject(new GraphQLError(message, { extensions: { code: 'LIMIT_EXCEEDED', limit: 'waitingUpdates' } }));
}
