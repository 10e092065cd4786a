import type { IncomingMessage } from 'node:http';
import { CloseCode } from 'graphql-ws';
import type { WebSocket } from 'ws';
import type { Accounts } from '../access/accounts';
import type { Caller } from '../access/caller';
import type { GraphqlContext } from '../graphql/context';

const RECHECK_MS = 2000;

/** Who is at the other end of a socket, for as long as their token or session lasts. */
export class Connection {
  caller?: Caller;
  private readonly headers: IncomingMessage['headers'];

  /** A browser cannot set a socket's headers, so `connectionParams` may stand in for two of them. */
  constructor(
    private readonly accounts: Accounts,
    private readonly socket: WebSocket,
    request: IncomingMessage,
    params: Readonly<Record<string, unknown>> = {},
  ) {
    this.headers = { ...request.headers };
    for (const [key, value] of Object.entries(params)) {
      const name = key.toLowerCase();
      if (['authorization', 'accept-language'].includes(name) && typeof value === 'string') this.headers[name] = value;
    }
    if (socket.readyState !== socket.OPEN) return;
    // While the database is away nothing is pushed either, so a failed look changes nothing.
    const recheck = setInterval(() => void this.identify().catch(() => undefined), RECHECK_MS);
    socket.once('close', () => clearInterval(recheck));
  }

  /** Closes the socket when there is nobody. `Accounts` ignores a cookie sent by a page of another origin. */
  async identify(): Promise<Caller | undefined> {
    const caller = await this.accounts.identify(this.headers);
    this.caller = caller;
    if (!caller) this.socket.close(CloseCode.Forbidden, 'Sign in, or send a valid token.');
    return caller;
  }

  contextOf(caller: Caller): GraphqlContext {
    return { caller, identify: () => this.identify(), lastSeen: () => this.caller };
  }
}
