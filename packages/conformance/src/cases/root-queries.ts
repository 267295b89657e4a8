import { PluckMapError, types, WrongModelError } from '@pluckmap/core';
import { expect } from 'vitest';
import { collect, expectPresented, expectRefused } from '../harness/expectations.js';
import type { LoosePresenter } from '../harness/loose.js';
import { type CaseContext, topic } from '../harness/topic.js';
import { column, count, many, sql } from '../harness/vocabulary.js';

const joinAuthor = { kind: 'inner', table: 'author', on: ['author.id', 'book.author_id'] } as const;
const joinBook = { ...joinAuthor, table: 'book' } as const;

/** A title with its number of chapters, so that each query is tried with a relation on top. */
function bookCard({ pm, models }: CaseContext): LoosePresenter {
  return pm.define(models.book, (book) => ({ title: book.title, chapters: many(book.chapters, ({ id }) => id) }));
}

const kindred = { title: 'Kindred', chapters: [1, 3, 5] };
const dawn = { title: 'Dawn', chapters: [4] };
const fledgling = { title: 'Fledgling', chapters: [] };
const solaris = { title: 'Solaris', chapters: [2, 6] };
const fiasco = { title: 'Fiasco', chapters: [] };
const beowulf = { title: 'Beowulf', chapters: [] };

