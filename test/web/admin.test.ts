import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { ACCOUNT, SCOPES } from '../../apps/web/src/account/account.texts';
import { SIGN_IN, SIGN_IN_ERRORS } from '../../apps/web/src/account/sign-in.texts';
import { TRY_AS, WELCOME } from '../../apps/web/src/account/welcome.texts';
import { ADMIN, ERASURE, PEOPLE } from '../../apps/web/src/admin/admin.texts';
import { DATA, REQUIREMENTS } from '../../apps/web/src/admin/jurisdiction.texts';
import { WEBHOOKS } from '../../apps/web/src/admin/webhooks.texts';
import { COMMON } from '../../apps/web/src/shared/common.texts';
import { sampleEpw } from '../../libs/formats/src/testing/sample-epw';
import { admin, PASSWORD } from '../testing/accounts';
import { example } from '../testing/api';
import { checkScreen, inBrowser, MARKUP, openSite } from '../testing/browser';
import { emptyDatabase, ROOT } from '../testing/processes';
import { startReceiver } from '../testing/receivers';
import { until } from '../testing/until';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).first().click();
const follow = (page: Page, name: string) => page.getByRole('link', { name, exact: true }).click();
const row = (page: Page, hasText: string) => page.getByRole('row').filter({ hasText });

/** Opens a dialog, sets its fields by their labels, and sends it. */
async function send(page: Page, open: string, confirm: string, fields: Record<string, any> = {}, screen?: string) {
  await press(page, open);
  const dialog = page.getByRole('dialog');
  for (const [label, value] of Object.entries(fields)) {
    const field = dialog.getByLabel(label).first();
    if (value === true) await field.check();
    else if (value.option) await field.selectOption(value.option);
    else if (value.file) await dialog.locator('input[type=file]').setInputFiles(value.file);
    else await field.fill(value);
  }
  if (screen) await checkScreen(page, screen);
  await dialog.getByRole('button', { name: confirm, exact: true }).click();
  await dialog.waitFor({ state: 'detached' });
}

async function signIn(page: Page, email: string, password: string) {
  await page.getByLabel(SIGN_IN.en.email).fill(email);
  await page.getByLabel(SIGN_IN.en.password).fill(password);
  await page.keyboard.press('Enter');
}

