import { setTimeout as sleep } from 'node:timers/promises';
import { accepted, type ClientOptions, type Server } from './server';

export interface AuditOptions extends ClientOptions {
  readonly decision?: number;
  readonly timeout: number;
}

export interface Work {
  readonly id: string;
  readonly status: string;
}

const POLL_MS = 500;

export function isUnderWay({ status }: Work): boolean {
  return status === 'QUEUED' || status === 'RUNNING';
}

/** Sends a mutation that queues work of the given GraphQL type, and gives the work's id. */
export async function queueWork(server: Server, mutation: string, type: string, input: object): Promise<string> {
  return accepted(await server.mutate<Pick<Work, 'id'>>(mutation, input, `... on ${type} { id }`)).id;
}

/** Until the work has ended, or the time is up. */
export async function awaitWork<Each extends Work>(look: () => Promise<Each>, timeoutSeconds: number): Promise<Each> {
  for (const deadline = Date.now() + timeoutSeconds * 1000; ; await sleep(POLL_MS)) {
    const work = await look();
    if (!isUnderWay(work) || Date.now() >= deadline) return work;
  }
}
