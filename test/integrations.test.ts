import { createHmac } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Records } from '@lintel/read-models';
import { GraphQLSchemaHost } from '@nestjs/graphql';
import { parse, validate } from 'graphql';
import { Directory } from '../apps/api/src/access/directory';
import { Cookie } from '../apps/api/src/access/headers';
import { example, type Api } from './testing/api';
import { launch, ROOT } from './testing/processes';
import { startMailbox, startReceiver } from './testing/receivers';
import { startTwoServers, type TwoServers } from './testing/servers';
import { openSocket } from './testing/socket';
import { until } from './testing/until';

const PUBLIC_URL = 'https://permits.example.ca';
const TITLE = 'Lot 7 Bcc: stranger@example.ca <b>é</b> {url}';
const UPDATE =
  '{ event submission { id status revision run { status } internalNotes { text } drafts { text } history { type } } }';
const ALL = `subscription { update: submissionsUpdated ${UPDATE} }`;
const ONE = `subscription ($id: ID!) { update: submissionUpdated(id: $id) ${UPDATE} }`;

let servers: TwoServers;
let mailbox: Awaited<ReturnType<typeof startMailbox>>;
let receiver: Awaited<ReturnType<typeof startReceiver>>;
let designer: Api, official: Api, administrator: Api, neighbour: Api;

beforeAll(async () => {
  [mailbox, receiver] = await Promise.all([startMailbox(), startReceiver()]);
  servers = await startTwoServers({
    LINTEL_PUBLIC_URL: PUBLIC_URL,
    LINTEL_SMTP_URL: mailbox.url,
    LINTEL_MAIL_FROM: 'permits@example.ca',
    LINTEL_WEBHOOK_ALLOW: '127.0.0.1',
    LINTEL_RETRY_SECONDS: '0,1',
  });
  launch(['apps/engine/src/main.js'], { DATABASE_URL: servers.databaseUrl });
  designer = await servers.person('designer', 'designer@alder', 'fr');
  official = await servers.person('official', 'official@north');
  administrator = await servers.person('administrator', 'administrator@north');
  neighbour = await servers.person('neighbour', 'administrator@south');
  await servers.person('rival', 'designer@birch');
});

async function manage(
  api: Api,
  name: string,
  input: object,
  fields = '... on WebhookSecret { secret webhook { id } }',
) {
  const type = /^(create|redeliver)/.test(name) ? `${name[0].toUpperCase()}${name.slice(1)}Input` : 'WebhookInput';
  const refusal = '... on Refusal { code problems { code } }';
  return (
    await api.query(`mutation ($input: ${type}!) { result: ${name}(input: $input) { ${fields} ${refusal} } }`, {
      input,
    })
  ).result;
}

async function log(webhookId: string, api = administrator) {
  const fields = 'nodes { id status attempts { at outcome statusCode } }';
  return (
    await api.query(`query ($id: ID!) { log: webhookDeliveries(webhookId: $id) { ${fields} } }`, { id: webhookId })
  ).log.nodes;
}

async function allSent() {
  const { store, subscriptions } = servers.app.get(Records);
  await subscriptions.waitFor('notifications', (await store.lastPosition())!);
  await until(async () => (await servers.pool.query("SELECT FROM deliveries WHERE status = 'pending'")).rowCount === 0);
}

function signedBy(secret: string, { headers, body }: any) {
  const content = `${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`;
  const expected = createHmac('sha256', Buffer.from(secret.replace('whsec_', ''), 'base64'))
    .update(content)
    .digest('base64');
  return headers['webhook-signature'].split(' ').includes(`v1,${expected}`);
}

