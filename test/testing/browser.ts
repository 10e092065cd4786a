import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { chromium, type Browser, type Page } from 'playwright-core';
import { cleanups, emptyDatabase, serve } from './processes';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const executablePath = [
  process.env.LINTEL_BROWSER ?? '',
  ...(process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name))),
].find(existsSync);

if (!executablePath) {
  const message = 'No Chromium was found on PATH or in LINTEL_BROWSER';
  if (process.env.LINTEL_REQUIRE_BROWSER) throw new Error(message);
  process.stderr.write(`${message}, so the browser tests are skipped.\n`);
}

export const inBrowser = executablePath ? describe : describe.skip;

/** Typed into text fields. It must come back as text. */
export const MARKUP = '<img src=x onerror=alert(1)><b>é</b>';

export type DemoRole = 'designer' | 'official' | 'auditor' | 'administrator';

// Chromium heeds only the last --disable-features, so Playwright's own list comes first.
const FEATURES_OFF = `AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose HttpsUpgrades
  HttpsFirstBalancedModeAutoEnable LensOverlay MediaRouter PaintHolding SuppressFullscreenFromUnfocusedView
  ThirdPartyStoragePartitioning AvoidCorsURLLoaderRestartOnRedirect OptimizationHints NetworkTimeServiceQuerying
  AimEnabled PreconnectToSearch`.split(/\s+/);
// Each window would otherwise load the pages of an address bar that nobody sees, at over a second of CPU.
FEATURES_OFF.push('WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup');
FEATURES_OFF.push('InitialWebUI', 'WebUIReloadButton', 'PreloadTopChromeWebUI', 'SpareRendererForSitePerProcess');
const args = ['--disable-gpu', '--disable-quic', `--disable-features=${FEATURES_OFF.join()}`];

const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');

const faults = new WeakMap<Page, string[]>();

/** A demo server and a browser, both ended with the test file. */
export async function openSite(env: Record<string, string> = {}) {
  const [{ api }, browser] = await Promise.all([
    serve(['--demo'], { DATABASE_URL: await emptyDatabase(), ...env }),
    chromium.launch({ executablePath, args }),
  ]);
  cleanups.push(() => browser.close());
  return {
    api,
    url: api.url,
    visit: (role?: DemoRole, language: 'en' | 'fr' = 'en') => visit(browser, api.url, role, language),
  };
}

/** A window of its own, signed in if a role is given, and not yet on any page. */
async function visit(browser: Browser, url: string, role: DemoRole | undefined, language: string): Promise<Page> {
  const context = await browser.newContext({
    baseURL: url,
    locale: `${language}-CA`,
    viewport: { width: 1280, height: 900 },
    reducedMotion: 'reduce',
  });
  context.setDefaultTimeout(30_000);
  if (role) await context.request.post('/auth/demo', { data: { role, cookie: true } });
  const page = await context.newPage();
  const found: string[] = [];
  faults.set(page, found);
  page.on('pageerror', (error) => found.push(error.message));
  page.on('dialog', (dialog) => {
    if (dialog.type() === 'alert') found.push('markup ran as a script');
    void dialog.accept();
  });
  page.on('console', (entry) => /Content Security Policy/.test(entry.text()) && found.push(entry.text()));
  page.on(
    'request',
    (request) => /^http/.test(request.url()) && !request.url().startsWith(url) && found.push(request.url()),
  );
  return page;
}

/**
 * Holds the screen to WCAG 2.1 AA, tablet width, the content security policy and no script error.
 * With LINTEL_SCREENSHOTS set to a folder, it also saves a picture there.
 */
export async function checkScreen(page: Page, name: string): Promise<void> {
  await page.locator('h1').waitFor();
  await page.waitForFunction(() => !document.querySelector('[data-waiting]'));
  const folder = process.env.LINTEL_SCREENSHOTS;
  if (folder) {
    mkdirSync(folder, { recursive: true });
    await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true, caret: 'initial' });
  }
  const violations = await findViolations(page);
  const size = page.viewportSize()!;
  await page.setViewportSize({ width: 768, height: size.height });
  const overflows = await page.evaluate(() => document.documentElement.scrollWidth > window.innerWidth);
  await page.setViewportSize(size);
  const injected = await page.locator('img[src=x]').count();
  expect({ name, violations, overflows, injected, faults: faults.get(page) }).toEqual({
    name,
    violations: [],
    overflows: false,
    injected: 0,
    faults: [],
  });
}

async function findViolations(page: Page): Promise<string[]> {
  // AxeBuilder would send and compile all of axe twice for each screen. Once for each document is enough.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${AXE};undefined`);
  const { violations } = await new AxeBuilder({ page, axeSource: 'undefined' })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
    .analyze();
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html.slice(0, 200)}`);
}
