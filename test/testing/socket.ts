import { once } from 'node:events';
import { WebSocket } from 'ws';
import { cleanups } from './processes';
import { until } from './until';

/** Speaks the graphql-ws protocol by hand, so that a test sees every message and the closing code. */
export async function openSocket(url: string, token?: string, headers = {}) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws', { headers });
  const messages: any[] = [];
  socket.on('message', (data) => messages.push(JSON.parse(String(data))));
  const closed = new Promise((resolve) => socket.on('close', resolve));
  await once(socket, 'open');
  cleanups.push(() => socket.terminate());
  socket.send(JSON.stringify({ type: 'connection_init', payload: token ? { Authorization: `Bearer ${token}` } : {} }));
  await Promise.race([once(socket, 'message'), closed]);

  let count = 0;
  function subscribe(query: string, variables?: object) {
    const id = String(++count);
    socket.send(JSON.stringify({ type: 'subscribe', id, payload: { query, variables } }));
    const answers = () =>
      messages
        .filter((message) => message.id === id && message.payload)
        .map(({ type, payload }) => (type === 'error' ? { errors: payload } : payload));
    return { answers, updates: () => answers().map(({ data }) => data?.update) };
  }
  function post({ query, variables }: { query: string; variables?: object }) {
    const { answers } = subscribe(query, variables);
    return until(() => answers()[0]);
  }
  return { socket, closed, subscribe, post };
}