describe('a review, followed from outside', () => {
  let submissionId: string, hook: any;
  const pushes: Record<string, () => any[]> = {};
  const eventsOf = (who: string) => pushes[who]().map(({ event }) => event);

  beforeAll(async () => {
    hook = await manage(administrator, 'createWebhook', { jurisdictionId: 'north', url: `${receiver.url}/north` });
    await manage(neighbour, 'createWebhook', { jurisdictionId: 'south', url: `${receiver.url}/south` });
    // The sockets are on one process, and the commands go to the other.
    for (const who of ['designer', 'official', 'rival']) {
      const { subscribe, post } = await openSocket(servers.otherUrl, who);
      pushes[who] = subscribe(ALL).updates;
      await post({ query: '{ me { __typename } }' });
    }
    const act = (api: Api, name: string, input = {}) => api.must(name, { submissionId, ...input });
    ({ id: submissionId } = await designer.must('openSubmission', { jurisdictionId: 'north', title: TITLE }));
    await act(designer, 'reviseDesign', { fileBase64: example('kamloops-two-storey').toString('base64') });
    await until(() => eventsOf('designer').includes('RunCompleted'));
    mailbox.busyFor = 1;
    await act(designer, 'submitForReview', { revision: 1, certified: true });
    await act(official, 'addInternalNote', { text: 'SECRET note' });
    await act(official, 'requestRevisions', { revision: 1, requests: [{ text: 'One' }, { text: 'Two' }] });
    await act(official, 'draftComment', { text: 'SECRET draft' });
    await act(designer, 'reviseDesign', { patch: [{ op: 'add', path: '/name', value: 'Not yet submitted' }] });
    await designer.endedRun(submissionId, 1);
    await act(designer, 'withdrawSubmission');
    await until(() => ['designer', 'official'].every((who) => eventsOf(who).includes('SubmissionWithdrawn')));
    await allSent();
  });

  it('is pushed to a designer without drafts or internal notes', () => {
    const revision = ['DesignRevised', 'RunRequested', 'RunCompleted'];
    expect(eventsOf('designer')).toEqual([
      ...[
        'SubmissionOpened',
        ...revision,
        'SubmittedForReview',
        'CommentPosted',
        'CommentPosted',
        'RevisionsRequested',
      ],
      ...[...revision, 'SubmissionWithdrawn'],
    ]);
    expect(pushes.designer()[3].submission.run.status).toBe('COMPLETED');
    expect(JSON.stringify(pushes.designer())).not.toMatch(/SECRET|InternalNoteAdded|CommentDrafted/);
    // No cache outlives a push.
    expect(pushes.designer().at(-1).submission.history.at(-1).type).toBe('SubmissionWithdrawn');
  });

  it('is pushed to an official without the firm’s unsubmitted work, and to another firm not at all', () => {
    expect(eventsOf('official')).toEqual([
      ...['SubmittedForReview', 'InternalNoteAdded', 'CommentPosted', 'CommentPosted', 'RevisionsRequested'],
      ...['CommentDrafted', 'SubmissionWithdrawn'],
    ]);
    expect(pushes.official().at(-1).submission).toMatchObject({ status: 'WITHDRAWN', revision: 1 });
    expect(pushes.rival()).toEqual([]);
  });

  it('sends one email a step to the other side, in their language, though the mail server was busy', () => {
    expect(mailbox.mails.map(({ recipients, subject }) => `${recipients}: ${subject}`).sort()).toEqual([
      'designer@example.ca: Des révisions sont demandées',
      'official@example.ca: A design awaits review',
      'official@example.ca: A submission was withdrawn',
    ]);
    for (const { text, html, headerLines } of mailbox.mails) {
      for (const part of [TITLE, submissionId, PUBLIC_URL]) expect(text).toContain(part);
      expect(`${html} ${JSON.stringify(headerLines)}`).not.toContain('Lot 7');
      expect(text).not.toContain('SECRET');
    }
  });

  it('is posted, signed, to its own jurisdiction, with nothing that anyone typed', async () => {
    const messages = receiver.posts.map(({ path, body }) => ({ path, ...JSON.parse(body) }));
    expect(messages.sort((a, b) => a.timestamp.localeCompare(b.timestamp))).toMatchObject([
      {
        path: '/north',
        type: 'submission.submitted',
        data: { submissionId, status: 'SUBMITTED', run: { outcome: 'COMPLIES' } },
      },
      { path: '/north', type: 'submission.revisions_requested' },
      { path: '/north', type: 'submission.withdrawn', data: { status: 'WITHDRAWN', revision: 1, run: { number: 1 } } },
    ]);
    expect(receiver.posts.every((post) => signedBy(hook.secret, post))).toBe(true);
    expect(JSON.stringify(messages)).not.toMatch(/SECRET|Lot 7/);
    expect(JSON.stringify(await servers.app.get(Records).store.readAll())).not.toContain(hook.secret);
  });

  it('sends nothing twice when the events are handled again', async () => {
    await servers.app.get(Records).subscriptions.reset('notifications', async () => undefined);
    await allSent();
    expect([mailbox.mails.length, receiver.posts.length]).toEqual([3, 3]);
  });

  it('retries a message under one id, gives up, and redelivers with both secrets after a rotation', async () => {
    const webhookId = hook.webhook.id;
    const [{ id: deliveryId }] = await log(webhookId);
    const redeliver = () => manage(administrator, 'redeliverWebhook', { deliveryId }, '__typename').then(allSent);
    receiver.status = 503;
    await redeliver();
    const [{ status, attempts }] = await log(webhookId);
    expect([status, attempts.map(({ statusCode }: any) => statusCode)]).toEqual(['FAILED', [204, 503, 503, 503]]);
    expect(Date.parse(attempts[3].at) - Date.parse(attempts[2].at)).toBeGreaterThanOrEqual(1000);

    receiver.status = 200;
    const { secret } = await manage(administrator, 'rotateWebhookSecret', { webhookId });
    await redeliver();
    expect((await log(webhookId))[0].status).toBe('DELIVERED');
    expect(receiver.posts.slice(3).map(({ headers }) => headers['webhook-id'])).toEqual(Array(4).fill(deliveryId));
    expect([secret, hook.secret].map((each) => signedBy(each, receiver.posts.at(-1)))).toEqual([true, true]);
  });

  it('keeps a webhook from another jurisdiction’s administrator', async () => {
    const webhookId = hook.webhook.id;
    const [{ id: deliveryId }] = await log(webhookId);
    const attempts = {
      createWebhook: { jurisdictionId: 'north', url: receiver.url },
      rotateWebhookSecret: { webhookId },
      deleteWebhook: { webhookId },
      redeliverWebhook: { deliveryId },
    };
    const codes = [];
    for (const [name, input] of Object.entries(attempts)) codes.push((await manage(neighbour, name, input, '')).code);
    expect(codes).toEqual(['forbidden', 'not-found', 'not-found', 'not-found']);
    expect(await log(webhookId, neighbour)).toEqual([]);
    await manage(administrator, 'deleteWebhook', { webhookId }, '');
    expect(await administrator.query('{ webhooks { id createdAt } }')).toEqual({ webhooks: [] });
  });

  it('starts one submission’s subscription with how it stands, for those who may see it', async () => {
    const first = async (who: string) =>
      (await openSocket(servers.url, who)).post({ query: ONE, variables: { id: submissionId } });
    expect((await first('designer')).data.update).toMatchObject({ event: null, submission: { status: 'WITHDRAWN' } });
    expect((await first('rival')).errors[0].extensions.code).toBe('NOT_FOUND');
    expect((await first('administrator')).errors[0].extensions.code).toBe('FORBIDDEN');
  });
});

