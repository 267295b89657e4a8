import { asc, count, desc, eq, getTableColumns, gt, lt, sql } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { column, InvalidInputError, many, UnsupportedError, WrongModelError } from '../src/index.js';
import { useLibrary } from './support/library.js';
import { queryTargets, strategies } from './support/targets.js';
import { isVersion1, type Loose } from './support/version.js';

describe.each(queryTargets)('$name', (target) => {
  const library = useLibrary(target);
  const bylines = () => library.pm.define(library.books, (book: Loose) => [book.title, book.author.name]);
  const shelves = () =>
    library.pm.define(library.authors, (author: Loose) => many(author.books, (book: Loose) => book.id));

  async function expectRows(presenter: Loose, query: unknown, expected: unknown[], options: object = {}) {
    for (const strategy of strategies) {
      expect(await presenter.toObjects(query, { strategy, ...options }), strategy).toEqual(expected);
      expect(await presenter.toJson(query, { strategy, ...options }), strategy).toBe(JSON.stringify(expected));
    }
  }

  test('a table joined to itself under an alias', async () => {
    const { db, books, core, pm } = library;
    const other = core.alias(books, 'other');
    const query = db
      .select()
      .from(other)
      .innerJoin(books, eq(books.authorId, other.editorId))
      .where(gt(books.pages, 260))
      .orderBy(other.id);
    const pairs = pm.define(books, (book: Loose) => [book.title, books.title, column('book.genre')]);
    await expectRows(pairs, query, [
      ['Kindred', 'Fiasco', null],
      ['Solaris', 'Kindred', 'time'],
      ['Fiasco', 'Fiasco', null],
    ]);
  });

  test('a subquery source with some of the columns, one of them computed', async () => {
    const { db, books } = library;
    const loud = db
      .select({ authorId: books.authorId, title: sql`upper(${books.title})`.as('loud') })
      .from(books)
      .where(lt(books.pages, 250))
      .as('short');
    const query = db.select().from(loud).orderBy(loud.title);
    await expectRows(bylines(), query, [
      ['DAWN', 'Butler'],
      ['SOLARIS', 'Lem'],
    ]);
    await expect(library.pm.pluck(books, query, 'pages')).rejects.toThrow(/pages/);
  });

  test('a CTE as the source', async () => {
    const { db, books } = library;
    const long = db.$with('long').as(db.select().from(books).where(gt(books.pages, 250)));
    await expectRows(bylines(), db.with(long).select().from(long).orderBy(desc(long.pages)), [
      ['Fiasco', 'Lem'],
      ['Kindred', 'Butler'],
    ]);
  });

  test("a joined subquery's columns and aggregates are attributes", async () => {
    const { db, authors, books, pm } = library;
    const totals = db
      .select({ authorId: books.authorId, pages: sql`sum(${books.pages})`.mapWith(Number).as('total') })
      .from(books)
      .groupBy(books.authorId)
      .as('totals');
    const query = db.select().from(authors).leftJoin(totals, eq(totals.authorId, authors.id)).orderBy(authors.id);
    const card = pm.define(authors, (author: Loose) => [author.name, totals.authorId, totals.pages]);
    await expectRows(card, query, [
      ['Butler', 1, 512],
      ['Lem', 2, 526],
      ['Okri', null, null],
    ]);
  });

  test('a subquery of another table is another model', async () => {
    const { db, authors } = library;
    const query = db.select().from(db.select().from(authors).as('book'));
    await expect(bylines().toObjects(query)).rejects.toThrow(WrongModelError);
  });

  test('a set operation keeps its order, limit and offset, and is not changed', async () => {
    const { db, books } = library;
    const some = (condition: unknown) => db.select().from(books).where(condition);
    const order = desc(books.pages);
    const query = some(gt(books.pages, 250))
      .unionAll(some(eq(books.authorId, 1)))
      .orderBy(order)
      .limit(3)
      .offset(1);
    await expectRows(bylines(), query, [
      ['Kindred', 'Butler'],
      ['Kindred', 'Butler'],
      ['Dawn', 'Butler'],
    ]);
    expect(order.queryChunks).toContain(books.pages);
  });

  test('intersect and except', async () => {
    const { db, books } = library;
    const some = (condition: unknown) =>
      db.select({ authorId: books.authorId, title: books.title }).from(books).where(condition);
    await expectRows(bylines(), some(gt(books.pages, 250)).intersect(some(eq(books.authorId, 1))), [
      ['Kindred', 'Butler'],
    ]);
    await expectRows(
      bylines(),
      some(gt(books.pages, 250))
        .except(some(eq(books.authorId, 1)))
        .orderBy(sql`2`),
      [['Fiasco', 'Lem']],
    );
  });

  test('selectDistinct over a join, whose tables both have an id', async () => {
    const { db, authors, books } = library;
    const joined = (fields?: unknown) =>
      db
        .selectDistinct(fields)
        .from(authors)
        .innerJoin(books, eq(books.authorId, authors.id))
        .orderBy(desc(authors.id));
    await expectRows(shelves(), joined(getTableColumns(authors)), [
      [3, 4],
      [1, 2],
    ]);
    await expectRows(shelves(), joined(), [
      [3, 4],
      [3, 4],
      [1, 2],
      [1, 2],
    ]);
  });

  test('selectDistinct ordered by an alias whose SQL has a bound value', async () => {
    const { db, books, pm } = library;
    const rank = sql`${10} - ${books.authorId}`.as('place');
    const query = db.selectDistinct({ authorId: books.authorId, rank }).from(books).orderBy(asc(rank));
    await expectRows(
      pm.define(books, (book: Loose) => book.author.name),
      query,
      ['Lem', 'Butler'],
    );
  });

  test('groupBy, having and orderBy name an alias or a position', async () => {
    const { db, authors, books } = library;
    const counted = () =>
      db
        .select({ id: authors.id, total: count(books.id).as('total') })
        .from(authors)
        .leftJoin(books, eq(books.editorId, authors.id));
    const expected = [[3, 4], [1, 2], []];
    await expectRows(
      shelves(),
      counted()
        .groupBy(authors.id)
        .orderBy(({ total }: Loose) => desc(total)),
      expected,
    );
    await expectRows(shelves(), counted().groupBy(sql`1`).orderBy(sql`total desc`), expected);
    await expectRows(
      shelves(),
      counted()
        .groupBy(authors.id)
        .having(({ total }: Loose) => gt(total, 0))
        .orderBy(sql`2 desc`),
      expected.slice(0, 2),
    );
  });

  test('placeholders are filled from params, and encoded for their column', async () => {
    const { db, books } = library;
    const query = db
      .select()
      .from(books)
      .where(eq(books.genre, sql.param(sql.placeholder('genre'), books.genre)))
      .orderBy(books.id)
      .limit(sql.placeholder('size'))
      .offset(sql.placeholder('skip'));
    await expectRows(bylines(), query, [['Solaris', 'Lem']], { params: { genre: 'space', size: 1, skip: 1 } });
    await expect(bylines().toObjects(query, { params: { size: 1, skip: 0 } })).rejects.toThrow(/genre/);
    await expect(bylines().toObjects(query, { params: { genre: 'space', size: '1; --', skip: 0 } })).rejects.toThrow(
      InvalidInputError,
    );
  });

  test('a bare placeholder finds the rows that it does in Drizzle', async () => {
    const { db, books, pm } = library;
    const query = () =>
      db
        .select({ id: books.id })
        .from(books)
        .where(eq(books.genre, sql.placeholder('genre')));
    const id = pm.define(books, (book: Loose) => ({ id: book.id }));
    const found = [];
    for (const genre of ['time', 'g:time']) {
      const expected = await query().prepare('by_genre').execute({ genre });
      await expectRows(id, query(), expected, { params: { genre } });
      found.push(...expected);
    }
    expect(found).toEqual([{ id: 1 }]);
  });

  test("a shape's SQL names the table's own columns over Drizzle's sql too", async () => {
    const { books, pm } = library;
    const loud = pm.define(books, () => sql`upper(${books.title})`);
    await expectRows(loud, sql`select * from ${books} where ${books.id} = 1`, ['KINDRED']);
  });

  test("Drizzle's sql is hand-written SQL, inlined values included", async () => {
    const { books } = library;
    const query = sql`select * from ${books} where ${books.id} in ${[1, 3]} and ${sql`${books.title} <> ${"it's ?"}`.inlineParams()} order by id`;
    await expectRows(bylines(), query, [
      ['Kindred', 'Butler'],
      ['Solaris', 'Lem'],
    ]);
  });

  test('a query of a standalone builder runs on the database', async () => {
    const { books, core } = library;
    await expectRows(bylines(), new core.QueryBuilder().select().from(books).where(eq(books.id, 2)), [
      ['Dawn', 'Butler'],
    ]);
  });

  test('what is not a select is refused with the way out', async () => {
    const { db, books } = library;
    const refused = (query: unknown) => expect(bylines().toObjects(query)).rejects;
    await refused(db.query.books.findMany()).toThrow(/relational query/);
    await refused(db.select()).toThrow(/no from\(\)/);
    await refused(await db.select().from(books)).toThrow(/leave out its await/);
    await refused(db.delete(books)).toThrow(InvalidInputError);
    await refused(db.select().from(books).limit('2')).toThrow(/limit must be a whole number/);
    await refused(db.select({ id: sql`id` }).from(sql`author`)).toThrow(UnsupportedError);
    expect(await db.$count(books)).toBe(4);
  });

  if (target.database === 'postgres') {
    test('selectDistinctOn keeps the first row of each group', async () => {
      const { db, books } = library;
      const query = db
        .selectDistinctOn([books.authorId], { id: books.id })
        .from(books)
        .orderBy(books.authorId, desc(books.pages));
      await expectRows(bylines(), query, [
        ['Kindred', 'Butler'],
        ['Fiasco', 'Lem'],
      ]);
    });
  }

  if (target.name === 'node-postgres') {
    test('a lock names its tables', async () => {
      const { db, authors, books, database } = library;
      await db.transaction(async (tx: Loose) => {
        const query = tx.select().from(books).innerJoin(authors, eq(authors.id, books.authorId)).where(eq(books.id, 3));
        await expectRows(bylines(), query.for('update', { of: books, noWait: true }), [['Solaris', 'Lem']]);
        await expect(database.execute('select 1 from book where id = 3 for update nowait')).rejects.toThrow(/lock/);
        expect(await database.execute('select id from author where id = 2 for update nowait')).toEqual([{ id: 2 }]);
      });
    });
  }

  if (target.database === 'postgres' || target.database === 'mysql') {
    test('a lateral join', async () => {
      const { db, authors, books, pm } = library;
      const longest = db
        .select({ title: books.title })
        .from(books)
        .where(eq(books.authorId, authors.id))
        .orderBy(desc(books.pages))
        .limit(1)
        .as('longest');
      const query = db.select().from(authors).leftJoinLateral(longest, sql`true`).orderBy(authors.id);
      await expectRows(
        pm.define(authors, () => longest.title),
        query,
        ['Kindred', 'Fiasco', null],
      );
    });
  }

  if (target.database !== 'sqlite' && target.name !== 'PGlite') {
    test('skip locked passes over a row that another transaction holds', async () => {
      const { db, books } = library;
      await db.transaction(async (tx: Loose) => {
        await tx.select().from(books).where(eq(books.id, 1)).for('update');
        const query = db.select().from(books).orderBy(books.id).limit(1).for('update', { skipLocked: true });
        await expectRows(bylines(), query, [['Dawn', 'Butler']]);
      });
    });
  }

  if (target.database.startsWith('m')) {
    test('an index hint reaches the server', async () => {
      const { db, books } = library;
      const hinted = (index: string) => db.select().from(books, { forceIndex: index }).where(eq(books.id, 2));
      await expectRows(bylines(), hinted('PRIMARY'), [['Dawn', 'Butler']]);
      await expect(bylines().toObjects(hinted('absent'))).rejects.toThrow(/absent/);
    });
  }

  if (isVersion1) {
    test('a column that as() has renamed', async () => {
      const { db, books } = library;
      const heading = books.title.as('heading');
      await expectRows(bylines(), db.select({ heading }).from(books).orderBy(heading).limit(1), [['Dawn', 'Butler']]);
      const renamed = db
        .select({ heading, by: books.authorId.as('writer') })
        .from(books)
        .where(eq(books.id, 3))
        .as('renamed');
      await expectRows(bylines(), db.select().from(renamed), [['Solaris', 'Lem']]);
    });
  }

  if (isVersion1 && target.database !== 'sqlite') {
    test("a query's comment is kept", () => {
      const { db, books } = library;
      const [statement] = bylines().toSql(db.select().from(books).comment({ route: 'books' }));
      expect(statement.sql).toContain("/*route='books'*/");
    });
  }
});
