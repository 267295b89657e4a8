import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import type { Cursor } from '../../src/drivers/session.js';
import { InvalidInputError, QueryError, UnsupportedError } from '../../src/errors.js';
import { databases, describeEach, fetchValues, forward, into, mysqls, range, readAll, servers } from './subjects.js';

const interleaved = { scroll: false, interleaved: true };

describeEach(databases, ['wire', 'plain', 'general'], (subject) => {
  const { name, path, connect, sql } = subject;
  const descending = sql`select n from numbers where n > ${990} order by n desc`;

  test.each([forward, interleaved])('a cursor reads in order to the end, with %j', async (options) => {
    const client = await connect();
    const session = await client.open();
    const cursor = await session.cursor(descending, options);
    expect(await fetchValues(cursor, 3)).toEqual([1000, 999, 998]);
    expect(await fetchValues(cursor, 0)).toEqual([]);
    await cursor.move(4);
    await expect(fetchValues(cursor, 1.5)).rejects.toThrow(InvalidInputError);
    expect(await fetchValues(cursor, Number.POSITIVE_INFINITY)).toEqual([993, 992, 991]);
    expect(await fetchValues(cursor, 5)).toEqual([]);
    await session.close();
    await expect(fetchValues(cursor, 1)).rejects.toThrow(QueryError);
    expect(client.releases).toEqual([false]);
    const left = {
      postgres: 'select count(*)::int from pg_cursors where statement like $$declare%$$',
      sqlite: 'select count(*) from sqlite_temp_master',
    }[name as string];
    expect(await client.query(left ?? 'select @@net_write_timeout - @@global.net_write_timeout')).toEqual([[0]]);
    await client.query('update numbers set n = n where n = 1');
  });

  test('fetches that overlap get their rows in turn', async () => {
    const cursor = await (await (await connect()).open()).cursor(descending, forward);
    expect(await Promise.all([2, 1, 2].map((count) => fetchValues(cursor, count)))).toEqual([
      [1000, 999],
      [998],
      [997, 996],
    ]);
  });

  test('a writer does not change what a cursor reads', async () => {
    const cursor = await (await (await connect()).open()).cursor(descending, forward);
    expect(await fetchValues(cursor, 1)).toEqual([1000]);
    await subject.database.execute('delete from numbers where n = 995');
    const rest = await fetchValues(cursor, 20);
    await subject.database.execute('insert into numbers values (995)');
    expect(rest).toEqual(range(991, 999).reverse());
  });

  test("in the caller's transaction, the application works between fetches and decides the outcome", async () => {
    const client = await connect();
    await client.query('begin');
    await client.query('insert into numbers values (1001)');
    const session = await client.open({ lease: { inTransaction: true } });
    const cursor = await session.cursor(descending, interleaved);
    expect(await fetchValues(cursor, 2)).toEqual([1001, 1000]);
    await client.query('insert into numbers values (1002)');
    expect(await readAll(session, sql`select max(n) from numbers`)).toEqual([[1002]]);
    expect(await fetchValues(cursor, 1)).toEqual([999]);
    await session.close();
    expect(await client.query('select max(n) from numbers')).toEqual([[1002]]);
    await client.query('rollback');
    expect(await client.query('select max(n) from numbers')).toEqual([[1000]]);
  });

  test("an error names the user's statement", async () => {
    const client = await connect();
    const session = await client.open();
    const statement = sql`select nope from numbers`;
    const failed = session.cursor(statement, forward).then((cursor) => fetchValues(cursor, 1));
    await expect(failed).rejects.toMatchObject({ name: 'QueryError', sql: statement.sql });
    await session.close();
    expect(await client.query('select 1')).toEqual([[1]]);
    expect(client.releases).toEqual([false]);
  });

  test('only PostgreSQL goes backward', async () => {
    const opened = (await (await connect()).open()).cursor(descending, { scroll: true, interleaved: false });
    if (name !== 'postgres') return await expect(opened).rejects.toThrow(UnsupportedError);
    const cursor = await opened;
    await cursor.move(5);
    expect(await fetchValues(cursor, -2)).toEqual([997, 998]);
    await cursor.move(-1);
    expect(await fetchValues(cursor, 1)).toEqual([998]);
  });

  if (path === 'general') {
    test('a lease with no connection of its own refuses cursors and snapshots', async () => {
      const session = await (await connect()).open({ lease: { pinned: false } });
      await expect(session.cursor(descending, forward)).rejects.toThrow(UnsupportedError);
      await expect(session.snapshot()).rejects.toThrow(UnsupportedError);
    });
  }
});

