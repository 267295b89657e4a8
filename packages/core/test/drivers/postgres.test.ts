import { Socket } from 'node:net';
import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LimitError } from '../../src/errors.js';
import { columnsOf, describeEach, range, readAll } from './subjects.js';

const samples = {
  int2: '-32768',
  int4: '2147483647',
  int8: '-9007199254740993',
  oid: '4294967295',
  numeric: '2.30',
  float4: '1e-7',
  float8: 'NaN',
  money: '12.5',
  bool: 'f',
  text: 'é😀"',
  'char(4)': 'a',
  varchar: '',
  uuid: '00000000-0000-0000-0000-000000000001',
  bytea: '\\x00ff',
  date: '2024-02-29',
  time: '01:02:03.456789',
  timetz: '01:02:03+02',
  timestamp: '2024-03-31 02:30:00.123456',
  timestamptz: 'infinity',
  interval: '1 year 2 days 00:00:03.5',
  json: '{"a": [1]}',
  jsonb: 'null',
  xml: '<a/>',
  point: '(1,2)',
  circle: '<(1,2),3>',
  inet: '10.0.0.1/8',
  'bit(3)': '101',
  int4range: '[1,5)',
  tsvector: 'a b',
  'int4[]': '{{1,NULL},{3,4}}',
  'numeric[]': '{1.10}',
  'text[]': '{"a,b",""}',
  'timestamptz[]': '{"2024-01-01 00:00:00+00"}',
};
const cells = Object.entries(samples).map(([type, text]) => `'${text}'::${type}`);
const nulls = Object.keys(samples).map((type) => `null::${type}`);