inBrowser('accounts and administration', () => {
  let site: Awaited<ReturnType<typeof openSite>>;
  let page: Page;
  jest.setTimeout(240_000);
  beforeAll(async () => {
    const env = { DATABASE_URL: await emptyDatabase(), LINTEL_WEBHOOK_ALLOW: '127.0.0.1' };
    await admin(['init', 'root@example.ca', '--name', 'Root'], env);
    site = await openSite(env);
    page = await site.visit('administrator');
  });

  it('explains itself to a visitor, who signs in to the demo with one click', async () => {
    const visitor = await site.visit(undefined, 'fr');
    await visitor.goto('/');
    await visitor.getByText(WELCOME.fr.uncertified).waitFor();
    await checkScreen(visitor, 'welcome-fr');
    await visitor.goto('/sign-in/forgotten');
    await visitor.getByText(SIGN_IN.fr.noEmail).waitFor();
    await visitor.goto('/reset#used');
    await visitor.getByLabel(SIGN_IN.fr.newPassword).fill(MARKUP);
    await press(visitor, SIGN_IN.fr.setPassword);
    await visitor.getByRole('alert').waitFor();
    await checkScreen(visitor, 'reset-fr');
    await follow(visitor, 'Lintel');
    await press(visitor, TRY_AS.fr.ADMINISTRATOR);
    await visitor.waitForURL(/\/admin/);
  });

  it('invites someone, who joins, makes a token, changes password, and gains and loses a role', async () => {
    const [words, account] = [PEOPLE.en, ACCOUNT.en];
    await page.goto('/admin/demo-town');
    await send(page, words.invite, words.send, { [words.name]: MARKUP, [words.email]: 'new@example.ca' }, 'invite');
    const link = await page.getByLabel(words.link).inputValue();
    await checkScreen(page, 'people');

    const guest = await site.visit();
    await guest.goto(link);
    await guest.getByLabel(SIGN_IN.en.newPassword).fill(PASSWORD);
    await checkScreen(guest, 'invitation');
    await press(guest, SIGN_IN.en.accept);
    await follow(guest, MARKUP);
    await send(guest, account.changePassword, COMMON.en.save, {
      [account.currentPassword]: PASSWORD,
      [SIGN_IN.en.newPassword]: MARKUP,
    });
    await send(guest, account.edit, COMMON.en.save, { [account.language]: { option: 'FR' } });
    await send(
      guest,
      account.newToken,
      account.create,
      { [account.tokenName]: MARKUP, [SCOPES.en['submission:read']]: true },
      'new-token',
    );
    const bearer = site.api.as(await guest.getByLabel(account.token).inputValue());
    await checkScreen(guest, 'account');
    expect((await bearer.query('{ me { language } }')).me.language).toBe('FR');
    await send(guest, `${account.revoke} (${MARKUP})`, account.revokeToken);
    expect((await bearer.post({ query: '{ me { language } }' })).status).toBe(401);

    await page.reload();
    await send(page, `${words.grant} (${MARKUP})`, words.grantConfirm, { [words.role]: { option: 'AUDITOR' } });
    await send(page, `${words.revoke} (${MARKUP}, Building official)`, words.revokeConfirm);
    // The table is fetched again after the dialog has closed.
    await row(page, 'new@example.ca').filter({ hasText: 'Building official' }).waitFor({ state: 'detached' });
    expect(await row(page, 'new@example.ca').allInnerTexts()).toEqual([expect.stringContaining('Auditor')]);
  });

  it('schedules a step, changes settings, installs weather and adopts tables, in French', async () => {
    const [words, data, { save }] = [REQUIREMENTS.fr, DATA.fr, COMMON.fr];
    const page = await site.visit('administrator', 'fr');
    await page.goto('/admin/demo-town/requirements');
    await send(
      page,
      words.change,
      save,
      { [words.from]: '2099-01-01', [words.step]: { option: '5' } },
      'change-requirements-fr',
    );
    await send(page, words.edit, save, { [words.secondSignature]: true });
    expect(await row(page, words.coming).innerText()).toContain('1 janv. 2099');
    await checkScreen(page, 'requirements-fr');

    await follow(page, ADMIN.fr.tables);
    const file = join(ROOT, 'examples/tables/mnech-1997-fictitious.json');
    await send(page, data.adopt, data.adoptConfirm, { [data.file]: { file }, [data.source]: MARKUP }, 'adopt-fr');
    await row(page, MARKUP).getByText(data.fictitious).waitFor();
    const template = await page.locator('a[download]').first().getAttribute('href');
    expect((await page.request.get(template!)).status()).toBe(200);
    await checkScreen(page, 'tables-fr');

    await follow(page, ADMIN.fr.weather);
    const epw = { name: 'kamloops.epw', mimeType: 'text/plain', buffer: Buffer.from(sampleEpw()) };
    await send(page, data.install, data.installConfirm, { [data.file]: { file: epw } });
    await row(page, 'Kamloops').waitFor();
    await checkScreen(page, 'weather-fr');

    const { jurisdictions } = await site.api
      .as('demo-official')
      .query('{ jurisdictions { id settings { step secondSignature schedule { from step } } } }');
    expect(jurisdictions.find(({ id }: any) => id === 'demo-town').settings).toEqual({
      step: 3,
      secondSignature: true,
      schedule: [{ from: '2099-01-01', step: 5 }],
    });
  });

  it('adds a webhook, sends a message again, deletes it, and erases an upload by its link', async () => {
    const [words, erasure] = [WEBHOOKS.en, ERASURE.en];
    const receiver = await startReceiver();
    await page.goto('/admin/demo-town/webhooks');
    await send(page, words.add, words.addConfirm, { [words.url]: receiver.url });
    expect(await page.getByLabel('Signing secret').inputValue()).toMatch(/^whsec_/);
    const designer = site.api.as('demo-designer');
    const submissionId = await designer.open(example('nelson-prescriptive'));
    await designer.endedRun(submissionId);
    await designer.must('submitForReview', { submissionId, revision: 1, certified: true });
    const submitted = () =>
      receiver.posts.filter(({ body }) => body.includes(submissionId) && body.includes('submission.submitted'));
    await until(() => submitted()[0]);
    await page.getByRole('link', { name: words.deliveries }).click();
    await row(page, 'submission.submitted').filter({ hasText: words.DELIVERED }).getByRole('button').click();
    await until(() => submitted()[1]);
    await checkScreen(page, 'webhooks');
    await send(
      page,
      (await page.getByRole('button', { name: words.remove }).getAttribute('aria-label'))!,
      words.removeConfirm,
    );
    await page.getByText(words.none).waitFor();

    await follow(page, ADMIN.en.erasure);
    const link = `${site.url}/files/${submissionId}/uploads/1`;
    await send(
      page,
      erasure.eraseUpload,
      erasure.confirm,
      { [erasure.link]: link, [erasure.reason]: MARKUP, [erasure.understood]: true },
      'erase-upload',
    );
    expect((await fetch(link, { headers: { authorization: 'Bearer demo-designer' } })).status).toBe(410);
  });

  it('signs in the server’s administrator, who makes a jurisdiction and erases a person', async () => {
    const [words, erasure] = [ADMIN.en, ERASURE.en];
    const root = await site.visit();
    await root.goto('/sign-in?error=oidc-not-invited&returnTo=/admin/server/erasure');
    await root.getByText(SIGN_IN_ERRORS.en['oidc-not-invited']).waitFor();
    await signIn(root, 'root@example.ca', MARKUP);
    await root.locator('form').getByRole('alert').waitFor();
    await checkScreen(root, 'sign-in');
    await signIn(root, 'root@example.ca', PASSWORD);
    await send(root, erasure.erasePerson, erasure.confirm, {
      [PEOPLE.en.email]: 'new@example.ca',
      [erasure.understood]: true,
    });
    await root.getByText(erasure.done).waitFor();

    await follow(root, words.title);
    await checkScreen(root, 'organizations');
    await send(root, words.newJurisdiction, words.create, { [words.name]: MARKUP }, 'new-jurisdiction');
    await root.getByText(PEOPLE.en.nobody).waitFor();
    expect(await root.locator('h1').textContent()).toBe(MARKUP);
  });
});
