import { checkScreen, inBrowser, openSite } from '../testing/browser';

inBrowser('the frame of the web app', () => {
  let site: Awaited<ReturnType<typeof openSite>>;
  beforeAll(async () => void (site = await openSite()), 120_000);

  it('needs under 300 KB of gzipped script for its first screen, under a strict policy', async () => {
    const page = await site.visit();
    const sizes: Promise<number>[] = [];
    page.on('response', (response) => {
      if (response.url().endsWith('.js'))
        sizes.push(
          response
            .request()
            .sizes()
            .then((size) => size.responseBodySize),
        );
    });
    const response = await page.goto('/', { waitUntil: 'networkidle' });
    expect(response!.headers()['content-security-policy']).toMatch(
      /^default-src 'none'; script-src 'self';(?!.*unsafe)/,
    );
    expect(sizes.length).toBeGreaterThan(0);
    expect((await Promise.all(sizes)).reduce((sum, size) => sum + size)).toBeLessThan(300_000);
  });

  it('sends a visitor to sign in, and remembers where they were going', async () => {
    const page = await site.visit();
    await page.goto('/submissions/lot-1/design');
    await page.waitForURL('/sign-in?returnTo=%2Fsubmissions%2Flot-1%2Fdesign');
  });

  it('says that a submission is not there, in the language chosen, also after a reload', async () => {
    const page = await site.visit('designer');
    await page.goto('/submissions/none');
    await page.getByRole('button', { name: 'Français' }).click();
    await page.reload();
    await checkScreen(page, 'not-found');
    expect([await page.locator('h1').textContent(), await page.getAttribute('html', 'lang')]).toEqual([
      'Cette page n’existe pas',
      'fr-CA',
    ]);
  });

  it('ignores the session cookie on a request from another site', async () => {
    const { request } = (await site.visit('designer')).context();
    const ask = async (headers: Record<string, string>) =>
      (await request.post('/graphql', { data: { query: '{ me { email } }' }, headers })).status();
    expect([await ask({ Origin: site.url }), await ask({ Origin: 'http://localhost:1' })]).toEqual([200, 401]);
  });
});
