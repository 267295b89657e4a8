import type { DatabaseName } from '@pluckmap/conformance/servers';
import { sql } from 'drizzle-orm';
import * as mysqlCore from 'drizzle-orm/mysql-core';
import * as pgCore from 'drizzle-orm/pg-core';
import * as sqliteCore from 'drizzle-orm/sqlite-core';
import { isVersion1, type Loose } from './version.js';

export interface ColumnCase {
  /** Drizzle's builder, then what sets this case apart. */
  readonly name: string;
  readonly builder: Loose;
  /** What Drizzle inserts into two rows. */
  readonly values: readonly [unknown, unknown];
  /** The database cannot compare it, so it links nothing. */
  readonly noKey?: boolean;
  /** Where the table does not use Drizzle's own SQL type. */
  readonly sqlType?: string;
}

const pg: Loose = pgCore;
const my: Loose = mysqlCore;
const lite: Loose = sqliteCore;

function column(
  name: string,
  builder: Loose,
  values: ColumnCase['values'],
  facts: Partial<ColumnCase> = {},
): ColumnCase {
  return { name, builder, values, ...facts };
}

const noKey = { noKey: true };
/** The servers lack pgvector and PostGIS, so a text column holds the text that those types send. */
const asText = { sqlType: 'text' };
const texts = ['it\'s "x", \\ é 😀\n', ''] as const;
const bigints = [9007199254740993n, -9223372036854775807n] as const;
// The first is a wall-clock time that New York skips.
const instants = [new Date('2024-03-10T02:30:00.123Z'), new Date('1999-12-31T23:59:59Z')] as const;
const days = [new Date('2024-02-29T00:00:00Z'), new Date('1970-01-02T00:00:00Z')] as const;
const wallClocks = ['2024-03-10 02:30:00.123456', '1999-12-31 23:59:59'] as const;
const documents = [{ bb: [1, 'two', null], a: { c: 1.5 } }, []] as const;
const bytes = [Buffer.from([0, 0xfe, 0xff]), Buffer.from('text')] as const;

const tagged = (core: Loose, dataType: string) =>
  core.customType({
    dataType: () => dataType,
    toDriver: (tag: { label: string }) => `tag:${tag.label}`,
    fromDriver: (stored: string) => ({ label: stored.slice(4) }),
  })();
const tags = [{ label: 'a' }, { label: 'b' }] as const;

/** Shows exactly what the driver handed to Drizzle. */
const revealing = (core: Loose, dataType: string) =>
  core.customType({ dataType: () => dataType, fromDriver: (stored: unknown) => `${typeof stored} ${stored}` })();

const grid = (builder: Loose) => (isVersion1 ? builder.array('[][]') : builder.array().array());

export const postgresPrelude = [
  "create type mood as enum ('sad', 'fine')",
  // On PGlite, 1.0 casts values to these types.
  ...['vector', 'halfvec', 'sparsevec', 'geometry'].map((name) => `create domain ${name} as text`),
];

