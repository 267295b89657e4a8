import { expect, test } from 'vitest';
import { LimitError, QueryError, UnsupportedError } from '../../src/errors.js';
import { columnsOf, databases, describeEach, into, range, readAll, servers } from './subjects.js';

describeEach(databases, ['wire', 'plain', 'general'], ({ name, path, connect, sql }) => {
  test('rows come in order, with their names and count', async () => {
    const client = await connect();
    const session = await client.open();
    const statement = sql`select n as a, 'é' as b, null as c from numbers where n <= ${2} order by n`;
    const rows: unknown[][] = [];
    expect(await session.read(statement, into(rows))).toBe(2);
    expect(rows).toEqual([
      [1, 'é', null],
      [2, 'é', null],
    ]);
    const columns = await columnsOf(session, statement);
    expect(columns.map((column) => column.name)).toEqual(['a', 'b', 'c']);
    expect(columns[0]?.wire !== undefined).toBe(path === 'wire' && name !== 'sqlite');
    expect(await session.read(sql`select n from numbers where n < 0`, into(rows))).toBe(0);
    expect(session.dialect).toBe(name);
  });

  test('the lease is released once, and a closed session reads nothing', async () => {
    const client = await connect();
    const session = await client.open();
    await Promise.all([session.close(), session.close()]);
    await expect(readAll(session, sql`select 1`)).rejects.toThrow(QueryError);
    expect(client.releases).toEqual([false]);
  });

  test('a session that fails to open releases the lease', async () => {
    const client = await connect();
    await expect(client.open({ signal: AbortSignal.abort('too late') })).rejects.toBe('too late');
    expect(client.releases).toEqual([false]);
  });

  test("a consumer's error is passed on as it is, and the connection stays usable", async () => {
    const client = await connect();
    const session = await client.open();
    const thrown = new RangeError('mine');
    let calls = 0;
    const fail = () => {
      calls++;
      throw thrown;
    };
    await expect(session.read(sql`select n from numbers`, fail)).rejects.toBe(thrown);
    await expect(session.read(sql`select n from numbers`, () => fail)).rejects.toBe(thrown);
    expect(calls).toBe(2);
    expect(await readAll(session, sql`select max(n) from numbers`)).toEqual([[1000]]);
    await session.close();
    expect(await client.query('select min(n) from numbers')).toEqual([[1]]);
    expect(client.releases).toEqual([false]);
  });

  test('a refused statement is a QueryError with its SQL and cause', async () => {
    const client = await connect();
    const session = await client.open();
    const statement = sql`select titel from numbers where n = ${7}`;
    const error = await readAll(session, statement).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(QueryError);
    expect(error).toMatchObject({ sql: statement.sql, message: expect.stringContaining('titel') });
    expect(error.cause).toBeInstanceOf(Error);
    await session.close();
    expect(client.releases).toEqual([false]);
  });

  test('an error in the middle of a result fails the read', async () => {
    const client = await connect();
    const session = await client.open();
    const fault =
      name === 'sqlite' ? 'abs(-9223372036854774908 - n)' : '(select m.n from numbers m where m.n <= numbers.n - 898)';
    const statement = sql([`select n, case when n = 900 then ${fault} end from numbers order by n`]);
    await expect(readAll(session, statement)).rejects.toThrow(QueryError);
    expect(await readAll(session, sql`select max(n) from numbers`)).toEqual([[1000]]);
  });

  test('no bound value shows in a message', async () => {
    const session = await (await connect()).open();
    for (const secret of ['hunter2', `it's "hunter2" ${'and more '.repeat(40)}`, 'é\\hunter2']) {
      const statements = {
        postgres: [sql`select ${secret}::integer`, sql`select ${secret}::date`, sql`select ${[secret]}::uuid[]`],
        mysql: [sql`select from ${secret}`, sql`select 1 from numbers where current_date = ${secret}`],
        mariadb: [sql`select from ${secret}`, sql`select exp(1000 + length(${secret}))`],
        sqlite: [sql`select json_extract('{}', ${secret})`],
      }[name];
      for (const statement of statements) {
        const error = await readAll(session, statement).catch((thrown) => thrown);
        expect(error).toBeInstanceOf(QueryError);
        expect(error.cause.message).toContain('hunter2');
        expect(error.message).not.toMatch(/hunter2|and more/);
      }
    }
  });

  test('a statement past a limit is a LimitError', async () => {
    const session = await (await connect()).open();
    const columns = range(1, 5000).map((n) => `n as c${n}`);
    const tables = range(1, 70).map((n) => `numbers t${n}`);
    const text = name.startsWith('m') ? `select 1 from ${tables} limit 1` : `select ${columns} from numbers`;
    await expect(readAll(session, sql([text]))).rejects.toThrow(LimitError);
  });

  test("the ORM's logger hears of each statement and of its end", async () => {
    const events: unknown[] = [];
    const log = (text: string, params: unknown[]) => {
      events.push([text, params]);
      return (error: unknown) => events.push(error instanceof Error ? 'failed' : 'ended');
    };
    const session = await (await connect()).open({ lease: { log } });
    const statement = sql`select n from numbers where n = ${3}`;
    await readAll(session, statement);
    await readAll(session, sql`select nope`).catch(() => {});
    expect(events).toEqual([[statement.sql, [3]], 'ended', ['select nope', []], 'failed']);
  });

  test('reads that overlap keep their own rows', async () => {
    const client = await connect();
    const session = await client.open();
    const reads = range(1, 20).map((n) => readAll(session, sql`select n from numbers where n = ${n}`));
    expect(await Promise.all(reads)).toEqual(range(1, 20).map((n) => [[n]]));
  });

  test("a binary value's memory holds nothing else", async () => {
    const session = await (await connect()).open();
    const rows = await readAll(session, name === 'postgres' ? sql`select '\\x0102'::bytea` : sql`select x'0102'`);
    expect(new Uint8Array((rows.flat()[0] as Buffer).buffer)).toEqual(new Uint8Array([1, 2]));
  });

  test('two readers of one column share no object', async () => {
    const session = await (await connect()).open();
    const pair: unknown[] = [];
    await session.read(
      name === 'postgres' ? sql`select '\\x0102'::bytea` : sql`select x'0102'`,
      ([column]) =>
        (row) => {
          pair.push(column?.driverReader()(row), column?.driverReader()(row));
        },
    );
    (pair[0] as Buffer).fill(0);
    expect(pair[1]).toEqual(Buffer.from([1, 2]));
  });
});

