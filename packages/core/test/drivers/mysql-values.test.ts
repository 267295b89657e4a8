import { beforeAll, expect, test, vi } from 'vitest';
import { columnsOf, describeEach, mysqls, range, readAll } from './subjects.js';

const samples: [type: string, ...values: string[]][] = [
  ['tinyint(1)', '1', '0'],
  ['smallint', '-32768'],
  ['mediumint', '7'],
  ['int unsigned', '4294967295'],
  ['int(5) zerofill', '42'],
  ['bigint', '-9007199254740993', '12', '1000000000000000'],
  ['bigint unsigned', '18446744073709551615'],
  ['year', '2024'],
  ['decimal(30, 2)', '2.30', '-1234567890123456789012.34'],
  ['float', '1e-7', '1.1'],
  ['double', '1e20', '0.30000000000000004', '-123.456'],
  ['bit(9)', "b'100000001'"],
  ['date', "'2024-02-29'", "'0000-00-00'", "'0099-01-01'"],
  ['datetime(6)', "'2024-03-31 02:30:00.123999'", "'0000-00-00 00:00:00'", "'0099-01-01 00:00:00'"],
  ['timestamp null', "'2024-10-27 01:30:00'"],
  ['time(3)', "'-838:59:58.5'"],
  ['char(3)', "'é'", "''"],
  ['varchar(9) character set latin1', "'café'"],
  ['text', "'😀'", "repeat('é', 300)"],
  ['text collate utf8mb4_bin', "'é'"],
  ["enum('a', 'b')", "'b'"],
  ["set('a', 'b')", "'a,b'"],
  ['varbinary(9)', "x'00ff'", "x''"],
  ['blob', "repeat(x'fb', 300)"],
  ['json', `'{"a": [1, "é", 9007199254740993]}'`, "'null'"],
  [
    'geometry',
    "st_geomfromtext('point(1 2)')",
    "st_geomfromtext('geometrycollection(linestring(0 0, 1 1), polygon((0 0, 1 0, 1 1, 0 0)), multipoint(3 4))')",
  ],
];

interface CastField {
  type: string;
  table: string;
  name: string;
  length: number;
  string(): string | null;
  buffer(): Buffer | null;
  geometry(): unknown;
}

function typeCast(field: CastField, next: () => unknown) {
  if (field.type === 'GEOMETRY') return field.geometry();
  if (field.type === 'BIT') return field.buffer();
  const value = field.type === 'DATETIME' || field.length === 1 ? field.string() : next();
  return value === null ? null : [field.name, field.type, value];
}

const settings = [
  {},
  { timezone: 'Z' },
  { timezone: '-03:30' },
  { dateStrings: true },
  { dateStrings: ['DATE'] },
  { decimalNumbers: true },
  { supportBigNumbers: true },
  { supportBigNumbers: true, bigNumberStrings: true },
  { jsonStrings: true },
  { typeCast: false },
  { typeCast },
  { disableEval: true },
  { nestTables: true, namedPlaceholders: true },
  { charset: 'UTF8_GENERAL_CI' },
  { charset: 'LATIN1_SWEDISH_CI' },
  { charset: 'GBK_CHINESE_CI' },
];

