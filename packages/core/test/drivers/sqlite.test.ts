import { expect, test } from 'vitest';
import type { Cell } from '../../src/drivers/session.js';
import { QueryError, UnsupportedError } from '../../src/errors.js';
import { columnsOf, describeEach, fetchValues, forward, into, readAll } from './subjects.js';

describeEach(['sqlite'], ['wire', 'plain'], ({ connect, sql }) => {
  const values = sql`select 1, 9007199254740993, 2.0, 1e300, 'a', x'01', null`;

  test("values are the driver's own, while stored integers stay exact", async () => {
    const client = await connect();
    for (const bigints of [false, true, false]) {
      client.driver.defaultSafeIntegers(bigints);
      const session = await client.open();
      expect(await readAll(session, values)).toStrictEqual(await client.query(values.sql));
      expect(await readAll(session, values, 'integerReader')).toEqual([
        [1, '9007199254740993', 2, 1e300, 'a', Buffer.from([1]), null],
      ]);
      expect(session.stockParsers).toBe(!bigints);
    }
  });

  test("a full-text table's functions work", async () => {
    const client = await connect();
    client.driver.exec("create virtual table temp.docs using fts5(body); insert into docs values ('hello world')");
    const statement = sql`select highlight(docs, 0, '<', '>'), bm25(docs) < 0 from docs where docs match ${'hello'}`;
    expect(await readAll(await client.open(), statement)).toEqual([['<hello> world', 1]]);
    const ordered = sql`select highlight(docs, 0, '<', '>') from docs where docs match ${'hello'} order by rowid`;
    expect(await readAll(await client.open(), ordered)).toEqual([['<hello> world']]);
  });

  test('a row with a large integer keeps its place among the others', async () => {
    const session = await (await connect()).open();
    const statement = sql`select iif(n % 2, n, 9007199254740993 + n) from numbers where n <= 4 order by n desc`;
    const rows = await readAll(session, statement, 'textReader');
    expect(rows.flat().map(String)).toEqual(['9007199254740997', '3', '9007199254740995', '1']);
  });

  test('booleans and whole numbers are bound as integers', async () => {
    const session = await (await connect()).open();
    const statement = sql`select ${true}, ${false}, typeof(${3}), typeof(${3.5}), ${3} || '', ${undefined}`;
    expect(await readAll(session, statement)).toEqual([[1, 0, 'integer', 'real', '3', null]]);
  });

  test('a cached statement follows a change of schema', async () => {
    const client = await connect();
    await client.query('create temp table growing as select 1 as a');
    const session = await client.open();
    await readAll(session, sql`select * from growing`);
    await client.query('alter table growing add b');
    expect((await columnsOf(session, sql`select * from growing`)).map((column) => column.name)).toEqual(['a', 'b']);
  });

  test('a cursor gives its lease back at once, and leaves the counters alone', async () => {
    const client = await connect();
    const session = await client.open();
    const cursor = await session.cursor(sql`select n from numbers order by n`, forward);
    expect(client.releases).toEqual([false]);
    expect(await fetchValues(cursor, 2)).toEqual([1, 2]);
    await session.close();
    expect(client.releases).toEqual([false]);
    expect(await client.query('select last_insert_rowid(), total_changes()')).toEqual([[0, 0]]);
  });

  test("a cursor's table is dropped again if the application rolls the drop back", async () => {
    const client = await connect();
    const first = await client.open();
    await first.cursor(sql`select 1`, forward);
    await client.query('begin');
    await first.close();
    await client.query('rollback');
    const second = await client.open();
    await second.cursor(sql`select 1`, forward);
    await second.close();
    expect(await client.query('select name from sqlite_temp_master')).toEqual([]);
  });

  test('a timer can abort a reader that never waits', async () => {
    const session = await (await connect()).open({ signal: AbortSignal.timeout(1) });
    const cursor = await session.cursor(sql`select a.n from numbers a, numbers b where b.n <= 200`, forward);
    const readToEnd = async () => {
      while ((await fetchValues(cursor, 1)).length > 0);
    };
    await expect(readToEnd()).rejects.toMatchObject({ name: 'TimeoutError' });
  });

  test('where temporary tables are refused, a cursor iterates', async () => {
    const client = await connect();
    await client.query('pragma query_only = on');
    const session = await client.open();
    const cursor = await session.cursor(sql`select abs(-9223372036854775804 - n) > 0 from numbers order by n`, forward);
    expect(await fetchValues(cursor, 3)).toEqual([1, 1, 1]);
    await expect(fetchValues(cursor, 3)).rejects.toThrow(QueryError);
    await expect(fetchValues(cursor, 3)).rejects.toThrow(QueryError);
    await session.close();
    await client.query('pragma query_only = off');
    expect(client.releases).toEqual([false]);
  });
});

describeEach(['sqlite'], ['wire', 'general'], (subject) => {
  const { connect, sql } = subject;

  test('a cell from JSON becomes what the connection would give', async () => {
    const client = await connect();
    const cells = [1, 2n ** 60n, new Number(2), 2.5, '3', new Uint8Array([1])] as Cell[];
    const parse = async () => {
      const [probe] = await columnsOf(await client.open(), sql`select 0`);
      return cells.map((cell) => probe?.parser()?.(cell));
    };
    expect(await parse()).toStrictEqual([1, 2 ** 60, 2, 2.5, '3', Buffer.from([1])]);
    client.driver.defaultSafeIntegers(true);
    expect(await parse()).toStrictEqual([1n, 2n ** 60n, 2, 2.5, '3', Buffer.from([1])]);
  });

  test('a cursor changes no name and no value', async () => {
    const client = await connect();
    const statement = sql`with t as (select 1) select n as rowid, cast(n as real) as "a ""b""" from numbers where n = 1
      union all select '007', '1.50' union all select 2.0, x'31'; `;
    const cursor = await (await client.open()).cursor(statement, forward);
    const rows: unknown[][] = [];
    let names: string[] = [];
    await cursor.fetch(9, (columns) => {
      names = columns.map((column) => column.name);
      return into(rows)(columns);
    });
    expect(names).toEqual(['rowid', 'a "b"']);
    expect(rows).toEqual([
      [1, 1],
      ['007', '1.50'],
      [2, Buffer.from('1')],
    ]);
  });

  test.each(['the same', 'another'])('a write on %s connection is kept, and fails a snapshot', async (which) => {
    const client = await connect();
    await client.query('create table if not exists jobs (id)');
    await client.query('delete from jobs');
    const session = await client.open();
    await session.snapshot();
    const count = sql`select count(*) from jobs`;
    expect([await readAll(session, count), await readAll(session, count)]).toEqual([[[0]], [[0]]]);
    expect(client.driver.inTransaction).toBe(false);
    await (which === 'another' ? subject.database.execute : client.query)('insert into jobs values (1)');
    await expect(readAll(session, count)).rejects.toThrow(UnsupportedError);
    await session.close();
    expect(await client.query(count.sql)).toEqual([[1]]);
  });
});
