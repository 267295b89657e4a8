import * as orm from 'drizzle-orm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { columns, count, DefinitionError, InvalidInputError, many, one, pluckMap, sum } from '../src/index.js';
import { dialects } from './support/fixture-tables.js';
import { libraryStatements, libraryTables, useLibrary } from './support/library.js';
import { nativeTargets, open, strategies } from './support/targets.js';
import { foreignKey, isVersion1, type Loose, schemaConfig } from './support/version.js';

const { defineRelations, eq, gt, relations, sql } = orm as Loose;

async function expectRows(presenter: Loose, query: unknown, expected: unknown[]) {
  for (const strategy of strategies) expect(await presenter.toObjects(query, { strategy }), strategy).toEqual(expected);
}

test('pluckMap takes only a database', () => {
  expect(() => pluckMap({} as Loose)).toThrow(InvalidInputError);
});

describe.each(nativeTargets)('$name', (target) => {
  const library = useLibrary(target);
  const { core, table, view } = dialects[target.database];
  const integer = core.integer ?? core.int;

  async function connect(config: object): Promise<Loose> {
    const { db, close } = await target.driver(library.database, { mode: 'default', ...config });
    onTestFinished(close);
    return { db, pm: pluckMap(db) };
  }

  test('two relations between the same tables stay apart', async () => {
    const { pm, db, authors } = library;
    const card = pm.define(authors, (author: Loose) => [
      many(author.books, (b: Loose) => b.id),
      many(author.edited, (b: Loose) => b.id),
    ]);
    await expectRows(card, db.select().from(authors).orderBy(authors.id), [
      [[1, 2], [3]],
      [
        [3, 4],
        [1, 4],
      ],
      [[], []],
    ]);
  });

  test('casing gives the names of columns', async () => {
    const cased = isVersion1 ? core.snakeCase.table : table;
    const tables = {
      authors: cased('author', { id: integer().primaryKey(), fullName: core.text() }),
      books: cased('book', { id: integer().primaryKey(), authorId: integer(), pageCount: integer('pages') }),
    };
    const links = foreignKey(['books.author', 'authorId'], ['authors.books', 'id']);
    const { db, pm } = await connect({ ...schemaConfig(tables, links), casing: 'snake_case' });
    const card = pm.define(tables.authors, (author: Loose) => ({
      ...columns(author),
      pages: sum(author.books.pageCount),
    }));
    const query = db.select().from(tables.authors).where(eq(tables.authors.fullName, 'Lem'));
    await expectRows(card, query, [{ id: 2, fullName: 'Lem', pages: 526 }]);
  });

  test('a view is a model, with its columns and mapped expressions', async () => {
    const { pm, db, authors, books, run } = library;
    await run('create view long_book as select author_id, genre, pages - 250 as excess from book where pages > 250');
    const long = view('long_book').as((builder: Loose) =>
      builder
        .select({
          by: books.authorId,
          genre: books.genre,
          excess: sql`${books.pages} - 250`.mapWith(String).as('excess'),
        })
        .from(books)
        .where(gt(books.pages, 250)),
    );
    const expected = [
      { by: 1, genre: 'time', excess: '14' },
      { by: 2, genre: null, excess: '72' },
    ];
    await expectRows(
      pm.define(long, (row: Loose) => columns(row)),
      db.select().from(long).orderBy(long.by),
      expected,
    );

    const declared = view('long_book', {
      authorId: integer('author_id').notNull(),
      excess: integer('excess'),
    }).existing();
    const excess = pm.define(authors, (author: Loose) =>
      many(pm.related(declared, { authorId: author.id }), (row: Loose) => row.excess, {
        orderBy: (row: Loose) => row.excess,
      }),
    );
    await expectRows(excess, db.select().from(authors).orderBy(authors.id), [[14], [72], []]);
  });

  test('a subquery is a model', async () => {
    const { pm, db, authors, books } = library;
    const totals = db
      .select({ authorId: books.authorId, titles: orm.count().as('titles') })
      .from(books)
      .where(gt(books.pages, 210))
      .groupBy(books.authorId)
      .as('totals');
    await expectRows(
      pm.define(totals, (row: Loose) => row.titles),
      db.select().from(totals).orderBy(totals.authorId),
      [2, 1],
    );
    const card = pm.define(authors, (author: Loose) => sum(pm.related(totals, { authorId: author.id }).titles));
    await expectRows(card, db.select().from(authors).orderBy(authors.id), [2, 1, null]);
  });

  test('an alias is the same model as its table', async () => {
    const { pm, db, authors, books } = library;
    const title = pm.define(core.alias(books, 'b'), (book: Loose) => book.title);
    await expectRows(
      pm.define(authors, (author: Loose) => one(author.books, title)),
      db.select().from(authors).orderBy(authors.id),
      ['Kindred', 'Solaris', null],
    );
  });

  test('what is no table is refused', () => {
    expect(() => library.pm.define('book', (book: Loose) => book.id)).toThrow(DefinitionError);
  });

  if (target.database === 'postgres') {
    test('tables of one name in two schemas stay apart', async () => {
      const archive = core.pgSchema('archive');
      const { authors, books } = libraryTables(target);
      const old = archive.table('book', {
        id: integer().primaryKey(),
        authorId: integer('author_id'),
        title: core.text(),
      });
      const links = [
        ...foreignKey(['old.author', 'authorId'], ['authors.old', 'id']),
        ...foreignKey(['books.author', 'authorId'], ['authors.books', 'id']),
      ];
      const { db, run, close } = await open(target, schemaConfig({ authors, books, old }, links));
      onTestFinished(close);
      await run(
        ...libraryStatements,
        'create schema archive',
        "create table archive.book as select 9 as id, 2 as author_id, 'Eden' as title",
      );
      const pm: Loose = pluckMap(db);
      const card = pm.define(old, (book: Loose) => ({
        title: book.title,
        current: many(book.author.books, (other: Loose) => other.title),
        old: many(book.author.old, (other: Loose) => other.title, {
          query: (builder: Loose) => builder.where(gt(old.id, 1)),
        }),
        filtered: count(book.author.old, { where: () => gt(old.id, 9) }),
      }));
      const expected = [{ title: 'Eden', current: ['Solaris', 'Fiasco'], old: ['Eden'], filtered: 0 }];
      await expectRows(card, db.select().from(old).where(eq(old.id, 9)).orderBy(old.title).limit(1), expected);
      await expectRows(card, db.selectDistinct().from(old).orderBy(old.title), expected);
      await expectRows(card, undefined, expected);
      await expect(card.toObjects(db.select().from(books))).rejects.toThrow(
        /from book, but the presenter is for archive\.book/,
      );
    });
  }

  if (target.database === 'postgres') {
    test('a materialized view in a schema is a model', async () => {
      const { pm, db, authors, run } = library;
      await run(
        'create schema report',
        'create materialized view report.total as select author_id, sum(pages) as pages from book group by 1',
      );
      const fields = { authorId: integer('author_id'), pages: core.bigint('pages', { mode: 'bigint' }) };
      const totals = core.pgSchema('report').materializedView('total', fields).existing();
      const pages = pm.define(totals, (total: Loose) => total.pages);
      await expectRows(pages, db.select().from(totals).orderBy(totals.authorId), [512n, 526n]);
      const card = pm.define(authors, (author: Loose) => sum(pm.related(totals, { authorId: author.id }).pages));
      await expectRows(card, db.select().from(authors).orderBy(authors.id), [512n, 526n, null]);
    });
  }

  if (target.database.startsWith('m')) {
    test('a table of the same name in another database stays apart', async () => {
      const { pm, db, authors } = library;
      const archive = await open(target, {});
      onTestFinished(archive.close);
      await archive.run("create table book select 9 as id, 2 as author_id, 'Eden' as title");
      const fields = { id: integer().primaryKey(), authorId: integer('author_id'), title: core.text() };
      const old = core.mysqlSchema(new URL(archive.database.url).pathname.slice(1)).table('book', fields);
      const card = pm.define(old, (book: Loose) => [
        book.title,
        one(pm.related(authors, { id: book.authorId }), (author: Loose) => [
          count(author.books),
          count(pm.related(old, { authorId: author.id })),
        ]),
      ]);
      await expectRows(card, db.select().from(old).where(eq(old.id, 9)).orderBy(old.title), [['Eden', [2, 1]]]);
    });
  }

  if (isVersion1) {
    test('relations with filters, in both directions and through a junction', async () => {
      const { authors, books } = libraryTables(target);
      const declared = defineRelations({ authors, books }, (r: Loose) => ({
        authors: {
          spaceBooks: r.many.books({
            from: r.authors.id,
            to: r.books.authorId,
            where: { genre: 'space' },
            alias: 'space',
          }),
          extremes: r.many.books({
            from: r.authors.id,
            to: r.books.authorId,
            where: { OR: [{ pages: { lt: 210 } }, { RAW: (book: Loose) => sql`${book.pages} > 260` }] },
          }),
          otherEditors: r.many.authors({
            from: r.authors.id.through(r.books.authorId),
            to: r.authors.id.through(r.books.editorId),
            where: { name: { like: 'L%' } },
          }),
        },
        books: { spaceAuthor: r.one.authors({ alias: 'space' }) },
      }));
      const { db, pm } = await connect({ relations: declared });
      const ids = (relation: Loose) => many(relation, (row: Loose) => row.id);
      const card = pm.define(authors, (author: Loose) => [
        ids(author.spaceBooks),
        count(author.extremes),
        ids(author.otherEditors),
      ]);
      await expectRows(card, db.select().from(authors).orderBy(authors.id), [
        [[2], 1, [2]],
        [[3], 2, [2]],
        [[], 0, []],
      ]);
      const names = pm.define(books, (book: Loose) => book.spaceAuthor.name);
      await expectRows(names, db.select().from(books).orderBy(books.id), [null, 'Butler', 'Lem', null]);
    });

    test("an application's codecs apply", async () => {
      const { authors } = libraryTables(target);
      const shout = { normalize: (name: string) => name.toUpperCase() };
      const { db, pm } = await connect({ codecs: { text: shout, varchar: shout } });
      const name = pm.define(authors, (author: Loose) => author.name);
      expect(await name.toJson(db.select().from(authors).where(eq(authors.id, 2)))).toBe('["LEM"]');
    });
  } else {
    test('a many() that cannot find its one() says what to declare', async () => {
      const { authors, books } = libraryTables(target);
      const ofAuthors = relations(authors, ({ many }: Loose) => ({ books: many(books) }));
      const ofBooks = relations(books, ({ one }: Loose) => ({
        author: one(authors, { fields: [books.authorId], references: [authors.id] }),
        editor: one(authors, { fields: [books.editorId], references: [authors.id] }),
      }));
      const define = async (schema: object) =>
        (await connect({ schema })).pm.define(authors, (author: Loose) => count(author.books));
      await expect(define({ authors, books, ofAuthors })).rejects.toThrow(/"books" of author has no columns/);
      await expect(define({ authors, books, ofAuthors, ofBooks })).rejects.toThrow(/relationName/);
    });
  }
});
