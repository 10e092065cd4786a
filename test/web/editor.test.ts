import type { Page } from 'playwright-core';
import { EDITOR } from '../../apps/web/src/editor/editor.texts';
import { smallHouse } from '../../libs/design/src/testing/small-house';
import { sampleEpw } from '../../libs/formats/src/testing/sample-epw';
import { base64, example, type Api } from '../testing/api';
import { checkScreen, inBrowser, MARKUP, openSite } from '../testing/browser';
import { press } from './testing/gestures';

const { en, fr } = EDITOR;
jest.setTimeout(120_000);

inBrowser('the design editor', () => {
  let site: Awaited<ReturnType<typeof openSite>>;
  let designer: Api;
  beforeAll(async () => {
    site = await openSite();
    designer = site.api.as('demo-designer');
  });

  const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });
  const stored = async (id: string) => (await designer.submission(id, 'design')).design;
  async function save(page: Page, revision: number, words = en) {
    await press(page, words.save);
    await page.getByText(words.saved(revision)).waitFor();
  }

  it('previews the very result that the server records, on estimated and on installed weather', async () => {
    const id = await designer.open(JSON.stringify(smallHouse()));
    const page = await site.visit('designer');
    const preview = () => page.locator('[data-result-hash]').getAttribute('data-result-hash');
    await page.goto(`/submissions/${id}/design?element=south`);
    const first = await preview();
    expect(first).toBe((await designer.endedRun(id)).resultHash);

    await field(page, 'Effective RSI, south').fill('R-22');
    await field(page, 'Description').fill(MARKUP);
    await page.reload();
    const second = await preview();
    expect(second).not.toBe(first);
    await field(page, en.units).selectOption('imperial');
    expect(await field(page, 'Effective R, south').inputValue()).toBe('22');
    await press(page, en.details('south'));
    await checkScreen(page, 'editor-walls');
    await save(page, 2);
    expect((await designer.endedRun(id, 1)).resultHash).toBe(second);
    expect((await stored(id)).walls).toEqual([
      { id: 'south', label: MARKUP, facing: 'S', areaM2: 100, rsi: expect.closeTo(3.8744, 4) },
    ]);

    await site.api
      .as('demo-administrator')
      .must('installWeather', { jurisdictionId: 'demo-town', fileBase64: base64(sampleEpw('Hope, BC')) });
    await field(page, 'Area (ft²), south').fill('1100');
    await save(page, 3);
    await page.getByText(en.ofRecord).waitFor();
    const { run } = await designer.submission(id, 'run { revision resultHash weather { kind } }');
    expect(run).toEqual({ revision: 3, resultHash: await preview(), weather: { kind: 'MEASURED' } });
  });

  it('takes a tariff, and shows the cost with the results', async () => {
    const tariffs = [{ fuel: 'electricity', billedIn: 'kWh', energyRates: [{ price: 0.1 }] }];
    const id = await designer.open(JSON.stringify({ ...smallHouse(), tariffs }));
    const page = await site.visit('designer');
    await page.goto(`/submissions/${id}/design`);
    await press(page, 'Tariffs');
    await press(page, en.details('Tariff 1'));
    await page.getByLabel(/^Price \(\$\)/).fill('0.25');
    await checkScreen(page, 'editor-tariffs');
    await save(page, 2);
    await page.goto(`/submissions/${id}/results`);
    await page.getByRole('row', { name: /Electricity \/ Average rate.* 0\.2500/ }).waitFor();
    await checkScreen(page, 'results-cost');
  });

  it('leads to errors, and resolves a collision field by field, in French', async () => {
    const id = await designer.open(JSON.stringify(smallHouse()));
    const page = await site.visit('designer', 'fr');
    await page.goto(`/submissions/${id}/design?section=windows`);
    await press(page, fr.duplicate('window'));
    await field(page, 'Largeur (m), window').fill(MARKUP);
    await checkScreen(page, 'editor-error');
    await press(page, 'Bâtiment');
    await press(page, 'Fenêtres › window › Largeur');
    await page.locator('input[aria-invalid=true]:focus').fill('1,5');

    const patch = [
      { op: 'replace', path: '/windows/0/widthM', value: 1.8 },
      { op: 'replace', path: '/walls/0/rsi', value: 4 },
    ];
    await designer.must('reviseDesign', { submissionId: id, patch });
    await field(page, fr.mine('1,5 m')).check();
    await checkScreen(page, 'editor-collision');
    await press(page, fr.combine);
    await save(page, 3, fr);
    expect(await stored(id)).toMatchObject({
      walls: [{ rsi: 4 }],
      windows: [{ widthM: 1.5 }, { id: 'window-1', widthM: 2 }],
    });
  });

  it('locks what the code fixes, opens a new part, and lets an official only read', async () => {
    const id = await designer.open(example('kamloops-two-storey'));
    const page = await site.visit('designer');
    await page.goto(`/submissions/${id}/design?section=operation`);
    await page.getByText(en.fixedBy('').trim()).first().waitFor();
    expect(await field(page, 'Heating set point (°C)').isEditable()).toBe(false);
    await checkScreen(page, 'editor-locked');
    await press(page, 'Further parts');
    await press(page, en.add('Further parts'));
    await press(page, en.openPart);
    expect(await field(page, 'Bedrooms').inputValue()).toBe('');
    await checkScreen(page, 'editor-part');

    await designer.must('submitForReview', { submissionId: id, revision: 1, certified: true });
    const official = await site.visit('official');
    await official.goto(`/submissions/${id}/design?section=heating`);
    await official.locator('[data-result-hash]').waitFor();
    await checkScreen(official, 'editor-read-only');
    expect(await official.locator('.editor :is(input:not([readonly]), select)').count()).toBe(0);
  });
});
