import { types } from '@pluckmap/core';
import { expect } from 'vitest';
import { expectPresented } from '../harness/expectations.js';
import type { Loose } from '../harness/loose.js';
import { once, topic } from '../harness/topic.js';
import { count, desc, many, one, sql } from '../harness/vocabulary.js';

const id = (row: Loose): Loose => row.id;
const mysqls = ['mysql', 'mariadb'] as const;

/** The types of a parent's and a child's key, and the values that each has. */
const keyPairs = {
  sqlite: ['integer', 'text', 'real', 'blob'].flatMap((parent) =>
    ['integer', 'text', 'blob'].map((child) => [
      parent,
      child,
      "1; '2'; 'x'; 2.5",
      "1; '1'; '1.0'; '02'; 2; 'x'; '2.5'",
    ]),
  ),
  mysql: [
    ['varchar(9) charset latin1', 'varchar(9) charset latin1', "'a'; 'é'; 'B '", "'A'; 'É'; 'b'; 'c'"],
    ['varchar(9) charset ascii collate ascii_bin', 'varchar(9) charset ascii', "'a'; 'B'", "'A'; 'a'; 'B'"],
    ['varchar(9) charset utf8mb4 collate utf8mb4_bin', 'varchar(9) charset utf8mb3', "'a'; '😀'", "'A'; 'a'; '?'"],
    ['varchar(9) charset latin1', 'varchar(9) charset utf8mb4 collate utf8mb4_unicode_ci', "'é'; 'ß'", "'E'; 'ss'"],
    ['varchar(9) charset utf16', 'varchar(9) charset utf16', "'a'; '😀'", "'A'; '😀'"],
    ['varchar(9)', 'integer', "'1'; '01'; '2'", '1; 2; 3'],
  ],
};

