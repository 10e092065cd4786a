import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { QUEUE } from '../../apps/web/src/queue/queue.texts';
import { CHANGES } from '../../apps/web/src/results/changes.texts';
import { RESULTS } from '../../apps/web/src/results/results.texts';
import { VERDICT } from '../../apps/web/src/results/verdict.texts';
import { REVIEW } from '../../apps/web/src/review/review.texts';
import { base64, example, type Api } from '../testing/api';
import { checkScreen, inBrowser, MARKUP, openSite } from '../testing/browser';
import { ROOT } from '../testing/processes';

const jurisdictionId = 'demo-town';
const KAMLOOPS = example('kamloops-two-storey').toString();
const { en, fr } = REVIEW;

/** Opens a dialog by its button, fills its text fields, and sends it. */
async function act(page: Page, button: string, confirm = button, screen?: string, prepare?: () => Promise<unknown>) {
  await page
    .getByRole('button', { name: new RegExp(`^${button}`) })
    .first()
    .click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('textbox').first().waitFor();
  for (const field of await dialog.getByRole('textbox').all()) await field.fill(MARKUP);
  await prepare?.();
  if (screen) await checkScreen(page, screen);
  await dialog.getByRole('button', { name: confirm, exact: true }).click();
  await dialog.waitFor({ state: 'detached' });
}