export const rootQueries = topic('root queries', (test) => {
  test('no query means every row', async ({ pm, models }) => {
    const ids = await pm.define(models.author, (author) => author.id).toObjects();
    expect(ids.sort()).toEqual([1, 2, 3, 4]);
  });

  test('filter, order, limit and offset all hold', async (context) => {
    const query = context.from('book', {
      where: ['book.id', 'in', [1, 2, 3, 4, 6]],
      orderBy: [['book.pages', 'desc']],
      limit: 3,
      offset: 1,
    });
    await expectPresented(bookCard(context), query, [kindred, dawn, solaris]);
  });

  test('a limit counts parents, not their children', async (context) => {
    await expectPresented(bookCard(context), context.from('book', { limit: 1 }), [kindred]);
  });

  test('a bound value in the query stays a value', async (context) => {
    const like = (pattern: string) => context.from('book', { where: ['book.title', 'like', pattern] });
    await expectPresented(bookCard(context), like('F%'), [fledgling, fiasco]);
    await expectPresented(bookCard(context), like("?' or $1 = '%"), []);
  });

  test('a join filters and orders, though both tables have an id', async (context) => {
    const query = context.from('book', {
      joins: [joinAuthor],
      where: ['author.id', '<', 3],
      orderBy: [
        ['author.name', 'desc'],
        ['book.id', 'desc'],
      ],
    });
    await expectPresented(bookCard(context), query, [fiasco, solaris, fledgling, dawn, kindred]);
  });

  test('a shape can read the tables that the query joins', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => [
      book.id,
      column('author.id'),
      column('author.name'),
      sql`upper(${column('author.name')})`.returns(types.text().nullable()),
    ]);
    await expectPresented(
      card,
      from('book', { joins: [{ ...joinAuthor, kind: 'left' }], where: ['book.id', '>', 5] }),
      [
        [6, 4, 'Jansson', 'JANSSON'],
        [7, null, null, null],
      ],
    );
  });

  test('a joined column is refused when the query does not join its table', async ({ pm, models, from }) => {
    const card = pm.define(models.book, () => ({ by: column('author.name') }));
    await expectRefused(() => card.toObjects(from('book')), PluckMapError, { mentions: 'author' });
  });

  test('a filter on a joined table does not filter the relation of that table', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => many(author.books, (book) => book.id));
    await expectPresented(card, from('author', { joins: [joinBook], where: ['book.title', '=', 'Dawn'] }), [[1, 2, 3]]);
  });

  test('a to-many join repeats the root', { needs: 'repeated root rows' }, async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => many(author.books, (book) => book.id));
    await expectPresented(card, from('author', { joins: [joinBook], where: ['author.id', '>', 1] }), [
      [4, 5],
      [4, 5],
      [6],
    ]);
  });

  test('the root table may have an alias', async (context) => {
    await expectPresented(bookCard(context), context.subject.queries.aliased(), [solaris, fiasco]);
  });

  test('the order may use an alias from the select list', async (context) => {
    await expectPresented(bookCard(context), context.subject.queries.orderedByAlias(), [fiasco, fledgling, kindred]);
  });

  test('the order may be an expression', async (context) => {
    await expectPresented(bookCard(context), context.subject.queries.orderedByExpression(), [dawn, kindred, beowulf]);
  });

  test('grouping holds, and the shape can aggregate over each group', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => [book.author_id, sql`count(*)`.returns(types.integer())]);
    const query = from('book', {
      where: ['book.author_id', '>', 0],
      groupBy: ['book.author_id'],
      orderBy: [['book.author_id', 'desc']],
    });
    await expectPresented(card, query, [
      [4, 1],
      [2, 2],
      [1, 3],
    ]);
  });

  test('having holds, with relations on top', async ({ pm, models, subject }) => {
    const card = pm.define(models.author, (author) => [author.name, count(author.students), author.mentor.name]);
    await expectPresented(card, subject.queries.having(), [
      ['Butler', 2, null],
      ['Lem', 1, 'Butler'],
    ]);
  });

  test("distinct is over the query's select list, not over the shape", async ({ pm, models, from }) => {
    const query = from('book', {
      distinct: ['book.author_id', 'book.in_print'],
      where: ['book.author_id', '>', 0],
      orderBy: [['book.author_id', 'desc']],
    });
    const card = pm.define(models.book, (book) => book.author.name);
    await expectPresented(card, query, ['Jansson', 'Lem', 'Lem', 'Butler', 'Butler']);
  });

  test('a column that a distinct query lacks is refused by name', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => ({ heading: book.title }));
    const query = from('book', { distinct: ['book.author_id'], orderBy: [] });
    await expectRefused(() => card.toObjects(query), PluckMapError, { path: 'root.heading' });
  });

  test('a CTE holds', { needs: 'common table expressions' }, async ({ pm, models, subject }) => {
    const card = pm.define(models.author, (author) => many(author.books, (book) => book.id));
    await expectPresented(card, subject.queries.withCte?.(), [
      [1, 2, 3],
      [4, 5],
    ]);
  });

  test('the source may be a subquery', { needs: 'subquery sources' }, async (context) => {
    await expectPresented(bookCard(context), context.subject.queries.fromSubquery?.(), [kindred, fledgling, fiasco]);
  });

  test('a union gives its rows once each, in its order', { needs: 'set operations' }, async (context) => {
    await expectPresented(bookCard(context), context.subject.queries.union?.(), [fledgling, solaris, fiasco]);
  });

  test('a column that a union lacks is refused by name', { needs: 'set operations' }, async (context) => {
    const card = context.pm.define(context.models.book, (book) => ({ size: book.pages }));
    await expectRefused(() => card.toObjects(context.subject.queries.union?.()), PluckMapError, { path: 'root.size' });
  });

  test("the caller's query is never changed", async (context) => {
    const query = context.from('book', { where: ['book.author_id', '=', 1] });
    const card = bookCard(context);
    // The first call learns of the server and its indexes, which may change the SQL.
    await card.toObjects(context.from('book'));
    const before = card.toSql(query);
    await card.first(query);
    await card.page(query, { size: 1 });
    await collect(card.each(query, { batchSize: 1 }));
    await context.pm.pluck(context.models.book, query, 'pages');
    expect(card.toSql(query)).toEqual(before);
    await expectPresented(card, query, [kindred, dawn, fledgling]);
  });

  test('a query for another model is refused before it runs', async (context) => {
    const authors = context.from('author');
    await expectRefused(() => bookCard(context).toObjects(authors), WrongModelError, { mentions: /author/i });
    await expectRefused(() => bookCard(context).toSql(authors), WrongModelError, { mentions: /book/i });
    await expectRefused(() => context.pm.pluck(context.models.book, authors, 'id'), WrongModelError);
    expect(context.statements).toEqual([]);
  });
});
