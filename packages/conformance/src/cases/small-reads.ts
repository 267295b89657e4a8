import { types } from '@pluckmap/core';
import { expect } from 'vitest';
import { expectPresented } from '../harness/expectations.js';
import type { Loose, LoosePresenter } from '../harness/loose.js';
import { type CaseContext, once, servers, topic } from '../harness/topic.js';
import { count, desc, many, max, one, sql } from '../harness/vocabulary.js';

/** Only a database on another machine gets one statement. The rest of the suite forces that plan on SQLite too. */
const remote = { ...once, on: servers };
const junctions = { ...remote, needs: 'many-to-many relations' } as const;

function bookCard({ pm, models }: CaseContext): LoosePresenter {
  return pm.define(models.book, (book) => ({
    title: book.title,
    chapters: many(book.chapters, (chapter) => chapter.title, { orderBy: (chapter) => desc(chapter.words) }),
    editions: many(book.editions, (edition) => [edition.format, many(edition.printings, ({ copies }) => copies)]),
    author: one(book.author, (author) => [author.name, many(author.students, ({ name }) => name)]),
  }));
}

const kindred = {
  title: 'Kindred',
  chapters: ['Fire', 'Storm', 'River'],
  editions: [
    ['hardback', [100]],
    ['paperback', [500, 800]],
  ],
  author: ['Butler', ['Lem', 'Okri']],
};
const fiasco = { title: 'Fiasco', chapters: [], editions: [], author: ['Lem', ['Jansson']] };
const beowulf = { title: 'Beowulf', chapters: [], editions: [], author: null };

/** One owner with 625 children of each of two kinds, and a long text of its own. */
const wideTables = (name: string): string[] => {
  const digits = '(select 0 as n union all select 1 union all select 2 union all select 3 union all select 4)';
  const ids = `select a.n + b.n * 5 + c.n * 25 + d.n * 125 + 1 as id from ${digits} a, ${digits} b, ${digits} c, ${digits} d`;
  return [
    `create table book (id integer primary key, title ${name === 'postgres' ? 'text' : 'longtext'})`,
    'create table chapter (id integer primary key, book_id integer, words integer)',
    'create table translation (id integer primary key, book_id integer)',
    'create index chapter_book on chapter (book_id)',
    "insert into book values (1, repeat('long ', 400000))",
    `insert into chapter select id, 1, id from (${ids}) as ids`,
    `insert into translation select id, 1 from (${ids}) as ids`,
  ];
};

