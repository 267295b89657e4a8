import { describe, expect, onTestFinished, test } from 'vitest';
import { belongsTo, defineSchema, hasMany, introspect, many, one, pluckMap, types } from '../src/index.js';
import { columnCases } from './column-cases.js';
import { onEachDatabase, strategies } from './connect.js';

const casesOn = (name) =>
  columnCases.flatMap((columnCase, index) =>
    columnCase.on.includes(name)
      ? [{ ...columnCase, table: `case_${index}`, title: JSON.stringify(columnCase.create) }]
      : [],
  );

/** Row 1 holds the value and is its own parent. Row 2 holds null, where the column can. */
async function prepare({ name, knex }) {
  for (const { table, create, stored } of casesOn(name)) {
    const [method, ...args] = create;
    await knex.schema.createTable(table, (builder) => {
      builder[method]('value', ...args);
      builder.integer('id');
    });
    await knex(table).insert({ id: 1, value: typeof stored === 'function' ? stored(knex) : stored });
    if (!isSerial(create)) await knex(table).insert({ id: 2, value: null });
  }
}

const isSerial = ([method]) => /increments/i.test(method);

function presentersOf(knex, { table, type }) {
  const schema = defineSchema({
    row: {
      table,
      columns: { id: types.integer(), value: type.nullable() },
      primaryKey: 'id',
      relations: {
        self: belongsTo('row', { from: 'id', to: 'id' }),
        selves: hasMany('row', { from: 'id', to: 'id' }),
        equals: hasMany('row', { from: 'value', to: 'value' }),
      },
    },
  });
  const pm = pluckMap(knex, { schema });
  return {
    flat: pm.define('row', (row) => ({ root: row.value, deep: row.self.self.self.value })),
    nested: pm.define('row', (row) => many(row.selves, (a) => one(a.self, (b) => many(b.selves, (c) => c.value)))),
    linked: pm.define('row', (row) => many(row.equals, (equal) => equal.id)),
  };
}

function spelled(value) {
  if (typeof value === 'bigint') return String(value);
  if (Buffer.isBuffer(value)) return value.toString('base64');
  return Array.isArray(value) ? value.map(spelled) : value;
}

