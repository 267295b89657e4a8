import { eq, sql } from 'drizzle-orm';
import { drizzle as onMysql2 } from 'drizzle-orm/mysql2';
import { drizzle as onNodePostgres } from 'drizzle-orm/node-postgres';
import mysqlWithCallbacks from 'mysql2';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { InvalidInputError, many, pluckMap, UnsupportedError } from '../src/index.js';
import { type Library, openLibrary, useLibrary } from './support/library.js';
import { generalTargets, nativeTargets, proxyTargets, strategies } from './support/targets.js';
import { isVersion1, type Loose } from './support/version.js';

const shelves = [['Kindred', 'Dawn'], ['Solaris', 'Fiasco'], []];

function shelfOn(db: Loose, { authors }: Library): Loose {
  return pluckMap(db).define(authors, (author: Loose) => many(author.books, (book: Loose) => book.title));
}

function inOrder(db: Loose, { authors }: Library): Loose {
  return db.select().from(authors).orderBy(authors.id);
}

async function streamed(presenter: Loose, query: unknown, options?: object): Promise<unknown[]> {
  const rows: unknown[] = [];
  for await (const row of presenter.each(query, { batchSize: 2, ...options })) rows.push(row);
  return rows;
}

/** A stream must see the transaction's row, and must not commit it. */
async function expectTransactionKept(db: Loose, library: Library): Promise<void> {
  const shelf = shelfOn(db, library);
  const withNewBook = [...shelves.slice(0, 2), ['Road']];
  const undo = new Error('undo');
  const work = db.transaction(async (tx: Loose) => {
    await tx.insert(library.books).values({ id: 9, authorId: 3, title: 'Road', pages: 500 });
    expect(await shelf.toObjects(inOrder(tx, library), { snapshot: true, strategy: 'batched' })).toEqual(withNewBook);
    expect(await streamed(shelf, inOrder(tx, library))).toEqual(withNewBook);
    await tx.transaction(async (nested: Loose) => {
      expect(await streamed(shelf, inOrder(db, library), { connection: nested })).toEqual(withNewBook);
    });
    throw undo;
  });
  await expect(work).rejects.toBe(undo);
  expect(await streamed(shelf, inOrder(db, library))).toEqual(shelves);
}

describe.each([...nativeTargets, ...generalTargets, ...proxyTargets])('$name', (target) => {
  const library = useLibrary(target);
  const isProxy = proxyTargets.includes(target);

  test.each(isProxy ? (['batched', 'auto'] as const) : strategies)('relations load under %s', async (strategy) => {
    const { db, pm, books } = library;
    expect(await shelfOn(db, library).toObjects(inOrder(db, library), { strategy })).toEqual(shelves);
    const card = pm.define(books, (book: Loose) => ({
      genre: book.genre,
      others: many(book.author.books, (other: Loose) => other.genre),
    }));
    const query = db.select().from(books).where(eq(books.genre, 'time'));
    expect(await card.toJson(query, { strategy })).toBe('[{"genre":"time","others":["time","space"]}]');
  });

  test("Drizzle's logger is told of each statement once, with its values", async () => {
    const { db, authors, books, logged } = library;
    const events: Loose[] = [];
    const pm: Loose = pluckMap(db, { strategy: 'batched', onQuery: ({ sql, params }) => events.push({ sql, params }) });
    const shelf = pm.define(authors, (author: Loose) =>
      many(pm.related(books, { authorId: author.id }), (book: Loose) => book.id),
    );
    const query = db.select().from(authors).where(eq(authors.name, 'Lem'));
    await shelf.toObjects(query);
    logged.length = 0;
    events.length = 0;
    await shelf.toObjects(query);
    // Through Drizzle's own session, MySQL's statements show the limit that lifts sql_select_limit.
    expect(logged.map((entry) => entry.sql.replace(/ limit \d{19}$/, ''))).toEqual(events.map((event) => event.sql));
    expect(logged).toHaveLength(2);
    expect(logged[0]?.params).toEqual(['Lem']);
  });

  test('a failed statement leaves the connection usable', async () => {
    const { db, pm, authors } = library;
    await expect(pm.define(authors, () => sql`no_such_column`).toObjects()).rejects.toMatchObject({ code: 'QUERY' });
    expect(await shelfOn(db, library).toObjects(inOrder(db, library))).toEqual(shelves);
    expect(library.connectionsInUse()).toBe(0);
  });

  if (isProxy || target.name === 'libSQL') {
    test('a stream is refused, since its statements may not share a connection', async () => {
      await expect(streamed(shelfOn(library.db, library), undefined)).rejects.toThrow(UnsupportedError);
    });
  } else {
    test('a stream gives every row', async () => {
      expect(await streamed(shelfOn(library.db, library), inOrder(library.db, library))).toEqual(shelves);
    });
  }

  if (!isProxy && target.database !== 'sqlite') {
    test("a transaction stays the caller's", () => expectTransactionKept(library.db, library));
  }

  if (target.name === 'libSQL' || target.name === 'sqlite-proxy') {
    test('a transaction can stream', () =>
      library.db.transaction(async (tx: Loose) => {
        await tx.delete(library.books).where(eq(library.books.id, 1));
        expect(await streamed(shelfOn(library.db, library), inOrder(tx, library))).toEqual([
          ['Dawn'],
          ...shelves.slice(1),
        ]);
        await tx.insert(library.books).values({ id: 1, authorId: 1, title: 'Kindred', pages: 264 });
      }));
  }

  if (target.name === 'postgres.js') {
    test('calls that wait for a connection go on when it reaches its max_lifetime', async () => {
      const { db, close } = await target.driver(library.database, library.config, { poolSize: 1, max_lifetime: 0.2 });
      onTestFinished(close);
      const shelf = shelfOn(db, library);
      const waiting = await db.transaction(async (tx: Loose) => {
        const calls = [shelf.toObjects(inOrder(db, library)), streamed(shelf, inOrder(db, library))];
        await tx.execute(sql`select pg_sleep(0.3)`);
        return calls;
      });
      expect(await Promise.all(waiting)).toEqual([shelves, shelves]);
    });
  }

  if (target.name === 'PGlite') {
    test('the application can write while a stream is open, and the stream does not see that', async () => {
      const { db, books, run } = library;
      const rows: unknown[] = [];
      for await (const row of shelfOn(db, library).each(inOrder(db, library), { batchSize: 1 })) {
        if (rows.push(row) === 1) await db.insert(books).values({ id: 9, authorId: 3, title: 'Road', pages: 500 });
      }
      expect(rows).toEqual(shelves);
      expect(await streamed(shelfOn(db, library), inOrder(db, library))).toEqual([...shelves.slice(0, 2), ['Road']]);
      await run('delete from book where id = 9');
    });

    test("a write may overlap a stream, and is not lost in the stream's transaction", async () => {
      const { db, authors } = library;
      const stream = shelfOn(db, library).each(inOrder(db, library), { batchSize: 1 })[Symbol.asyncIterator]();
      await stream.next();
      const write = db.update(authors).set({ name: 'Ben Okri' }).where(eq(authors.id, 3)).execute();
      await stream.return();
      await write;
      expect(await db.select().from(authors).where(eq(authors.id, 3))).toEqual([{ id: 3, name: 'Ben Okri' }]);
    });

    test('a transaction that the application began by hand is left open', async () => {
      const { db, run } = library;
      await run('begin', 'delete from book');
      expect(await streamed(shelfOn(db, library), inOrder(db, library))).toEqual([[], [], []]);
      await run('rollback');
      expect(await streamed(shelfOn(db, library), inOrder(db, library))).toEqual(shelves);
    });
  }
});

