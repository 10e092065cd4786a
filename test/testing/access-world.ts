import { readFileSync } from 'node:fs';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { Records } from '@lintel/read-models';
import type { Role } from '@lintel/review';
import { Accounts } from '../../apps/api/src/access/accounts';
import { Directory } from '../../apps/api/src/access/directory';
import { startApi } from '../../apps/api/src/api';
import { Settings } from '../../apps/api/src/settings';
import { startEngine } from '../../apps/engine/src/engine';
import { Api, base64, example } from './api';
import { cleanups, emptyDatabase, ROOT } from './processes';

/** Every rule is about a file that the firm alder has submitted to the town north. A person's token is their name. */
const PEOPLE = {
  designer: ['designer@alder'],
  official: ['official@north'],
  auditor: ['auditor@north'],
  administrator: ['administrator@north'],
  firmAdministrator: ['administrator@alder'],
  serverAdministrator: ['administrator@server'],
  outsider: ['designer@birch', 'administrator@birch', 'official@south', 'auditor@south', 'administrator@east'],
  withoutRole: [],
};

export type Who = keyof typeof PEOPLE | 'unknownToken' | 'stranger';
export const READERS: Who[] = ['designer', 'official', 'auditor'];
export const SIGNED_IN = Object.keys(PEOPLE) as Who[];
export const ANYONE: Who[] = [...SIGNED_IN, 'unknownToken', 'stranger'];

export interface Rule {
  /** Everyone else must be turned away, or be shown nothing. */
  readonly who: readonly Who[];
  /** The operation's arguments, or the route's parameters. */
  readonly with?: (world: World) => object | Promise<object>;
  /** The fields to select, where the type's name would not tell whether anything was shown. */
  readonly select?: string;
  /** Text that the answer holds for those allowed, and for no others. */
  readonly shows?: string;
  /** For a subscription: makes something happen. */
  readonly prompt?: (world: World) => Promise<unknown>;
}

/** By the operation's name, or such as `GET /health/ready`. Each file of test/access-rules exports one as `RULES`. */
export type Rules = Record<string, Rule>;

/** A mutation on the submission. It may well be refused for the file's state, which shows that it got past access. */
export const onSubmission = (who: Who[], input: object = {}): Rule => ({
  who,
  with: ({ submissionId }) => ({ input: { submissionId, ...input } }),
});

export async function startWorld() {
  const databaseUrl = await emptyDatabase();
  const receiver = createServer((_, response) => response.end()).listen(0, '127.0.0.1');
  await once(receiver, 'listening');
  cleanups.push(() => receiver.close());
  const settings = new Settings({ LINTEL_WEBHOOK_ALLOW: '127.0.0.1', LINTEL_ANONYMOUS_RATE_LIMIT: '100000' });
  const { app, url, stop } = await startApi({ databaseUrl, port: 0, settings });
  cleanups.push(stop);
  const engine = await startEngine({
    databaseUrl,
    calculatorSource: readFileSync(join(ROOT, 'dist/calculator.js'), 'utf8'),
  });
  cleanups.push(() => engine.stop());

  const directory = app.get(Directory);
  const town = { kind: 'jurisdiction', settings: { code: 'bcbc-9.36', step: 3, allowEstimatedWeather: true } } as const;
  await directory.registerServer();
  for (const name of ['north', 'south', 'east']) await directory.register(name, { ...town, name });
  for (const name of ['alder', 'birch']) await directory.register(name, { kind: 'firm', name });
  async function person(id: string, ...grants: string[]) {
    await app.get(Accounts).add({ id, name: id, token: id, demo: false, email: `${id.toLowerCase()}@example.ca` });
    for (const [role, organizationId] of grants.map((grant) => grant.split('@'))) {
      await directory.grant(id, { role: role as Role, organizationId });
    }
    return id;
  }
  for (const [id, grants] of Object.entries(PEOPLE)) await person(id, ...grants);

  const as = (who: Who) => (who === 'stranger' ? new Api(url) : new Api(url).as(who));
  const submissionId = await as('designer').open(example('kamloops-two-storey'), 'north');
  await as('designer').endedRun(submissionId);
  const drawing = { kind: 'DRAWING', name: 'plan.txt', fileBase64: base64('A floor plan') };
  await as('designer').must('addAttachment', { submissionId, ...drawing });
  await as('designer').must('submitForReview', { submissionId, revision: 1, certified: true });
  const receiverUrl = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/`;
  return { app, url, as, person, submissionId, receiverUrl, pool: app.get(Records).database.pool };
}

export type World = Awaited<ReturnType<typeof startWorld>>;
