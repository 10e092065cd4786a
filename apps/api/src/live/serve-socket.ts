import type { IncomingMessage } from 'node:http';
import { Logger } from '@nestjs/common';
import { CloseCode, type Server } from 'graphql-ws';
import type { WebSocket } from 'ws';

export interface Peer {
  readonly socket: WebSocket;
  readonly request: IncomingMessage;
}

const HEARTBEAT_MS = 15_000;
const logger = new Logger('Socket');

/** Joins a socket to graphql-ws, whose own adapter logs a client's bad frame as the server's failure. */
export function serveSocket(protocol: Server<Peer>, peer: Peer): void {
  const { socket } = peer;
  const fail = (error: unknown): void => {
    logger.error(error);
    socket.close(CloseCode.InternalServerError, 'Lintel failed, and has logged why.');
  };
  const closed = protocol.opened(
    {
      protocol: socket.protocol,
      // Waiting until it is written keeps a slow reader's updates in its bounded inbox.
      send: (data) => new Promise((resolve) => socket.send(data, () => resolve())),
      close: (code, reason) => socket.close(code, reason),
      onMessage: (handle) =>
        socket.on('message', (data) => {
          if (socket.readyState === socket.OPEN) handle(String(data)).catch(fail);
        }),
    },
    peer,
  );

  let answered = true;
  const heartbeat = setInterval(() => {
    if (!answered) return socket.terminate();
    answered = false;
    socket.ping();
  }, HEARTBEAT_MS);
  socket.on('pong', () => (answered = true));
  // ws has already closed the socket with the fitting code.
  socket.on('error', () => undefined);
  socket.once('close', (code, reason) => {
    clearInterval(heartbeat);
    closed(code, String(reason)).catch(fail);
  });
}
