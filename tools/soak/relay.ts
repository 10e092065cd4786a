import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

export interface Relay {
  /** The database's URL, by way of the relay. */
  readonly url: string;
  /** Breaks every open connection, and says how many there were. */
  cut(): number;
  close(): void;
}

/** Stands between one process and PostgreSQL. `onAnswer` sees what PostgreSQL sends. */
export async function startRelay(databaseUrl: string, onAnswer: (bytes: Buffer) => void): Promise<Relay> {
  const target = new URL(databaseUrl);
  const open = new Set<Socket>();
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ host: target.hostname, port: Number(target.port), noDelay: true });
    open.add(near);
    near.on('error', () => undefined).on('close', () => (open.delete(near), far.destroy()));
    far.on('error', () => near.destroy()).on('data', onAnswer);
    near.pipe(far).pipe(near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cut = (): number => [...open].map((socket) => socket.destroy()).length;
  const url = Object.assign(new URL(databaseUrl), { port: (server.address() as AddressInfo).port }).href;
  return { url, cut, close: () => void (cut(), server.close()) };
}
