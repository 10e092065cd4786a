import 'reflect-metadata';
import { setMaxListeners } from 'node:events';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDatabase, startEmbeddedPostgres } from '@lintel/database';
import { ENTITIES, Records } from '@lintel/read-models';
import { Faults, type FaultCounts } from './faults';
import { inspect, type Inspection } from './inspect';
import { drawsOf } from './random';
import { Service } from './service';
import { Workload } from './workload';

const DESIGNERS = 4;

export interface Plan {
  readonly kills: number;
  readonly seed: number;
}

export interface Outcome extends Plan {
  readonly passed: boolean;
  readonly seconds: number;
  readonly faults: FaultCounts;
  readonly work: Inspection['work'];
  readonly checks: Inspection['checks'] & Readonly<Record<'processes' | 'aim', readonly string[]>>;
}

/** From this many kills on, some must have met a command, and some a run. */
const KILLS_TO_JUDGE_AIM = 12;

export async function soak(
  { kills, seed }: Plan,
  stop: AbortSignal,
  onKill: (kills: number) => void,
): Promise<Outcome> {
  const started = performance.now();
  const ended = new AbortController();
  const { signal } = ended;
  setMaxListeners(0, signal);
  stop.addEventListener('abort', () => ended.abort());
  const folder = mkdtempSync(join(tmpdir(), 'lintel-soak-'));
  // Under root, PostgreSQL runs as another user.
  chmodSync(folder, 0o711);
  const cleanups: (() => unknown)[] = [() => rmSync(folder, { recursive: true, force: true })];
  try {
    const postgres = await startEmbeddedPostgres(folder);
    cleanups.push(() => postgres.stop());
    const records = new Records(await openDatabase(postgres.url, { entities: ENTITIES }));
    cleanups.push(() => records.close());
    const services = (['api', 'engine', 'api', 'engine'] as const).map((kind) => new Service(kind));
    const apis = services.filter(({ kind }) => kind === 'api');
    const workload = new Workload(apis, signal);
    await workload.prepare(records);
    cleanups.push(() => Promise.all(services.map((service) => service.stop())));
    for (const service of services) await service.start(postgres.url, folder);
    await Promise.all(services.map((service) => service.whenReady(signal)));

    const faults = new Faults(folder, signal, onKill);
    const shareOf = (index: number): number => Math.ceil((kills - index) / services.length);
    const harassed = services.map((service, i) => faults.harass(service, shareOf(i), drawsOf(seed, `service ${i}`)));
    await Promise.all([
      Promise.all(harassed).then(() => workload.finish()),
      ...Array.from({ length: DESIGNERS }, (_, i) => workload.work(drawsOf(seed, `designer ${i}`))),
    ]);

    const { work, checks: ofRecord } = await inspect(records, workload, signal);
    const missed = kills >= KILLS_TO_JUDGE_AIM && (work.commandsRetried === 0 || work.runsRedelivered === 0);
    const checks = {
      ...ofRecord,
      processes: services.flatMap(({ kind, crashes }) => crashes.map((output) => `An ${kind} ended:\n${output}`)),
      aim: missed ? ['No command was retried, or no run was delivered again'] : [],
    };
    const passed = Object.values(checks).every((found) => found.length === 0);
    const seconds = Math.round((performance.now() - started) / 1000);
    return { passed, kills, seed, seconds, faults: faults.counts, work, checks };
  } finally {
    ended.abort();
    for (const cleanup of cleanups.reverse()) await cleanup();
  }
}
