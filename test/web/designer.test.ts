import type { Page } from 'playwright-core';
import { HISTORY } from '../../apps/web/src/audit/history.texts';
import { ACTIONS } from '../../apps/web/src/designer/actions.texts';
import { ADVICE } from '../../apps/web/src/designer/advice.texts';
import { OVERVIEW, STEPS } from '../../apps/web/src/designer/overview.texts';
import { LIST, START } from '../../apps/web/src/designer/start.texts';
import { DISCUSSION } from '../../apps/web/src/discussion/discussion.texts';
import { FILES } from '../../apps/web/src/discussion/files.texts';
import { FILE_DROP } from '../../apps/web/src/shared/file-drop.texts';
import { example } from '../testing/api';
import { checkScreen, inBrowser, MARKUP, openSite } from '../testing/browser';
import { download, heading, link, press } from './testing/gestures';

const file = (name: string, content: string | Buffer) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});

async function choose(page: Page, ...files: ReturnType<typeof file>[]) {
  await page.locator('input[type=file]').setInputFiles(files);
  await page.getByText(files[0].name, { exact: true }).waitFor();
}

inBrowser('a designer’s work', () => {
  let site: Awaited<ReturnType<typeof openSite>>;
  beforeAll(async () => void (site = await openSite()), 120_000);
  afterEach(() => Promise.all(windows.splice(0).map((page) => page.context().close())));
  const windows: Page[] = [];
  const visit: typeof site.visit = async (role, language) => {
    const page = await site.visit(role, language);
    windows.push(page);
    return page;
  };
  const as = (role: string) => site.api.as(`demo-${role}`);

  async function submitted() {
    const submissionId = await as('designer').open(example('kamloops-two-storey'));
    await as('designer').must('submitForReview', { submissionId, revision: 1, certified: true });
    await as('designer').endedRun(submissionId);
    return submissionId;
  }

  it('gets past a bad file in the same draft, applies a package, submits, and finds the file again', async () => {
    const page = await visit('designer');
    const house = example('prince-george-bungalow');
    await page.goto('/submissions/new');
    await page.getByLabel(START.en.name).fill(`Zinnia ${MARKUP}`);
    await page.getByLabel(START.en.jurisdiction).selectOption('demo-town');
    await press(page, START.en.create);
    await page.getByText(START.en.noFile).waitFor();
    await choose(
      page,
      file('house.yaml', String(house).replace('bedrooms: 3', 'bedrooms: many').replace('storeys: 1', 'storeys: -1')),
    );
    await press(page, START.en.create);
    await page.getByText(START.en.kept).waitFor();
    expect(await page.getByRole('alert').getByRole('listitem').allTextContents()).toEqual([
      expect.stringContaining('bedrooms'),
      expect.stringContaining('storeys'),
    ]);
    await checkScreen(page, 'new-submission');
    await press(page, FILE_DROP.en.remove('house.yaml'));
    await choose(page, file('house.yaml', house));
    await press(page, START.en.create);

    await heading(page, STEPS.en.fix);
    await page.getByText('Not given, so a default').click();
    await checkScreen(page, 'overview-failing');
    await press(page, ADVICE.en.apply(1));
    await heading(page, STEPS.en.submit);
    await press(page, ACTIONS.en.submit);
    await page.getByLabel(ACTIONS.en.certify(2)).check();
    await checkScreen(page, 'certify');
    await press(page, ACTIONS.en.confirmSubmit);
    await heading(page, STEPS.en.wait);

    await page.goto(`${page.url()}/files`);
    expect(await download(link(page, FILES.en.fileOf('YAML', 1)))).toEqual(house);
    await page.goto('/submissions');
    await checkScreen(page, 'submissions');
    await page.getByLabel(LIST.en.search).fill('zinn');
    await page.getByRole('region', { name: LIST.en.drafts }).getByText(LIST.en.noMatch).waitFor();
    await page.getByRole('region', { name: LIST.en.waiting }).getByText(`Zinnia ${MARKUP}`).waitFor();
    expect(page.url()).toContain('search=zinn');
  }, 120_000);

  it('starts from a template, uploads two units as one building, and withdraws, in French', async () => {
    const page = await visit('designer', 'fr');
    await page.goto('/submissions/new');
    await page.getByLabel(START.fr.name).fill(MARKUP);
    await page.getByLabel(START.fr.jurisdiction).selectOption('demo-town');
    await page.getByLabel(START.fr.fromTemplate).check();
    await page.getByLabel(START.fr.victoria).check();
    await press(page, START.fr.create);
    await heading(page, STEPS.fr.submit);
    const id = page.url().split('/').at(-1)!;
    await press(page, START.fr.upload);
    await choose(page, ...['a.yaml', 'b.yaml'].map((name) => file(name, example('victoria-heat-pump'))));
    await page.getByLabel(START.fr.note).fill(MARKUP);
    await checkScreen(page, 'upload-revision-fr');
    await press(page, START.fr.import);
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
    await press(page, ACTIONS.fr.withdraw);
    await page.getByLabel(ACTIONS.fr.withdrawReason).fill(MARKUP);
    await press(page, ACTIONS.fr.confirmWithdraw);
    await page.getByText(OVERVIEW.fr.reason(MARKUP)).waitFor();
    expect(await as('designer').submission(id, 'status design')).toMatchObject({
      status: 'WITHDRAWN',
      design: { parts: [expect.anything()] },
    });
  }, 120_000);

  it('answers a pinned request, and never sees a draft or an internal note', async () => {
    const words = DISCUSSION.en;
    const id = await submitted();
    const [official, designer] = await Promise.all([visit('official'), visit('designer', 'fr')]);
    await official.goto(`/submissions/${id}/discussion?element=living-room`);
    await official.getByRole('radio', { name: words.note }).check();
    await official.getByLabel(words.message).fill(`Private ${MARKUP}`);
    await press(official, words.addNote);
    await heading(official, words.notes);
    await official.getByRole('radio', { name: words.REQUEST }).check();
    await official.getByLabel(words.message).fill(`Label? ${MARKUP}`);
    await press(official, words.saveDraft);
    await heading(official, words.drafts);
    await checkScreen(official, 'discussion-official');

    await designer.goto(`/submissions/${id}/discussion`);
    await designer.getByText(DISCUSSION.fr.noThreads).waitFor();
    expect(await designer.locator('main').textContent()).not.toMatch(/Private|Label\?/);
    await press(official, words.publish);
    await designer.getByLabel(DISCUSSION.fr.reply).fill(`Voici ${MARKUP}`);
    await press(designer, DISCUSSION.fr.sendReply);
    await official.getByText(`Voici ${MARKUP}`).waitFor();
    expect(await designer.getByRole('button', { name: DISCUSSION.fr.resolve }).count()).toBe(0);
    await checkScreen(designer, 'discussion-designer-fr');
    await press(official, words.resolve);
    await designer.getByText(/Réglé$/).waitFor();
    expect((await as('official').submission(id, 'threads { kind element }')).threads).toEqual([
      { kind: 'REQUEST', element: 'living-room' },
    ]);

    const auditor = await visit('auditor');
    await auditor.goto(`/submissions/${id}/discussion`);
    await auditor.getByText(`Private ${MARKUP}`).waitFor();
    expect(await auditor.locator('main').locator('button, textarea').count()).toBe(0);
  }, 120_000);

  it('keeps the receipt, attaches a drawing, files the as-built with a decimal comma, then amends', async () => {
    const id = await submitted();
    expect(await as('official').review(id)).toMatchObject({ status: 'APPROVED' });
    const page = await visit('designer', 'fr');
    await page.goto(`/submissions/${id}`);
    await heading(page, STEPS.fr.build);
    await checkScreen(page, 'overview-approved-fr');
    const { decision } = await as('designer').submission(id, 'decision { verificationCode }');
    expect(String(await download(link(page, HISTORY.fr.receipt)))).toContain(decision.verificationCode);
    await press(page, ACTIONS.fr.asBuilt);
    await page.getByLabel(ACTIONS.fr.ach50).fill(MARKUP);
    await choose(page, file('essai.pdf', '%PDF-1.7 test'));
    await page.getByLabel(ACTIONS.fr.certifyAsBuilt).check();
    await press(page, ACTIONS.fr.confirmAsBuilt);
    await page.getByText(ACTIONS.fr.notANumber).waitFor();
    await checkScreen(page, 'as-built-fr');
    await page.getByLabel(ACTIONS.fr.ach50).fill('1,8');
    await press(page, ACTIONS.fr.confirmAsBuilt);
    await heading(page, STEPS.fr.wait);
    const { asBuilt, attachments } = await as('designer').submission(
      id,
      'asBuilt { ach50 attachmentIds } attachments { id }',
    );
    expect(asBuilt).toEqual({ ach50: 1.8, attachmentIds: [attachments[0].id] });

    await press(page, ACTIONS.fr.amend);
    await page.getByLabel(ACTIONS.fr.amendReason).fill(MARKUP);
    await press(page, ACTIONS.fr.confirmAmend);
    await page.getByRole('button', { name: START.fr.upload }).waitFor();
    await page.goto(`/submissions/${id}/files`);
    await press(page, FILES.fr.attach);
    await choose(page, file('<img src=x>.pdf', '%PDF-1.7 plan'));
    await press(page, FILES.fr.confirmAttach);
    expect(String(await download(link(page, '<img src=x>.pdf')))).toBe('%PDF-1.7 plan');
    await checkScreen(page, 'files-fr');
  }, 120_000);
});