describeEach(servers, ['wire', 'plain'], ({ name, connect, sql }) => {
  test('integers of up to 15 digits are numbers, and longer ones text', async () => {
    const session = await (await connect()).open();
    const statement = sql`select 0, -7, 999999999999999, -999999999999999, 1000000000000000, 2.50, '', null`;
    expect(await readAll(session, statement, 'integerReader')).toEqual([
      [0, -7, 999999999999999, -999999999999999, '1000000000000000', '2.50', '', null],
    ]);
    expect(await readAll(session, statement, 'textReader')).toEqual([
      ['0', '-7', '999999999999999', '-999999999999999', '1000000000000000', '2.50', '', null],
    ]);
  });

  test.each([
    ['in the clear', {}],
    ['over TLS', { ssl: { rejectUnauthorized: false } }],
    ['pipelined', name === 'postgres' ? { pipeline: true } : { pipelining: true }],
    name === 'postgres' ? ['with binary results', { binary: true }] : ['compressed', { compress: true }],
  ])('rows of every length cross packets whole, %s', async (_, options) => {
    const session = await (await connect(options)).open();
    const rows = await readAll(session, sql`select n, repeat(${'aé'}, n - 1), -n from numbers order by n`);
    expect(rows).toEqual(range(1, 1000).map((n) => [n, 'aé'.repeat(n - 1), -n]));
  });

  test('a row may be over 16 MB', async () => {
    const session = await (await connect()).open();
    const [row] = await readAll(
      session,
      sql`select repeat('a', 9000000), repeat('b', 9000000), repeat('c', 70000), 'z'`,
    );
    const expected = ['a'.repeat(9e6), 'b'.repeat(9e6), 'c'.repeat(7e4), 'z'];
    expect(row?.map((cell, index) => cell === expected[index])).toEqual([true, true, true, true]);
  });

  test("the application's statements on the same connection keep their rows", async () => {
    const client = await connect(name === 'postgres' ? { pipeline: true } : { pipelining: true });
    const reads = range(1, 30).map(async (n) => {
      const session = await client.open();
      const own = client.query(`select n, 'own' from numbers where n = ${n}`);
      return Promise.all([readAll(session, sql`select n from numbers where n = ${n}`), own]);
    });
    expect(await Promise.all(reads)).toEqual(range(1, 30).map((n) => [[[n]], [[n, 'own']]]));
  });

  test('two results are refused, not merged', async () => {
    const session = await (await connect(name === 'postgres' ? {} : { multipleStatements: true })).open();
    await expect(readAll(session, sql`select 1; select 2, 3`)).rejects.toThrow(UnsupportedError);
    expect(await readAll(session, sql`select 4`)).toEqual([[4]]);
  });
});
