import { selectedDatabases } from '@pluckmap/conformance/servers';
import { desc, eq, sql } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { count, desc as descending, json, many, pluckMap, UnsupportedError } from '../src/index.js';
import { neonHttp } from './support/drivers.js';
import { useLibrary } from './support/library.js';
import { generalTargets, proxyTargets, type Target } from './support/targets.js';
import type { Loose } from './support/version.js';

const neon: Target = { name: 'Neon over HTTP', database: 'postgres', driver: neonHttp };
const targets = [
  ...(selectedDatabases().includes('postgres') ? [neon] : []),
  ...generalTargets.filter(({ name }) => name === 'libSQL'),
  ...proxyTargets,
];

describe.each(targets)('streams with no snapshot on $name', (target) => {
  const library = useLibrary(target);
  const shelves = [['Kindred', 'Dawn'], ['Solaris', 'Fiasco'], []];
  const shelf = () =>
    library.pm.define(library.authors, (author: Loose) => many(author.books, ({ title }: Loose) => title));
  const title = (pm = library.pm) => pm.define(library.books, (book: Loose) => book.title);
  const books = () => library.db.select().from(library.books);

  async function batches(presenter: Loose, query: unknown, batchSize: number, options?: object): Promise<unknown[][]> {
    const all: unknown[][] = [];
    for await (const batch of presenter.batches(query, { snapshot: false, batchSize, ...options })) all.push(batch);
    return all;
  }

  test('without the option a stream is refused, and the error names it', async () => {
    const error = await batches(shelf(), undefined, 2, { snapshot: undefined }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UnsupportedError);
    expect(error.message).toContain('snapshot: false');
  });

  test('rows come with their relations, as objects and as text', async () => {
    expect(await batches(shelf(), undefined, 2)).toEqual([shelves.slice(0, 2), [[]]]);
    const text = new Response(shelf().stream(json(), undefined, { snapshot: false, batchSize: 1 })).text();
    expect(await text).toBe('[["Kindred","Dawn"],["Solaris","Fiasco"],[]]');
  });

  test('no statement reads more than a batch and one row, or skips rows by an offset', async () => {
    const events: Loose[] = [];
    await batches(title(pluckMap(library.db, { onQuery: (event) => events.push(event) })), undefined, 1);
    expect(new Set(events.map(({ rowCount }) => rowCount))).toEqual(new Set([2, 1]));
    expect(events.filter((event) => /offset/.test(event.sql))).toEqual([]);
  });

  test("the query's order, limit and offset hold, and ties go by the primary key", async () => {
    const byAuthor = () => books().orderBy(desc(library.books.authorId));
    expect((await batches(title(), byAuthor(), 1)).flat()).toEqual(['Solaris', 'Fiasco', 'Kindred', 'Dawn']);
    expect(await batches(title(), books().orderBy(library.books.pages).limit(3).offset(1), 2)).toEqual([
      ['Dawn', 'Kindred'],
      ['Fiasco'],
    ]);
  });

  test("a call's own order holds", async () => {
    const orderBy = (author: Loose) => [count(author.books), descending(author.name)];
    expect((await batches(shelf(), undefined, 1, { orderBy })).flat()).toEqual(shelves.toReversed());
  });

  test.each([1, 2, 3])('a row that a join repeats comes each time, in batches of %i', async (size) => {
    const { db, pm, authors } = library;
    const query = db.select().from(authors).innerJoin(library.books, sql`true`).orderBy(authors.id);
    const ids = await batches(
      pm.define(authors, ({ id }: Loose) => id),
      query,
      size,
    );
    expect(ids.flat()).toEqual([1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3]);
    expect(ids.map(({ length }) => length)).toEqual(Array(12 / size).fill(size));
  });

  test('rows that cannot be paged still come, in their order', async () => {
    expect((await batches(title(), sql`select * from book order by pages`, 3)).flat()).toEqual([
      'Solaris',
      'Dawn',
      'Kindred',
      'Fiasco',
    ]);
    expect(await batches(title(), sql`select title from book where id = 1`, 3)).toEqual([['Kindred']]);
  });

  test('a write between two batches goes through, and a later page sees it', async () => {
    const { db, books: table } = library;
    const titles: string[] = [];
    for await (const each of title().each(undefined, { snapshot: false, batchSize: 1 })) {
      if (titles.push(each) === 1) await library.run("update book set title = 'Eden' where id = 4");
    }
    await db.update(table).set({ title: 'Fiasco' }).where(eq(table.id, 4));
    expect(titles).toEqual(['Kindred', 'Dawn', 'Solaris', 'Eden']);
  });

  if (target === neon) {
    test('snapshot: true reads relations in one statement', async () => {
      library.logged.length = 0;
      expect(await shelf().toObjects(undefined, { snapshot: true, strategy: 'batched' })).toEqual(shelves);
      expect(library.logged).toHaveLength(1);
    });
  }
});