export const smallReads = topic('small reads', (test) => {
  test('a read by key is one statement, with lists beside and inside each other', remote, async (context) => {
    const { from, statements } = context;
    const card = bookCard(context);
    const byKey = (): unknown => from('book', { where: ['book.id', '=', 1], orderBy: [] });
    expect(await card.find(1)).toStrictEqual(kindred);
    expect(await card.first(from('book'))).toStrictEqual(kindred);
    expect(await card.toObjects(byKey())).toStrictEqual([kindred]);
    expect(await card.toJson(byKey())).toBe(JSON.stringify([kindred]));
    expect(await card.toObjects(from('book', { where: ['book.id', 'in', [7, 5]] }))).toStrictEqual([fiasco, beowulf]);
    expect(statements.map(({ path }) => path)).toEqual(['root', 'root', 'root', 'root', 'root']);
    expect(card.toSql(byKey()).map((step) => step.sql)).toEqual([statements[2]?.sql]);
  });

  test("a page is one statement, in the query's order", remote, async (context) => {
    const { from, statements } = context;
    const card = bookCard(context);
    const query = (limit?: number): unknown =>
      from('book', {
        where: ['book.title', 'in', ['Kindred', 'Fiasco', 'Beowulf']],
        orderBy: [['book.pages', 'desc']],
        ...(limit && { limit }),
      });
    // A first page may have to learn how its order is stored.
    await card.page(query(), { size: 1 });
    statements.length = 0;
    const progress: number[] = [];
    expect(await card.toJson(query(20), { onProgress: (rows: number) => progress.push(rows) })).toBe(
      JSON.stringify([fiasco, kindred, beowulf]),
    );
    expect(progress).toEqual([3]);
    // The row after the page has lists too, and they belong to nobody.
    const page = await card.page(query(), { size: 1 });
    expect(page.rows).toStrictEqual([fiasco]);
    expect((await card.page(query(), { size: 2, after: page.next })).rows).toStrictEqual([kindred, beowulf]);
    expect(statements).toHaveLength(3);
  });

  test('a read that may be large keeps a statement for each list', once, async (context) => {
    const card = bookCard(context);
    for (const clauses of [
      {},
      { limit: 5000 },
      { where: ['book.id', '>', 0] },
      { where: ['book.id', '=', 1], orWhere: ['book.pages', '>', 0] },
      { where: ['book.author_id', '=', 1] },
    ] as const) {
      await card.toObjects(context.from('book', clauses));
      expect(context.statements.splice(0), JSON.stringify(clauses)).toHaveLength(5);
    }
  });

  test('explain says how each attribute is fetched', remote, async (context) => {
    const { strategy, steps } = await bookCard(context).explain(context.from('book', { limit: 3 }));
    expect(strategy).toBe('single');
    expect(steps[0].attributes.map(({ path, as }: Loose) => `${path} ${as}`)).toEqual([
      'root.chapters stacked',
      'root.editions stacked',
      'root.editions.1 stacked',
      'root.author joined',
      'root.author.1 stacked',
    ]);
  });

  test('lists do not multiply each other, and a long value is sent and sorted once', remote, async (context) => {
    const { pm, models, statements } = await context.withTables(wideTables(context.database.name));
    const card = pm.define(models.book, (book) => ({
      title: book.title,
      chapters: many(book.chapters, ({ id }) => id),
      translations: many(book.translations, ({ id }) => id),
      chapterCount: count(book.chapters),
    }));
    const ids = Array.from({ length: 625 }, (_, index) => index + 1);
    // Sent with each of its 1,250 rows, the title would take 2.5 GB.
    expect(await card.find(1)).toStrictEqual({
      title: 'long '.repeat(400_000),
      chapters: ids,
      translations: ids,
      chapterCount: 625,
    });
    expect(statements.map(({ rowCount }) => rowCount)).toEqual([1251]);
  });

  test('a chain of lists has a row for each of its ends, and tells its parents apart', {
    ...remote,
    needs: 'many-to-many relations',
  }, async (context) => {
    const { pm, models, from, statements } = await context.withTables([
      'create table tag (id integer primary key, name varchar(20))',
      'create table book (id bigint primary key, title varchar(20))',
      'create table book_tag (book_id bigint, tag_id integer, primary key (tag_id, book_id))',
      'create table chapter (id integer primary key, book_id bigint, words integer)',
      "insert into tag values (1, 'same'), (2, 'same'), (3, 'same'), (4, 'unused')",
      // As floats the first two keys are equal. Book 7 does not exist.
      "insert into book values (9007199254740992, 'Twin'), (9007199254740993, 'Twin'), (9007199254740994, 'Blank')",
      'insert into book_tag values (9007199254740992, 1), (9007199254740993, 1), (7, 2), (9007199254740993, 2), (9007199254740994, 3)',
      'insert into chapter values (1, 9007199254740992, 10), (2, 9007199254740993, 20), (3, 9007199254740993, 20)',
    ]);
    const card = pm.define(models.tag, (tag) => [
      tag.name,
      many(tag.books, (book) => ({ title: book.title, words: many(book.chapters, ({ words }) => words) })),
    ]);
    const [first, second] = [[10], [20, 20]].map((words) => ({ title: 'Twin', words }));
    const expected = [
      ['same', [first, second]],
      ['same', [second]],
      ['same', [{ title: 'Blank', words: [] }]],
      ['unused', []],
    ];
    await expectPresented(card, from('tag', { limit: 10 }), expected);
    const page = await card.page(from('tag'), { size: 1 });
    expect(page.rows).toStrictEqual(expected.slice(0, 1));
    statements.length = 0;
    expect(await card.find(1)).toStrictEqual(expected[0]);
    expect(statements.map(({ rowCount }) => rowCount)).toEqual([3]);
  });

  test('lists keep the order of their keys where the index has another', remote, async (context) => {
    const { pm, models, from, statements } = await context.withTables([
      'create table author (id integer primary key, name varchar(20))',
      'create table book (id bigint primary key, author_id integer, title varchar(20))',
      'create table chapter (id integer primary key, book_id bigint, words integer)',
      'create index book_author on book (author_id, title)',
      'create index chapter_book on chapter (book_id, words)',
      "insert into author values (1, 'Zed'), (2, 'Abe'), (3, 'None')",
      // As floats the two large keys are equal.
      "insert into book values (-1, 1, 'd'), (9, 1, 'c'), (9007199254740992, 1, 'b'), (9007199254740993, 1, 'a'), (10, 2, 'e')",
      'insert into chapter values (1, 9, 30), (2, 9, 20), (10, 9, 10), (3, 9007199254740993, 5), (4, 9007199254740992, 7)',
    ]);
    const cardOf = (scope?: Loose): LoosePresenter =>
      pm.define(models.author, (author) =>
        many(author.books, (book) => [book.title, many(book.chapters, ({ words }) => words, scope)]),
      );
    const first = [
      ['d', []],
      ['c', [30, 20, 10]],
      ['b', [7]],
      ['a', [5]],
    ];
    const byName = from('author', { orderBy: [['author.name', 'asc']], limit: 5 });
    await expectPresented(cardOf(), byName, [[['e', []]], [], first]);
    await expectPresented(cardOf(), from('author', { where: ['author.id', '=', 1], orderBy: [] }), [first]);
    statements.length = 0;
    const newestFirst = cardOf({ orderBy: (chapter: Loose) => desc(chapter.id) });
    expect(await newestFirst.find(1)).toStrictEqual(first.with(1, ['c', [10, 20, 30]]));
    expect(await newestFirst.find(3)).toStrictEqual([]);
    expect(await newestFirst.find(4)).toBeNull();
    expect(statements.map(({ rowCount }) => rowCount)).toEqual([6, 1, 0]);
    // The lists are joined to the query's own table.
    expect(statements[0]?.sql).not.toContain('_root');
  });

  test('a long value above a single list is sent once too', remote, async (context) => {
    const { pm, models, statements } = await context.withTables(wideTables(context.database.name));
    const card = pm.define(models.book, (book) => [book.title, many(book.chapters, ({ id }) => id)]);
    expect((await card.find(1))[0]).toHaveLength(2_000_000);
    // The book has a row of its own.
    expect(statements.map(({ rowCount }) => rowCount)).toEqual([626]);
  });

  test('a JSON value that is larger than the sort buffer is carried through', remote, async (context) => {
    const { pm, models } = await context.withTables([
      'create table specimen (id integer primary key, parent_id integer, a_json json)',
      `insert into specimen values (1, 1, concat('["', repeat('x', 2000000), '"]')${context.database.name === 'postgres' ? '::json' : ''})`,
    ]);
    const card = pm.define(models.specimen, (root) => [root.a_json, many(root.children, ({ a_json }) => a_json)]);
    const long = ['x'.repeat(2_000_000)];
    expect(await card.find(1)).toEqual([long, [long]]);
  });

  test('the extreme of an unsigned int stays a number', { on: ['mysql', 'mariadb'] }, async (context) => {
    const { pm, models, from } = await context.withTables([
      'create table book (id integer primary key)',
      'create table chapter (id integer primary key, book_id integer, words integer unsigned)',
      'insert into book values (1)',
      'insert into chapter values (1, 1, 8)',
    ]);
    const card = pm.define(models.book, (book) => [
      max(book.chapters.words),
      many(book.chapters, ({ words }) => words),
    ]);
    await expectPresented(card, from('book', { limit: 5 }), [[8, [8]]]);
  });

  test('a random query runs once', async ({ pm, models, database }) => {
    const random = sql.raw(database.name === 'mysql' || database.name === 'mariadb' ? 'rand()' : 'random()');
    const card = pm.define(models.book, (book) => [
      book.id,
      many(
        book.chapters,
        (chapter) => [chapter.book_id, many(pm.related(models.tag, { id: chapter.book_id }), ({ id }) => id)],
        {
          orderBy: () => sql`${random}`,
        },
      ),
      many(book.book_tags, ({ tag_id }) => tag_id),
    ]);
    const chapters: Record<number, number> = { 1: 3, 2: 1, 4: 2 };
    const tags: Record<number, number[]> = { 1: [1, 3], 2: [1, 2], 4: [1, 2], 5: [2] };
    for (let run = 0; run < 5; run++) {
      const rows = (await card.toObjects(sql`select * from book order by ${random} limit 4`)) as [number][];
      expect(new Set(rows.map(([id]) => id)).size).toBe(4);
      expect(rows).toEqual(rows.map(([id]) => [id, Array(chapters[id] ?? 0).fill([id, [id]]), tags[id] ?? []]));
    }
  });

  test('a root row that repeats has its lists each time', async ({ pm, models }) => {
    const card = pm.define(models.book, (book) => [count(book.chapters), many(book.chapters, ({ id }) => id)]);
    const twice = sql`select book.* from book join tag on tag.id < 3 where book.id in (2, 4) order by tag.id, book.id limit 9`;
    const [dawn, solaris] = [
      [1, [4]],
      [2, [2, 6]],
    ];
    await expectPresented(card, twice, [dawn, solaris, dawn, solaris]);
  });

  test("a list's SQL may name a column without its table, which another list has too", async (context) => {
    const card = context.pm.define(context.models.author, (author) =>
      many(author.books, (book) => [
        sql`upper(title)`.returns(types.text()),
        many(book.chapters, () => sql`lower(title)`.returns(types.text()), { where: () => sql`words > 1000` }),
      ]),
    );
    await expectPresented(card, context.from('author', { limit: 1 }), [
      [
        ['KINDRED', ['fire', 'storm']],
        ['DAWN', ['womb']],
        ['FLEDGLING', []],
      ],
    ]);
  });

  test('an expression is computed only for rows of its own list', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => [
      many(book.chapters, ({ words }) => sql`6000 % coalesce(${words}, 0)`.returns(types.integer())),
      many(book.book_tags, ({ tag_id }) => tag_id),
    ]);
    await expectPresented(card, from('book', { where: ['book.id', '=', 4] }), [
      [
        [2000, 0],
        [1, 2],
      ],
    ]);
  });

  test("parents whose key repeats, as a view's can, each get their list once", async (context) => {
    const { pm, models, from } = await context.withTables([
      'create table author (id integer primary key)',
      'create table chapter (id integer primary key, book_id integer)',
      'create view book as select 1 as id, 1 as author_id from chapter',
      'insert into author values (1)',
      'insert into chapter values (1, 1), (2, 1)',
    ]);
    const card = pm.define(models.author, (author) =>
      many(author.books, (book) => many(book.chapters, ({ id }) => id)),
    );
    await expectPresented(card, from('author', { limit: 1 }), [
      [
        [1, 2],
        [1, 2],
      ],
    ]);
  });

  test('a locked row is read before its lists', { ...remote, needs: 'row locks' }, async (context) => {
    const { pm, models, subject, statements } = await context.withTables([
      'create table account (id integer primary key)',
      'create table tag (id integer primary key, name text)',
      'insert into account values (1)',
      "insert into tag values (1, 'classic')",
    ]);
    const card = pm.define(models.account, (account) =>
      many(pm.related(models.tag, { id: account.id }), ({ name }) => name),
    );
    await subject.transaction(async ({ connection }) => {
      expect(await card.toObjects(subject.queries.locked?.(connection), { connection })).toEqual([['classic']]);
    });
    expect(statements).toHaveLength(2);
  });

  test('a junction row whose target is filtered out does not upset the order', junctions, async (context) => {
    const { pm, models } = await context.withTables([
      'create table book (id integer primary key)',
      'create table tag (id integer primary key, name varchar(9))',
      'create table book_tag (book_id integer not null, tag_id integer not null, primary key (book_id, tag_id))',
      'insert into book values (1)',
      "insert into tag values (1, 'shown'), (2, 'hidden'), (3, 'shown')",
      'insert into book_tag values (1, 1), (1, 2), (1, 3)',
    ]);
    const card = pm.define(models.book, (book) =>
      many(book.tags, (tag) => tag.id, { where: (tag) => sql`${tag.name} = 'shown'`, orderBy: (tag) => desc(tag.id) }),
    );
    expect(await card.find(1)).toEqual([3, 1]);
  });

  test('the order of an empty list is not computed', remote, async ({ pm, models }) => {
    const card = pm.define(models.book, (book) =>
      many(book.chapters, ({ title }) => title, { orderBy: ({ words }) => sql`1e6 / coalesce(${words}, 0)` }),
    );
    expect(await card.find(1)).toEqual(kindred.chapters);
    expect(await card.find(7)).toEqual([]);
  });
});
