import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { simpleParser, type ParsedMail } from 'mailparser';
import { Client } from 'pg';
import { SMTPServer } from 'smtp-server';
import { admin, auth, manage, me, PASSWORD } from './testing/accounts';
import { Api } from './testing/api';
import { cleanups, emptyDatabase, serve } from './testing/processes';
import { until } from './testing/until';

const PUBLIC = 'https://permits.example.ca';
const inbox: ParsedMail[] = [];
let url: string;
let issuer: string;
let database: Client;
let root: Api;
let firm: string;

async function startMail() {
  const smtp = new SMTPServer({
    disabledCommands: ['STARTTLS', 'AUTH'],
    disableReverseLookup: true,
    onRcptTo: ({ address }: any, _: unknown, done: any) => done(address.startsWith('bounce') ? new Error('No') : null),
    onData: (stream: any, _: unknown, done: any) =>
      simpleParser(stream).then((mail: any) => (inbox.push(mail), done())),
  });
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  cleanups.push(() => new Promise((resolve) => smtp.close(resolve)));
  return `smtp://127.0.0.1:${(smtp.server.address() as AddressInfo).port}`;
}

async function startProvider() {
  const child = spawn(process.execPath, [join(__dirname, 'testing/oidc-provider.mjs'), `${PUBLIC}/auth/oidc/callback`]);
  cleanups.push(() => child.kill());
  for await (const line of createInterface({ input: child.stdout })) if (line.startsWith('http')) return line;
  throw new Error('The identity provider did not start.');
}

beforeAll(async () => {
  const DATABASE_URL = await emptyDatabase();
  [issuer] = await Promise.all([
    startProvider(),
    admin(['init', 'root@example.ca', '--name', 'Root'], { DATABASE_URL }),
  ]);
  const server = await serve([], {
    DATABASE_URL,
    LINTEL_PUBLIC_URL: PUBLIC,
    LINTEL_SMTP_URL: await startMail(),
    LINTEL_MAIL_FROM: 'permits@example.ca',
    LINTEL_OIDC_ISSUER: issuer,
    LINTEL_OIDC_CLIENT_ID: 'lintel',
    LINTEL_OIDC_CLIENT_SECRET: 'test-secret',
  });
  url = server.api.url;
  database = new Client(DATABASE_URL);
  await database.connect();
  cleanups.push(() => database.end());
  root = holder(await auth(url, 'sign-in', { email: 'root@example.ca', password: PASSWORD }));
  firm = (await manage(root, 'registerFirm', { name: 'Bouleau' })).id;
});

const holder = ({ body }: { body: any }) => new Api(url).as(body.token);
const invite = (email: string, language = 'EN') =>
  manage(root, 'invitePerson', { organizationId: firm, role: 'DESIGNER', email, name: 'Zoé Tremblay', language });
async function mailed(page: string) {
  const { text, subject } = await until(() => inbox.pop());
  return { subject, token: text!.split(`${PUBLIC}/${page}#`)[1].split('\n')[0] };
}
async function enrol(email: string) {
  await invite(email);
  return holder(
    await auth(url, 'invitation/accept', { token: (await mailed('invitation')).token, password: PASSWORD }),
  );
}
const expire = (table: string, where = 'true') =>
  database.query(`UPDATE ${table} SET expires_at = now() WHERE ${where}`);

describe('by email', () => {
  it('an invitation goes to the invitee alone, in their language, and expires', async () => {
    expect((await invite('zoe@example.ca', 'FR')).link).toBeNull();
    const { subject, token } = await mailed('invitation');
    expect([subject, (await auth(url, 'invitation/preview', { token })).status]).toEqual(['Invitation à Lintel', 200]);
    await expire('invitations');
    expect((await auth(url, 'invitation/accept', { token, password: PASSWORD })).status).toBe(410);
    expect((await invite('bounce@example.ca')).code).toBe('mail-not-sent');
  });

  it('a reset works once, expires, ends sessions, and tells nothing of who has an account', async () => {
    const email = 'forgot@example.ca';
    const session = await enrol(email);
    await manage(session, 'changeProfile', { language: 'FR' });
    expect((await manage(session, 'changeProfile', { name: '' })).message).toMatch(/^Rien/);
    const request = async (to: string) => (await auth(url, 'reset/request', { email: to })).status;
    const confirm = (token: string) => auth(url, 'reset/confirm', { token, password: 'a new long password' });
    expect([await request('nobody@example.ca'), await request(email)]).toEqual([204, 204]);
    const stale = await mailed('reset');
    await expire('password_resets');
    expect([stale.subject, (await confirm(stale.token)).status]).toEqual([expect.stringMatching(/^Réinit/), 410]);

    await request(email);
    const { token } = await mailed('reset');
    const fresh = holder(await confirm(token));
    expect([(await me(fresh)).email, await me(session), (await confirm(token)).status]).toEqual([
      email,
      undefined,
      410,
    ]);
    await expire('api_tokens', `person_id = '${(await me(fresh)).person.id}'`);
    expect([await me(fresh), inbox]).toEqual([undefined, []]);
  });
});

