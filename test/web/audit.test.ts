import { AUDIT, KINDS, LEDGER } from '../../apps/web/src/audit/audit.texts';
import { EVENTS } from '../../apps/web/src/audit/events.texts';
import { HISTORY } from '../../apps/web/src/audit/history.texts';
import { IMPACT } from '../../apps/web/src/audit/impact.texts';
import { VERIFY } from '../../apps/web/src/audit/verify.texts';
import { STATUSES } from '../../apps/web/src/shared/common.texts';
import { checkScreen, inBrowser, MARKUP, openSite } from '../testing/browser';
import { download, link } from './testing/gestures';

inBrowser('the auditor’s screens, on the whole demo', () => {
  let site: Awaited<ReturnType<typeof openSite>>;
  let files: any[];
  const file = (title: string) => files.find((each) => each.title.startsWith(title));
  beforeAll(async () => {
    site = await openSite({ LINTEL_DEMO: 'full' });
    const list = '{ submissions { nodes { id title status decisions { verificationCode } } } }';
    files = (await site.api.as('demo-designer').query(list)).submissions.nodes;
  }, 180_000);

  it('has a submission in every status', () => {
    expect(new Set(files.map(({ status }) => status))).toEqual(new Set(Object.keys(STATUSES.en)));
  });

  it('finds a decision, shows the file before it, replays it and gives its documents', async () => {
    const page = await site.visit('auditor');
    await page.goto('/audit');
    await checkScreen(page, 'audit-decisions');
    const search = page.getByLabel(AUDIT.en.search);
    await search.fill(MARKUP);
    await page.getByRole('link', { name: AUDIT.en.clear }).click();
    await search.pressSequentially('old mill');
    await page.getByRole('link', { name: /Garry oak/ }).waitFor({ state: 'detached' });
    await page.getByRole('link', { name: /Old mill/ }).click();

    const then = page.getByRole('region', { name: HISTORY.en.then });
    await then.getByRole('definition').getByText(STATUSES.en.APPROVED).waitFor();
    await page.getByRole('button', { name: HISTORY.en.replay }).click();
    await page.getByText(HISTORY.en.IDENTICAL).waitFor();
    await page.getByRole('link', { name: EVENTS.en.ReviewStarted(1) }).press('Enter');
    await page.reload();
    await then.getByRole('definition').getByText(STATUSES.en.IN_REVIEW).waitFor();
    for (const summary of await then.locator('summary').all()) await summary.click();
    expect(JSON.parse(await then.locator('pre').innerText())).toMatchObject({ type: 'ReviewStarted' });
    await checkScreen(page, 'audit-history');

    expect(String(await download(link(page, HISTORY.en.report)))).toMatch(/^%PDF-/);
    expect(String(await download(link(page, HISTORY.en.receipt)))).toContain('lintel-receipt-1');
    expect(String(await download(link(page, HISTORY.en.bundle)))).toContain('manifest.json');
  });

  it('filters decisions by kind and day, from the address', async () => {
    const page = await site.visit('auditor');
    await page.goto('/audit?kind=REFUSAL&outcome=nonsense&from=2020-01-01');
    await page.getByRole('cell', { name: KINDS.en.REFUSAL }).waitFor();
    expect(await page.locator('tbody a').allInnerTexts()).toEqual([file('Cutbank').title]);
    await page.getByLabel(AUDIT.en.to, { exact: true }).fill('2020-12-31');
    await page.getByText(AUDIT.en.noMatch).waitFor();
  });

  it('tells a designer the story in French, live, without the officials’ notes', async () => {
    const { id: submissionId } = file('Bunchgrass');
    const page = await site.visit('designer', 'fr');
    await page.goto(`/submissions/${submissionId}/history`);
    await page.getByRole('link', { name: EVENTS.fr.reply }).waitFor();
    await site.api.as('demo-official').must('addInternalNote', { submissionId, text: 'Between us.' });
    await site.api.as('demo-official').must('postComment', { submissionId, text: MARKUP });
    await page.getByRole('region', { name: HISTORY.fr.timeline }).getByText(MARKUP).waitFor();
    await checkScreen(page, 'audit-history-fr');
    expect(await page.content()).not.toContain('Between us.');
  });

  it('studies what would change today, and shows the ledger', async () => {
    const page = await site.visit('auditor', 'fr');
    await page.goto('/audit/impact');
    await page.getByRole('button', { name: IMPACT.fr.start }).click();
    await page
      .getByLabel(IMPACT.fr.tables)
      .setInputFiles({ name: 'x.json', mimeType: 'text/plain', buffer: Buffer.from(MARKUP) });
    const confirm = page.getByRole('button', { name: IMPACT.fr.confirm, exact: true });
    await confirm.click();
    await page.getByRole('alert').waitFor();
    await checkScreen(page, 'audit-start-study');
    await page.getByLabel(IMPACT.fr.tables).setInputFiles([]);
    await confirm.click();
    await page.getByText(IMPACT.fr.nothingChanges).waitFor();
    expect(String(await download(page.getByRole('link', { name: IMPACT.fr.csv })))).toContain('Old mill');

    // One calculator cannot disagree with itself, so the server's answer is edited to hold a flip.
    await page.route('**/graphql', async (route) => {
      const json = await (await route.fetch()).json();
      const study = json.data?.impactStudy;
      if (study) {
        Object.assign(study, { flipped: 1, unchanged: study.unchanged - 1 });
        const [before, after] = [
          { margin: 1.5, outcome: 'PASS' },
          { margin: -0.25, outcome: 'FAIL' },
        ];
        Object.assign(study.impacts.nodes[0], {
          change: 'FLIPPED',
          after: { outcome: 'DOES_NOT_COMPLY', highestStep: null },
          findings: [{ rule: 'tedi', clause: '9.36.6.3.', unit: 'kWh/(m²·year)', marginChange: -1.75, before, after }],
        });
      }
      await route.fulfill({ json });
    });
    await page.reload();
    await page.getByText(IMPACT.fr.flips('1')).waitFor();
    expect((await page.getByRole('cell').allInnerTexts()).slice(1)).toEqual([
      '+1,50 (réussi)',
      '−0,25 (échec)',
      '−1,75',
    ]);
    await checkScreen(page, 'audit-study');
    await page.unrouteAll({ behavior: 'wait' });

    await page.getByRole('link', { name: AUDIT.fr.impact }).click();
    await page.getByRole('columnheader', { name: IMPACT.fr.scope }).waitFor();
    await checkScreen(page, 'audit-studies');
    await page.getByRole('link', { name: AUDIT.fr.ledger }).click();
    await page.getByText(LEDGER.fr.upToDate).waitFor();
    await checkScreen(page, 'audit-ledger');
  });

  it('tells anyone whether a decision is genuine and still stands', async () => {
    const page = await site.visit();
    const codeOf = (title: string) => file(title).decisions[0].verificationCode;
    await page.goto(`/verify/${codeOf('Garry')}`);
    await page.getByText(VERIFY.en.stands).waitFor();
    await checkScreen(page, 'verify');
    const verify = async (code: string, answer: string) => {
      await page.getByLabel(VERIFY.en.code).fill(code);
      expect(await page.getByText(/^This decision is genuine/).count()).toBe(0);
      await page.keyboard.press('Enter');
      await page.getByText(answer).waitFor();
    };
    await verify(` ${codeOf('Arbutus').toLowerCase()} `, VERIFY.en.superseded);
    await verify(codeOf('Ponderosa'), VERIFY.en.revoked);
    await verify(MARKUP, VERIFY.en.unknown);
    await page.route('**/verifications/*', (route) => route.fulfill({ status: 503 }));
    await verify(codeOf('Garry'), VERIFY.en.unavailable);
  });
});
