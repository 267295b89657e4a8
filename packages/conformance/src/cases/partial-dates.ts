import { json, UnsupportedError } from '@pluckmap/core';
import { expect } from 'vitest';
import { expectRefused, jsonOf, streamedText } from '../harness/expectations.js';
import type { Loose } from '../harness/loose.js';
import { type CaseContext, once, topic } from '../harness/topic.js';
import { desc, many, max, one, sql } from '../harness/vocabulary.js';

/** A lax `sql_mode` stores a date with no day. Under the default one, MySQL's temporary tables make a zero date of it. */

// Only a driver that PluckMap knows shows the server's warnings, and only such a one can cancel.
const onMysql = { on: ['mysql', 'mariadb'], needs: 'statement cancellation' } as const;

const withBooks = (context: CaseContext): Promise<CaseContext> =>
  context.withTables([
    'create table author (id integer primary key)',
    'create table book (id integer primary key, author_id integer, pages integer, published date)',
    'create table chapter (id integer primary key, book_id integer, words integer, key (book_id))',
    'create index by_author on book (author_id, pages, id)',
    'create index by_day on book (published, id)',
    'insert into author values (1)',
    "set sql_mode = ''",
    "insert into book values (1, 1, 20, '1987-05-00'), (2, 1, 10, '1999-00-00')",
    'insert into chapter values (1, 1, 5), (2, 1, 9)',
  ]);

const id = (row: Loose): Loose => row.id;
const day = ({ published }: Loose): Loose => published;
const shortest = ({ pages }: Loose): Loose => pages;
const latest = ({ published }: Loose): Loose => desc(published);

/** The ORMs differ in what they make of such a date, so a plain read of the column says what is right. */
async function plainDates({ pm, models, from }: CaseContext): Promise<unknown[]> {
  const dates = await pm.define(models.book, day).toObjects(from('book'), { strategy: 'batched' });
  expect(new Set(dates.map(String)).size).toBe(2);
  return dates;
}

export const partialDates = topic('dates with no day', (test) => {
  test('keep their values and their order in relations', onMysql, async (shared) => {
    const context = await withBooks(shared);
    const { pm, models, from } = context;
    const [first, second] = await plainDates(context);
    const shapes: [(books: Loose) => Loose, unknown][] = [
      [(books) => many(books, day, { orderBy: shortest }), [second, first]],
      [(books) => many(books, day, { orderBy: shortest, limit: 5 }), [second, first]],
      [(books) => many(books, id, { orderBy: latest }), [2, 1]],
      [(books) => one(books, id, { orderBy: latest }), 2],
      [(books) => max(books.published), second],
    ];
    for (const [shape, expected] of shapes) {
      const card = pm.define(models.author, ({ books }) => shape(books));
      expect(await card.toObjects(from('author'))).toStrictEqual([expected]);
      expect(await card.toJson(from('author', { limit: 5 }))).toBe(jsonOf([expected]));
      expect(await card.find(1)).toStrictEqual(expected);
    }
  });

  test('keep their values and their order in pages', onMysql, async (shared) => {
    const context = await withBooks(shared);
    const { pm, models } = context;
    const [first, second] = await plainDates(context);
    const card = pm.define(models.book, (book) => [day(book), many(book.chapters, id)]);
    const page = await card.page(undefined, { orderBy: latest, size: 1 });
    expect(page.rows).toStrictEqual([[second, []]]);
    const next = await card.page(undefined, { orderBy: latest, size: 1, after: page.next });
    expect(next).toStrictEqual({ rows: [[first, [1, 2]]], next: null });
  });

  test('lead on to the real dates after them', onMysql, async (shared) => {
    const { pm, models, database } = await withBooks(shared);
    await database.execute("update book set published = '1987-05-06' where id = 1");
    const card = pm.define(models.book, id);
    const { next } = await card.page(undefined, { orderBy: latest, size: 1 });
    expect(await card.page(undefined, { orderBy: latest, size: 1, after: next })).toEqual({ rows: [1], next: null });
  });

  test('fail a stream that cannot keep them', { ...onMysql, ...once, on: ['mysql'] }, async (shared) => {
    const { pm, models } = await withBooks(shared);
    const card = pm.define(models.author, ({ books }) => many(books, day, { orderBy: shortest, limit: 5 }));
    await expectRefused(() => streamedText(card.stream(json())), UnsupportedError, { mentions: 'NO_ZERO_IN_DATE' });
  });

  test('in a condition mean what they mean to the ORM', { ...onMysql, ...once, on: ['mysql'] }, async (shared) => {
    const { pm, models } = shared;
    const card = pm.define(models.book, (book) => many(book.chapters, id));
    for (const end of [sql`${'2024-02-31'}`, sql`concat(${'2024-02'}, '-31')`]) {
      const where = ({ published }: Loose): Loose => sql`${published} between '1900-01-01' and ${end}`;
      expect(await card.toObjects(undefined, { where, limit: 5 })).toEqual([]);
    }
  });

  test('do not fail a read that has no use for them', { ...onMysql, ...once }, async (shared) => {
    const { pm, models } = await withBooks(shared);
    const statement = sql`select id from (select * from book order by id limit 5) as few`;
    expect(await streamedText(pm.define(models.book, id).stream(json(), statement))).toBe('[1,2]');
  });
});
