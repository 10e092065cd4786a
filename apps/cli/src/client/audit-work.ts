import { setTimeout as sleep } from 'node:timers/promises';
import type { Figures, Problem } from '@lintel/design';
import { describeNotice } from '@lintel/messages';
import { BadInput } from '../bad-input';
import { problemsOf, type ClientOptions, type Server } from './server';

export interface AuditOptions extends ClientOptions {
  readonly decision?: number;
  readonly timeout: number;
}

export interface Work {
  readonly id: string;
  readonly status: string;
}

type Refusal = Problem & { readonly problems: readonly Problem[] };

const POLL_MS = 500;

export function isUnderWay({ status }: Work): boolean {
  return status === 'QUEUED' || status === 'RUNNING';
}

export function wording({ lang }: ClientOptions): (name: string, figures?: Figures) => string {
  return (code, figures = {}) => describeNotice({ code, figures }, lang);
}

/** Sends a mutation that queues work of the given GraphQL type, and gives the work's id. */
export async function queueWork(server: Server, mutation: string, type: string, input: object): Promise<string> {
  const { result } = await server.query<{ result: Work | Refusal }>(
    `mutation ($input: ${mutation.replace(/^./, (first) => first.toUpperCase())}Input!) {
      result: ${mutation}(input: $input) {
        ... on ${type} { id } ... on Refusal { code figures problems { code figures path } } } }`,
    { input },
  );
  if ('id' in result) return result.id;
  throw new BadInput(problemsOf(result.problems.length > 0 ? result.problems : [result]));
}

/** Until the work has ended, or the time is up. */
export async function awaitWork<Each extends Work>(look: () => Promise<Each>, timeoutSeconds: number): Promise<Each> {
  for (const deadline = Date.now() + timeoutSeconds * 1000; ; await sleep(POLL_MS)) {
    const work = await look();
    if (!isUnderWay(work) || Date.now() >= deadline) return work;
  }
}

/** For options that a `Server` has accepted. */
export async function download(path: string, { server, token = '', lang }: ClientOptions): Promise<string> {
  const { origin, pathname } = new URL(server);
  const url = origin + pathname.replace(/(\/graphql)?\/?$/, '') + path;
  const headers = { authorization: `Bearer ${token.trim()}`, 'accept-language': lang };
  const response = await fetch(url, { headers, redirect: 'manual' });
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}.`);
  // `text()` would drop the byte-order mark.
  return Buffer.from(await response.arrayBuffer()).toString();
}
