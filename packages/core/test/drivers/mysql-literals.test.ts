import mysql from 'mysql2';
import { expect, test } from 'vitest';
import { InvalidInputError, LimitError } from '../../src/errors.js';
import { describeEach, mysqls, range, readAll } from './subjects.js';

const texts = [
  '',
  "'",
  '"',
  '\\',
  "\\'",
  "\\' or 1 -- ",
  'a\\\\b\\n',
  '\0\n\r\x1a',
  '? :name $1 $&',
  'é',
  "縗\\'",
  '😀\\',
];

describeEach(mysqls, ['wire', 'plain'], ({ name, connect, sql }) => {
  const modes = ['', 'NO_BACKSLASH_ESCAPES', 'ANSI', 'ANSI_QUOTES,NO_BACKSLASH_ESCAPES'];

  test.each(modes)('text is the same in every row under sql_mode "%s"', async (mode) => {
    const client = await connect();
    const session = await client.open();
    await client.query(`set sql_mode = '${mode}'`);
    const text = 'é\\\\b';
    const rows = await readAll(session, sql`select concat(${text}, n) from (select 1 as n union all select 2) as two`);
    expect(rows).toEqual([[`${text}1`], [`${text}2`]]);
  });

  test.each(['UTF8MB4_UNICODE_CI', 'UTF8_GENERAL_CI', 'LATIN1_SWEDISH_CI', 'GBK_CHINESE_CI', 'SJIS_JAPANESE_CI'])(
    'text arrives unchanged under every sql_mode in %s',
    async (charset) => {
      const client = await connect({ charset });
      const session = await client.open();
      for (const mode of modes) {
        await client.query(`set sql_mode = '${mode}'`);
        for (const text of texts) {
          const rows = await readAll(session, sql`select lower(hex(convert(${text} using utf8mb4)))`);
          expect(rows).toEqual([[Buffer.from(text).toString('hex')]]);
        }
      }
    },
  );

  test('text with a backslash compares and matches as any other literal', async () => {
    const client = await connect();
    await client.query('create temporary table notes (body varchar(20) collate utf8mb4_unicode_520_ci, key (body))');
    await client.query("insert into notes values ('100% É'), ('1000'), ('a\\\\b')");
    const session = await client.open();
    const matching = sql`select body from notes where body like concat('%', ${'0\\% é'}, '%') escape ${'\\'}`;
    expect(await readAll(session, matching)).toEqual([['100% É']]);
    expect(await readAll(session, sql`select body, ${'\\'} = 'x' from notes where body = ${'A\\B'}`)).toEqual([
      ['a\\b', 0],
    ]);
  });

  test('no placeholder is looked for in the text', async () => {
    const client = await connect({ namedPlaceholders: true, queryFormat: (text: string) => text.replace(':a', 'x') });
    expect(await readAll(await client.open(), sql`select '? :a', ${':a ?'}`)).toEqual([['? :a', ':a ?']]);
    expect(await client.query("select ':a'")).toEqual([['x']]);
  });

  test('other values are written as the driver writes them', async () => {
    const session = await (await connect({ timezone: '+02:00', supportBigNumbers: true })).open();
    const statement = sql`select ${new Date('2024-01-01T23:00:00.123Z')}, ${new Uint8Array([0, 39, 92]).subarray(1)},
      ${9007199254740993n}, ${true}, ${null}, ${undefined}, 1-${-2}, ${mysql.raw('1 + 1')}, ${new URL('a:b')},
      ${[1, "'"]}, (1, 'b') in (${[[1, 'a'], new Set([1, 'b'])]})`;
    expect(await readAll(session, statement)).toEqual([
      ['2024-01-02 01:00:00.123', Buffer.from([39, 92]), '9007199254740993', 1, null, null, 3, 2, 'a:b', 1, "'", 1],
    ]);
    expect(await readAll(session, sql`select count(*) from numbers where n in (${range(901, 50_000)})`)).toEqual([
      [100],
    ]);
  });

  test.each([{ n: 1 }, { toSqlString: '1', toString: '1' }, Object.create(null), new Map(), Number.NaN, () => 1])(
    '%o is refused, alone and in a list',
    async (value) => {
      const client = await connect();
      const session = await client.open();
      for (const bound of [value, [value]]) {
        await expect(readAll(session, sql`select n from numbers where n = ${bound}`)).rejects.toThrow(
          InvalidInputError,
        );
      }
      await session.close();
      expect(client.releases).toEqual([false]);
    },
  );

  test('a value that the server cut short with a warning is a LimitError', async () => {
    const client = await connect();
    await client.query('set group_concat_max_len = 100');
    const session = await client.open();
    await expect(readAll(session, sql`select group_concat(n) from numbers`)).rejects.toThrow(/group_concat_max_len/);
    await expect(readAll(session, sql`select repeat('ab', 1e9)`)).rejects.toThrow(LimitError);
    expect(await readAll(session, sql`select concat('1x' + 1)`)).toEqual([['2']]);
  });

  test('a statement over max_allowed_packet is refused before it costs the connection', async () => {
    const client = await connect();
    const session = await client.open();
    const huge = 'x'.repeat((name === 'mysql' ? 65 : 17) * 2 ** 20);
    await expect(readAll(session, sql`select length(${huge})`)).rejects.toThrow(LimitError);
    await session.close();
    expect(client.releases).toEqual([false]);
    expect(await client.query('select 1')).toEqual([[1]]);
  });
});

describeEach(mysqls, ['wire', 'plain'], ({ connect, sql }) => {
  test.each(['', 'NO_BACKSLASH_ESCAPES'])(
    'a backslash can stand where only a literal may, under "%s"',
    async (mode) => {
      const client = await connect();
      await client.query(`set sql_mode = '${mode}'`);
      const statement = sql`select group_concat(n order by n separator ${'\\'}), ${"\\' or 1 -- "}, (select v from
      json_table(${'{"a\\"b": 7}'}, '$' columns (v int path ${'$."a\\"b"'})) as j) from numbers where n < 3`;
      expect(await readAll(await client.open(), statement)).toEqual([['1\\2', "\\' or 1 -- ", 7]]);
    },
  );
});

describeEach(mysqls, ['wire', 'general'], ({ connect, sql }) => {
  test.each([
    ['select n from numbers where n <= 5', 5],
    ['select n from numbers where n <= 5 order by n for update; ', 5],
    ['select n from numbers where n <= 5 lock in share mode', 5],
    ["select n, 'limit 1' as `limit` from numbers where n <= 5 -- limit 1", 5],
    ['with some_rows as (select n from numbers limit 5) select n from some_rows', 5],
    ['(select n from numbers limit 3) union all (select n from numbers limit 3)', 6],
    ['(select n from numbers limit 3)', 3],
    ['select n from numbers LIMIT 1, 4', 4],
  ])('sql_select_limit cuts nothing from: %s', async (text, count) => {
    const client = await connect();
    await client.query('set sql_select_limit = 2');
    expect(await readAll(await client.open(), sql([text]))).toHaveLength(count);
  });

  test('sql_select_limit cuts nothing where no connection is held', async () => {
    const client = await connect();
    await client.query('set sql_select_limit = 2');
    const session = await client.open({ lease: { pinned: false } });
    expect(await readAll(session, sql`select n from numbers where n <= 5`)).toHaveLength(5);
  });
});
