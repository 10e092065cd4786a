import { join } from 'node:path';
import { admin, auth, manage, me, PASSWORD } from './testing/accounts';
import { Api } from './testing/api';
import { serve, temporaryFolder } from './testing/processes';

let url: string;
let data: string[];
let root: Api;
let town: string;
let clerk: Api;

const signIn = (email: string, password = PASSWORD, rest = {}) => auth(url, 'sign-in', { email, password, ...rest });
const holder = ({ body }: { body: any }) => new Api(url).as(body.token);
const accept = (token: string, password = PASSWORD) => auth(url, 'invitation/accept', { token, password });
async function invite(by: Api, email: string, role: string, organizationId = town): Promise<string> {
  const { link, code } = await manage(by, 'invitePerson', { organizationId, role, email, name: 'Someone' });
  return code ?? link.replace(`${url}/invitation#`, '');
}
const member = async (by: Api, email: string, role: string, where?: string) =>
  holder(await accept(await invite(by, email, role, where)));
const addTown = async (name: string) =>
  (await manage(root, 'registerJurisdiction', { name, code: 'bcbc-9.36', step: 3, timeZone: 'America/Vancouver' })).id;

beforeAll(async () => {
  data = ['--data', join(temporaryFolder(), 'data')];
  expect(await admin(['list', ...data])).toMatchObject({ status: 2, stderr: expect.stringContaining('no database') });
  expect(await admin(['init', 'Root@Example.ca', '--name', 'Root', ...data])).toMatchObject({ status: 0 });
  url = (await serve(data)).api.url;
  root = holder(await signIn(' root@example.ca', PASSWORD.normalize('NFD')));
  town = await addTown('Town');
  clerk = await member(root, 'clerk@example.ca', 'ADMINISTRATOR');
});

it('takes the operator’s commands while it runs', async () => {
  const run = (...args: string[]) => admin([...args, ...data]);
  expect((await run('init', 'b@example.ca', '--name', 'B')).stderr).toContain('already has an administrator');
  await Promise.all([run('add-firm', 'Fir', '--id', 'fir'), run('add-person', 'dee@example.ca', '--name', 'Dee')]);
  expect((await run('grant', 'dee@example.ca', 'designer', 'fir')).status).toBe(0);
  const dee = holder(await signIn('dee@example.ca'));
  expect((await me(dee)).grants).toEqual([{ role: 'DESIGNER', organizationName: 'Fir' }]);
  await admin(['password', 'dee@example.ca', ...data], {}, 'another long password');
  expect([await me(dee), (await signIn('dee@example.ca', 'another long password')).status]).toEqual([undefined, 200]);
  expect(JSON.parse((await run('list', '--json')).stdout).people).toContainEqual(
    expect.objectContaining({ email: 'dee@example.ca', grants: [{ role: 'designer', organizationId: 'fir' }] }),
  );
});

describe('a password', () => {
  it('gets the same answers whether or not the account exists, and ten tries even in a burst', async () => {
    await member(clerk, 'known@example.ca', 'AUDITOR');
    for (const email of ['known@example.ca', 'unknown@example.ca']) {
      const answers = await Promise.all(Array.from({ length: 12 }, () => signIn(email, 'a wrong password')));
      expect(answers.map(({ status, body }) => `${status} ${body.code}`).sort()).toEqual([
        ...Array(10).fill('401 sign-in-failed'),
        ...Array(2).fill('429 too-many-attempts'),
      ]);
      expect(Number((await signIn(email)).headers.get('retry-after'))).toBeGreaterThan(800);
    }
  });

  it('is changed only with the old one, which ends other sessions', async () => {
    const { body } = await accept(await invite(clerk, 'mover@example.ca', 'AUDITOR'));
    const change = (current: string) =>
      auth(url, 'password', { current, password: 'a new long password' }, { authorization: `Bearer ${body.token}` });
    expect((await change('not my password')).body.code).toBe('password-wrong');
    expect((await me(holder(await change(PASSWORD)))).email).toBe('mover@example.ca');
    expect(await me(holder({ body }))).toBeUndefined();
  });

  it.each([
    ['{"email', 400],
    ['{"email":1,"password":[]}', 400],
    ['{"email":"a\\u0000@b.ca","password":"\\ud800"}', 401],
    [`"${'x'.repeat(4094)}"`, 400],
    [`"${'x'.repeat(4095)}"`, 413],
  ])('in a bad request is refused: %#', async (body, status) => {
    expect((await auth(url, 'sign-in', body)).status).toBe(status);
  });
});

it('keeps a cookie session from scripts and other sites, until sign-out', async () => {
  const { body, headers } = await signIn('clerk@example.ca', PASSWORD, { cookie: true });
  expect([body.token, headers.get('set-cookie')]).toEqual([undefined, expect.stringMatching(/HttpOnly; SameSite=Lax/)]);
  const cookie = headers.get('set-cookie')!.split(';')[0];
  const elsewhere = { cookie, origin: 'https://elsewhere.example' };
  expect(await me(new Api(url, elsewhere))).toBeUndefined();
  expect((await auth(url, 'sign-out', {}, elsewhere)).status).toBe(403);
  expect((await me(new Api(url, { cookie, origin: url }))).email).toBe('clerk@example.ca');
  await auth(url, 'sign-out', {}, { cookie });
  expect(await me(new Api(url, { cookie }))).toBeUndefined();
  expect((await auth(url, 'demo', { role: 'designer' })).status).toBe(404);
});

