import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../playground/test/chromium.js';
import { versionOneLink } from '../../playground/test/expected.js';
import { serveSite } from '../../playground/test/site.js';
import { brokenLinks } from '../src/links.js';
import { manualSidebar } from '../src/navigation.js';
import { pagePaths, relink, root, sitePathOf } from '../src/pages.js';

const folder = mkdtempSync(join(tmpdir(), 'pluckmap-site-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('a link to a missing page, anchor or picture is found', () => {
  const broken = join(folder, 'broken');
  mkdirSync(broken);
  const links = ['#here', '#gone', '/base/', 'gone.html', '/outside.html', 'https://example.com/'];
  const anchors = links.map((link) => `<a href="${link}">`).join('');
  writeFileSync(join(broken, 'index.html'), `<h1 id="here">${anchors}<img src="gone.png">`);
  expect(brokenLinks(broken, '/base/')).toEqual(
    ['#gone', 'gone.html', '/outside.html', 'gone.png'].map((link) => `index.html: ${link}`),
  );
});

test('a link goes to the page on the site, or else to the source', () => {
  const markdown = '[a](../examples) [`b`](types.md#x) [c](db.ts) `[d](e)`';
  expect(relink('docs/sql.md', markdown, 'https://example.com').text).toBe(
    '[a](/examples/index.md) [`b`](/docs/types.md#x) [c](https://example.com/docs/db.ts) `[d](e)`',
  );
  expect(relink('docs/sql.md', '[c](db.ts)', undefined).text).toBe('c');
});

test("the manual's contents list every page", () => {
  const listed = manualSidebar().flatMap(({ items }) => items.map(({ link }) => link));
  const pages = pagePaths().filter((path) => path.startsWith('docs/') && path !== 'docs/README.md');
  expect(pages.filter((path) => !listed.includes(`/${sitePathOf(path)}`))).toEqual([]);
});

describe('the built site', { timeout: 200_000 }, () => {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  let site: Awaited<ReturnType<typeof serveSite>>;

  // The build fails on a broken link.
  beforeAll(async () => {
    const out = join(folder, 'site');
    const args = ['--import=tsx', 'apps/site/src/build.ts', '--out', out, '--base', '/any/base/'];
    await promisify(execFile)(process.execPath, args, { cwd: root, env: { ...process.env, NODE_ENV: 'production' } });
    [browser, site] = await Promise.all([launchChromium(), serveSite(out)]);
  }, 600_000);

  afterAll(async () => {
    await browser?.close();
    site?.close();
  });

  async function open(path, width = 1280) {
    const page = await browser.newPage({ viewport: { width, height: 900 } });
    const faults = [];
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'request',
      (request) => /^https?:/.test(request.url()) && !request.url().startsWith(site.url) && faults.push(request.url()),
    );
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(site.url + path, { waitUntil: 'networkidle' });
    return page;
  }

  test('search finds a recipe and an entry of the reference', async () => {
    const page = await open('');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('NotFoundError');
    await page.locator('.results a[href*="recipes/detail-endpoint"]').first().waitFor();
    await page.locator('.results a[href$="reference/core.html#notfounderror"]').click();
    await page.waitForURL(/reference\/core/);
    expect(await page.locator('#notfounderror').innerText()).toContain('NotFoundError');
  });

  test.each(['', 'docs/lists.html', 'docs/performance.html', 'reference/core.html'])(
    '/%s fits a phone',
    async (path) => {
      const page = await open(path, 375);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    },
  );

  test('a released playground link opens the playground', async () => {
    const page = await open(versionOneLink);
    await page.getByRole('region', { name: 'Result', exact: true }).getByText('¡Olé!').first().waitFor();
    expect(page.url().startsWith(`${site.url}playground/#v1=`)).toBe(true);
  });
});
