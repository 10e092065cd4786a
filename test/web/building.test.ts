import { editionName, label } from '@lintel/messages';
import type { Page } from 'playwright-core';
import { REQUIREMENTS } from '../../apps/web/src/admin/jurisdiction.texts';
import { COMPARE } from '../../apps/web/src/compare/compare.texts';
import { ACTIONS } from '../../apps/web/src/designer/actions.texts';
import { BUILDING_ACTIONS, FACTS } from '../../apps/web/src/designer/building.texts';
import { START } from '../../apps/web/src/designer/start.texts';
import { BLOCKS } from '../../apps/web/src/editor/blocks.texts';
import { EDITOR } from '../../apps/web/src/editor/editor.texts';
import { PICTURE, VIEWS } from '../../apps/web/src/picture/picture.texts';
import { BUILDING_RESULTS } from '../../apps/web/src/results/building.texts';
import { RESULTS } from '../../apps/web/src/results/results.texts';
import { REVIEW } from '../../apps/web/src/review/review.texts';
import { COMMON } from '../../apps/web/src/shared/common.texts';
import { SHELL } from '../../apps/web/src/shell/shell.texts';
import { checkScreen, inBrowser, MARKUP, openSite } from '../testing/browser';
import { heading, link, press } from './testing/gestures';

