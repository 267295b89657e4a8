import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import type { Browser } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from './chromium.js';
import { expectedRows, store, versionOneLink } from './expected.js';
import { buildSite, serveSite } from './site.js';
import { Visitor } from './visitor.js';

// Most tests share one visit, since opening the page takes seconds.

const slow = { timeout: 400_000 };
const orms = ['Drizzle', 'Knex', 'Kysely', 'TypeORM'];
const folder = mkdtempSync(join(tmpdir(), 'pluckmap-playground-'));
let browser: Browser;
let site: Awaited<ReturnType<typeof serveSite>>;
let visitor: Visitor;
let firstRequests: string[];

beforeAll(async () => {
  [browser] = await Promise.all([launchChromium(), buildSite(folder)]);
  site = await serveSite(folder);
  visitor = await Visitor.arrive(browser, site.url, { permissions: ['clipboard-read', 'clipboard-write'] });
  firstRequests = [...site.requests];
}, 900_000);

afterEach(() => expect(visitor.crashes.splice(0)).toEqual([]));

afterAll(async () => {
  await browser?.close();
  site?.close();
  rmSync(folder, { recursive: true, force: true });
});

/** Drizzle on SQLite, with an example as it came. */
async function startFrom(example: string): Promise<void> {
  await visitor.choose('Drizzle', 'SQLite', 'auto');
  await visitor.openExample(example);
  const reset = visitor.page.getByRole('button', { name: 'Reset' });
  while ((await reset.count()) > 0) await reset.first().click();
  await visitor.settle();
}

/** A presenter of the first genre, Rock, whose shape is on line 6. */
function program(shape: string, before = ''): string {
  return `import { map, sql } from '@pluckmap/adapter-drizzle';
import { db, pm } from './db';
import { genres } from './schema';
${before}
export const presenter = pm.define(genres, (genre) =>
  (${shape}));
export const query = db.select().from(genres).orderBy(genres.id).limit(1);`;
}

async function violations(of: Visitor): Promise<string[]> {
  await of.page.evaluate(axe.source);
  const results = await of.page.evaluate(() => globalThis.axe.run({ iframes: false }));
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}

describe('on arrival', slow, () => {
  test('the first example has run, and its SQL and result are both on screen', async () => {
    expect(await visitor.rows()).toEqual(expectedRows['album-cards']);
    expect(await visitor.text('Statements')).toContain('where "album"."title" like ?');
    expect(await visitor.sql.getByRole('list', { name: 'Bound values' }).textContent()).toContain('"Golden%"');
    for (const pane of [visitor.sql, visitor.result, visitor.editor('schema.ts')]) {
      const { x, y, width } = await pane.boundingBox();
      expect([x + width <= 1440, y < 800]).toEqual([true, true]);
    }
  });

  test('only Drizzle and SQLite are loaded', () => {
    expect(firstRequests.filter((path) => /drizzle|sql-wasm/.test(path))).toHaveLength(3);
    expect(firstRequests.filter((path) => /knex|kysely|typeorm|postgres|pglite|initdb/.test(path))).toEqual([]);
  });

  test('a failed download is reported, and the next try shows that it is loading', async () => {
    const { page } = visitor;
    await page.route(/pglite.*\.data$/, (route) => route.abort(), { times: 1 });
    await visitor.choose('PostgreSQL');
    expect(await visitor.complaints()).toEqual([expect.stringContaining('could not be loaded')]);
    await page.getByRole('button', { name: 'Run' }).click();
    await page.getByRole('status').getByText('Loading PostgreSQL…').waitFor();
    await visitor.settle();
    expect(await visitor.status()).toMatch(/^5 results from .* on PostgreSQL$/);
  });
});

