import { types, UnsupportedError } from '@pluckmap/core';
import { expectPresented, expectRefused } from '../harness/expectations.js';
import type { Loose } from '../harness/loose.js';
import { type CaseContext, once, topic } from '../harness/topic.js';
import { count, desc, many, one, sql } from '../harness/vocabulary.js';

const integer = (expression: Loose): Loose => expression.returns(types.integer());

function shelves({ withTables }: CaseContext): Promise<CaseContext> {
  return withTables([
    'create table author (id integer primary key, name varchar(9), country varchar(9), mentor_id integer)',
    'create table book (id integer primary key, author_id integer, title varchar(9), pages integer)',
    'insert into author (id) values (1), (2), (3)',
    "insert into book values (1, 1, 'a', 10), (2, 1, 'b', 400), (3, 1, 'a', 20), (4, 2, 'b', 7)",
  ]);
}

export const parentsApart = topic('SQL that reads several rows', (test) => {
  test('sees only the rows of one parent', async (context) => {
    const { pm, models, from, subject } = await shelves(context);
    const short = { where: (book: Loose) => sql`${book.pages} < 100` };
    const byTitle = { query: subject.scope({ from: 'book', groupBy: ['book.title'] }) };
    const card = pm.define(models.author, ({ books }) => ({
      totals: many(books, (book) => integer(sql`sum(${book.pages}) over ()`), short),
      ranks: many(books, (book) => integer(sql`rank() over (partition by ${book.title} order by ${book.pages} desc)`)),
      last: one(books, (book) => book.id, { orderBy: (book) => desc(sql`row_number() over (order by ${book.pages})`) }),
      total: one(books, (book) => integer(sql`sum(${book.pages})`)),
      groups: many(books, (book) => [book.title, integer(sql`count(*)`)], byTitle),
      titles: count(books, byTitle),
    }));
    await expectPresented(card, from('author'), [
      {
        totals: [30, 30],
        ranks: [2, 1, 1],
        last: 2,
        total: 430,
        groups: [
          ['a', 2],
          ['b', 1],
        ],
        titles: 2,
      },
      { totals: [7], ranks: [1], last: 4, total: 7, groups: [['b', 1]], titles: 1 },
      { totals: [], ranks: [], last: null, total: null, groups: [], titles: 0 },
    ]);
  });

  test('is refused across a junction', { ...once, needs: 'many-to-many relations' }, async ({ pm, models }) => {
    const define = (): unknown =>
      pm.define(models.book, ({ tags }) => ({ tags: many(tags, () => integer(sql`count(*) over ()`)) }));
    await expectRefused(define, UnsupportedError, { path: 'root.tags' });
  });

  test("may be a CTE of the query, in a relation's scope", { needs: 'common table expressions' }, async (context) => {
    const { pm, models, subject } = await shelves(context);
    const scope = { where: (book: Loose) => sql`${book.author_id} in (select author_id from long_book)` };
    const card = pm.define(models.author, ({ books }) => [many(books, ({ id }) => id, scope), count(books, scope)]);
    await expectPresented(card, subject.queries.withCte?.(), [[[1, 2, 3], 3]]);
  });
});