describeEach(['postgres'], ['wire', 'plain'], (subject) => {
  const { connect, sql } = subject;

  test("every type has the driver's own value, from a row and from its text", async () => {
    const client = await connect();
    const session = await client.open();
    const [expected] = await client.query(`select ${cells}`);
    expect(await readAll(session, sql([`select ${cells}`]))).toStrictEqual([expected]);
    expect(await readAll(session, sql([`select ${nulls}`]))).toEqual([nulls.map(() => null)]);
    const [texts = []] = await readAll(session, sql([`select ${cells}`]), 'textReader');
    const probes = await columnsOf(session, sql([`select ${nulls}`]));
    expect(probes.map((probe, index) => probe.parser()?.(texts[index] as string))).toStrictEqual(expected);
    expect(session.stockParsers).toBe(true);
  });

  test("the lease's parsers win over the client's, and the client's over the global ones", async () => {
    const original = pg.types.getTypeParser(23);
    onTestFinished(() => pg.types.setTypeParser(23, original));
    pg.types.setTypeParser(23, (text) => `global ${text}`);
    const client = await connect();
    client.driver.setTypeParser(25, (text: string) => text.toUpperCase());
    const statement = sql`select 1, 'a'::text`;
    const session = await client.open();
    expect(await readAll(session, statement)).toEqual([['global 1', 'A']]);
    expect(await readAll(session, statement, 'integerReader')).toEqual([[1, 'a']]);
    expect((await columnsOf(session, statement)).map((column) => column.wire?.stock)).toEqual([undefined, undefined]);
    expect(session.stockParsers).toBe(false);
    const types = { getTypeParser: (oid: number) => (text: string) => `${oid} ${text}` };
    expect(await readAll(await client.open({ lease: { types } }), statement)).toEqual([['23 1', '25 a']]);
  });

  test('notices and notifications still reach the application', async () => {
    await subject.database.execute(
      `create or replace function noisy(n int) returns int language plpgsql as $$ begin raise notice '%', n; return n; end $$`,
    );
    const client = await connect();
    const heard: unknown[] = [];
    client.driver.on('notice', (notice: Error) => heard.push(notice.message));
    client.driver.on('notification', ({ payload }: { payload: string }) => heard.push(payload));
    await client.query('listen news');
    const statement = sql`select noisy(n), pg_notify('news', 'hello') from generate_series(1, 2) n`;
    expect(await readAll(await client.open(), statement)).toEqual([
      [1, ''],
      [2, ''],
    ]);
    expect(heard).toEqual(['1', '2', 'hello']);
  });

  test('more values than the protocol counts are refused before they are sent', async () => {
    const session = await (await connect()).open();
    const values = range(0, 65_535);
    const statement = sql(['select 1 where 1 in (', ...values.slice(1).map(() => ', '), ')'], ...values);
    await expect(readAll(session, statement)).rejects.toThrow(LimitError);
  });

  test("the client's own time-out fails the read, and the connection is not used again", async () => {
    const client = await connect({ query_timeout: 50 });
    const session = await client.open();
    await expect(readAll(session, sql`select pg_sleep(1)`)).rejects.toThrow('Query read timeout');
    await session.close();
    expect(client.releases).toEqual([true]);
  });

  test('statements are prepared only when asked, and no more than 200 stay', async () => {
    const client = await connect();
    const prepared = async () => (await client.query('select count(*)::int from pg_prepared_statements'))[0]?.[0];
    await readAll(await client.open(), sql`select ${1}::int`);
    expect(await prepared()).toBe(0);
    const session = await client.open({ prepare: true });
    for (const n of [1, 2]) expect(await readAll(session, sql`select ${n}::int`)).toEqual([[n]]);
    expect(await prepared()).toBe(1);
    for (const n of range(1, 230)) expect(await readAll(session, sql([`select ${n}`]))).toEqual([[n]]);
    expect(await prepared()).toBe(200);
  });

  test('a connection that keeps losing its statements stops naming them', async () => {
    const client = await connect();
    const session = await client.open({ prepare: true });
    const kept = [];
    for (const n of range(1, 5)) {
      expect(await readAll(session, sql`select ${n}::int`)).toEqual([[n]]);
      kept.push((await client.query('select name from pg_prepared_statements')).length);
      await client.query('discard all');
    }
    expect(kept).toEqual([1, 1, 1, 0, 0]);
  });

  test('a prepared statement works after it has failed', async () => {
    const client = await connect();
    const session = await client.open({ prepare: true });
    const divide = (n: unknown) => readAll(session, sql`select 6 / ${n}::int from latecomer`);
    const unsendable = {
      toPostgres() {
        throw new Error('Unsendable');
      },
    };
    await expect(divide(2)).rejects.toThrow('latecomer');
    await client.query('create temporary table latecomer as select 1');
    for (const bad of [unsendable, 0, unsendable]) {
      await expect(divide(bad)).rejects.toThrow();
      expect(await divide(2)).toEqual([[3]]);
    }
  });

  test('a prepared statement survives a change of type and DISCARD ALL', async () => {
    const client = await connect();
    await client.query('create table shifting as select 1 as a');
    const statement = sql`select a from shifting`;
    const session = await client.open({ prepare: true });
    expect(await readAll(session, statement)).toEqual([[1]]);
    await client.query('alter table shifting alter a type text');
    expect(await readAll(session, statement)).toEqual([['1']]);
    await client.query('discard all');
    expect(await readAll(session, statement)).toEqual([['1']]);
    await client.query('begin');
    await client.query('alter table shifting alter a type int using 2');
    expect(await readAll(session, statement)).toEqual([[2]]);
    await client.query('drop table shifting');
    await client.query('commit');
  });
});