it('makes a webhook once a command id, up to ten, and none for a private address', async () => {
  const create = (url: string, commandId?: string) =>
    manage(administrator, 'createWebhook', { jurisdictionId: 'north', url, commandId });
  expect((await create('http://127.0.0.2/')).problems).toEqual([{ code: 'webhook-address-private' }]);
  expect(await create(receiver.url, 'once')).toEqual(await create(receiver.url, 'once'));
  expect((await create(`${receiver.url}/other`, 'once')).code).toBe('command-id-reused');
  const results = await Promise.all(Array.from({ length: 10 }, () => create(receiver.url)));
  expect(results.flatMap(({ problems = [] }) => problems)).toEqual([{ code: 'webhooks-too-many' }]);
});

describe('a socket', () => {
  it('needs a token, or a cookie from our own origin', async () => {
    const cookie = `${new Cookie('session', PUBLIC_URL).name}=designer`;
    const open = (token?: string, headers = {}) => openSocket(servers.url, token, headers);
    const refused = await Promise.all([
      open(),
      open('wrong'),
      open(undefined, { cookie, origin: 'https://other.example.ca' }),
    ]);
    expect(await Promise.all(refused.map(({ closed }) => closed))).toEqual([4403, 4403, 4403]);
    const { post } = await open(undefined, { cookie, origin: PUBLIC_URL });
    expect((await post({ query: '{ me { person { id } } }' })).data.me.person.id).toBe('designer');
  });

  it('gets no push once the role is revoked, and is closed once the token is', async () => {
    const { id } = await designer.must('openSubmission', { jurisdictionId: 'north', title: 'Lot 8' });
    await servers.person('leaver', 'designer@alder');
    const [leaver, stayer] = await Promise.all(['leaver', 'designer'].map((who) => openSocket(servers.otherUrl, who)));
    const [left, stayed] = [leaver, stayer].map(({ subscribe }) => subscribe(ONE, { id }).updates);
    await until(() => left().length + stayed().length === 2);
    await servers.app.get(Directory).revoke('leaver', { role: 'designer', organizationId: 'alder' });
    await designer.must('withdrawSubmission', { submissionId: id });
    await until(() => stayed().length === 2);
    await servers.pool.query("DELETE FROM api_tokens WHERE person_id = 'leaver'");
    expect([await leaver.closed, left().length]).toEqual([4403, 1]);
  });

  it('does not keep a server from stopping', async () => {
    const { closed } = await openSocket(servers.otherUrl, 'designer');
    expect([await servers.other.stop(), await closed]).toEqual([0, 1001]);
  });
});

it('accepts every example in docs/integrations.md', () => {
  const examples = [...readFileSync(join(ROOT, 'docs/integrations.md'), 'utf8').matchAll(/```graphql\n(.*?)```/gs)];
  expect(examples.length).toBeGreaterThan(1);
  expect(examples.flatMap(([, text]) => validate(servers.app.get(GraphQLSchemaHost).schema, parse(text)))).toEqual([]);
});