describe.each(orms)('%s', slow, (orm) => {
  test.each(['SQLite', 'PostgreSQL'])('every example gives its rows on %s, with no type error', async (database) => {
    await visitor.choose(orm, database, 'auto');
    const offered = await visitor.page.locator('option').evaluateAll((options) => options.map(({ value }) => value));
    expect(offered).toEqual(Object.keys(expectedRows));
    for (const example of offered) {
      await visitor.openExample(example);
      expect(await visitor.complaints(), example).toEqual([]);
      expect(await visitor.status(), example).toContain(` on ${database}`);
      expect(await visitor.rows(), example).toEqual(expectedRows[example]);
      expect(await visitor.text('Type'), example).not.toMatch(/\b(any|unknown|never)\b/);
    }
  });

  test.each(['SQLite', 'PostgreSQL'])(
    'the strategy changes the statements on %s, and not the rows',
    async (database) => {
      await visitor.openExample('nested-lists');
      for (const [strategy, paths] of [
        ['single', ['root']],
        ['batched', ['root', 'root.albums', 'root.albums.tracks']],
      ]) {
        await visitor.choose(orm, database, strategy);
        expect(await visitor.complaints()).toEqual([]);
        expect(await visitor.sql.locator('.step h3 code').allTextContents()).toEqual(paths);
        expect(await visitor.rows()).toEqual(expectedRows['nested-lists']);
      }
    },
  );

  test('MySQL and MariaDB show SQL of their own, and say that it is not run', async () => {
    await visitor.choose(orm, 'MySQL', 'auto');
    for (const example of ['album-cards', 'hand-written-sql', 'top-three']) {
      await visitor.openExample(example);
      expect(await visitor.complaints(), example).toEqual([]);
      expect(await visitor.text('Statements'), example).toContain('`');
      expect(await visitor.text('JSON'), example).toContain('MySQL is not run here');
    }
    await visitor.choose('single');
    const mysql = await visitor.text('Statements');
    await visitor.choose('MariaDB');
    expect(await visitor.complaints()).toEqual([]);
    expect(await visitor.status()).toBe('1 statement for MariaDB, not run');
    expect(await visitor.text('Statements')).not.toBe(mysql);
    expect(await visitor.text('Plan')).toContain("The strategy is 'single'.");
  });
});

describe('the output', slow, () => {
  test('the plan is a tree, with a reason for each choice', async () => {
    await startFrom('top-three');
    await visitor.choose('batched');
    const plan = await visitor.view('Plan');
    expect(await plan.locator('li li li').textContent()).toBe('root.longest.artistjoinedIt has one row at most.');
    expect(await plan.locator('li li > p').first().textContent()).toBe("The strategy is 'batched'.");
    expect(await plan.locator('li li > details').textContent()).toContain('track_genre_id_index');
    const values = (await visitor.view('Statements')).getByRole('list', { name: 'Bound values' });
    expect(await values.last().textContent()).toMatch(/1, ?2, ?3, ?4, ?5/);
  });

  test('the type is spelled out, and a list has no CSV', async () => {
    await startFrom('nested-lists');
    expect((await visitor.text('Type')).replace(/\s+/g, ' ')).toContain(
      'type Row = { name: string; albums: { title: string; tracks: string[]; }[]; };',
    );
    expect(await visitor.text('CSV')).toContain('CSV has no cell for a list');
  });

  test('a result is shown as a table and as CSV, and can be downloaded', async () => {
    await startFrom('flat-list');
    await visitor.write(program('{ id: genre.id, about: { name: genre.name } }'));
    const table = await visitor.view('Table');
    expect(await table.getByRole('columnheader').allTextContents()).toEqual(['id', 'about.name']);
    expect(await table.getByRole('cell').allTextContents()).toEqual(['1', 'Rock']);
    expect(await (await visitor.view('CSV')).textContent()).toBe('id,about.name\n1,Rock\n');
    expect(await visitor.download()).toEqual({ name: 'result.csv', text: 'id,about.name\n1,Rock\n' });
    await visitor.view('JSON');
    expect(await visitor.download()).toEqual({ name: 'result.json', text: '[{"id":1,"about":{"name":"Rock"}}]' });
  });

  test('a long result says that it is cut short, and is downloaded whole', async () => {
    await startFrom('flat-list');
    await visitor.write(`import { pm } from './db'; import { tracks } from './schema';
export const presenter = pm.define(tracks, ({ id, name }) => ({ id, name }));`);
    for (const tab of ['JSON', 'Table', 'CSV']) expect(await visitor.text(tab)).toContain('Only the start is shown.');
    expect(JSON.parse((await visitor.download()).text)).toEqual(store.track.map(({ id, name }) => ({ id, name })));
  });
});

