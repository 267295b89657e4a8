import { createDatabase, selectedDatabases, type TestDatabase } from '@pluckmap/conformance/servers';
import { CamelCasePlugin, expressionBuilder, Kysely, SqliteDialect, sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import {
  belongsTo,
  column,
  count,
  DefinitionError,
  defineSchema,
  hasMany,
  InvalidInputError,
  introspect,
  many,
  sql as ownSql,
  param,
  pluckMap,
  types,
  WrongModelError,
} from '../src/index.js';
import { connect } from './connect.js';

const schema = defineSchema({
  band: {
    columns: { id: types.integer(), bandName: types.text() },
    primaryKey: 'id',
    relations: { records: hasMany('liveRecord', { from: 'id', to: 'bandId' }) },
  },
  liveRecord: {
    columns: { id: types.integer(), title: types.text(), bandId: types.integer(), hidden: types.integer() },
    primaryKey: 'id',
    where: { hidden: 0 },
    relations: { band: belongsTo('band', { from: 'bandId', to: 'id' }) },
  },
});

const tables = (prefix = '') => [
  `create table ${prefix}band (id integer primary key, band_name varchar(20) not null)`,
  `create table ${prefix}live_record (id integer primary key, title varchar(20) not null, band_id integer not null,
    hidden integer not null, foreign key (band_id) references ${prefix}band (id))`,
];

const setups = selectedDatabases().flatMap((name) =>
  (name.startsWith('m') ? [false] : [false, true]).map((withClient) => ({ name, withClient })),
);

describe.each(setups)('$name, with the client: $withClient', ({ name, withClient }) => {
  let database: TestDatabase;
  beforeAll(async () => {
    database = await createDatabase(name);
    for (const text of tables()) await database.execute(text);
    await database.execute("insert into band values (1, 'Amber'), (2, 'Birch'), (3, 'Cedar')");
    await database.execute("insert into live_record values (1, 'Ebb', 1, 0), (2, 'Salt', 1, 0), (3, 'Lost', 2, 1)");
  });
  afterAll(() => database.drop());

  function open(config = {}, options = {}) {
    const { db, inUse } = connect(database, { withClient, plugins: [new CamelCasePlugin()], ...config });
    onTestFinished(() => db.destroy());
    const pm = pluckMap(db, { schema, ...options });
    return {
      db,
      pm,
      inUse,
      names: pm.define('band', (band) => band.bandName),
      titles: pm.define('liveRecord', (record) => record.title),
      shelves: pm.define('band', (band) => many(band.records, (record) => record.title)),
    };
  }

  test('a default scope holds in joins, subqueries and CTEs', async () => {
    const { db, pm, names, titles } = open();
    const bands = db.selectFrom('band').orderBy('band.id');
    const joined = pm.define('band', (band) => [band.id, column('liveRecord.title')]);
    const withRecords = bands.leftJoin('liveRecord', 'bandId', 'band.id').orderBy('liveRecord.id');
    expect(await joined.toJson(withRecords)).toBe('[[1,"Ebb"],[1,"Salt"],[2,null],[3,null]]');
    expect(await names.toObjects(bands.where('id', 'in', db.selectFrom('liveRecord').select('bandId')))).toEqual([
      'Amber',
    ]);
    expect(await names.count(db.selectFrom('band').crossJoin('liveRecord as r'))).toBe(6);
    const narrowed = db.with('some', (each) => each.selectFrom('liveRecord').select(['id', 'title']));
    expect(await titles.toObjects(narrowed.selectFrom('some').orderBy('id'))).toEqual(['Ebb', 'Salt']);
    const either = db.selectFrom('liveRecord').where((eb) => eb('id', '=', 3).or('id', '=', 1));
    expect(await titles.toObjects(either)).toEqual(['Ebb']);
  });

  test.each(['single', 'batched'])("Kysely's expressions stand in a shape and a scope, under %s", async (strategy) => {
    const { db, pm } = open({}, { strategy });
    const eb = expressionBuilder();
    const card = pm.define('band', (band) => ({
      loud: sql`upper(${band.bandName})`,
      quiet: db.fn('lower', [band.bandName]),
      shown: db.selectFrom('liveRecord as r').select(eb.fn.max('r.title').as('last')).where('r.bandId', '=', band.id),
      later: many(band.records, (record) => record.title, { where: (record) => eb(record.id, '>', 1) }),
      first: count(band.records, { query: (records) => records.where('liveRecord.id', '<', param('below')) }),
    }));
    expect(await card.toObjects(db.selectFrom('band').orderBy('id').limit(2), { params: { below: 2 } })).toEqual([
      { loud: 'AMBER', quiet: 'amber', shown: 'Salt', later: ['Salt'], first: 1 },
      { loud: 'BIRCH', quiet: 'birch', shown: null, later: [], first: 0 },
    ]);
  });

  test('a prepared query takes parameters, and a whole statement may be raw', async () => {
    const { db, names } = open();
    const after = names.prepare(db.selectFrom('band').where('id', '>', param('id')).orderBy('id').limit(param('size')));
    expect(await after.toObjects({ params: { id: 1, size: 1 } })).toEqual(['Birch']);
    expect(await names.toObjects(sql`select * from band where band_name <> '?' and id = ${3}`)).toEqual(['Cedar']);
  });

  test('what is no query of the model is refused', async () => {
    const { db, names } = open();
    await expect(names.toObjects(db.selectFrom('liveRecord'))).rejects.toThrow(WrongModelError);
    await expect(names.toObjects(db.selectFrom(db.selectFrom('liveRecord').selectAll().as('band')))).rejects.toThrow(
      WrongModelError,
    );
    await expect(names.toObjects(db.deleteFrom('band'))).rejects.toThrow(InvalidInputError);
    await expect(names.toObjects(db.selectFrom('band').limit(-1))).rejects.toThrow(InvalidInputError);
  });

  test("Kysely's log has each statement once, and its failure", async () => {
    const [logged, reported] = [[], []];
    const log = ({ level, query }) => void logged.push([level, query.sql, query.parameters]);
    const { db, pm, names } = open({ log }, { onQuery: ({ sql, params }) => reported.push(['query', sql, params]) });
    await names.toObjects();
    logged.length = 0;
    reported.length = 0;
    await names.toObjects(db.selectFrom('band').where('id', '=', 2));
    await expect.poll(() => logged).toEqual(reported);
    expect(logged[0][2]).toEqual([2]);
    await expect(pm.define('band', () => sql`nope`).toObjects()).rejects.toThrow('nope');
    await expect.poll(() => logged.map(([level]) => level)).toEqual(['query', 'error']);
  });

  test('the application writes during a stream, on the same connection or transaction', async () => {
    const { db, shelves, inUse } = open();
    const rename = async (on) => {
      const rows = [];
      for await (const row of shelves.each(on.selectFrom('band').orderBy('id'), { batchSize: 1 })) {
        await on.updateTable('band').set({ bandName: 'Cedar' }).where('id', '=', 3).execute();
        rows.push(row);
      }
      return rows;
    };
    const expected = [['Ebb', 'Salt'], [], []];
    expect(await rename(db)).toEqual(expected);
    expect(await db.transaction().execute(rename)).toEqual(expected);
    expect(await db.connection().execute(rename)).toEqual(expected);
    expect(inUse()).toBe(0);
  });

  test("a finished transaction's query is refused", async () => {
    const { db, names } = open();
    const { query } = await db.transaction().execute(async (trx) => ({ query: trx.selectFrom('band') }));
    await expect(names.toObjects(query)).rejects.toThrow(/committed/);
    const trx = await db.startTransaction().execute();
    await trx.deleteFrom('band').where('id', '=', 3).execute();
    expect(await names.count(undefined, { connection: trx })).toBe(2);
    await trx.rollback().execute();
    expect(await names.count()).toBe(3);
  });

  test("introspection gives the names that the instance's plugins take", async () => {
    const { db } = open();
    const card = pluckMap(db, { schema: await introspect(db) }).define('liveRecord', (record) => record.band.bandName);
    expect(await card.toObjects(db.selectFrom('liveRecord').orderBy('liveRecord.id'))).toEqual([
      'Amber',
      'Amber',
      'Birch',
    ]);
  });

  if (name !== 'sqlite') {
    test('two columns of one name are seen, so the driver is read directly', async () => {
      await expect(open().pm.pluckAll(ownSql`select 1 as a, 2 as a`)).rejects.toThrow(/"a"/);
    });
  }

  if (name === 'postgres') {
    test('withSchema on the query holds for relations and their scopes', async () => {
      await database.execute('create schema tenant');
      for (const text of tables('tenant.')) await database.execute(text);
      await database.execute("insert into tenant.band values (1, 'Own')");
      await database.execute("insert into tenant.live_record values (1, 'Mine', 1, 0), (2, 'Gone', 1, 1)");
      const { db, pm } = open();
      const scope = {
        query: (records) => records.innerJoin('band', 'band.id', 'bandId').where('bandName', '=', 'Own'),
      };
      const card = pm.define('band', (band) => many(band.records, (record) => record.title, scope));
      expect(await card.toObjects(db.withSchema('tenant').selectFrom('band'))).toEqual([['Mine']]);
    });
  }
});

test('an instance whose dialect is not wrapped is refused', () => {
  const db = new Kysely({ dialect: new SqliteDialect({ database: undefined }) });
  expect(() => pluckMap(db, { schema })).toThrow(DefinitionError);
});
