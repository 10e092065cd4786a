import 'reflect-metadata';
import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { archiveCalculator, CalculatorPool, Sandbox } from '@lintel/audit';
import { openDatabase } from '@lintel/database';
import { NEST_LOG, ObservedRecords, type Health } from '@lintel/operations';
import { ENTITIES, Records } from '@lintel/read-models';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { AUDIT_POOL, AuditWorker } from './audit-worker';
import { ExecuteRun } from './execute-run';
import { JobQueue } from './job-queue';
import { ObservedJobQueue } from './observed-job-queue';
import { Reactor } from './reactor';
import { CALCULATOR_HASH, RequestRuns } from './request-runs';

export interface EngineOptions {
  readonly databaseUrl: string;
  /** The bundle to archive and to name in new runs. The built one unless given. */
  readonly calculatorSource?: string;
  /** How long a run under way may go on after the order to stop. One that is cut off is delivered again. */
  readonly drainMs?: number;
  readonly health?: Health;
}

export interface Engine {
  readonly calculatorHash: string;
  stop(): Promise<void>;
}

@Module({
  providers: [{ provide: JobQueue, useClass: ObservedJobQueue }, RequestRuns, ExecuteRun, Reactor, AuditWorker],
})
class EngineModule {}

export async function startEngine({
  databaseUrl,
  calculatorSource,
  drainMs = 10_000,
  health,
}: EngineOptions): Promise<Engine> {
  const source = calculatorSource ?? (await readFile(join(__dirname, '../../../calculator.js')));
  const records = new ObservedRecords(await openDatabase(databaseUrl, { entities: ENTITIES }));
  // One core is left to the API and the database.
  const threads = Math.min(8, Math.max(1, availableParallelism() - 1));
  const pool = new CalculatorPool({ threads }, new Sandbox());
  const auditPool = new CalculatorPool({ threads: 2 }, new Sandbox());
  let queue: JobQueue | undefined;

  const stop = async (): Promise<void> => {
    const drained = queue?.stop();
    await Promise.race([drained, sleep(drainMs, undefined, { ref: false })]);
    await Promise.all([pool.close(), auditPool.close()]);
    await drained;
    await records.close();
  };

  try {
    // The wrong event store is refused here, before any job is taken.
    await records.store.lastPosition();
    const calculatorHash = await archiveCalculator(records, source);
    const providers = [
      { provide: Records, useValue: records },
      { provide: CalculatorPool, useValue: pool },
      { provide: AUDIT_POOL, useValue: auditPool },
      { provide: CALCULATOR_HASH, useValue: calculatorHash },
    ];
    const context = await NestFactory.createApplicationContext(
      { module: EngineModule, providers },
      { logger: NEST_LOG, abortOnError: false },
    );
    queue = context.get(JobQueue);
    await context.get(Reactor).start(threads);
    context.get(AuditWorker).start();
    health?.started(records);
    return { calculatorHash, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