describe('an invitation', () => {
  it('works once, and outlasts a poor password', async () => {
    const voided = await invite(clerk, 'once@example.ca', 'OFFICIAL');
    const token = await invite(clerk, 'once@example.ca', 'OFFICIAL');
    const { body } = await auth(url, 'invitation/preview', { token });
    expect(body).toMatchObject({ organization: 'Town', role: 'OFFICIAL', hasAccount: false });
    expect((await accept(token, 'short')).body.problems[0].code).toBe('password-unfit');
    const both = await Promise.all([accept(token, 'one long password'), accept(token, 'another long password')]);
    expect(both.filter(({ status }) => status === 200)).toHaveLength(1);
    expect([(await accept(token)).status, (await accept(voided)).status]).toEqual([410, 410]);
  });

  it('does not open someone else’s account to the inviter', async () => {
    const token = await invite(clerk, 'root@example.ca', 'AUDITOR');
    expect((await accept(token, 'the inviter’s own choice')).body.code).toBe('password-wrong');
    expect((await me(root)).grants).toHaveLength(1);
  });

  it('gives nothing to whoever took the address first', async () => {
    const squatter = await member(clerk, 'chief@example.ca', 'AUDITOR');
    await invite(root, 'chief@example.ca', 'OFFICIAL', await addTown('Other town'));
    expect((await me(squatter)).grants).toEqual([{ role: 'AUDITOR', organizationName: 'Town' }]);
  });

  it('dies when cancelled, or with its inviter’s role', async () => {
    const deputy = await member(clerk, 'deputy@example.ca', 'ADMINISTRATOR');
    const [late, cancelled] = [
      await invite(deputy, 'late@example.ca', 'OFFICIAL'),
      await invite(clerk, 'no@example.ca', 'AUDITOR'),
    ];
    const grant = { organizationId: town, personId: (await me(deputy)).person.id, role: 'ADMINISTRATOR' };
    const { invitations } = await manage(clerk, 'revokeRole', grant);
    const invitationId = invitations.find(({ email }: any) => email === 'no@example.ca').id;
    await manage(clerk, 'cancelInvitation', { organizationId: town, invitationId });
    expect([(await accept(late)).status, (await accept(cancelled)).status]).toEqual([410, 410]);
    expect((await me(deputy)).grants).toEqual([]);
  });
});

it('keeps an administrator from deciding, from enlisting strangers and from leaving nobody in charge', async () => {
  const [own, stranger] = [(await me(clerk)).person.id, (await me(root)).person.id];
  const code = async (by: Api, name: string, personId: string, role: string) =>
    (await manage(by, name, { organizationId: town, personId, role })).code;
  expect([
    await code(clerk, 'grantRole', own, 'OFFICIAL'),
    await invite(root, 'root@example.ca', 'OFFICIAL'),
    await code(root, 'grantRole', own, 'OFFICIAL'),
    await code(clerk, 'grantRole', stranger, 'AUDITOR'),
    await code(root, 'revokeRole', own, 'ADMINISTRATOR'),
    (await manage(root, 'erasePerson', { personId: own })).code,
    await invite(root, 'a@example.ca', 'AUDITOR', '\0'),
  ]).toEqual([
    'self-grant',
    'self-grant',
    'roles-conflict',
    'not-a-member',
    'last-administrator',
    'last-administrator',
    'not-found',
  ]);
});

it('schedules requirements without changing today’s', async () => {
  const change = { jurisdictionId: town, from: '2099-01-01', step: 5, secondSignature: true };
  expect((await manage(clerk, 'changeSettings', change)).settings).toEqual({
    step: 3,
    timeZone: 'America/Vancouver',
    secondSignature: true,
    schedule: [{ from: '2099-01-01', step: 5 }],
  });
});

it('holds an API token within its scopes, its organization and its owner’s present roles', async () => {
  const owner = await member(clerk, 'owner@example.ca', 'OFFICIAL');
  const firm = (await manage(root, 'registerFirm', { name: 'Oak' })).id;
  await member(root, 'owner@example.ca', 'DESIGNER', firm);
  const create = (input: object) => manage(owner, 'createApiToken', { name: 'Script', ...input });
  const scopes = ['submission:read'];
  for (const unfit of [{ scopes: ['people:manage'] }, { scopes: [] }, { scopes, days: 367 }, { scopes, days: 0 }]) {
    expect((await create(unfit)).code).toBe('input-invalid');
  }
  const { token, apiToken } = await create({ scopes, organizationId: town, days: 366 });
  expect(Math.round((Date.parse(apiToken.expiresAt) - Date.now()) / 86_400_000)).toBe(366);
  const script = new Api(url).as(token);
  expect((await me(script)).grants).toEqual([{ role: 'OFFICIAL', organizationName: 'Town' }]);
  expect(await script.query('{ submissions { hasNextPage } }')).toEqual({ submissions: { hasNextPage: false } });
  await expect(script.query('{ jurisdictions { id } }')).rejects.toThrow('lacks the scope');
  await expect(manage(script, 'createApiToken', { name: 'Heir', scopes })).rejects.toThrow('cannot do this');
  await manage(clerk, 'revokeRole', { organizationId: town, personId: (await me(owner)).person.id, role: 'OFFICIAL' });
  await expect(script.query('{ submissions { hasNextPage } }')).rejects.toThrow('FORBIDDEN');
  await manage(owner, 'revokeApiToken', { apiTokenId: apiToken.id });
  expect(await me(script)).toBeUndefined();
});