describe('editing', slow, () => {
  test('an edit changes the SQL, the result and the type, and outlasts a switch', async () => {
    await startFrom('flat-list');
    await visitor.write(
      program(`{ loud: sql\`upper(\${genre.name})\`, long: map(genre.name, (name) => name.length > 3) }`),
    );
    expect(await visitor.text('Statements')).toContain('upper("genre"."name")');
    expect(await visitor.text('Type')).toContain('long: boolean;');
    await visitor.choose('Knex');
    expect(await visitor.rows()).toEqual(expectedRows['flat-list']);
    await visitor.choose('Drizzle');
    expect(await visitor.rows()).toEqual([{ loud: 'ROCK', long: true }]);
  });

  test('an edited schema gives types and values, and follows a switch of database', async () => {
    await startFrom('flat-list');
    await visitor.write(
      `import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
export const genres = sqliteTable('media_type', { id: integer().primaryKey(), label: text('name') });`,
      'schema.ts',
    );
    await visitor.write(program('{ label: genre.label }'));
    expect(await visitor.text('Type')).toContain('label: string | null;');
    for (const database of ['MySQL', 'PostgreSQL']) {
      await visitor.choose(database);
      expect(await visitor.complaints()).toEqual([]);
    }
    expect(await visitor.rows()).toEqual([{ label: 'MP3 audio' }]);
  });

  test("completion and hover come from the packages' types", async () => {
    const { page } = visitor;
    await startFrom('flat-list');
    await visitor.write(program('genre.id'));
    await visitor.editor().getByText('define').hover();
    expect(await page.locator('.described').textContent()).toContain('Declares a shape.');

    await page.keyboard.insertText('\npm.define(genres, (genre) => genre');
    await page.keyboard.type('.');
    const options = page.getByRole('listbox').getByRole('option');
    await options.first().waitFor();
    expect(await options.allTextContents()).toEqual(expect.arrayContaining(['id', 'name', 'tracks']));
    await page.keyboard.press('Escape');
  });

  test.each([
    ['a misspelt column', '{ name: genre.nmae }', /^DefinitionError.*presenter\.ts:6.*Did you mean "name"\?/],
    ['a syntax error', '{ name: }', /^SyntaxError.*presenter\.ts:6.*Expression expected/],
    ['a throw in map', 'map(genre.id, () => { throw new RangeError("mine"); })', /presenter\.ts:6.*mine/],
  ])('%s is shown in place, and the last good result stays', async (_fault, shape, message) => {
    await startFrom('flat-list');
    await visitor.write(program(shape));
    expect(await visitor.page.getByRole('alert').textContent()).toMatch(message);
    expect(await visitor.editor().locator('.cm-lintRange-error').count()).toBeGreaterThan(0);
    expect(await visitor.rows()).toEqual(expectedRows['flat-list']);
    expect(await visitor.result.getByText('Last good result').isVisible()).toBe(true);

    await visitor.write(program('genre.name'));
    expect(await visitor.complaints()).toEqual([]);
    expect(await visitor.result.getByText('Last good result').isVisible()).toBe(false);
  });

  test('code with a type error is marked, and still runs', async () => {
    await startFrom('flat-list');
    await visitor.write(program('map(genre.name, (name: number) => name)'));
    expect(await visitor.complaints()).toEqual(['1 type error']);
    expect(await visitor.rows()).toEqual(['Rock']);
  });

  test('a statement that the database refuses is still shown', async () => {
    await startFrom('flat-list');
    await visitor.write(program('sql`nowhere`'));
    expect(await visitor.complaints()).toEqual([expect.stringMatching(/^QueryError.*no such column: nowhere/)]);
    expect(await visitor.text('Statements')).toContain('nowhere');
  });
});

