import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';

/** The address asked for cannot be used. The message says what to do. */
export class CannotListen extends Error {
  override readonly name = 'CannotListen';
}

/** Resolves to the server's origin. */
export async function listen(server: Server, host: string, port: number): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'it is in use' : code;
    throw new CannotListen(`Cannot listen on ${host}, port ${port}: ${cause}. Choose another port or host.`);
  }
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}