function postgresCases(): ColumnCase[] {
  const mood = pg.pgEnum('mood', ['sad', 'fine']);
  return [
    column('smallint', pg.smallint(), [-32768, 0]),
    column('integer', pg.integer(), [2147483647, 0]),
    column('bigint number', pg.bigint({ mode: 'number' }), [9007199254740991, -1]),
    column('bigint bigint', pg.bigint({ mode: 'bigint' }), bigints),
    column('smallserial', pg.smallserial(), [7, 8]),
    column('serial', pg.serial(), [7, 8]),
    column('bigserial number', pg.bigserial({ mode: 'number' }), [7, 8]),
    column('bigserial bigint', pg.bigserial({ mode: 'bigint' }), bigints),
    column('numeric', pg.numeric({ precision: 30, scale: 2 }), ['2.30', '-12345678901234567890.01']),
    column('numeric unscaled', pg.numeric(), ['2.300', 'NaN']),
    column('numeric number', pg.numeric({ mode: 'number' }), [2.3, -1e-7]),
    column('numeric bigint', pg.numeric({ mode: 'bigint' }), [10n ** 30n, -1n]),
    column('decimal', pg.decimal({ precision: 6, scale: 3 }), ['0.100', '-7.000']),
    column('real', pg.real(), [0.1, 1e20]),
    column('doublePrecision', pg.doublePrecision(), [1e-7, Number.POSITIVE_INFINITY]),
    column('boolean', pg.boolean(), [true, false]),
    column('text', pg.text(), texts),
    column('varchar', pg.varchar({ length: 40 }), texts),
    column('char', pg.char({ length: 6 }), ['ab', 'abcdef']),
    column('uuid', pg.uuid(), ['123e4567-e89b-42d3-a456-426614174000', '00000000-0000-0000-0000-000000000000']),
    column('pgEnum', mood(), ['fine', 'sad']),
    column('pgEnum of an object', pg.pgEnum('mood', { Sad: 'sad', Fine: 'fine' })(), ['fine', 'sad']),
    column('date', pg.date(), ['2024-02-29', '0001-01-01']),
    column('date date', pg.date({ mode: 'date' }), days),
    column('time', pg.time(), ['02:30:00.123456', '24:00:00']),
    column('time with zone', pg.time({ withTimezone: true }), ['02:30:00+05:30', '00:00:00+00']),
    column('timestamp', pg.timestamp(), instants),
    column('timestamp with zone', pg.timestamp({ withTimezone: true }), instants),
    column('timestamp string', pg.timestamp({ mode: 'string' }), wallClocks),
    column('timestamp string with zone', pg.timestamp({ mode: 'string', withTimezone: true }), wallClocks),
    column('interval', pg.interval(), ['1 year 2 days 03:04:05.6', '-00:00:01']),
    column('json', pg.json(), documents, noKey),
    column('jsonb', pg.jsonb(), documents),
    column('jsonb scalar', pg.jsonb(), ['12', 'word']),
    column('inet', pg.inet(), ['192.0.2.1', '2001:db8::/32']),
    column('cidr', pg.cidr(), ['192.0.2.0/24', '2001:db8::/32']),
    column('macaddr', pg.macaddr(), ['08:00:2b:01:02:03', '00:00:00:00:00:00']),
    column('macaddr8', pg.macaddr8(), ['08:00:2b:01:02:03:04:05', '00:00:00:00:00:00:00:00']),
    column(
      'point',
      pg.point(),
      [
        [1.5, -2],
        [0, 0],
      ],
      noKey,
    ),
    column(
      'point xy',
      pg.point({ mode: 'xy' }),
      [
        { x: 1.5, y: -2 },
        { x: 0, y: 0 },
      ],
      noKey,
    ),
    column(
      'line',
      pg.line(),
      [
        [1, 2, 3],
        [0, 1, 0],
      ],
      noKey,
    ),
    column(
      'line abc',
      pg.line({ mode: 'abc' }),
      [
        { a: 1, b: 2, c: 3 },
        { a: 0, b: 1, c: 0 },
      ],
      noKey,
    ),
    column('bit', pg.bit({ dimensions: 3 }), ['101', '000']),
    column(
      'vector',
      pg.vector({ dimensions: 2 }),
      [
        [1.5, 2],
        [0, -1],
      ],
      asText,
    ),
    column(
      'halfvec',
      pg.halfvec({ dimensions: 2 }),
      [
        [1.5, 2],
        [0, -1],
      ],
      asText,
    ),
    column('sparsevec', pg.sparsevec({ dimensions: 5 }), ['{1:1,3:2}/5', '{}/5'], asText),
    column('geometry', pg.geometry(), [ewkb(1, 2), ewkb(-0.5, 0)], asText),
    column('geometry xy', pg.geometry({ mode: 'xy' }), [ewkb(1, 2), ewkb(-0.5, 0)], asText),
    column('customType', tagged(pg, 'text'), tags),
    column('customType on bigint', revealing(pg, 'bigint'), ['9007199254740993', '1']),
    column('customType on timestamptz', revealing(pg, 'timestamptz'), wallClocks),
    column('customType on boolean', revealing(pg, 'boolean'), [true, false]),
    column('integer array', pg.integer().array(), [[1, -2], []]),
    column('integer grid', grid(pg.integer()), [
      [
        [1, 2],
        [3, 4],
      ],
      [[5]],
    ]),
    column('text array', pg.text().array(), [['a,b', '"{}"', '', 'NULL'], []]),
    column('bigint array', pg.bigint({ mode: 'bigint' }).array(), [[...bigints], []]),
    column('numeric array', pg.numeric().array(), [['2.30'], ['0']]),
    column('boolean array', pg.boolean().array(), [[true, false], [false]]),
    column('timestamp array', pg.timestamp().array(), [[...instants], [instants[1]]]),
    column('date array', pg.date().array(), [['2024-02-29'], ['1970-01-01']]),
    column('pgEnum array', mood().array(), [['sad', 'fine'], ['fine']]),
    column('jsonb array', pg.jsonb().array(), [[{ a: 1 }], [{ b: 'x' }, {}]]),
    ...(isVersion1
      ? [
          column('bigint string', pg.bigint({ mode: 'string' }), ['9007199254740993', '-1']),
          column('bytea', pg.bytea(), bytes),
          column('customType with a codec', pg.customType({ dataType: () => 'bigint', codec: 'bigint' })(), bigints),
        ]
      : []),
  ];
}

/** A point as PostGIS sends it, as SQL. */
function ewkb(x: number, y: number): unknown {
  const point = Buffer.from('0101000000'.padEnd(42, '0'), 'hex');
  point.writeDoubleLE(x, 5);
  point.writeDoubleLE(y, 13);
  return sql`${point.toString('hex')}`;
}

