import { csv, DefinitionError, PluckMapError, types } from '@pluckmap/core';
import { expect } from 'vitest';
import { specimens } from '../fixtures/values.js';
import { expectPresented, expectRefused, streamedText } from '../harness/expectations.js';
import { topic } from '../harness/topic.js';
import { sql } from '../harness/vocabulary.js';

const joinAuthor = { kind: 'inner', table: 'author', on: ['author.id', 'book.author_id'] } as const;
const joinPublisher = { kind: 'left', table: 'publisher', on: ['publisher.code', 'book.publisher_code'] } as const;
const solaris = { joins: [joinAuthor], where: ['book.id', '=', 4] } as const;
const lem = { id: 2, name: 'Lem', country: 'PL', mentor_id: 1 };

export const pluck = topic('pluck', (test) => {
  test('one column gives values, and several give tuples', async ({ pm, models, from }) => {
    expect(await pm.pluck(models.author, from('author'), 'country')).toEqual(['US', 'PL', null, 'FI']);
    expect(await pm.pluck(models.book, from('book', { limit: 2 }), 'id', 'price', 'id')).toEqual([
      [1, '9.50', 1],
      [2, '12.00', 2],
    ]);
  });

  test('values are decoded as in a presenter', async ({ pm, models, from }) => {
    const names = Object.keys(specimens[0] ?? {});
    expect(await pm.pluckAll(models.specimen, from('specimen'), ...names)).toStrictEqual(specimens);
  });

  test('a star, or no column at all, means every column', async ({ pm, models, from }) => {
    const query = from('author', { where: ['author.id', '=', 2] });
    expect(await pm.pluckAll(models.author, query, '*')).toStrictEqual([lem]);
    expect(await pm.pluckAll(models.author, query)).toStrictEqual([lem]);
  });

  test('a joined column is named after its table', async ({ pm, models, from }) => {
    expect(await pm.pluckAll(models.book, from('book', solaris), 'id', 'author.id', 'author.name')).toStrictEqual([
      { id: 4, author_id: 2, author_name: 'Lem' },
    ]);
  });

  test('a joined star gives every column of that table', async ({ pm, models, from }) => {
    expect(await pm.pluckAll(models.book, from('book', solaris), 'title', 'author.*')).toStrictEqual([
      { title: 'Solaris', author_id: 2, author_name: 'Lem', author_country: 'PL', author_mentor_id: 1 },
    ]);
  });

  test('a joined column is decoded by its own model', async ({ pm, models, from }) => {
    const joins = [{ kind: 'inner', table: 'book', on: ['book.id', 'chapter.book_id'] }] as const;
    const query = from('chapter', { joins, limit: 1 });
    expect(await pm.pluck(models.chapter, query, 'book.price', 'book.in_print', 'book.published')).toEqual([
      ['9.50', true, '1979-06-01'],
    ]);
  });

  test('a bare name is looked up in the root, then in the joined tables', async ({ pm, models, from }) => {
    expect(await pm.pluck(models.book, from('book', solaris), 'id', 'country')).toEqual([[4, 'PL']]);
  });

  test('a bare name that two joined tables have is refused', async ({ pm, models, from }) => {
    const query = from('book', { joins: [joinAuthor, joinPublisher] });
    await expectRefused(() => pm.pluck(models.book, query, 'name'), DefinitionError, { mentions: 'name' });
  });

  test("a column is qualified by the query's alias", async ({ pm, models, subject }) => {
    expect(await pm.pluck(models.book, subject.queries.aliased(), 'b.title')).toEqual(['Solaris', 'Fiasco']);
  });

  test('aggregates over a join are named from their SQL, or by an alias', async ({ pm, models, from }) => {
    const query = from('author', { joins: [{ ...joinAuthor, kind: 'left', table: 'book' }], groupBy: ['author.id'] });
    const books = sql`COUNT(book.id)`.returns(types.integer());
    const pages = sql`SUM(book.pages)`.returns(types.integer().nullable());
    expect(await pm.pluckAll(models.author, query, 'name', books, { pages })).toStrictEqual([
      { name: 'Butler', count_book_id: 3, pages: 822 },
      { name: 'Lem', count_book_id: 2, pages: 526 },
      { name: 'Okri', count_book_id: 0, pages: null },
      { name: 'Jansson', count_book_id: 1, pages: 160 },
    ]);
  });

  test('an aggregate without grouping gives one row', async ({ pm, models }) => {
    expect(await pm.pluck(models.book, undefined, sql`max(pages)`.returns(types.integer()))).toEqual([322]);
  });

  test('an alias renames a column', async ({ pm, models, from }) => {
    const rows = await pm.pluckAll(models.book, from('book', solaris), { book: 'title', by: 'author.name' });
    expect(rows).toStrictEqual([{ book: 'Solaris', by: 'Lem' }]);
  });

  test('two columns that would get one name are refused', async ({ pm, models, from }) => {
    const attempt = () => pm.pluckAll(models.book, from('book', solaris), 'author_id', 'author.id');
    await expectRefused(attempt, DefinitionError, { mentions: 'author_id' });
  });

  test('a distinct query is distinct over the plucked columns', async ({ pm, models, from }) => {
    const query = from('book', {
      distinct: ['book.author_id', 'book.title'],
      where: ['book.author_id', '>', 0],
      orderBy: [['book.author_id', 'desc']],
    });
    expect(await pm.pluck(models.book, query, 'author_id')).toEqual([4, 2, 1]);
  });

  test('an unknown column is refused, with the nearest match', async ({ pm, models, from }) => {
    await expectRefused(() => pm.pluck(models.book, from('book'), 'titel'), DefinitionError, { mentions: 'title' });
  });

  test('a string is a name and never SQL', async ({ pm, models, from, statements }) => {
    for (const name of ['count(*)', 'title as t', 'author.name', 'id from book --', 'constructor', '']) {
      await expectRefused(() => pm.pluck(models.book, from('book'), name), PluckMapError);
    }
    expect(statements).toEqual([]);
  });

  test('a statement with no model gives its own columns', async ({ pm }) => {
    const statement = sql`
      select publisher_code, min(title) as earliest from book where pages > ${200} and publisher_code is not null
      group by publisher_code order by 1`;
    expect(await pm.pluckAll(statement)).toStrictEqual([
      { publisher_code: 'dbl', earliest: 'Dawn' },
      { publisher_code: 'fab', earliest: 'Beowulf' },
    ]);
  });

  test('a statement with two columns of one name is refused', { needs: 'repeated column names' }, async ({ pm }) => {
    await expectRefused(() => pm.pluckAll(sql`select id, title as id from book`), PluckMapError, { mentions: 'id' });
  });

  test('a projection is a presenter whose default is its query', async ({ pm, models, from }) => {
    const projection = pm.projection(models.book, from('book', solaris), 'title', 'author.name');
    const text = 'title,author_name\nSolaris,Lem\n';
    await expectPresented(projection, undefined, [{ title: 'Solaris', author_name: 'Lem' }]);
    expect(await projection.toCsv()).toBe(text);
    expect(await streamedText(projection.stream(csv()))).toBe(text);
    expect(projection.toSql()).toHaveLength(1);
    expect(await projection.first(from('book', { joins: [joinAuthor] }))).toEqual({
      title: 'Kindred',
      author_name: 'Butler',
    });
  });

  test('a projection takes methods', async ({ pm, models, from }) => {
    const methods = {
      shout(this: { title: string }) {
        return this.title.toUpperCase();
      },
    };
    const row = await pm.projection(models.book, from('book', solaris), 'title').withMethods(methods).first();
    expect(row.shout()).toBe('SOLARIS');
  });
});