describe('links', slow, () => {
  let friend: Visitor;
  beforeAll(async () => {
    friend = await Visitor.arrive(browser, site.url + versionOneLink.slice(0, 90));
    return () => friend.leave();
  }, slow.timeout);

  async function follow(link: string, someOfItsCode: string): Promise<void> {
    await friend.page.goto(link);
    await friend.editor().getByText(someOfItsCode).waitFor();
    await friend.settle();
    expect(await friend.complaints()).toEqual([]);
  }

  test('a damaged link gets a message and the first example, and an oversized one a message', async () => {
    expect(await friend.complaints()).toEqual([expect.stringContaining('This link is damaged.')]);
    expect(await friend.rows()).toEqual(expectedRows['album-cards']);
    await friend.page.goto(`${site.url}#v1=${'A'.repeat(20_000)}`);
    await friend.page.getByRole('alert').getByText('This link is too large to open.').waitFor();
  });

  test('a shared link opens the same code and choices in another browser', async () => {
    await startFrom('parameters');
    await visitor.write(program('["夜", genre.name]'));
    await visitor.choose('single');
    await visitor.page.getByRole('button', { name: 'Share' }).click();
    await visitor.page.getByRole('button', { name: 'Dismiss' }).click();
    await follow(await visitor.page.evaluate(() => navigator.clipboard.readText()), '夜');
    expect(await friend.rows()).toEqual([['夜', 'Rock']]);
    expect(await friend.page.getByRole('radio', { name: 'single' }).isChecked()).toBe(true);
  });

  test('a link of version 1 opens', async () => {
    await follow(site.url + versionOneLink, '¡Olé!');
    expect(await friend.rows()).toEqual([['¡Olé!', 'Jazz', store.track.filter((each) => each.genre_id === 3).length]]);
  });
});

describe('accessibility', slow, () => {
  test.each(['light', 'dark'])('axe finds nothing in any view of the %s theme', async (colorScheme) => {
    await visitor.page.emulateMedia({ colorScheme });
    await startFrom('top-three');
    expect(await violations(visitor)).toEqual([]);
    for (const tab of ['Plan', 'Table', 'db.ts']) await visitor.view(tab);
    expect(await violations(visitor)).toEqual([]);
    for (const tab of ['Statements', 'Type', 'schema.ts']) await visitor.view(tab);
    await visitor.write(program('genre.nmae'));
    expect(await violations(visitor)).toEqual([]);
    await visitor.view('JSON');
  });

  test('the keyboard leads through the editors, the tabs and the choices', async () => {
    const { page } = visitor;
    await startFrom('album-cards');
    await visitor.editor().focus();
    for (const key of ['Tab', 'Tab', 'Tab', 'ArrowRight']) await page.keyboard.press(key);
    expect(await page.locator(':focus').textContent()).toBe('Plan');
    expect(await page.getByRole('tabpanel', { name: 'Plan' }).isVisible()).toBe(true);
    await page.keyboard.press('Home');

    await page.getByLabel('Example').focus();
    for (const key of ['Tab', 'ArrowRight']) await page.keyboard.press(key);
    await visitor.settle();
    expect(await visitor.editor().textContent()).toContain('@pluckmap/adapter-knex');
  });

  test('it fits a phone', async () => {
    await visitor.page.setViewportSize({ width: 360, height: 740 });
    onTestFinished(() => visitor.page.setViewportSize({ width: 1440, height: 900 }));
    await startFrom('hand-written-sql');
    expect(await visitor.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await violations(visitor)).toEqual([]);
  });
});

