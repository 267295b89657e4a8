import { setTimeout as sleep } from 'node:timers/promises';
import { drizzle as onMysql2 } from 'drizzle-orm/mysql2';
import { drizzle as onNodePostgres } from 'drizzle-orm/node-postgres';
import mysql from 'mysql2/promise';
import pg from 'pg';
// @ts-expect-error It has no types under this name.
import oldPg from 'pg-8.13';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { many, pluckMap, sql, types, UnsupportedError } from '../src/index.js';
import { useLibrary } from './support/library.js';
import { nativeTargets } from './support/targets.js';
import type { Loose } from './support/version.js';

const shelves = [['Kindred', 'Dawn'], ['Solaris', 'Fiasco'], []];

const cases = nativeTargets
  .filter(({ database }) => database !== 'sqlite')
  .flatMap((target) =>
    (target.database === 'postgres' ? [pg, oldPg] : [mysql]).map((driver) => ({
      name: target.name + (driver === oldPg ? ', pg 8.13' : ''),
      target,
      driver,
    })),
  );

describe.each(cases)('one connection for the whole application: $name', ({ target, driver }) => {
  const library = useLibrary(target);
  const isPostgres = target.database === 'postgres';
  afterEach(() => library.run('delete from book where id > 100'));

  async function connect() {
    const { url } = library.database;
    const client = isPostgres ? new driver.Client(url) : await driver.createConnection(url);
    await client.connect();
    onTestFinished(() => client.end());
    const db: Loose = (isPostgres ? onNodePostgres : onMysql2)({ client, ...library.config });
    const pm: Loose = pluckMap(db);
    const { authors, books } = library;
    const titles = pm.sqlSource(
      { columns: { author_id: types.integer(), title: types.text() } },
      (keys: Loose) => sql`select author_id, title from book where author_id in (${keys.author_id})`,
    );
    return {
      client,
      pm,
      inOrder: db.select().from(authors).orderBy(authors.id),
      write: (id: number) => db.insert(books).values({ id, authorId: 3, title: 'New', pages: 1 }).execute(),
      shelf: pm.define(authors, (author: Loose) => many(author.books, (book: Loose) => book.title)),
      /** No plan can read this in one statement. */
      inTwoSteps: pm.define(authors, (author: Loose) =>
        many(pm.related(titles, { author_id: author.id }), (book: Loose) => book.title, {
          orderBy: (book: Loose) => book.title,
        }),
      ),
    };
  }

  /** As another connection sees them. */
  const committed = async () =>
    (await library.database.execute('select id from book where id > 100 order by id')).map(({ id }: Loose) => id);

  test('a write inside each() is committed at once, and the stream keeps its snapshot', async () => {
    const { shelf, inOrder, write } = await connect();
    const rows = [];
    for await (const row of shelf.each(inOrder, { batchSize: 1 })) {
      await write(100 + rows.push(row));
      expect(await committed()).toHaveLength(rows.length);
    }
    expect(rows).toEqual(shelves);
  });

  test("the application's transactions during a stream are its own", async () => {
    const { client, shelf, inOrder, write } = await connect();
    const rows = [];
    for await (const row of shelf.each(inOrder, { batchSize: 1 })) {
      await client.query('begin');
      await write(100 + rows.push(row));
      await client.query(rows.length === 2 ? 'commit' : 'rollback');
    }
    expect([rows, await committed()]).toEqual([shelves, [102]]);
  });

  test.each(['shelf', 'inTwoSteps'] as const)(
    '%s does not commit a transaction whose begin is still queued',
    async (name) => {
      const { client, inOrder, write, [name]: presenter } = await connect();
      const begun = client.query('begin');
      for await (const _ of presenter.each(inOrder));
      await begun;
      await write(101);
      for await (const _ of presenter.each(inOrder));
      await client.query('rollback');
      expect(await committed()).toEqual([]);
    },
  );

  test('a stream of several statements works until the application sends one, which is not kept waiting', async () => {
    const { client, inTwoSteps, inOrder, write } = await connect();
    const { query } = client.connection?.config ? client.connection : client;
    const rows = [];
    for await (const row of inTwoSteps.each(inOrder, { batchSize: 1 })) rows.push(row);
    expect(rows).toEqual([['Dawn', 'Kindred'], ['Fiasco', 'Solaris'], []]);

    const stream = inTwoSteps.each(inOrder, { batchSize: 1 })[Symbol.asyncIterator]();
    await stream.next();
    await write(101);
    expect(await committed()).toEqual([101]);
    await expect(stream.next()).rejects.toThrow(UnsupportedError);
    expect((client.connection?.config ? client.connection : client).query).toBe(query);
  });

  const pause = (seconds: number) => sql.raw(isPostgres ? `pg_sleep(${seconds})::text` : `sleep(${seconds})`);

  test('a read that times out loses no write that came meanwhile', async () => {
    const { pm, write } = await connect();
    const slow = pm.define(library.authors, (author: Loose) => [pause(0.03), many(author.books, () => pause(0.1))]);
    const reading = slow.toJson(undefined, { snapshot: true, signal: AbortSignal.timeout(200) });
    const failure = expect(reading).rejects.toMatchObject({ name: 'TimeoutError' });
    await sleep(20);
    await Promise.all([write(101), failure]);
    expect(await committed()).toEqual([101]);
  });

  test("a read that times out inside a transaction keeps the transaction's writes", async () => {
    const { client, pm, write } = await connect();
    await client.query('begin');
    await write(101);
    const reading = pm.define(library.authors, () => pause(0.1)).toJson(undefined, { signal: AbortSignal.timeout(50) });
    await expect(reading).rejects.toMatchObject({ name: 'TimeoutError' });
    await client.query('commit');
    expect(await committed()).toEqual([101]);
  });

  test('a rollback does not wait for a read that timed out', async () => {
    const { client, pm } = await connect();
    await client.query('begin');
    await pm.define(library.authors, () => sql`1`).first();
    const reading = pm
      .define(library.authors, () => pause(1000))
      .toJson(undefined, { signal: AbortSignal.timeout(50) });
    await expect(reading).rejects.toMatchObject({ name: 'TimeoutError' });
    await client.query('rollback');
  });
});