inBrowser('the official’s screens', () => {
  let site: Awaited<ReturnType<typeof openSite>>;
  let designer: Api, official: Api, administrator: Api;
  let page: Page;
  beforeAll(async () => {
    site = await openSite();
    [designer, official, administrator] = ['designer', 'official', 'administrator'].map((role) =>
      site.api.as(`demo-${role}`),
    );
    page = await site.visit('official');
  }, 120_000);

  async function submit(file: string | Buffer, title: string) {
    const { id } = await designer.must('openSubmission', { jurisdictionId, title });
    await designer.must('reviseDesign', { submissionId: id, fileBase64: base64(file) });
    await designer.endedRun(id);
    await designer.must('submitForReview', { submissionId: id, revision: 1, certified: true });
    return id as string;
  }
  async function acceptAll(submissionId: string) {
    for (const { fingerprint, acceptance } of (await official.endedRun(submissionId)).warnings) {
      if (!acceptance) await official.must('acceptWarning', { submissionId, fingerprint, reason: 'As drawn.' });
    }
  }

  it('takes a file from the queue, sends it back, reads what changed, approves and revokes', async () => {
    const words = QUEUE.en;
    await page.goto('/queue');
    await page.getByRole('searchbox').fill('Zinnia');
    await page.getByText(words.noMatch).waitFor();
    const title = `Zinnia ${MARKUP}`;
    const id = await submit(KAMLOOPS, title);
    await page.getByRole('button', { name: words.about(words.take, title) }).click();
    await page.getByRole('button', { name: words.about(words.release, title) }).waitFor();
    await page.getByRole('searchbox').fill('');
    await checkScreen(page, 'queue');
    const offered = async (who: Api) => (await who.submission(id, 'assignableOfficials { id }')).assignableOfficials;
    expect(await offered(official)).toContainEqual((await official.submission(id, 'assignee { id }')).assignee);
    expect(await offered(designer)).toEqual([]);

    await page.getByRole('link', { name: title }).click();
    await page.getByRole('link', { name: en.seeWarnings }).click();
    expect(await page.getByRole('button', { name: en.approve }).isDisabled()).toBe(true);
    await act(page, en.sendBack, en.addRequest);
    await page.getByText(en.inRequests).waitFor();
    await checkScreen(page, 'review-blocked');
    await act(page, en.requestRevisions, en.sendToFirm, 'review-request');
    await page.getByText(en.withFirm).waitFor();

    const patch = [{ op: 'replace', path: '/walls/0/rsi', value: 5.5 }];
    await designer.must('reviseDesign', { submissionId: id, baseRevision: 1, patch });
    await designer.endedRun(id, 1);
    await designer.must('submitForReview', { submissionId: id, revision: 2, certified: true });
    await page.getByRole('link', { name: en.seeRequests }).waitFor();
    const change = page.getByRole('region', { name: CHANGES.en.title(1) }).getByRole('row', { name: /3\.9 → 5\.5/ });
    await change.getByText(/TEDI\): \+\d/).waitFor();

    const { threads } = await official.submission(id, 'threads { id }');
    expect(threads).toHaveLength(2);
    for (const thread of threads) await official.must('resolveThread', { submissionId: id, threadId: thread.id });
    await act(page, en.accept);
    await acceptAll(id);
    await page.getByText(en.yes).waitFor();

    const inputs = page.getByRole('region', { name: RESULTS.en.inputs });
    await inputs.getByText('Walls', { exact: true }).click();
    const values = inputs.getByRole('row', { name: /5\.5/ }).getByRole('button');
    await values.first().press('Enter');
    await values.last().press('Enter');
    expect(await inputs.innerText()).toMatch(
      /Entered by the designer\s+3\.08\s+Set by the code: Table 9\.36\.2\.6\.-A/,
    );
    await checkScreen(page, 'review-ready');

    await act(page, en.approve, en.approve, 'review-approve');
    await page.getByRole('link', { name: en.verify }).waitFor();
    expect((await official.submission(id, 'decision { revision conditions note }')).decision).toEqual({
      revision: 2,
      conditions: [MARKUP],
      note: MARKUP,
    });
    const report = await page.getByRole('link', { name: RESULTS.en.french }).first().getAttribute('href');
    expect((await page.request.get(report!)).headers()['content-type']).toBe('application/pdf');
    await act(page, en.revoke);
    await page.getByText(en.REVOKED).waitFor();
    await checkScreen(page, 'review-revoked');
  }, 120_000);

  it('grants relief on the prescriptive path, then gives the first of two signatures, in French', async () => {
    await administrator.must('changeSettings', { jurisdictionId, path: 'prescriptive', secondSignature: true });
    const id = await submit(example('nelson-prescriptive').toString().replace('rsi: 10.5', 'rsi: 4'), 'Mélèze');
    await designer.must('addAttachment', {
      submissionId: id,
      kind: 'OTHER',
      name: 'Avis.txt',
      fileBase64: base64('Avis'),
    });
    await acceptAll(id);
    const french = await site.visit('official', 'fr');
    await french.goto(`/submissions/${id}`);
    await french.getByText(fr.no).waitFor();
    await checkScreen(french, 'review-prescriptive');
    await act(french, fr.grantRelief, fr.grantRelief, 'review-relief', () => french.getByLabel('Avis.txt').check());
    await french.getByText(fr.yesByRelief).waitFor();
    await french.getByText(VERDICT.fr.relieved).waitFor();
    await act(french, fr.signFirst);
    await french.getByText(/Un autre agent doit donner la seconde/).waitFor();
    await act(french, fr.refuse);
    expect((await official.submission(id, 'decision { kind reasons }')).decision).toEqual({
      kind: 'REFUSAL',
      reasons: MARKUP,
    });
  }, 120_000);

  it('shows a designer the results under a code without steps, and no actions', async () => {
    await administrator.must('changeSettings', { jurisdictionId, code: 'mnech-1997', path: 'performance' });
    const tables = readFileSync(join(ROOT, 'examples/tables/mnech-1997-fictitious.json'));
    await administrator.query('mutation ($input: AdoptTablesInput!) { adoptTables(input: $input) { __typename } }', {
      input: { jurisdictionId, fileBase64: base64(tables) },
    });
    const id = await designer.open(KAMLOOPS);
    const theirs = await site.visit('designer');
    await theirs.goto(`/submissions/${id}/results`);
    await theirs.getByRole('region', { name: RESULTS.en.energy }).waitFor();
    await checkScreen(theirs, 'results-mnech');
    expect(await theirs.getByRole('main').innerText()).not.toMatch(/Step \d|Energy, GJ a year/);
    expect(await theirs.getByRole('button', { name: en.accept }).count()).toBe(0);
  }, 120_000);
});
