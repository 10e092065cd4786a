import type { Page } from 'playwright-core';
import { TRY_AS } from '../../apps/web/src/account/welcome.texts';
import { AUDIT } from '../../apps/web/src/audit/audit.texts';
import { EVENTS } from '../../apps/web/src/audit/events.texts';
import { HISTORY } from '../../apps/web/src/audit/history.texts';
import { VERIFY } from '../../apps/web/src/audit/verify.texts';
import { ACTIONS } from '../../apps/web/src/designer/actions.texts';
import { OVERVIEW, STEPS } from '../../apps/web/src/designer/overview.texts';
import { LIST, START } from '../../apps/web/src/designer/start.texts';
import { DISCUSSION } from '../../apps/web/src/discussion/discussion.texts';
import { FILES } from '../../apps/web/src/discussion/files.texts';
import { EDITOR } from '../../apps/web/src/editor/editor.texts';
import { fieldLabel, groupName } from '../../apps/web/src/editor/names';
import { QUEUE } from '../../apps/web/src/queue/queue.texts';
import { CHANGES } from '../../apps/web/src/results/changes.texts';
import { RESULTS } from '../../apps/web/src/results/results.texts';
import { REVIEW } from '../../apps/web/src/review/review.texts';
import { OUTCOMES, STATUSES } from '../../apps/web/src/shared/common.texts';
import { FILE_DROP } from '../../apps/web/src/shared/file-drop.texts';
import { SHELL } from '../../apps/web/src/shell/shell.texts';
import { sampleHot2000 } from '../../libs/formats/src/testing/sample-hot2000';
import { example } from '../testing/api';
import { checkScreen, inBrowser, MARKUP, openSite } from '../testing/browser';
import { button, byKeyboard, download, drop, heading, link, press } from './testing/gestures';

/** Says which field it was typed into, so that it can be found again. */
const typed = (what: string) => `${what} ${MARKUP}`;