function cellOf(value) {
  const json = JSON.parse(JSON.stringify(spelled(value)));
  const text = typeof json === 'string' ? json : JSON.stringify(json);
  return /[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

async function expectValues(knex, columnCase, { csv = true } = {}) {
  const { flat, nested } = presentersOf(knex, columnCase);
  const values = isSerial(columnCase.create) ? [columnCase.value] : [columnCase.value, null];
  const query = knex(columnCase.table).orderBy('id');
  for (const strategy of strategies) {
    const about = `${columnCase.title} ${strategy}`;
    const rows = (show) => values.map((value) => ({ root: show(value), deep: show(value) }));
    expect(await flat.toObjects(query, { strategy }), about).toEqual(rows((value) => value));
    expect(await flat.toJson(query, { strategy }), about).toBe(JSON.stringify(rows(spelled)));
    expect(await nested.toObjects(query, { strategy }), about).toEqual(values.map((value) => [[value]]));
    expect(await nested.toJson(query, { strategy }), about).toBe(
      JSON.stringify(values.map((value) => [[spelled(value)]])),
    );
    if (!csv) continue;
    const lines = values.map((value) => (value === null ? ',' : `${cellOf(value)},${cellOf(value)}`));
    expect(await flat.toCsv(query, { strategy }), about).toBe(`root,deep\n${lines.join('\n')}\n`);
  }
}

/** The methods of Knex's table builder that make a column on this database. */
function columnMethodsOf(knex) {
  const prototype = Object.getPrototypeOf(knex.client.tableBuilder('create', 't', null, () => {}));
  return Object.getOwnPropertyNames(prototype).filter((method) => {
    if (method === 'constructor' || !String(prototype[method]).includes('columnBuilder(this, type')) return false;
    const argument = { enum: ['a'], enu: ['a'], bit: { length: 1 }, specificType: 'text' }[method];
    return !knex.schema
      .createTable('t', (table) => table[method]('c', argument))
      .toString()
      .includes('undefined');
  });
}

onEachDatabase(prepare, (place) => {
  const cases = casesOn(place.name);

  test("every member of types, and every column type of Knex's schema builder, has a case", () => {
    const kindOf = ({ type }) => (type.convert ? 'custom' : type.kind);
    expect(new Set(cases.map(({ type }) => kindOf(type)))).toEqual(new Set(Object.keys(types)));
    // The first two need PostGIS, and MySQL has no such type.
    const absent = { postgres: ['geometry', 'geography'], mysql: ['geography'], mariadb: ['geography'], sqlite: [] };
    const methods = columnMethodsOf(place.knex);
    expect(methods).toContain('jsonb');
    expect(methods.filter((method) => !cases.some(({ create }) => create[0] === method))).toEqual(absent[place.name]);
  });

  describe.each(cases)('$table $title', (columnCase) => {
    test('has one value at every depth, in objects, JSON and CSV', () => expectValues(place.knex, columnCase));

    if (columnCase.noKey) return;
    test('links rows', async () => {
      const { linked } = presentersOf(place.knex, columnCase);
      for (const strategy of strategies) {
        const rows = await linked.toObjects(place.knex(columnCase.table).orderBy('id'), { strategy });
        expect(rows, strategy).toEqual(isSerial(columnCase.create) ? [[1]] : [[1], []]);
      }
    });
  });

  if (place.name !== 'postgres') {
    test.each([
      [types.decimal(2), '7.5', '7.50'],
      [types.bigint(), '9007199254740993', 9007199254740993n],
      [types.date(), '2024-02-29', '2024-02-29'],
      [types.timestamp(), '2024-02-29 01:02:03', new Date('2024-02-29T01:02:03Z')],
    ])('a binary column may hold the text of a value, case %#', async (type, text, value) => {
      const { knex } = place;
      await knex.raw('create table spelt (id integer, value blob)');
      onTestFinished(() => knex.schema.dropTable('spelt'));
      await knex('spelt').insert([
        { id: 1, value: Buffer.from(text) },
        { id: 2, value: null },
      ]);
      await expectValues(knex, { table: 'spelt', create: ['binary'], type, value, title: text });
    });
  }

  test('introspect declares each type', async () => {
    const schema = await introspect(place.knex);
    for (const { table, title, create, type, found } of cases) {
      const expected = found?.[place.name] ?? type;
      expect(schema[table].columns.value, title).toEqual(isSerial(create) ? expected : expected.nullable());
    }
  });

  async function expectAllValues(knex, among = cases) {
    for (const columnCase of among) await expectValues(knex, columnCase, { csv: false });
  }
  const times = cases.filter(({ type }) =>
    [type.type.kind, type.type.element?.kind].some((kind) => /date|timestamp/.test(kind)),
  );
  const afterCreate = (statement) => ({
    pool: { afterCreate: (connection, done) => connection.query(statement, done) },
  });

  test("the process's time zone changes nothing, even in its daylight-saving gap", async () => {
    const { TZ } = process.env;
    onTestFinished(() => void (TZ === undefined ? delete process.env.TZ : Object.assign(process.env, { TZ })));
    process.env.TZ = 'America/New_York';
    expect(new Date(2024, 2, 10, 2, 30).getHours()).toBe(3);
    await expectAllValues(place.knex, times);
  });

  test('a client that PluckMap does not know gives the same values', async () => {
    class OtherClient extends place.knex.client.constructor {}
    OtherClient.prototype.driverName = 'other';
    await expectAllValues(place.open({ client: OtherClient, connection: place.knex.client.config.connection }));
  });

  if (place.name === 'postgres') {
    test("the session's time zone changes nothing", () =>
      expectAllValues(place.open(afterCreate("set time zone 'Asia/Kathmandu'")), times));

    test("nor do pg's type parsers or bytea_output", async () => {
      const connection = { connectionString: place.database.url, types: { getTypeParser: () => () => 'parsed' } };
      await expectAllValues(place.open({ connection, version: '18', ...afterCreate("set bytea_output = 'escape'") }));
    });
  }

  if (place.isMysql) {
    test("a TIMESTAMP is its instant, and a DATETIME is UTC, in any session's time zone", () =>
      expectAllValues(place.open(afterCreate("set time_zone = '+05:45'")), times));

    test('without `instant`, a TIMESTAMP is the time that the session shows', async () => {
      const stamp = cases.find(({ type }) => type.type.instant);
      const shifted = { ...stamp, type: types.timestamp(), value: new Date('2024-03-10T08:15:00.123Z') };
      await expectValues(place.open(afterCreate("set time_zone = '+05:45'")), shifted);
    });

    test.each([
      { timezone: '-03:00', dateStrings: true, decimalNumbers: true, supportBigNumbers: true, jsonStrings: true },
      { typeCast: () => 'cast', nestTables: true },
    ])("mysql2's options change nothing (%#)", (options) =>
      expectAllValues(place.open({ connection: { uri: place.database.url, ...options } })),
    );

    test('nor does sql_mode', () =>
      expectAllValues(
        place.open(afterCreate("set sql_mode = 'NO_BACKSLASH_ESCAPES,ANSI_QUOTES,ONLY_FULL_GROUP_BY,PIPES_AS_CONCAT'")),
      ));

    test('text links across character sets', async () => {
      const { knex, database } = place;
      await database.execute('create table west (code varchar(9) character set latin1 primary key)');
      await database.execute('create table world (id int primary key, code varchar(9) character set utf8mb4)');
      await database.insert('west', [{ code: 'é' }]);
      await database.insert('world', [
        { id: 1, code: 'é' },
        { id: 2, code: '😀' },
      ]);
      const schema = await introspect(knex);
      schema.world.relations.west = belongsTo('west', { from: 'code', to: 'code' });
      const codes = pluckMap(knex, { schema }).define('world', (world) => many(world.west, (west) => west.code));
      for (const strategy of strategies)
        expect(await codes.toJson(knex('world').orderBy('id'), { strategy })).toBe('[["é"],[]]');
    });
  }

  if (place.name === 'sqlite') {
    test('safeIntegers changes nothing', () =>
      expectAllValues(place.open({ connection: { filename: place.database.url, options: { safeIntegers: true } } })));
  }
});