const [start, facts, blocks, editor] = [START.en, FACTS.en, BLOCKS.en, EDITOR.en];
const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });
async function confirm(page: Page, name: string) {
  await press(page.getByRole('dialog'), name);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

inBrowser('a large building', () => {
  it('goes from a few facts to an approval', async () => {
    const site = await openSite();
    const [designer, official] = ['designer', 'official'].map((role) => site.api.as(`demo-${role}`));

    const admin = await site.visit('administrator');
    await admin.goto('/admin/demo-town/requirements');
    await press(admin, REQUIREMENTS.en.changeBuildings);
    await admin.getByRole('checkbox', { name: /^Prescriptive/ }).check();
    await checkScreen(admin, 'building-requirements');
    await confirm(admin, COMMON.en.save);
    await admin
      .getByRole('region', { name: REQUIREMENTS.en.buildings })
      .getByText(REQUIREMENTS.en.current, { exact: false })
      .last()
      .waitFor();
    await admin.close();

    const page = await site.visit('designer');
    await page.goto('/submissions/new');
    await page.getByLabel(start.name).fill(MARKUP);
    await page.getByLabel(start.jurisdiction).selectOption('demo-town');
    await field(page, start.fromFacts).check();
    await field(page, facts.location).fill('Ottawa, ON');
    await field(page, facts.type).selectOption('office');
    await field(page, `${facts.lengthM} (m)`).fill('100 ft');
    await field(page, `${facts.widthM} (m)`).fill(MARKUP);
    await field(page, facts.storeys).fill('1');
    await press(page, start.create);
    await page.getByText(start.factsWrong).waitFor();
    await checkScreen(page, 'building-facts');
    await field(page, `${facts.widthM} (m)`).fill('18');
    await press(page, start.create);

    // What is still to supply leads to an edit of all the blocks that lack it.
    await press(page, blocks.gap(blocks.lighting, 5));
    const id = /submissions\/([^/]+)/.exec(page.url())![1];
    await field(page, `${blocks.newValue} (W/m²)`).fill('0.5 W/ft²');
    await checkScreen(page, 'building-blocks');
    await press(page, blocks.applyTo(5));
    await page.getByText(blocks.changed(5)).waitFor();

    // The picture opens a block, and a problem leads back to its field.
    await page.locator('[data-block=ground-core]').click();
    await field(page, 'Description').fill(MARKUP);
    await field(page, 'Number of copies').fill('0');
    await press(page, 'Assemblies');
    await press(page, 'Blocks › ground-core › Number of copies');
    await page.locator('input[aria-invalid=true]:focus').fill('');
    await press(page, editor.details('ground-core-space'));
    await checkScreen(page, 'building-block');

    await press(page, 'Assemblies');
    await field(page, 'Identifier, wall').fill('brick');
    await press(page, editor.details('brick'));
    await page.getByText(blocks.usedBy(4)).first().waitFor();
    await checkScreen(page, 'building-assemblies');

    await press(page, 'Schedules');
    await press(page, editor.add('Schedules'));
    await page.getByLabel('Based on').selectOption('A');
    await press(page, editor.add('Heating'));
    await field(page, blocks.hour(0)).first().fill('20');
    for (const i of [0, 1]) await page.getByRole('button', { name: blocks.likeWeekday }).nth(i).click();
    await checkScreen(page, 'building-schedule');

    // Each declaration that the verdict lacks is one click away.
    await page.locator('[data-result-hash]').waitFor({ timeout: 90_000 });
    const links = page.getByRole('button', { name: blocks.goTo });
    expect(await links.count()).toBe(3);
    // From the last, so that no step waits for a new verdict.
    for (const i of [2, 1, 0]) {
      await links.nth(i).click();
      await page
        .locator('select:focus')
        .filter({ has: page.locator('option[value=""]:checked') })
        .selectOption('true');
    }
    await page.locator('[data-result-hash]').waitFor({ timeout: 90_000 });
    await checkScreen(page, 'building-declarations');

    const preview = await page.locator('[data-result-hash]').getAttribute('data-result-hash');
    await press(page, editor.save);
    await page.getByText(editor.saved(2)).waitFor();
    const { design } = await designer.submission(id, 'design');
    expect(design.blocks.map(({ spaces }: any) => spaces[0].lighting.densityWPerM2.toFixed(2))).toEqual(
      Array(5).fill('5.38'),
    );
    expect(design.blocks[0].surfaces[0]).toMatchObject({ assembly: 'brick', outline: expect.any(Array) });
    expect(design.schedules[0].heating.sunday).toEqual(Array(24).fill(20));
    let run = await designer.endedRun(id, 1);
    expect(run).toMatchObject({ outcome: 'COMPLIES', resultHash: preview });

    // The jurisdiction allows a second path, and the designer tries it.
    await link(page, SHELL.en.overview).click();
    for (const [i, name] of [/^Prescriptive/, /^Performance/].entries()) {
      await page.getByRole('radio', { name }).click();
      await page.getByRole('radio', { name, checked: true }).waitFor();
      run = await designer.endedRun(id, 2 + i);
      expect(run.resultHash === preview).toBe(i === 1);
    }

    await designer.must('submitForReview', { submissionId: id, revision: 2, certified: true });
    for (const { fingerprint } of run.warnings) {
      await official.must('acceptWarning', { submissionId: id, fingerprint, reason: 'As drawn.' });
    }

    // The official, in French, sees both buildings and why the reference has its system.
    const [results, picture] = [BUILDING_RESULTS.fr, PICTURE.fr];
    const review = await site.visit('official', 'fr');
    await review.goto(`/submissions/${id}`);
    await heading(review, results.systems);
    await field(review, picture.colourBy).selectOption('unmet');
    await press(review, picture.turnRight);
    await review.getByText(picture.seenFrom(VIEWS.fr.S)).waitFor();
    await review.locator('[data-block=ground-core]').click();
    const rows = review.getByRole('group', { name: results.blocks, exact: true }).locator('tbody tr');
    expect(await rows.allInnerTexts()).toEqual([expect.stringContaining(MARKUP)]);
    const selection = label('sheet', 'necb-system-selection', 'fr');
    await review.getByText(selection).click();
    await review.getByRole('group', { name: selection }).waitFor();
    const inputs = review.getByRole('region', { name: RESULTS.fr.inputs });
    await inputs.getByRole('searchbox').fill('ground-front-space 8.4.4.6');
    await inputs.getByText(RESULTS.fr.differing(1, 2)).click();
    // 116.91 m² at the 9.7 W/m² of an office (Table 4.2.1.5).
    await inputs.getByRole('button', { name: /^1\s134/ }).click();
    await checkScreen(review, 'building-review');
    await press(review, REVIEW.fr.approve);
    await confirm(review, REVIEW.fr.approve);

    // Side by side, the required edition gives the result of record.
    await link(review, SHELL.fr.compare).click();
    for (const code of ['necb-2011', 'necb-2020']) await field(review, editionName(code, 'fr')).click();
    const compared = review.getByRole('group', { name: COMPARE.fr.title });
    await compared.getByText(editionName('necb-2020', 'fr')).waitFor();
    expect(await compared.locator('[data-compared-hash]').first().getAttribute('data-compared-hash')).toBe(preview);
    expect(new URL(review.url()).searchParams.get('compare')).toBe('necb-2011,necb-2020');
    await checkScreen(review, 'building-editions');

    // A building's as-built has no blower door test.
    await press(page, ACTIONS.en.asBuilt);
    await page.getByLabel(BUILDING_ACTIONS.en.certifyAsBuilt).check();
    expect(await page.getByLabel(ACTIONS.en.ach50).count()).toBe(0);
    await confirm(page, ACTIONS.en.confirmAsBuilt);
    expect(await official.submission(id, 'stage approvalInForce { revision }')).toEqual({
      stage: 'AS_BUILT',
      approvalInForce: { revision: 2 },
    });
  }, 300_000);
});