describeEach(['postgres'], ['wire'], ({ connect, sql }) => {
  test('a column says what its bytes are, and what the driver makes of them', async () => {
    const session = await (await connect()).open();
    const columns = await columnsOf(session, sql`select 1, 1::int8, 1.0, 1::float8, 'a', true, now(), '1'::jsonb`);
    expect(columns.map(({ wire }) => `${wire?.index} ${wire?.form} ${wire?.stock}`)).toEqual([
      '0 integer number',
      '1 integer string',
      '2 decimal string',
      '3 float number',
      '4 text string',
      '5 boolean boolean',
      '6 other timestamp',
      '7 other json',
    ]);
  });

  test.each([{ ssl: { rejectUnauthorized: false } }, { pipeline: true }])('bytes are read with %j', async (options) => {
    const [column] = await columnsOf(await (await connect(options)).open(), sql`select 1`);
    expect(column?.wire?.form).toBe('integer');
  });

  test('bytes are not offered once the connection has left UTF-8', async () => {
    const client = await connect();
    const session = await client.open();
    await readAll(session, sql`select 1`);
    await client.query(`set client_encoding = 'LATIN1'`);
    expect((await columnsOf(session, sql`select 1`))[0]?.wire).toBeUndefined();
  });
});

/** A socket that hands on what it receives in pieces of `size` bytes, and only as much as `allowance`. */
class SlicingSocket extends Socket {
  size = Number.POSITIVE_INFINITY;
  allowance = Number.POSITIVE_INFINITY;
  held = Buffer.alloc(0);

  override emit(event: string, ...args: unknown[]) {
    if (event !== 'data') return super.emit(event, ...args);
    this.held = Buffer.concat([this.held, args[0] as Buffer]);
    while (this.held.length > 0 && this.allowance > 0) {
      const piece = Buffer.from(this.held.subarray(0, Math.min(this.size, this.allowance)));
      this.held = this.held.subarray(piece.length);
      this.allowance -= piece.length;
      super.emit('data', piece);
    }
    return true;
  }
}

describeEach(['postgres'], ['wire'], (subject) => {
  const { connect, sql } = subject;

  test.each([1, 2, 3, 5, 7, 19, 64])(
    'rows, notices and pipelined queries keep apart in chunks of %i bytes',
    async (size) => {
      const stream = new SlicingSocket();
      const client = await connect({ stream: () => stream, pipeline: true });
      await client.query(
        `create function pg_temp.noisy(n int) returns int language plpgsql as $$ begin raise notice '%', n; return n; end $$`,
      );
      const heard: number[] = [];
      client.driver.on('notice', (notice: Error) => heard.push(Number(notice.message)));
      stream.size = size;
      const reads = range(1, 3).map(async () => {
        const session = await client.open();
        const ours = readAll(
          session,
          sql`select pg_temp.noisy(n), repeat('D', n), null from generate_series(1, ${20}::int) n`,
        );
        return Promise.all([ours, client.query(`select 'own', n from generate_series(1, 3) n`)]);
      });
      const expected = [range(1, 20).map((n) => [n, 'D'.repeat(n), null]), range(1, 3).map((n) => ['own', n])];
      expect(await Promise.all(reads)).toEqual([expected, expected, expected]);
      expect(heard).toEqual([...range(1, 20), ...range(1, 20), ...range(1, 20)]);
      expect((await columnsOf(await client.open(), sql`select 1`))[0]?.wire).toBeDefined();
    },
  );

  test.each([2, 5, 30])('the first read may begin %i bytes into a notification', async (received) => {
    const stream = new SlicingSocket();
    const client = await connect({ stream: () => stream });
    const heard: string[] = [];
    client.driver.on('notification', ({ payload }: { payload: string }) => heard.push(payload));
    await client.query('listen news');
    stream.allowance = received;
    await subject.database.execute(`notify news, '${'D'.repeat(100)}'`);
    await vi.waitUntil(() => stream.held.length > 0);
    stream.allowance = Number.POSITIVE_INFINITY;

    const session = await client.open();
    expect(await readAll(session, sql`select n from numbers where n < 3 order by n`)).toEqual([[1], [2]]);
    expect(heard).toEqual(['D'.repeat(100)]);
    expect((await columnsOf(session, sql`select 1`))[0]?.wire).toBeDefined();
  });
});
