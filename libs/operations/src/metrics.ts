import type { Records } from '@lintel/read-models';
import { Gauge, Histogram, Registry } from 'prom-client';
import { ifAnswered } from './patience';

/** Positions cannot be subtracted, so a backlog is counted by reading it. */
const MOST_EVENTS_COUNTED = 1000;

const QUEUE_DEPTHS = `
  SELECT queue.name AS queue,
    count(*) FILTER (WHERE state < 'active' AND start_after <= now())::int AS waiting,
    count(*) FILTER (WHERE state < 'active' AND start_after > now())::int AS deferred,
    count(*) FILTER (WHERE state = 'active')::int AS active
  FROM pgboss.queue LEFT JOIN pgboss.job ON job.name = queue.name AND state <= 'active'
  WHERE NOT starts_with(queue.name, '__') GROUP BY queue.name`;

type Depths = { queue: string } & Record<'waiting' | 'deferred' | 'active', number>;

export const PROCESS_METRICS: Registry = new Registry();

export const REQUEST_SECONDS: Histogram<'method' | 'route' | 'status'> = new Histogram({
  name: 'lintel_request_duration_seconds',
  help: 'Time to answer an HTTP request.',
  labelNames: ['method', 'route', 'status'],
  registers: [PROCESS_METRICS],
});

export const JOB_SECONDS: Histogram<'queue' | 'outcome'> = new Histogram({
  name: 'lintel_job_duration_seconds',
  help: 'Time that the engine took over a job. The queue execute-run holds the runs.',
  labelNames: ['queue', 'outcome'],
  buckets: [0.025, 0.1, 0.25, 0.5, 1, 2.5, 5, 15, 60, 300],
  registers: [PROCESS_METRICS],
});

/** Prometheus's text. The database's figures are read anew, and left out when they cannot be. */
export async function scrape(records: Records | undefined): Promise<string> {
  const shared = records && (await ifAnswered(sharedMetrics(records)));
  const registry = Registry.merge(shared ? [PROCESS_METRICS, shared] : [PROCESS_METRICS]);
  const help = 'Whether the database and the event store answered this scrape.';
  new Gauge({ name: 'lintel_database_up', help, registers: [registry] }).set(shared ? 1 : 0);
  return registry.metrics();
}

async function sharedMetrics({ subscriptions, store, database }: Records): Promise<Registry> {
  const registry = new Registry();
  const gauge = (name: string, help: string, labelNames = ['subscription']): Gauge =>
    new Gauge({ name, help, labelNames, registers: [registry] });

  const events = gauge('lintel_subscription_lag_events', `Events not yet handled, up to ${MOST_EVENTS_COUNTED}.`);
  const seconds = gauge('lintel_subscription_lag_seconds', 'Age of the oldest event not yet handled.');
  const failed = gauge('lintel_subscription_failed', 'Whether the subscription has stopped at an event.');
  for (const { name: subscription, position, failure } of await subscriptions.statuses()) {
    const backlog = await store.readAll({ after: position, limit: MOST_EVENTS_COUNTED });
    events.set({ subscription }, backlog.length);
    seconds.set({ subscription }, backlog[0] ? Math.max(0, Date.now() - Date.parse(backlog[0].at)) / 1000 : 0);
    failed.set({ subscription }, failure === undefined ? 0 : 1);
  }

  const depth = gauge('lintel_queue_depth', 'Jobs that have not ended.', ['queue', 'state']);
  for (const { queue, ...counts } of (await database.pool.query<Depths>(QUEUE_DEPTHS)).rows) {
    for (const [state, count] of Object.entries(counts)) depth.set({ queue, state }, count);
  }
  return registry;
}