inBrowser('a permit’s journey, through the pages alone', () => {
  let site: Awaited<ReturnType<typeof openSite>>;
  beforeAll(async () => void (site = await openSite()), 120_000);

  it.each(['en', 'fr'] as const)(
    'goes from a dropped file to a verified approval (%s)',
    async (language) => {
      const [shell, start, steps, actions] = [SHELL[language], START[language], STEPS[language], ACTIONS[language]];
      const [editor, files, discussion] = [EDITOR[language], FILES[language], DISCUSSION[language]];
      const [queue, review, history] = [QUEUE[language], REVIEW[language], HISTORY[language]];
      const title = typed(`Zinnia-${language}`);

      async function arrive(role?: keyof typeof TRY_AS.en) {
        const page = await site.visit(undefined, language);
        await page.goto('/');
        if (role) await press(page, TRY_AS[language][role]);
        return page;
      }
      const tab = (page: Page, name: string) => link(page.getByRole('navigation', { name: shell.sections }), name);
      const shows = (page: Page, text: string) => page.getByText(text).first().waitFor();
      async function confirm(page: Page, name: string) {
        await press(page.getByRole('dialog'), name);
        await page.getByRole('dialog').waitFor({ state: 'detached' });
      }
      const field = (page: Page, name: string, row?: string) =>
        page.getByLabel(fieldLabel(name, language, 'metric') + (row ? `, ${row}` : ''), { exact: true });
      async function save(page: Page, revision: number) {
        await press(page, editor.save);
        await shows(page, editor.saved(revision));
        await shows(page, editor.ofRecord);
      }

      // The designer brings a HOT2000 file, then replaces it.
      const designer = await arrive('DESIGNER');
      await link(designer, LIST[language].add).first().click();
      await designer.getByLabel(start.name).fill(title);
      await designer.getByLabel(start.jurisdiction).selectOption('demo-town');
      await drop(designer.getByText(FILE_DROP[language].drop), 'house.h2k', sampleHot2000());
      await press(designer, start.create);
      await press(designer, start.upload);
      await drop(designer.getByText(FILE_DROP[language].drop), 'house.yaml', String(example('kamloops-two-storey')));
      await designer.getByLabel(start.note).fill(typed('Change'));
      await confirm(designer, start.import);

      // Step 3 allows 2.5 air changes an hour, and the verdict follows before anything is saved.
      await tab(designer, shell.design).click();
      const verdict = (outcome: keyof typeof OUTCOMES.en) =>
        designer
          .getByRole('complementary', { name: editor.verdict })
          .getByRole('status')
          .getByText(new RegExp(`^. ${OUTCOMES[language][outcome]}$`))
          .waitFor();
      await verdict('COMPLIES');
      await press(designer, groupName('airtightness', language));
      await field(designer, 'ach50').fill('9');
      await verdict('DOES_NOT_COMPLY');
      await field(designer, 'ach50').fill((1.5).toLocaleString(language));
      await verdict('COMPLIES');
      await save(designer, 3);

      await tab(designer, shell.files).click();
      await press(designer, files.attach);
      await drop(designer.getByText(FILE_DROP[language].drop), '<img src=x>.pdf', '%PDF-1.7 plan');
      await confirm(designer, files.confirmAttach);
      await tab(designer, shell.overview).click();
      await heading(designer, steps.submit);
      await press(designer, actions.submit);
      await designer.getByLabel(actions.certify(3)).check();
      await confirm(designer, actions.confirmSubmit);
      await heading(designer, steps.wait);

      // The official takes it and sends it back, by keyboard alone.
      const official = await arrive('OFFICIAL');
      await byKeyboard(official.getByRole('searchbox'), 'Home');
      await official.keyboard.insertText(title);
      await byKeyboard(button(official, queue.about(queue.take, title)));
      await button(official, queue.about(queue.release, title)).waitFor();
      await byKeyboard(link(official, title));
      await byKeyboard(button(official, review.requestRevisions));
      await official.locator('textarea:focus').waitFor();
      await official.keyboard.insertText(typed('Request'));
      await byKeyboard(button(official, review.sendToFirm));
      await shows(official, review.withFirm);

      // The designer's page has followed. They answer, revise and resubmit.
      await link(designer, OVERVIEW[language].answerAll).click();
      await designer.getByRole('article').getByText(typed('Request')).waitFor();
      await designer.getByLabel(discussion.reply).fill(typed('Reply'));
      await press(designer, discussion.sendReply);
      await designer.getByRole('article').getByRole('paragraph').getByText(typed('Reply')).waitFor();
      await tab(designer, shell.design).click();
      await press(designer, groupName('walls', language));
      await field(designer, 'rsi', 'south').fill('5');
      await press(designer, editor.details('south'));
      await field(designer, 'label').fill(typed('Wall'));
      await save(designer, 4);
      await tab(designer, shell.overview).click();
      await heading(designer, steps.submit);
      await press(designer, actions.submit);
      await designer.getByLabel(actions.certify(4)).check();
      await confirm(designer, actions.confirmSubmit);

      // So has the official's, without a reload.
      await shows(official, STATUSES[language].RESUBMITTED);
      const changes = official.getByRole('region', { name: CHANGES[language].title(3) });
      await changes.getByRole('row', { name: language === 'en' ? /3\.9 → 5/ : /3,9 → 5/ }).waitFor();
      expect(await button(official, review.approve).isDisabled()).toBe(true);
      await link(official, review.seeRequests).click();
      await shows(official, typed('Reply'));
      await press(official, discussion.resolve);
      await button(official, discussion.reopen).waitFor();
      await tab(official, shell.files).click();
      expect(String(await download(link(official, '<img src=x>.pdf')))).toBe('%PDF-1.7 plan');
      await tab(official, shell.review).click();
      const warnings = official.getByRole('region', { name: RESULTS[language].warnings }).getByRole('listitem');
      await warnings.first().waitFor();
      for (const warning of await warnings.all()) {
        await warning.getByRole('button', { name: `${review.accept} (` }).click();
        await official.getByRole('dialog').getByLabel(review.reason).fill(typed('Reason'));
        await confirm(official, review.accept);
        await warning.getByText(typed('Reason')).waitFor();
      }
      await press(official, review.approve);
      await official.getByRole('dialog').getByLabel(review.conditions).fill(typed('Condition'));
      await official.getByRole('dialog').getByLabel(review.note).fill(typed('Note'));
      await confirm(official, review.approve);
      await link(official, review.verify).first().waitFor();
      const report = link(official, RESULTS[language][language === 'en' ? 'english' : 'french']).first();
      expect(await report.getAttribute('href')).toContain(`/decisions/1?lang=${language}`);
      expect(String(await download(report))).toMatch(/^%PDF-/);
      await heading(designer, steps.build);
      await shows(designer, typed('Condition'));

      // The auditor finds the decision, goes back to the day it was sent back, and replays it.
      const auditor = await arrive('AUDITOR');
      await auditor.getByLabel(AUDIT[language].search).fill(title);
      await link(auditor, title).click();
      await shows(auditor, typed('Note'));
      await auditor.getByRole('link', { name: EVENTS[language].RevisionsRequested(3) }).click();
      const then = auditor.getByRole('region', { name: history.then });
      await then.getByRole('definition').getByText(STATUSES[language].REVISIONS_REQUESTED).waitFor();
      await press(auditor, history.replay);
      await shows(auditor, history.IDENTICAL);
      const code = await auditor.locator('main a[href^="/verify/"]').innerText();

      // Anyone can check its code.
      const visitor = await arrive();
      await link(visitor, shell.verify).first().click();
      for (const [text, answer] of [
        [MARKUP, VERIFY[language].unknown],
        [code, VERIFY[language].stands],
      ]) {
        await visitor.getByLabel(VERIFY[language].code).fill(text);
        await press(visitor, VERIFY[language].verify);
        await shows(visitor, answer);
      }

      for (const [who, page] of Object.entries({ designer, official, auditor, visitor })) {
        expect(await page.getAttribute('html', 'lang')).toBe(`${language}-CA`);
        await checkScreen(page, `journey-${who}-${language}`);
        await page.context().close();
      }
    },
    300_000,
  );
});