describe.each(nativeTargets)('$name', (target) => {
  const library = useLibrary(target);

  test('connection takes only a database or transaction', async () => {
    const { db } = library;
    await expect(shelfOn(db, library).toObjects(undefined, { connection: db.$client })).rejects.toThrow(
      InvalidInputError,
    );
  });

  test('reads go where withReplicas sends them, and a call stays on one server', async () => {
    const replicas = [await openLibrary(target), await openLibrary(target)];
    for (const [index, replica] of replicas.entries()) {
      onTestFinished(replica.close);
      await replica.run(
        `update author set full_name = 'replica ${index}'`,
        `update book set title = 'replica ${index}'`,
      );
    }
    let turn = 0;
    const db = library.core.withReplicas(
      library.db,
      replicas.map((replica) => replica.db),
      (all: unknown[]) => all[turn++ % 2],
    );
    const { books } = library;
    const pm: Loose = pluckMap(db, { strategy: 'batched' });
    const card = pm.define(books, (book: Loose) => [
      book.author.name,
      many(book.author.books, (other: Loose) => other.title, { limit: 1 }),
    ]);
    const on = (index: number) => [`replica ${index}`, [`replica ${index}`]];
    const first = (from: Loose) => from.select().from(books).where(eq(books.id, 1));
    // 0.45 sends every select to a replica; 1.0 sends only those of $replica.
    const reader = () => (isVersion1 ? db.$replica : db);

    expect([await card.first(first(reader())), await card.first(first(reader()))]).toEqual([on(0), on(1)]);
    expect(await card.first(undefined, { connection: reader() })).toEqual(on(0));
    expect(await card.first(first(db.$primary))).toEqual(['Butler', ['Kindred']]);
    expect(await card.first(sql`select * from book where id = 1`)).toEqual(
      isVersion1 ? ['Butler', ['Kindred']] : on(1),
    );
  });

  if (target.database === 'postgres') {
    test('a lone Client', async () => {
      const client = new pg.Client(library.database.url);
      await client.connect();
      onTestFinished(() => client.end());
      await expectTransactionKept(onNodePostgres({ client, ...library.config }), library);
    });
  }

  if (target.database.startsWith('m')) {
    test.each([
      ['a lone connection of the promise API', (url: string) => mysql.createConnection(url)],
      ['a lone connection of the callback API', (url: string) => mysqlWithCallbacks.createConnection(url)],
      ['a pool of the callback API', (url: string) => mysqlWithCallbacks.createPool(url)],
    ])('%s', async (_, connect) => {
      const client: Loose = await connect(library.database.url);
      onTestFinished(() => (client.promise?.() ?? client).end());
      await expectTransactionKept(onMysql2({ client, ...library.config }), library);
    });
  }
});
