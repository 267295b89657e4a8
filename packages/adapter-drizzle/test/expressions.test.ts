import * as orm from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { count, DefinitionError, desc, many, param, sql, types } from '../src/index.js';
import { useLibrary } from './support/library.js';
import { queryTargets, strategies } from './support/targets.js';
import type { Loose } from './support/version.js';

const { and, between, eq, gt, inArray, isNull, like, not, or } = orm as Loose;

describe.each(queryTargets)('$name', (target) => {
  const library = useLibrary(target);

  async function expectPerAuthor(shape: (author: Loose) => unknown, expected: unknown[], params?: object) {
    const { pm, db, authors } = library;
    const presenter = pm.define(authors, shape);
    for (const strategy of strategies) {
      const query = db.select().from(authors).orderBy(authors.id);
      expect(await presenter.toObjects(query, { strategy, params }), strategy).toEqual(expected);
      expect(await presenter.toJson(query, { strategy, params }), strategy).toBe(JSON.stringify(expected));
    }
  }

  const ids = (scope: Loose) => (author: Loose) => many(author.books, (book: Loose) => book.id, scope);

  test("Drizzle's operators take references", async () => {
    await expectPerAuthor(ids({ where: (book: Loose) => and(gt(book.pages, 210), not(like(book.title, 'K%'))) }), [
      [2],
      [4],
      [],
    ]);
    await expectPerAuthor(ids({ where: (book: Loose) => or(isNull(book.genre), between(book.pages, 240, 250)) }), [
      [2],
      [4],
      [],
    ]);
    await expectPerAuthor(ids({ where: (book: Loose) => eq(book.editorId, book.author.id) }), [[], [4], []]);
    await expectPerAuthor(ids({ orderBy: (book: Loose) => [orm.desc(book.pages), orm.asc(book.id)] }), [
      [1, 2],
      [4, 3],
      [],
    ]);
  });

  test('a value that is compared with a reference is encoded as for its column', async () => {
    await expectPerAuthor(ids({ where: (book: Loose) => eq(book.genre, 'space') }), [[2], [3], []]);
    await expectPerAuthor(ids({ where: (book: Loose) => inArray(book.genre, ['time', 'sea']) }), [[1], [], []]);
    await expectPerAuthor(ids({ where: (book: Loose) => eq(book.genre, param('genre')) }), [[1], [], []], {
      genre: 'time',
    });
    const { pm, books } = library;
    await expectPerAuthor((author) => count(pm.related(books, { authorId: author.id, genre: 'space' })), [1, 1, 0]);
  });

  test("a scope's query gets Drizzle's builder, and may use parameters", async () => {
    const { books, authors } = library;
    const query = (builder: Loose) =>
      builder
        .innerJoin(authors, eq(authors.id, books.editorId))
        .where(eq(books.genre, param('genre')))
        .orderBy(authors.name)
        .limit(orm.sql.placeholder('size'));
    await expectPerAuthor(ids({ query }), [[], [3], []], { genre: 'space', size: 1 });
  });

  test("a scope's query may read the parent, except on MariaDB, whose derived tables cannot", async () => {
    const selfEdited = (author: Loose) =>
      ids({ query: (builder: Loose) => builder.where(eq(library.books.editorId, author.id)) })(author);
    const checked = expectPerAuthor(selfEdited, [[], [4], []]);
    await (target.database === 'mariadb' ? expect(checked).rejects.toThrow(/On MariaDB/) : checked);
  });

  test("the target's own columns stand for its row in a scope and a shape", async () => {
    const { books } = library;
    await expectPerAuthor(ids({ where: () => gt(books.pages, 210), orderBy: () => desc(books.pages) }), [
      [1, 2],
      [4],
      [],
    ]);
    await expectPerAuthor(ids({ orderBy: () => books.title }), [[2, 1], [4, 3], []]);
    await expectPerAuthor(
      (author) => many(author.books, () => [books.genre, orm.sql`lower(${books.title})`], { limit: 1 }),
      [[['time', 'kindred']], [['space', 'solaris']], []],
    );
  });

  test("the root's own columns need no query", async () => {
    const { pm, authors } = library;
    const names = await pm.define(authors, () => [authors.name, orm.sql`upper(${authors.name})`]).toObjects();
    expect(names.sort()).toEqual([
      ['Butler', 'BUTLER'],
      ['Lem', 'LEM'],
      ['Okri', 'OKRI'],
    ]);
  });

  test('mapWith decodes an expression at any depth', async () => {
    const { books } = library;
    const shape = (book: Loose) => [
      orm.sql`${book.pages} * 2`.mapWith(Number),
      orm.sql`${book.pages}`.mapWith(String).as('text'),
      orm.sql`lower(${book.title})`.mapWith((title: string) => ({ title })),
      orm.sql`coalesce(${book.genre}, 'g:none')`.mapWith(books.genre),
    ];
    await expectPerAuthor(
      (author) => many(author.books, shape, { offset: 1 }),
      [[[496, '248', { title: 'dawn' }, 'space']], [[644, '322', { title: 'fiasco' }, 'none']], []],
    );
  });

  test('the two kinds of sql nest in each other', async () => {
    await expectPerAuthor(
      (author) => sql`length(${orm.sql`trim(${sql`${author.name}`})`})`.returns(types.integer()),
      [6, 3, 4],
    );
    await expectPerAuthor((author) => orm.sql`${count(author.books)} + ${author.id}`.mapWith(Number), [3, 4, 3]);
  });

  test("Drizzle's subqueries and $count are attributes", async () => {
    const { db, books } = library;
    await expectPerAuthor((author) => db.$count(books, eq(books.editorId, author.id)), [1, 2, 0]);
    const genre = (author: Loose) =>
      db.select({ genre: books.genre }).from(books).where(eq(books.authorId, author.id)).orderBy(books.id).limit(1);
    await expectPerAuthor(genre, ['time', 'space', null]);
  });

  test("a subquery's own table is not mistaken for the scope's row", async () => {
    const { db, books } = library;
    const longest = db.select({ pages: orm.max(books.pages) }).from(books);
    await expectPerAuthor(ids({ where: (book: Loose) => eq(book.pages, longest) }), [[], [4], []]);
  });

  test("pluckAll names Drizzle's columns by property, and its SQL by alias", async () => {
    const { pm, db, authors, books } = library;
    const query = db.select().from(books).innerJoin(authors, eq(authors.id, books.authorId)).where(eq(books.id, 1));
    expect(
      await pm.pluckAll(
        books,
        query,
        books.authorId,
        books.genre,
        authors.name,
        orm.sql`1 + 1`.mapWith(Number).as('two'),
      ),
    ).toEqual([{ authorId: 1, genre: 'time', author_name: 'Butler', two: 2 }]);
  });

  test('a reference is refused in a query that Drizzle runs', () => {
    const { pm, db, books } = library;
    const leak = (book: Loose) => db.select().from(books).where(eq(books.id, book.id)).toSQL();
    expect(() => pm.define(books, leak)).toThrow(DefinitionError);
    expect(() => pm.define(books, leak)).toThrow(/only inside its presenter/);
  });
});
