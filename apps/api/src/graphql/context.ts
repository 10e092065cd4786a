import type { Request } from 'express';
import type { Caller } from '../access/caller';

/** What resolvers get, over HTTP and the socket alike. */
export interface GraphqlContext {
  /** Undefined for someone who has not signed in. */
  readonly caller?: Caller;
  /** Only over HTTP. */
  readonly req?: Request;
}
