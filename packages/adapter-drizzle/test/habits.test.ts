import * as orm from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { column, columns, many, map, one, param, pluckMap, sql, translated } from '../src/index.js';
import { dialects } from './support/fixture-tables.js';
import { useLibrary } from './support/library.js';
import { nativeTargets, open, strategies } from './support/targets.js';
import { foreignKey, isVersion1, type Loose, schemaConfig } from './support/version.js';

const { eq, gt, inArray, like, notInArray } = orm as Loose;

async function expectRows(presenter: Loose, query: unknown, expected: unknown[], options: object = {}) {
  for (const strategy of strategies) {
    expect(await presenter.toObjects(query, { strategy, ...options }), strategy).toEqual(expected);
    expect(await presenter.toJson(query, { strategy, ...options }), strategy).toBe(JSON.stringify(expected));
  }
}

describe.each(nativeTargets)('$name', (target) => {
  const library = useLibrary(target);
  const ids = (scope: Loose) => (author: Loose) => many(author.books, (book: Loose) => book.id, scope);
  function perAuthor(shape: Loose, expected: unknown[], options?: object) {
    const { pm, db, authors } = library;
    return expectRows(pm.define(authors, shape), db.select().from(authors).orderBy(authors.id), expected, options);
  }

  test("a scope's callbacks get the operators, and may be plain SQL", async () => {
    const { books } = library;
    const where = (book: Loose, { gt }: Loose) => gt(book.pages, 210);
    await perAuthor(ids({ where, orderBy: (book: Loose, { asc }: Loose) => asc(book.pages) }), [[2, 1], [4], []]);
    await perAuthor(ids({ where: gt(books.pages, 210), orderBy: [orm.asc(books.pages)] }), [[2, 1], [4], []]);
    await perAuthor((author: Loose) => author.id, [2], {
      where: (author: Loose, { eq }: Loose) => eq(author.name, 'Lem'),
    });
  });

  describe.each([
    ['param()', param],
    ['sql.placeholder()', orm.sql.placeholder],
  ])('%s', (_, named) => {
    const params = { ids: [1, 3], one: 1, first: 'K%', title: 'Dawn', editor: 2 };

    test('stands in a condition, a list and a limit of a scope', async () => {
      const scopes = [
        [{ where: (book: Loose) => inArray(book.id, named('ids')) }, [[1], [3], []]],
        [{ where: (book: Loose) => notInArray(book.id, named('ids')) }, [[2], [4], []]],
        [{ where: (book: Loose) => inArray(book.id, [named('one'), 4]) }, [[1], [4], []]],
        [{ where: (book: Loose) => like(book.title, named('first')) }, [[1], [], []]],
        [{ where: (book: Loose) => sql`${book.id} in (${named('ids')})` }, [[1], [3], []]],
        [{ where: (book: Loose) => sql`${book.id} in (${[named('one'), 4]})` }, [[1], [4], []]],
        [{ limit: named('one'), offset: named('one') }, [[2], [4], []]],
        [{ query: (query: Loose) => query.limit(named('one')) }, [[1], [3], []]],
      ];
      for (const [scope, expected] of scopes) await perAuthor(ids(scope), expected, { params });
    });

    test('is an attribute, a constant of a mapping, a locale and a limit of the call', async () => {
      const { pm, books } = library;
      const shape = (author: Loose) => [
        named('title'),
        map([author.id, named('one')], (id, mine) => id === mine),
        many(pm.related(books, { authorId: author.id, editorId: named('editor') }), (book: Loose) => book.id),
        translated(author.books, (book: Loose) => book.id, [named('title')], { by: 'title' }),
      ];
      await perAuthor(shape, [['Dawn', true, [1], 2]], { params, limit: named('one') });
    });

    test('stands in a query', async () => {
      const { pm, db, books } = library;
      const query = db
        .select()
        .from(books)
        .where(inArray(books.id, named('ids')))
        .orderBy(books.id);
      const id = pm.define(books, (book: Loose) => book.id);
      await expectRows(id, query.limit(named('one')).offset(named('one')), [3], { params });
    });
  });

  test('the members of a list in param() are encoded for their column', () =>
    perAuthor(ids({ where: (book: Loose) => inArray(book.genre, param('genres')) }), [[1], [], []], {
      params: { genres: ['time', 'sea'] },
    }));

  test("Drizzle's min, max and mapWith decode a reference as they do its column", async () => {
    const { pm, db, books } = library;
    const extremes = pm.define(books, (book: Loose) => [
      orm.max(book.pages),
      orm.min(book.genre),
      orm.sql`max(${book.genre})`.mapWith(book.genre),
      orm.max(books.pages),
    ]);
    await expectRows(extremes, db.select().from(books), [[322, 'space', 'time', 322]]);
    const longest = (author: Loose) =>
      db
        .select({ pages: orm.max(books.pages) })
        .from(books)
        .where(eq(books.authorId, author.id));
    await perAuthor((author: Loose) => many(author.books, () => longest(author), { limit: 1 }), [[264], [322], []]);
  });

  describe('names', () => {
    test('a subquery keeps its table however it is put together', async () => {
      const { books } = library;
      const counting = orm.sql`select count(*) from ${books}`;
      const shape = (author: Loose) =>
        many(
          author.books,
          () => [
            orm.sql`(${counting} where ${eq(books.authorId, author.id)})`.mapWith(Number),
            orm.sql`${books.pages} - (select min(${books.pages}) from ${books})`.mapWith(Number),
            orm.sql`${sql`(select count(*) from book where ${books.pages} > 250)`}`.mapWith(Number),
          ],
          { limit: 1 },
        );
      await perAuthor(shape, [[[2, 60, 2]], [[2, 0, 2]], []]);
    });

    test("$count of the root's own table does not capture the root", async () => {
      const { pm, db, books } = library;
      const longer = pm.define(books, (book: Loose) => db.$count(books, gt(books.pages, book.pages)));
      await expectRows(longer, db.select().from(books).orderBy(books.id), [1, 2, 3, 0]);
    });

    test("a presenter of Drizzle's columns reads its own row inside a relation of the same table", async () => {
      const { pm, db, books } = library;
      const title = pm.define(books, () => [books.title, orm.sql`lower(${books.title})`]);
      const edited = pm.define(books, (book: Loose) => many(book.editor.books, title, { limit: 1 }));
      await expectRows(edited, db.select().from(books).where(eq(books.id, 1)), [[['Solaris', 'solaris']]]);
    });

    if (target.database !== 'mariadb') {
      test("a scope's query reads a parent of its own table, and a column of another", async () => {
        const { pm, db, books, authors } = library;
        const shorter = pm.define(books, (book: Loose) =>
          many(book.author.books, (other: Loose) => other.id, {
            query: (query: Loose) => query.where(orm.lt(books.pages, book.pages)).orderBy(books.title),
          }),
        );
        await expectRows(shorter, db.select().from(books).orderBy(books.id), [[2], [], [], [3]]);
        await perAuthor(ids({ query: (query: Loose) => query.where(eq(books.editorId, authors.id)) }), [[], [4], []]);
      });
    }

    test('distinct holds when it is written in SQL', async () => {
      const { pm, db, books } = library;
      const query = db
        .select({ authorId: orm.sql`distinct ${books.authorId}` })
        .from(books)
        .orderBy(books.authorId);
      await expectRows(
        pm.define(books, (book: Loose) => book.author.name),
        query,
        ['Butler', 'Lem'],
      );
    });

    test('a hand-written from may list several tables', async () => {
      const { pm, db, books, authors } = library;
      const query = db.select({ one: orm.sql`1` }).from(orm.sql`${books}, ${authors}`);
      const pair = pm.define(books, (book: Loose) => [book.author.name, authors.name]);
      await expectRows(pair, query.where(orm.and(eq(books.editorId, authors.id), eq(books.id, 1))), [
        ['Butler', 'Lem'],
      ]);
    });

    test('column() reads a select alias', async () => {
      const { pm, db, books } = library;
      const query = db
        .select({ loud: orm.sql`upper(${books.title})`.as('loud') })
        .from(books)
        .where(eq(books.id, 2));
      await expectRows(
        pm.define(books, () => column('loud')),
        query,
        ['DAWN'],
      );
    });

    test('a key may hold a dot, and in 0.45 a relation may have the name of its column', async () => {
      const { core, table } = dialects[target.database];
      const integer = core.integer ?? core.int;
      const pilots = table('pilot', { id: integer('id').primaryKey(), 'no.': integer('no.') });
      const flights = table('flight', { id: integer('id').primaryKey(), flownBy: integer('flown_by') });
      const name = isVersion1 ? 'pilot' : 'flownBy';
      const links = foreignKey([`flights.${name}`, 'flownBy'], ['pilots.flights', 'id']);
      const { db, run, close } = await open(target, schemaConfig({ pilots, flights }, links));
      try {
        const dotted = target.database.startsWith('m') ? '`no.`' : '"no."';
        await run(
          `create table pilot (id int primary key, ${dotted} int)`,
          'create table flight (id int primary key, flown_by int)',
        );
        await run('insert into pilot values (7, 70)', 'insert into flight values (1, 7)');
        const card = pluckMap(db).define(flights, (flight: Loose) => [
          flight.flownBy,
          flight[name].id,
          one(flight[name], (pilot: Loose) => columns(pilot)),
        ]);
        await expectRows(card, undefined, [[7, 7, { id: 7, 'no.': 70 }]]);
      } finally {
        await close();
      }
    });
  });
});
