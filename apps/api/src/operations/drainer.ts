import type { Server, ServerResponse } from 'node:http';
import { log } from '@lintel/operations';

/** Returns a function that takes no more connections, and gives the requests in flight so long to finish. */
export function drainer(server: Server, drainMs: number): () => Promise<void> {
  const inFlight = new Set<ServerResponse>();
  let onIdle: (() => void) | undefined;
  server.prependListener('request', (_request, response) => {
    inFlight.add(response);
    if (onIdle) response.setHeader('Connection', 'close');
    response.once('close', () => {
      inFlight.delete(response);
      if (inFlight.size === 0) onIdle?.();
    });
  });

  return async () => {
    server.close();
    for (const response of inFlight) if (!response.headersSent) response.setHeader('Connection', 'close');
    let deadline: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      onIdle = resolve;
      deadline = setTimeout(resolve, inFlight.size > 0 ? drainMs : 0);
    });
    clearTimeout(deadline);
    if (inFlight.size > 0) log('warn', 'Requests were cut off by the stop.', { requests: inFlight.size });
    server.closeAllConnections();
  };
}