describe('by OpenID Connect', () => {
  /** Goes to the provider as a browser would, and stops before the way back. */
  async function visit(login: string, returnTo = '/queue') {
    const jar = new Map<string, string>();
    const get = async (address: string) => {
      if (![url, issuer].includes(new URL(address).origin)) throw new Error(`Sent to ${address}`);
      const headers = { cookie: [...jar.values()].join('; '), 'x-login': login };
      const response = await fetch(address, { redirect: 'manual', headers });
      for (const [pair] of response.headers.getSetCookie().map((line) => line.split(';')))
        jar.set(pair.split('=')[0], pair);
      return new URL(response.headers.get('location')!, address).href;
    };
    let back = `${url}/auth/oidc/start?returnTo=${encodeURIComponent(returnTo)}`;
    while (!back.startsWith(PUBLIC)) back = await get(back);
    const finish = async (address = back) => ({
      at: (await get(address.replace(PUBLIC, url))).replace(PUBLIC, ''),
      who: (await me(new Api(url, { cookie: [...jar.values()].join('; ') })))?.email,
    });
    return { back, finish };
  }
  const signIn = async (login: string, returnTo?: string) => (await visit(login, returnTo)).finish();
  const failed = (code: string) => ({ at: `/sign-in?error=${code}`, who: undefined });

  it('takes an invited, verified address, and from then on the subject', async () => {
    expect(await signIn('s1 new@example.ca true')).toEqual(failed('oidc-not-invited'));
    await invite('new@example.ca');
    inbox.pop();
    expect(await signIn('s1 new@example.ca false')).toEqual(failed('oidc-email-unverified'));
    expect(await signIn('s1 New@example.ca true')).toEqual({ at: '/queue', who: 'new@example.ca' });
    expect(await signIn('s1 renamed@example.ca true', '@elsewhere.example')).toEqual({
      at: '/',
      who: 'new@example.ca',
    });
    expect(await signIn('s2 new@example.ca true')).toEqual(failed('oidc-not-invited'));
    const [{ members }] = (await root.query('{ organizations { members { email role } } }')).organizations;
    expect(members).toContainEqual({ email: 'new@example.ca', role: 'DESIGNER' });
  });

  it('refuses another browser’s answer, and a wrong state, nonce or verifier', async () => {
    const login = 's3 root@example.ca true';
    expect(await (await visit(login)).finish((await visit(login)).back)).toEqual(failed('oidc-failed'));
    for (const column of ['state', 'nonce', 'verifier']) {
      const { finish } = await visit(login);
      await database.query(`UPDATE oidc_attempts SET ${column} = reverse(${column})`);
      expect(await finish()).toEqual(failed('oidc-failed'));
    }
    expect((await signIn(login)).who).toBe('root@example.ca');
  });

  it('drops a password that an inviter could have chosen', async () => {
    const squatter = await enrol('chief@example.ca');
    await database.query("UPDATE people SET email_verified = false WHERE email = 'chief@example.ca'");
    expect((await signIn('s4 chief@example.ca true')).who).toBe('chief@example.ca');
    const again = await auth(url, 'sign-in', { email: 'chief@example.ca', password: PASSWORD });
    expect([await me(squatter), again.status]).toEqual([undefined, 401]);
  });
});

it('erases a person by an event, and never held a password or token in the clear', async () => {
  const leaver = await enrol('leaver@example.ca');
  await manage(leaver, 'changeProfile', { name: 'Lee Leaver' });
  const { token } = await manage(leaver, 'createApiToken', { name: 'Script', scopes: ['submission:read'] });
  const everything = async () => {
    const tables = await database.query("SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
    const sql = tables.rows.map(({ tablename }) => `SELECT t::text FROM ${tablename} t`).join(' UNION ALL ');
    return JSON.stringify((await database.query(sql)).rows);
  };
  expect(await everything()).toMatch(/leaver@example.*\$argon2id\$v=19\$m=19456,t=2/);
  expect(await everything()).not.toMatch(new RegExp(`${token}|${PASSWORD}`));

  const personId = (await me(leaver)).person.id;
  expect(await manage(root, 'erasePerson', { personId })).toEqual({ name: null });
  expect(await everything()).not.toMatch(/leaver/i);
  expect([await me(leaver), await me(new Api(url).as(token))]).toEqual([undefined, undefined]);
  const events = await database.query("SELECT type FROM events WHERE payload ->> 'personId' = $1 ORDER BY position", [
    personId,
  ]);
  expect(events.rows.map(({ type }) => type)).toEqual(['RoleGranted', 'RoleRevoked', 'PersonErased']);
});