function mysqlCases(): ColumnCase[] {
  const blobs = ['blob', 'tinyblob', 'mediumblob', 'longblob'].flatMap((name) =>
    isVersion1 ? [column(name, my[name](), bytes), column(`${name} string`, my[name]({ mode: 'string' }), texts)] : [],
  );
  return [
    column('tinyint', my.tinyint(), [-128, 0]),
    column('smallint', my.smallint(), [-32768, 0]),
    column('mediumint', my.mediumint(), [8388607, 0]),
    column('int', my.int({ unsigned: true }), [4294967295, 0]),
    column('bigint number', my.bigint({ mode: 'number' }), [9007199254740991, -1]),
    column('bigint bigint', my.bigint({ mode: 'bigint' }), bigints),
    column('bigint unsigned', my.bigint({ mode: 'bigint', unsigned: true }), [18446744073709551615n, 0n]),
    column('serial', my.serial(), [7, 8], { sqlType: 'bigint unsigned' }),
    column('decimal', my.decimal({ precision: 30, scale: 2 }), ['2.30', '-12345678901234567890.01']),
    column('decimal number', my.decimal({ precision: 10, scale: 2, mode: 'number' }), [2.3, -7]),
    column('decimal bigint', my.decimal({ precision: 40, mode: 'bigint' }), [10n ** 15n, -1n]),
    column('float', my.float(), [0.1, 1.2345678e20]),
    column('double', my.double(), [1e-7, 1.5e300]),
    column('real', my.real(), [0.1 + 0.2, -1]),
    column('boolean', my.boolean(), [true, false]),
    column('char', my.char({ length: 6 }), ['ab', 'abcdef']),
    column('varchar', my.varchar({ length: 40 }), texts),
    column('varchar in latin1', my.varchar({ length: 9 }), ['café', 'CAFE'], {
      sqlType: 'varchar(9) character set latin1',
    }),
    column('varchar in utf16', my.varchar({ length: 9 }), ['漢字 😀', ''], {
      sqlType: 'varchar(9) character set utf16',
    }),
    ...['text', 'tinytext', 'mediumtext', 'longtext'].map((name) => column(name, my[name](), texts)),
    column('binary', my.binary({ length: 4 }), ['ab', 'abcd']),
    column('varbinary', my.varbinary({ length: 40 }), texts),
    column('mysqlEnum', my.mysqlEnum(['sad', 'fine']), ['fine', 'sad']),
    column('date', my.date(), [sql`'2024-02-29'`, sql`'1970-01-02'`]),
    column('date string', my.date({ mode: 'string' }), ['2024-02-29', '1000-01-01']),
    column('datetime', my.datetime({ fsp: 3 }), instants),
    column('datetime string', my.datetime({ mode: 'string', fsp: 6 }), wallClocks),
    column('timestamp', my.timestamp({ fsp: 3 }), instants),
    column('timestamp string', my.timestamp({ mode: 'string' }), ['2024-03-10 02:30:00', wallClocks[1]]),
    column('time', my.time({ fsp: 3 }), ['02:30:00.123', '-838:00:00']),
    column('year', my.year(), [2024, 1901]),
    column('json', my.json(), documents),
    column('json scalar', my.json(), ['12', 1.5]),
    column('customType', tagged(my, 'varchar(20)'), tags),
    column('customType on bigint', revealing(my, 'bigint'), ['9007199254740993', '1']),
    column('customType on datetime', revealing(my, 'datetime(6)'), wallClocks),
    column('customType on bit', my.customType({ dataType: () => 'bit(9)' })(), [257, 0]),
    column('customType on set', revealing(my, "set('a','b')"), ['a,b', '']),
    ...(isVersion1 ? [column('bigint string', my.bigint({ mode: 'string' }), ['9007199254740993', '-1'])] : []),
    ...blobs,
  ];
}

/** `wide` says that the driver reads integers past 2^53 at all. */
function sqliteCases(wide: boolean): ColumnCase[] {
  const large = wide ? sql`9007199254740993` : 5;
  return [
    column('integer', lite.integer(), [-9007199254740991, 0]),
    column('integer past 2^53', lite.integer(), [large, 1]),
    column('integer boolean', lite.integer({ mode: 'boolean' }), [true, false]),
    column('integer timestamp', lite.integer({ mode: 'timestamp' }), instants),
    column('integer timestamp_ms', lite.integer({ mode: 'timestamp_ms' }), instants),
    column('real', lite.real(), [0.1 + 0.2, 1e21]),
    column('real whole', lite.real(), [1, -1e-7]),
    column('numeric', lite.numeric(), ['2.30', '7']),
    column('numeric past 2^53', lite.numeric(), [large, sql`0.1 + 0.2`]),
    column('numeric number', lite.numeric({ mode: 'number' }), [2.3, -7]),
    column('numeric bigint', lite.numeric({ mode: 'bigint' }), [large, -1n]),
    column('text', lite.text(), texts),
    column('text json', lite.text({ mode: 'json' }), documents),
    column('blob buffer', lite.blob({ mode: 'buffer' }), bytes),
    column('blob json', lite.blob({ mode: 'json' }), documents),
    column('blob bigint', lite.blob({ mode: 'bigint' }), bigints),
    column('customType', tagged(lite, 'text'), tags),
    column('customType on integer', revealing(lite, 'integer'), [large, 1]),
    column('customType on real', revealing(lite, 'real'), [1, 0.5]),
  ];
}

export function columnCases(database: DatabaseName, wideIntegers = true): ColumnCase[] {
  if (database === 'postgres') return postgresCases();
  return database === 'sqlite' ? sqliteCases(wideIntegers) : mysqlCases();
}
