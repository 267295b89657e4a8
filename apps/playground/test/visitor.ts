import { readFile } from 'node:fs/promises';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';

/** One visit to the playground. It finds things by their roles and names, as a screen reader does. */
export class Visitor {
  readonly page: Page;
  readonly sql: Locator;
  readonly result: Locator;
  readonly requests: string[] = [];
  readonly crashes: string[] = [];

  static async arrive(browser: Browser, url: string, options: BrowserContextOptions = {}): Promise<Visitor> {
    const context = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      reducedMotion: 'reduce',
      ...options,
    });
    context.setDefaultTimeout(150_000);
    const visitor = new Visitor(await context.newPage());
    await visitor.page.goto(url);
    await visitor.settle();
    return visitor;
  }

  constructor(page: Page) {
    this.page = page;
    this.sql = page.getByRole('region', { name: 'SQL', exact: true });
    this.result = page.getByRole('region', { name: 'Result', exact: true });
    page.on('request', (request) => this.requests.push(request.url()));
    page.on('pageerror', (error) => this.crashes.push(error.message));
  }

  async settle(): Promise<void> {
    await this.page.waitForFunction(() => document.querySelector('main').ariaBusy === 'false', null, { polling: 50 });
  }

  /** Picks an ORM, a database or a strategy. */
  async choose(...names: string[]): Promise<void> {
    for (const name of names) await this.page.getByRole('radio', { name, exact: true }).check();
    await this.settle();
  }

  async openExample(id: string): Promise<void> {
    await this.page.getByLabel('Example').selectOption(id);
    await this.settle();
  }

  editor(file = 'presenter.ts'): Locator {
    return this.page.getByRole('textbox', { name: file });
  }

  /** Replaces a file's text, and does not wait for the run. */
  async paste(text: string, file = 'presenter.ts'): Promise<void> {
    await this.editor(file).press('ControlOrMeta+a');
    await this.page.keyboard.insertText(text);
  }

  async write(text: string, file = 'presenter.ts'): Promise<void> {
    await this.paste(text, file);
    await this.settle();
  }

  /** The panel of a tab, which is selected first. */
  async view(name: string): Promise<Locator> {
    await this.page.getByRole('tab', { name, exact: true }).click();
    return this.page.getByRole('tabpanel', { name, exact: true });
  }

  /** The text of a tab's panel, selected or not. */
  text(name: string): Promise<string> {
    return this.page.getByRole('tabpanel', { name, exact: true, includeHidden: true }).textContent();
  }

  async rows(): Promise<unknown> {
    return JSON.parse(await this.text('JSON'));
  }

  status(): Promise<string> {
    return this.page.getByRole('status').textContent();
  }

  /** Every message and count of type errors on the page. */
  complaints(): Promise<string[]> {
    return this.page.locator('[role=alert]:visible, .errors:visible').allTextContents();
  }

  async download(): Promise<{ name: string; text: string }> {
    const started = this.page.waitForEvent('download');
    await this.result.getByRole('button', { name: 'Download' }).click();
    const download = await started;
    return { name: download.suggestedFilename(), text: await readFile(await download.path(), 'utf8') };
  }

  leave(): Promise<void> {
    return this.page.context().close();
  }
}