export const untidyLinks = topic('untidy links', (test) => {
  test('a related column compares and sorts by its own collation, in a scope and in a list', {
    on: ['sqlite'],
  }, async (context) => {
    const { pm, models } = await context.withTables([
      `create table publisher (id integer primary key, code text /* collate rtrim, */ check (code collate binary <> ','), "name" text COLLATE NoCase)`,
      'create table book (id integer primary key, publisher_code text)',
      "insert into publisher values (1, 'x', 'B'), (2, 'y', 'a')",
      "insert into book values (1, 'x'), (2, 'y')",
    ]);
    const books = pm.define(models.book, (book) => ({ id: book.id, name: book.publisher.name }));
    const idsOf = (rows: Loose[]): unknown[] => rows.map(id);
    const read = async (scope: Loose): Promise<unknown[]> => idsOf(await books.toObjects(undefined, scope));
    expect(await read({ where: (book: Loose) => sql`${book.publisher.name} = ${'b'}` })).toEqual([1]);
    expect(await read({ where: (book: Loose) => sql`${book.publisher.code} = ${'X'}` })).toEqual([]);
    expect(await read({ orderBy: (book: Loose) => book.publisher.name })).toEqual([2, 1]);

    const list = books.list({ filter: ['name'], sort: ['name'] });
    const first = await list.toPage('sort=name&page[size]=1');
    const second = await list.toPage(`sort=name&page[size]=1&page[after]=${first.next}`);
    expect(idsOf([...first.rows, ...second.rows])).toEqual([2, 1]);
    expect(idsOf((await list.toPage('filter[name]=A')).rows)).toEqual([2]);
  });

  test('an offset counts apart for long keys that start alike', { on: mysqls }, async (context) => {
    const long = (end: string): string => `concat(repeat('k', 3000), '${end}')`;
    const { pm, models, from } = await context.withTables([
      'create table publisher (id integer primary key, code text)',
      'create table book (id integer primary key, publisher_code text)',
      `insert into publisher values (1, ${long('a')}), (2, ${long('b')})`,
      `insert into book values (1, ${long('a')}), (2, ${long('b')}), (3, ${long('a')}), (4, ${long('b')})`,
    ]);
    const later = pm.define(models.publisher, (publisher) => many(publisher.books, id, { offset: 1 }));
    expect(await later.toObjects(from('publisher'))).toEqual([[3], [4]]);
  });

  test('keys of differing types and collations link as a join does', { on: ['sqlite', ...mysqls] }, async (context) => {
    const { database, pluckMap, models, from } = await context.withTables([]);
    const rows = (values = ''): string =>
      values
        .split('; ')
        .map((value, index) => `(${index}, ${value})`)
        .join();
    for (const [parent, child, codes, references] of keyPairs[database.name === 'sqlite' ? 'sqlite' : 'mysql']) {
      for (const statement of [
        'drop table if exists publisher',
        'drop table if exists book',
        `create table publisher (id integer primary key, code ${parent})`,
        `create table book (id integer primary key, publisher_code ${child})`,
        `insert into publisher values ${rows(codes)}`,
        `insert into book values ${rows(references)}`,
      ]) {
        await database.execute(statement);
      }
      const pairs = await database.execute(
        'select publisher.id as parent, book.id as child from publisher join book on book.publisher_code = publisher.code order by book.id',
      );
      const expected = (codes as string).split('; ').map((_, index) => {
        const ids = pairs.filter((pair) => pair.parent === index).map((pair) => pair.child);
        return [ids, ids.length];
      });
      const card = pluckMap({}).define(models.publisher, ({ books }) => [many(books, id), count(books)]);
      expect(await card.toObjects(from('publisher')), `${parent} to ${child}`).toEqual(expected);
    }
  });

  test('a unique key that the table lacks multiplies no parent', async (context) => {
    const { pm, models, from } = await context.withTables([
      'create table author (id integer primary key)',
      'create table profile (id integer primary key, author_id integer)',
      'insert into author values (1), (2)',
      'insert into profile values (7, 1), (5, 1)',
    ]);
    await expectPresented(
      pm.define(models.author, ({ profile }) => one(profile, id)),
      from('author'),
      [5, null],
    );
  });

  test('a relation that is never null is read in the statement of its parent', async ({ pm, models }) => {
    const card = pm.define(models.chapter, ({ book }) => book.title);
    const isNullable = JSON.stringify(card.jsonSchema()).includes('null');
    expect(isNullable || card.toSql(sql`select * from chapter`).length === 1).toBe(true);
  });

  test('long text sorts whole, and a large document needs no room in the sort', { on: mysqls }, async (context) => {
    const { pm, models, from } = await context.withTables([
      'create table author (id integer primary key)',
      'create table book (id integer primary key, author_id integer, title text collate utf8mb4_general_ci, body json) charset utf8mb4',
      'insert into author values (1)',
      ...['b', 'c', 'a'].map(
        (letter, index) =>
          `insert into book values (${index}, 1, concat(repeat('x', 3000), '${letter}'), json_array(repeat('x', 600000)))`,
      ),
    ]);
    const byTitle = { orderBy: (book: Loose) => desc(book.title) };
    const ordered = pm.define(models.author, ({ books }) => [many(books, id, byTitle), one(books, id, byTitle)]);
    await expectPresented(ordered, from('author'), [[[1, 0, 2], 1]]);
    expect(await pm.define(models.book, id).toObjects(undefined, byTitle)).toEqual([1, 0, 2]);

    const body = (): Loose => sql`body`.returns(types.json());
    const documents = pm.define(models.author, ({ books }) => many(books, body));
    expect(await documents.toObjects(from('author'))).toEqual([Array(3).fill(['x'.repeat(600_000)])]);
  });

  test('a key that is stored in several forms keeps the order of its list', { on: ['sqlite'] }, async (context) => {
    for (const definition of ['any) strict', 'text)', 'real)', 'integer)']) {
      const { pm, models, from } = await context.withTables([
        'create table author (id integer primary key)',
        `create table book (id integer primary key, author_id ${definition}`,
        'create index by_author on book (author_id)',
        'insert into author values (1), (2)',
        "insert into book values (1, '1'), (2, 1), (3, '01'), (4, 1.0), (5, 1.5), (6, 2)",
      ]);
      const card = pm.define(models.author, ({ books }) => many(books, id));
      await expectPresented(card, from('author'), [[1, 2, 3, 4], [6]]);
    }
  });

  test('documents are fetched after the sort', { on: ['mysql'] }, async (context) => {
    const { pm, models, from, database, statements } = await context.withTables([
      'create table specimen (id integer primary key, parent_id integer, an_integer integer, a_text varchar(9), a_json json, key (parent_id))',
      "insert into specimen select n, 1, -n, 'same', json_array(n, repeat('x', 300000)) from (select 1 as n union select 2 union select 3) as numbers",
    ]);
    const document = ({ a_json }: Loose): Loose => a_json;
    const [first, second, third] = [1, 2, 3].map((number) => [number, 'x'.repeat(300_000)]);
    const byInteger = { orderBy: ({ an_integer }: Loose) => an_integer };
    const alike = (row: Loose): Loose => pm.related(models.specimen, { a_text: row.a_text });
    const card = pm.define(models.specimen, (row) => [
      row.a_json,
      many(row.children, document, byInteger),
      many(row.children, document, { ...byInteger, limit: 2 }),
      one(row.children, document, byInteger),
      many(alike(row), document, byInteger),
    ]);
    const all = [third, second, first];
    const last = { orderBy: ({ an_integer }: Loose) => desc(an_integer), limit: 1 };
    expect(await card.toObjects(from('specimen'), last)).toEqual([[first, all, [third, second], third, all]]);
    // The default buffer is too small for one of them.
    for (const { sql, params } of statements)
      await database.execute(sql.replace(/set_var\(sort_buffer_size = \d+\)/, ''), [...params]);
  });

  test('a locked table with documents can be sorted', { on: ['mysql'], ...once }, async (context) => {
    const { pm, models, from, subject } = await context.withTables([
      'create table specimen (id integer primary key, an_integer integer, a_json json)',
      "insert into specimen values (1, 9, '[1]'), (2, 8, '[2]')",
    ]);
    const document = pm.define(models.specimen, ({ a_json }) => a_json);
    const orderBy = ({ an_integer }: Loose): Loose => an_integer;
    expect(await document.toObjects(from('specimen'), { orderBy })).toEqual([[2], [1]]);
    await subject.transaction(async ({ connection, execute }) => {
      await execute('lock tables specimen read');
      expect(await document.toObjects(undefined, { orderBy, connection })).toEqual([[2], [1]]);
      await execute('unlock tables');
    });
  });

  test('a row of several long texts can be sorted', { on: ['mysql'] }, async (context) => {
    const names = ['a', 'b', 'c', 'd', 'e'];
    const { pm, models, from } = await context.withTables([
      'create table author (id integer primary key)',
      `create table book (id integer primary key, author_id integer, ${names.map((name) => `${name} text`)})`,
      'insert into author values (1)',
      `insert into book values (1, 1, ${names.map(() => "repeat('x', 65000)")})`,
    ]);
    const columns = Object.fromEntries(names.map((name) => [name, types.text()]));
    const books = pm.sqlSource({ columns: { ...columns, author_id: types.integer() } }, () => sql`select * from book`);
    const card = pm.define(models.author, (author) =>
      many(pm.related(books, { author_id: author.id }), (book) => names.map((name) => book[name]), {
        orderBy: ({ a }: Loose) => sql`length(${a})`,
      }),
    );
    expect(await card.toObjects(from('author'))).toEqual([[names.map(() => 'x'.repeat(65_000))]]);
  });

  test("the connection's character set changes no key and no output key", { on: mysqls }, async (context) => {
    const { pm, models, from, subject } = await context.withTables([
      'create table publisher (id integer primary key, code varchar(9)) collate utf8mb4_bin',
      'create table book (id integer primary key, publisher_code varchar(9)) collate utf8mb4_bin',
      "insert into publisher values (1, '😀'), (2, '😁')",
      "insert into book values (5, '😁'), (6, '😀')",
    ]);
    const card = pm.define(models.publisher, ({ books }) => ({ '📚é': many(books, id) }));
    await subject.transaction(async ({ connection, execute }) => {
      await execute('set names utf8mb3');
      expect(await card.toJson(from('publisher', {}, connection), { connection })).toBe('[{"📚é":[6]},{"📚é":[5]}]');
    });
  });
});