describeEach(mysqls, ['wire', 'plain'], (subject) => {
  const { name, path, connect, sql } = subject;
  const types: typeof samples = [
    ...samples,
    name === 'mysql' ? ['vector(2)', ...Array(3).fill("string_to_vector('[1.5, 2]')")] : ['inet6', "'::1'"],
  ];
  const table = `samples_${path}`;
  const everything = sql([`select * from ${table} order by id`]);

  beforeAll(async () => {
    const { execute } = subject.database;
    await execute("set sql_mode = ''");
    await execute(`create table ${table} (id int, ${types.map(([type], index) => `col_${index} ${type}`)})`);
    for (const id of [1, 2, 3]) {
      await execute(`insert into ${table} values (${id}, ${types.map((sample) => sample[id] ?? 'null')})`);
    }
  });

  test.each(settings)("every type has the driver's own value with %o", async (options) => {
    vi.stubEnv('TZ', 'Europe/Berlin');
    const client = await connect(options);
    const session = await client.open();
    const expected = await client.query(everything.sql);
    expect(await readAll(session, everything)).toStrictEqual(expected);

    const texts = await readAll(session, everything, 'textReader');
    const parsers = (await columnsOf(session, everything)).map((column) => column.parser());
    const parsed = texts.map((row) =>
      row.map((cell, index) => (cell === null ? null : parsers[index]?.(cell as string))),
    );
    expect(parsed).toStrictEqual(expected);
  });

  test('one statement on one connection follows its table, and the settings, as they change', async () => {
    const client = await connect({ timezone: 'Z' });
    const read = async () => (await readAll(await client.open(), sql`select value from changing`))[0]?.[0];
    await client.query('create temporary table changing (value int)');
    await client.query('insert into changing values (20240102)');
    expect(await read()).toBe(20240102);
    await client.query('alter table changing modify value char(8)');
    expect(await read()).toBe('20240102');
    await client.query('alter table changing modify value date');
    expect(await read()).toEqual(new Date('2024-01-02T00:00:00Z'));
    client.driver.config.timezone = '+02:00';
    expect(await read()).toEqual(new Date('2024-01-01T22:00:00Z'));
    client.driver.config.dateStrings = true;
    expect(await read()).toBe('2024-01-02');
  });

  test('the definitions of a result may take several reads of the socket', async () => {
    const session = await (await connect()).open();
    const numbers = range(1, 2000);
    const statement = sql([`select ${numbers.map((n) => `${n % 2 ? n : `'${n}'`} as c${n}_${'x'.repeat(60)}`)}`]);
    const expected = [numbers.map((n) => (n % 2 ? n : String(n)))];
    expect(await readAll(session, statement)).toEqual(expected);
    expect(await readAll(session, statement)).toEqual(expected);
  });

  test("the lease's typeCast replaces the connection's", async () => {
    const client = await connect({ typeCast: () => 'connection' });
    const cast = (field: CastField, next: () => unknown) => (field.type === 'DATE' ? `on ${field.string()}` : next());
    for (const castTypes of [undefined, ['DATE']]) {
      const session = await client.open({ lease: { options: { typeCast: cast, castTypes } } });
      expect(await readAll(session, sql`select date '2024-01-02', 'a', 1e0`)).toEqual([['on 2024-01-02', 'a', 1]]);
      expect(session.stockParsers).toBe(castTypes !== undefined);
    }
    expect((await client.open()).stockParsers).toBe(false);
  });

  test("a typeCast sees a column's own name behind a generated alias", async () => {
    const client = await connect({ typeCast: (field: CastField) => `${field.table}.${field.name} ${field.string()}` });
    const statement = sql`select n as _c1, n as c1 from numbers _t1 where n = 1`;
    expect(await readAll(await client.open(), statement)).toEqual([['numbers.n 1', 'numbers.c1 1']]);
  });
});

describeEach(mysqls, ['wire'], ({ connect, sql }) => {
  const describeColumns = async (options: object) => {
    const client = await connect(options);
    await client.query(
      'create temporary table kinds (a int, b int zerofill, c bigint, d decimal(3, 1), e text, f blob, g datetime)',
    );
    await client.query("insert into kinds values (1, 1, 1, 1, '', '', now())");
    const columns = await columnsOf(await client.open(), sql`select * from kinds`);
    return columns.map(({ wire }) => `${wire?.form} ${wire?.stock ?? '-'}`).join(', ');
  };

  test.each([
    [{}, 'integer number, other -, integer -, decimal string, text string, other -, text timestamp'],
    [{ compress: true }, 'integer number, other -, integer -, decimal string, text string, other -, text timestamp'],
    [{ typeCast }, 'integer -, other -, integer -, decimal -, text -, other -, text -'],
    [
      { charset: 'LATIN1_SWEDISH_CI', decimalNumbers: true },
      'integer number, other -, integer -, decimal -, other -, other -, text timestamp',
    ],
    [
      { supportBigNumbers: true, bigNumberStrings: true },
      'integer number, other -, integer string, decimal string, text string, other -, text timestamp',
    ],
  ])('a column says what its bytes are, and what the driver makes of them, with %o', async (options, expected) => {
    expect(await describeColumns(options)).toBe(expected);
  });
});
