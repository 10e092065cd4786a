import type { Request } from 'express';
import type { Caller } from '../access/caller';

/** What resolvers get, over HTTP and the socket alike. */
export interface GraphqlContext {
  /** Undefined for someone who has not signed in. */
  caller?: Caller;
  /** Only on a socket: finds the caller anew, with today's roles and empty caches. Undefined once they are signed out. */
  readonly identify?: () => Promise<Caller | undefined>;
  /** Only on a socket: the latest answer of `identify`, a few seconds old at most. */
  readonly lastSeen?: () => Caller | undefined;
  /** Only over HTTP. */
  readonly req?: Request;
}