describeEach(servers, ['wire', 'general'], (subject) => {
  const { connect, sql } = subject;
  const highest = sql`select max(n) from numbers`;

  test.each(['snapshot', 'cursor'])('the reads after a %s do not see a writer', async (kind) => {
    const client = await connect();
    const session = await client.open();
    await (kind === 'snapshot' ? session.snapshot() : session.cursor(highest, interleaved));
    expect(await readAll(session, highest)).toEqual([[1000]]);
    await subject.database.execute('insert into numbers values (1001)');
    const during = await readAll(session, highest);
    await session.close();
    const after = await client.query(highest.sql);
    await subject.database.execute('delete from numbers where n = 1001');
    expect([during, after]).toEqual([[[1000]], [[1001]]]);
  });

  test('a cursor may lock its rows', async () => {
    const session = await (await connect()).open();
    const cursor = await session.cursor(sql`select n from numbers where n = 1 for update`, interleaved);
    expect(await fetchValues(cursor, 2)).toEqual([1]);
  });
});

describeEach(mysqls, ['general'], ({ connect }) => {
  test('a snapshot that fails to begin does not commit the transaction that was in its way', async () => {
    const client = await connect();
    await client.query('begin');
    await client.query('insert into numbers values (1001)');
    const session = await client.open();
    await expect(session.snapshot()).rejects.toThrow(QueryError);
    await session.close();
    await client.query('rollback');
    expect(await client.query('select max(n) from numbers')).toEqual([[1000]]);
  });
});

describeEach(servers, ['wire'], ({ connect, sql }) => {
  const ascending = sql`select n from numbers order by n`;

  test('a transaction that the ORM does not know of is left open', async () => {
    const client = await connect();
    await client.query('begin');
    await client.query('insert into numbers values (1001)');
    const session = await client.open();
    await session.cursor(ascending, interleaved);
    await session.close();
    await client.query('rollback');
    expect(await client.query('select max(n) from numbers')).toEqual([[1000]]);
  });

  test('a cursor that the caller rolled back closes without harm to the next transaction', async () => {
    const client = await connect();
    await client.query('begin');
    const session = await client.open({ lease: { inTransaction: true } });
    await session.cursor(ascending, forward);
    await client.query('rollback');
    await client.query('begin');
    await session.close();
    expect(await client.query('select 1')).toEqual([[1]]);
  });

  test('two cursors on one connection do not end each other', async () => {
    const client = await connect();
    const [first, second] = [await client.open(), await client.open()];
    await first.cursor(ascending, interleaved);
    const cursor = await second.cursor(ascending, interleaved);
    await first.close();
    expect(await fetchValues(cursor, 2)).toEqual([1, 2]);
    await second.close();
    await client.query('update numbers set n = n where n = 1');
  });
});

describeEach(mysqls, ['wire', 'plain'], ({ path, connect, sql }) => {
  // About 30 MB, which is more than the sockets and the spool's memory hold.
  const large = sql`select n, repeat(char(96 + n % 26 using utf8mb4), if(n = 500, 400000, 30000)) from numbers order by n`;

  async function expectRest(cursor: Cursor, first: number) {
    const rows: unknown[][] = [];
    while ((await cursor.fetch(70, into(rows))) === 70);
    const whole = ([n, text]: unknown[]) =>
      text === String.fromCharCode(96 + (Number(n) % 26)).repeat(n === 500 ? 400_000 : 30_000);
    expect(rows.filter(whole).map(([n]) => n)).toEqual(range(first, 1000));
  }

  test.each([{}, { compress: true }, { ssl: { rejectUnauthorized: false } }])(
    'a large result streams with %j',
    async (options) => {
      await expectRest(await (await (await connect(options)).open()).cursor(large, forward), 1);
    },
  );

  test('a large result is spooled while other statements run', async () => {
    const session = await (await connect()).open();
    const cursor = await session.cursor(large, interleaved);
    await cursor.move(1);
    expect(await readAll(session, sql`select 1`)).toEqual([[1]]);
    await expectRest(cursor, 2);
  });

  test("a statement of the application's on a streaming connection is not kept waiting", async () => {
    const client = await connect();
    const cursor = await (await client.open()).cursor(large, forward);
    await cursor.move(1);
    expect(await client.query('select 1')).toEqual([[1]]);
    await expectRest(cursor, 2);
  });

  if (path === 'wire') {
    test('a stalled reader holds the server back, for longer than net_write_timeout', async () => {
      const client = await connect();
      await client.query('set net_write_timeout = 1');
      const session = await client.open();
      const cursor = await session.cursor(large, forward);
      await cursor.move(1);
      await sleep(2500);
      expect(client.driver.stream.bytesRead).toBeLessThan(3e6);
      await expectRest(cursor, 2);
      await session.close();
      expect(await client.query('select @@net_write_timeout')).toEqual([[1]]);
    });
  }
});
