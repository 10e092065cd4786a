import 'reflect-metadata';
import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CalculatorPool } from '@lintel/audit';
import { openDatabase } from '@lintel/database';
import { ENTITIES, Records } from '@lintel/read-models';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExecuteRun } from './execute-run';
import { JobQueue } from './job-queue';
import { Reactor } from './reactor';
import { CALCULATOR_HASH, RequestRuns } from './request-runs';

/** How long a run under way may go on after the order to stop. One that is cut off is delivered again. */
const DRAIN_MS = 10_000;

export interface EngineOptions {
  readonly databaseUrl: string;
  /** The bundle to archive and to name in new runs. The built one unless given. */
  readonly calculatorSource?: string;
}

export interface Engine {
  readonly calculatorHash: string;
  stop(): Promise<void>;
}

@Module({ providers: [JobQueue, RequestRuns, ExecuteRun, Reactor] })
class EngineModule {}

export async function startEngine({ databaseUrl, calculatorSource }: EngineOptions): Promise<Engine> {
  const source = calculatorSource ?? (await readFile(join(__dirname, '../../../calculator.js')));
  const records = new Records(await openDatabase(databaseUrl, { entities: ENTITIES }));
  // One core is left to the API and the database.
  const threads = Math.min(8, Math.max(1, availableParallelism() - 1));
  const pool = new CalculatorPool({ threads });
  let queue: JobQueue | undefined;

  const stop = async (): Promise<void> => {
    const drained = queue?.stop();
    await Promise.race([drained, sleep(DRAIN_MS, undefined, { ref: false })]);
    await pool.close();
    await drained;
    await records.close();
  };

  try {
    const calculatorHash = await records.blobs.put(source);
    const providers = [
      { provide: Records, useValue: records },
      { provide: CalculatorPool, useValue: pool },
      { provide: CALCULATOR_HASH, useValue: calculatorHash },
    ];
    const context = await NestFactory.createApplicationContext(
      { module: EngineModule, providers },
      { logger: ['warn', 'error'], abortOnError: false },
    );
    queue = context.get(JobQueue);
    await context.get(Reactor).start(threads);
    return { calculatorHash, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
