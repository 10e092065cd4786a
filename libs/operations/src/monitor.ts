import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { collectDefaultMetrics } from 'prom-client';
import type { Health } from './health';
import { listen } from './listen';
import { logError } from './log';
import { PROCESS_METRICS, scrape } from './metrics';

export interface Monitor {
  readonly port: number;
  stop(): Promise<void>;
}

type Answer = readonly [status: number, type: string, body: string];

const json = (status: number, body: object): Answer => [status, 'application/json', JSON.stringify(body)];

/** Metrics and health on a port of their own, which the public's proxy never reaches. One to a process. */
export async function startMonitor(host: string, port: number, health: Health): Promise<Monitor> {
  collectDefaultMetrics({ register: PROCESS_METRICS });
  const server = createServer((request, response) => {
    void answer(request.url?.split('?')[0], health)
      .catch((error: unknown) => {
        logError(error, { context: 'Monitor' });
        return json(500, { message: 'See the log.' });
      })
      .then(([status, type, body]) => response.writeHead(status, { 'Content-Type': type }).end(body));
  });
  await listen(server, host, port);
  return {
    port: (server.address() as AddressInfo).port,
    stop: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}

async function answer(path: string | undefined, health: Health): Promise<Answer> {
  if (path === '/metrics') return [200, PROCESS_METRICS.contentType, await scrape(health.records)];
  if (path === '/health/live') return json(200, { status: 'live' });
  if (path !== '/health/ready') return json(404, { message: 'Ask for /metrics, /health/live or /health/ready.' });
  const message = await health.fault();
  return message ? json(503, { message }) : json(200, { status: 'ready' });
}
