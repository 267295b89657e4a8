import type { DatabaseName } from '@pluckmap/conformance';
import { type Type, types } from '../src/index.js';

export interface ColumnCase {
  /** A method of Knex's table builder, and its arguments after the column's name. */
  readonly create: readonly [method: string, ...args: unknown[]];
  readonly type: Type;
  /** What Knex is given to insert, or a function that makes it from Knex. */
  readonly stored: unknown;
  readonly value: unknown;
  readonly on: readonly DatabaseName[];
  /** What `introspect` declares, where that is not `type`. */
  readonly found?: Partial<Record<DatabaseName, Type>>;
  /** It cannot link rows. */
  readonly noKey?: boolean;
}

const all = ['postgres', 'mysql', 'mariadb', 'sqlite'] as const;
const mysql = ['mysql', 'mariadb'] as const;
const servers = ['postgres', ...mysql] as const;
const [postgres, sqlite] = [['postgres'], ['sqlite']] as const;

const text = 'é "q", 😀\\';
const bytes = Buffer.from([0, 0xfe, 0xff]);
const instant = new Date('2024-03-10T02:30:00.123Z');
const document = { a: [1, 'two', null] };
const uuid = '123e4567-e89b-42d3-a456-426614174000';

function of(type, stored, value, creates, on = all, more = {}): ColumnCase[] {
  return creates.map((create) => ({ create: [create].flat(), type, stored, value, on, ...more }));
}
const same = (type, value, creates, on = all, more = {}) => of(type, value, value, creates, on, more);
const specific = (...names) => names.map((name) => ['specificType', name]);
const foundAs = (type, ...names) => ({ found: Object.fromEntries(names.map((name) => [name, type])) });

export const columnCases: readonly ColumnCase[] = [
  ...same(types.integer(), -7, ['tinyint', 'smallint', 'mediumint', 'integer']),
  ...same(types.integer(), 7, ['increments']),
  ...same(types.integer(), 2024, specific('year'), mysql),
  ...same(types.integer(), 4294967295, specific('int unsigned'), mysql),
  ...of(types.bigint(), '9007199254740993', 9007199254740993n, ['bigint', 'biginteger', 'bigInteger']),
  ...of(
    types.bigint(),
    '9007199254740993',
    9007199254740993n,
    ['bigincrements', 'bigIncrements'],
    all,
    foundAs(types.integer(), 'sqlite'),
  ),
  ...of(types.bigint(), '18446744073709551615', 18446744073709551615n, specific('bigint unsigned'), mysql),
  ...of(types.decimal(2), '2.3', '2.30', [['decimal', 8, 2]], all, foundAs(types.float(), 'sqlite')),
  ...same(types.decimal(10), '12345678901234567890.0123456789', [['decimal', 30, 10]], servers),
  ...same(types.decimal(), '1.500', specific('numeric'), postgres),
  ...same(types.float(), 0.1, ['float', 'double', ...specific('float')]),
  ...same(types.float(), 1.5e300, ['double']),
  ...same(types.boolean(), true, ['boolean', 'bool']),
  ...same(types.boolean(), false, ['boolean']),
  ...same(types.text(), text, ['string', 'varchar', 'text']),
  ...same(types.text(), text, specific('tinytext'), mysql),
  ...same(types.text(), text, ['mediumtext', 'mediumText', 'longtext', 'longText'], mysql),
  ...same(types.text(), 'a', specific('char(3)')),
  ...['enum', 'enu'].map((method) => ({
    create: [method, ['z', 'b']],
    type: types.text(),
    stored: 'b',
    value: 'b',
    on: all,
  })),
  {
    create: ['enum', ['z', 'b'], { useNative: true, enumName: 'mood' }],
    type: types.text(),
    stored: 'b',
    value: 'b',
    on: postgres,
  },
  ...same(types.text(), 'a,b', specific("set('a', 'b')"), mysql),
  ...same(types.text(), '13:45:30', ['time']),
  ...same(types.text(), '1 day 02:00:00', specific('interval'), postgres),
  ...same(types.text(), '10.0.0.1/32', specific('inet'), postgres),
  ...same(types.text(), '101', [['bit', { length: 3 }]], postgres),
  ...same(types.text(), '(1,2)', ['point'], postgres, { noKey: true }),
  ...same(types.text(), 'x', ['bit', 'point', 'geometry', 'geography'], sqlite),
  ...same(types.uuid(), uuid, ['uuid'], all, foundAs(types.text(), 'mysql', 'mariadb', 'sqlite')),
  ...same(types.uuid(), uuid, specific('uuid'), ['mariadb']),
  ...same(types.date(), '2024-02-29', ['date']),
  ...of(types.date(), new Date('2024-02-29T00:00:00Z'), '2024-02-29', ['date'], sqlite),
  ...of(types.timestamp(), instant, instant, ['datetime', 'dateTime', 'timestamp'], ['postgres', 'sqlite']),
  ...of(
    types.timestamp(),
    '2024-03-10 02:30:00.123',
    instant,
    ['datetime', 'dateTime'].map((name) => [name, { useTz: false, precision: 3 }]),
  ),
  ...of(types.timestamp(), '2024-03-10T04:30:00.123+02:00', instant, ['datetime'], ['postgres', 'sqlite']),
  ...of(types.json(), JSON.stringify(document), document, ['json', 'jsonb'], all, { noKey: true }),
  ...of(
    types.timestamp({ instant: true }),
    (knex) => knex.raw('from_unixtime(1710037800.123)'),
    instant,
    [['timestamp', { precision: 3 }]],
    mysql,
  ),
  ...of(types.json(), '12', 12, ['json'], all, { noKey: true }),
  ...of(types.json(), '"12"', '12', ['json'], all, { noKey: true }),
  ...same(types.binary(), bytes, ['binary', ['binary', 8]]),
  ...same(types.binary(), bytes, specific('binary(3)', 'tinyblob', 'mediumblob', 'longblob'), mysql),
  ...of(types.binary(), 5, Buffer.from([5]), [['bit', 3]], mysql, { noKey: true }),
  ...of(
    types.binary(),
    (knex) => knex.raw('point(1, 2)'),
    Buffer.from('000000000101000000000000000000f03f0000000000000040', 'hex'),
    ['point', 'geometry'],
    mysql,
    { noKey: true },
  ),
  ...same(types.array(types.text()), ['a,"b"', 'NULL', null], specific('text[]'), postgres, { noKey: true }),
  ...of(types.array(types.bigint()), ['9007199254740993'], [9007199254740993n], specific('bigint[]'), postgres, {
    noKey: true,
  }),
  ...same(types.array(types.binary()), [bytes], specific('bytea[]'), postgres, { noKey: true }),
  ...same(types.array(types.timestamp()), [instant], specific('timestamptz[]'), postgres, { noKey: true }),
  ...of(types.array(types.integer()), '[1, 2]', [1, 2], ['json'], [...mysql, 'sqlite'], {
    noKey: true,
    ...foundAs(types.json(), ...mysql, 'sqlite'),
  }),
  ...of(
    types.custom(types.text(), (stored) => stored.split('|')),
    'a|b',
    ['a', 'b'],
    ['string'],
    all,
    foundAs(types.text(), ...all),
  ),
];