describe('the sandbox', slow, () => {
  test('data, keys and errors are shown as text', async () => {
    const markup = '<img src="x">';
    await startFrom('flat-list');
    await visitor.write(program(`{ '${markup}': sql\`\${'${markup}'} || '${markup}'\` }`));
    expect(await visitor.text('Table')).toBe(markup.repeat(3));
    await visitor.write(program('genre.id', `throw new Error('${markup}');`));
    expect(await visitor.page.getByRole('alert').textContent()).toContain(markup);
    expect(await visitor.page.locator('main img').count()).toBe(0);
  });

  test.each(['SQLite', 'PostgreSQL'])('the store on %s is read-only', async (database) => {
    await startFrom('flat-list');
    await visitor.choose(database);
    await visitor.write(program('genre.name', "await db.update(genres).set({ name: 'Changed' });"));
    expect(await visitor.complaints()).toEqual([expect.stringMatching(/readonly|Failed query: update/)]);
    await visitor.write(program('genre.name'));
    expect(await visitor.rows()).toEqual(['Rock']);
  });

  test('code reaches neither the network nor the origin of the page', async () => {
    const url = `${site.origin}/probe`;
    const attempts = `
const ended = (source: any) => new Promise((resolve, reject) => Object.assign(source, { onopen: resolve, onerror: reject }));
const outcomes = await Promise.allSettled([
  () => fetch('${url}', { mode: 'no-cors' }),
  () => importScripts('${url}'),
  () => eval("import('${url}')"),
  () => ended(new WebSocket('${url.replace('http', 'ws')}')),
  () => ended(new EventSource('${url}')),
  () => indexedDB.open('any'),
].map(async (attempt) => attempt()));
const seen = [self.origin, 'document' in self, ...outcomes.map(({ status }) => status)];`;
    await startFrom('flat-list');
    await visitor.write(program('map(genre.id, () => seen)', attempts));
    expect(await visitor.rows()).toEqual([['null', false, ...Array(6).fill('rejected')]]);
    expect(site.requests).not.toContain('/probe');

    // The same request from the page itself does arrive.
    await visitor.page.evaluate((target) => fetch(target).then(() => {}), url);
    expect(site.requests).toContain('/probe');
  });

  test('an endless loop is stopped, the page answers meanwhile, and the next run works', async () => {
    await startFrom('flat-list');
    const [worker] = visitor.page.workers().filter((each) => each.url().startsWith('blob:null'));
    const ended = worker.waitForEvent('close', { timeout: 150_000 });
    await visitor.paste(program('genre.name', 'while (Date.now() > 0);'));
    await visitor.page.getByRole('status').getByText('Running…').waitFor();
    await visitor.view('Table');
    await visitor.settle();
    expect(await visitor.complaints()).toEqual(['TimeoutErrorThe code ran for more than 5 seconds, and was stopped.']);
    expect(await visitor.rows()).toEqual(expectedRows['flat-list']);
    await ended;

    await visitor.write(program('genre.name'));
    expect(await visitor.rows()).toEqual(['Rock']);
  });

  test('the page has asked no other host for anything', () => {
    const hosts = visitor.requests.filter((url) => !url.startsWith('blob:')).map((url) => new URL(url).origin);
    expect(new Set(hosts)).toEqual(new Set([site.origin]));
  });
});

describe('a list', slow, () => {
  test('its query string is typed in a box, and a mistake is shown', async () => {
    const box = visitor.page.getByLabel('Query string');
    await startFrom('album-cards');
    expect(await box.isVisible()).toBe(false);
    await startFrom('list-endpoint');
    expect(await visitor.rows()).toEqual(expectedRows['list-endpoint']);
    await box.fill('filter[id]=2&fields=id');
    await visitor.settle();
    expect(await visitor.rows()).toEqual({ rows: [{ id: 2 }], next: null, previous: null, total: 1 });
    await box.fill('sort=titel');
    await visitor.settle();
    expect(await visitor.complaints()).toEqual([expect.stringContaining('Did you mean "title"?')]);
  });
});
