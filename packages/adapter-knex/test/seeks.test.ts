import { describe, expect, onTestFinished, test } from 'vitest';
import {
  asc,
  belongsTo,
  count,
  defineSchema,
  desc,
  exists,
  hasMany,
  many,
  max,
  min,
  one,
  param,
  pluckMap,
  sql,
  sum,
  types,
} from '../src/index.js';
import { onEachDatabase, type Place, strategies } from './connect.js';

/** What a read costs, in rows that the database itself counts. */

const columns = {
  id: types.integer(),
  channel_id: types.integer(),
  sent: types.integer().nullable(),
  day: types.integer(),
};
const schema = defineSchema({
  channel: {
    columns: { id: types.integer() },
    primaryKey: 'id',
    relations: {
      messages: hasMany('message', { from: 'id', to: 'channel_id' }),
      notes: hasMany('note', { from: 'id', to: 'channel_id' }),
    },
  },
  message: {
    columns,
    primaryKey: 'id',
    relations: { channel: belongsTo('channel', { from: 'channel_id', to: 'id' }) },
  },
  note: { columns, primaryKey: 'id' },
});

// Channels 0 to 9 have 2,000 messages each, one after the other. Channel 10 has two, and channel 11 none.
const messages = Array.from({ length: 20_002 }, (_, id) => ({
  id,
  channel_id: Math.floor(id / 2000),
  sent: id % 5 === 0 ? null : (id * 7) % 1009,
  day: id % 3,
}));
const channels = Array.from({ length: 12 }, (_, id) => messages.filter(({ channel_id }) => channel_id === id));

async function prepare({ knex, name, isMysql }: Place) {
  const definition = '(id integer primary key, channel_id integer not null, sent integer, day integer not null)';
  const digits = [1, 10, 100, 1000, 10_000];
  const numbers = `select ${digits.map((digit) => `d${digit}.n * ${digit}`).join(' + ')} as n from ${digits.map((digit) => `digit d${digit}`)} where d10000.n < 3`;
  for (const statement of [
    'create table digit (n integer)',
    'insert into digit values (0), (1), (2), (3), (4), (5), (6), (7), (8), (9)',
    'create table channel (id integer primary key)',
    `create table message ${definition}`,
    `create table note ${definition}`,
    `insert into message select n, n ${isMysql ? 'div' : '/'} 2000, case when n % 5 > 0 then n * 7 % 1009 end, n % 3 from (${numbers}) as numbers where n < 20002 order by n`,
    'insert into channel select id from message where id < 200',
    'insert into note select id, id % 200, sent, day from message where id < 4000',
    'create index message_sent on message (channel_id, sent, id)',
    'create index message_day on message (channel_id, day, id)',
    'create index message_id on message (channel_id, id)',
    // This one has the order too, and tempts the optimizer.
    'create index message_all on message (sent, id)',
    name === 'postgres' || name === 'sqlite' ? 'analyze' : 'analyze table channel, message, note',
  ]) {
    await knex.raw(statement);
  }
}

onEachDatabase(prepare, (place) => {
  const nullsFirst = place.name !== 'postgres';

  function sorted(rows, key, descending, nulls = nullsFirst === descending ? 'last' : 'first') {
    const rank = ({ [key]: value }) =>
      value === null ? (nulls === 'first' ? -1e9 : 1e9) : descending ? -value : value;
    return rows.toSorted((a, b) => rank(a) - rank(b) || a.id - b.id).map(({ id }) => id);
  }

  /** A connection that counts the rows it reads. SQLite has no counter, so there a condition of the scope counts. */
  async function counting() {
    const trx = await place.knex.transaction();
    onTestFinished(() => void trx.rollback());
    let seen = 0;
    if (place.name === 'sqlite') (await trx.client.acquireConnection()).function('seen', (_) => ++seen);
    if (place.name === 'postgres') await trx.raw('set local max_parallel_workers_per_gather = 0');
    const total = async () => {
      if (place.name === 'sqlite') return seen;
      if (place.isMysql) {
        const [rows] = await trx.raw("show session status where variable_name regexp '^Handler_(read|icp_attempts)'");
        return rows.reduce((all, { Value }) => all + Number(Value), 0);
      }
      const { rows } = await trx.raw(
        "select sum(pg_stat_get_xact_tuples_returned(oid)) from pg_class where relname ~ '^(message|note)'",
      );
      return Number(rows[0].sum);
    };
    return {
      trx,
      pm: pluckMap(trx, { schema }),
      from: (channelCount) => trx('channel').where('id', '<', channelCount).orderBy('id'),
      scope: place.name === 'sqlite' ? { where: (row) => sql`seen(${row.id})` } : {},
      async rowsRead(read) {
        // The first call also reads the catalog.
        const result = await read();
        const before = await total();
        await read();
        return { result, rows: (await total()) - before };
      },
    };
  }

  const id = (row) => row.id;
  const values = (rows) => rows.flatMap(({ sent }) => sent ?? []);
  const seeks = {
    'the newest three': [
      { orderBy: (row) => desc(row.sent), limit: 3 },
      (rows) => sorted(rows, 'sent', true).slice(0, 3),
    ],
    'the oldest three': [{ orderBy: (row) => row.sent, limit: 3 }, (rows) => sorted(rows, 'sent', false).slice(0, 3)],
    'the first three by key': [{ limit: 3 }, (rows) => rows.slice(0, 3).map(id)],
    'three of many ties': [
      { orderBy: (row) => desc(row.day), limit: 3 },
      (rows) => sorted(rows, 'day', true).slice(0, 3),
    ],
    'nulls last': [
      { orderBy: (row) => desc(row.sent, { nulls: 'last' }), limit: 3 },
      (rows) => sorted(rows, 'sent', true, 'last').slice(0, 3),
    ],
    'nulls first': [
      { orderBy: (row) => desc(row.sent, { nulls: 'first' }), limit: 3 },
      (rows) => sorted(rows, 'sent', true, 'first').slice(0, 3),
    ],
    'parameters as limit and offset': [
      { orderBy: (row) => desc(row.sent), limit: param('limit'), offset: param('offset') },
      (rows) => sorted(rows, 'sent', true).slice(1, 3),
    ],
    "the ORM's own order and limit": [
      { query: (query) => query.orderBy('day', 'desc').limit(3) },
      (rows) => sorted(rows, 'day', true).slice(0, 3),
    ],
  };
  const params = { limit: 2, offset: 1 };

  describe.each(strategies)('%s', (strategy) => {
    test.each(Object.entries(seeks))('%s of each parent are read from the index', async (_, [given, expected]) => {
      const { pm, from, scope, rowsRead } = await counting();
      const card = pm.define('channel', (channel) => [
        many(channel.messages, id, { ...scope, ...given }),
        one(channel.messages, id, { ...scope, ...given }),
      ]);
      for (const query of [() => from(12), () => from(12).limit(20)]) {
        const { result, rows } = await rowsRead(() => card.toObjects(query(), { strategy, params }));
        expect(result).toEqual(channels.map((own) => [expected(own), expected(own)[0] ?? null]));
        expect(rows).toBeLessThan(1500);
      }
    });

    test('exists, min and max read one row of each parent, in a stream too', async () => {
      const { pm, from, scope, rowsRead } = await counting();
      const card = pm.define('channel', ({ messages }) => [
        exists(messages, scope),
        min(messages.day, scope),
        max(messages.sent, scope),
      ]);
      const expected = channels.map((own) =>
        own.length === 0
          ? [false, null, null]
          : [true, Math.min(...own.map(({ day }) => day)), Math.max(...values(own))],
      );
      const streamed = async () => {
        const all = [];
        for await (const row of card.each(from(12), { strategy })) all.push(row);
        return all;
      };
      for (const read of [() => card.toObjects(from(12).limit(20), { strategy }), streamed]) {
        const { result, rows } = await rowsRead(read);
        expect(result).toEqual(expected);
        expect(rows).toBeLessThan(1500);
      }
    });

    test('a condition that few rows meet reads the others only a few times', async () => {
      const { pm, from, rowsRead } = await counting();
      const where = (row) => sql`${row.id} % 2000 > 1990 and ${row.day} + 0 = 1`;
      const card = pm.define('channel', ({ messages }) =>
        one(messages, id, { where, orderBy: (row) => desc(row.day) }),
      );
      const { result, rows } = await rowsRead(() => card.toObjects(from(1), { strategy }));
      expect(result).toEqual([1993]);
      expect(rows).toBeLessThan(50_000);
    });

    test('with no index, the table is not read again for each parent', async () => {
      const { pm, from, rowsRead } = await counting();
      const newest = { orderBy: (note) => desc(note.id) };
      const card = pm.define('channel', ({ notes }) => [
        count(notes),
        exists(notes),
        sum(notes.id, { ...newest, limit: 2 }),
        one(notes, id, newest),
        many(notes, id, { ...newest, limit: 2 }),
        sql`${max(notes.id)} + 1`.returns(types.integer()),
      ]);
      const { result, rows } = await rowsRead(() => card.toObjects(from(100).limit(100), { strategy }));
      expect(result).toEqual(
        Array.from({ length: 100 }, (_, n) => [20, true, 7400 + 2 * n, 3800 + n, [3800 + n, 3600 + n], 3801 + n]),
      );
      // A scan for each parent would be 400,000 rows for one attribute.
      expect(rows).toBeLessThan(150_000);
      if (place.name !== 'sqlite') return;
      for (const { databasePlan } of (await card.explain(from(100).limit(100), { strategy })).steps) {
        expect(databasePlan).not.toMatch(/CORRELATED SCALAR SUBQUERY \d+\nSCAN _note/);
      }
    });
  });

  test("an aggregate in a call's own where and orderBy is read from the index", async () => {
    const { pm, from, scope, rowsRead } = await counting();
    const prepared = pm.define('channel', id).prepare(from(12), {
      where: (channel) => exists(channel.messages, scope),
      orderBy: (channel) => desc(max(channel.messages.id, scope)),
    });
    const { result, rows } = await rowsRead(() => prepared.toObjects());
    expect(result).toEqual([10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0]);
    expect(rows).toBeLessThan(1500);
  });

  test('explain names a missing index, and sees it once it is made', async () => {
    const pm = pluckMap(place.knex, { schema });
    const newest = { orderBy: (row) => desc(row.sent), limit: 3 };
    const card = pm.define('channel', ({ messages, notes }) => ({
      messages: many(messages, id, newest),
      notes: many(notes, id, newest),
    }));
    const missing = async () => (await card.explain()).steps.flatMap(({ missingIndexes }) => missingIndexes);

    const [index, ...others] = await missing();
    expect([index, others]).toMatchObject([
      { path: 'root.notes', table: 'note', columns: ['channel_id', 'sent', 'id'] },
      [],
    ]);
    expect((await card.explain()).steps.at(-1).reason).toContain('An index on note (channel_id, sent, id) is missing');
    await place.knex.raw(index.sql);
    onTestFinished(() =>
      place.knex.raw(`drop index note_channel_id_sent_id_idx${place.isMysql ? ' on note' : ''}`).then(),
    );
    expect(await missing()).toEqual([]);
  });

  test('the catalog is no statement of the plan, and a dropped index fails no call', async () => {
    const paths = [];
    const pm = pluckMap(place.knex, { schema, strategy: 'batched', onQuery: ({ path }) => paths.push(path) });
    const card = pm.define('channel', ({ notes }) => one(notes, id, { orderBy: (note) => asc(note.day) }));
    await place.knex.raw('create index note_day on note (channel_id, day)');
    expect(await card.first()).toBe(0);
    await place.knex.raw(`drop index note_day${place.isMysql ? ' on note' : ''}`);
    expect(await card.first()).toBe(0);
    expect(paths).toEqual(['root', 'root', 'root', 'root']);
  });

  test.each([false, true])(
    'a deep page of a nullable order reads few rows, when descending is %s',
    async (descending) => {
      const { pm, scope, rowsRead } = await counting();
      const id = pm.define('message', (message) => message.id);
      const options = { ...scope, orderBy: (message) => (descending ? desc : asc)(message.sent) };
      const { next } = await id.page(undefined, { ...options, size: 10_000 });
      const { result: page, rows: read } = await rowsRead(() =>
        id.page(undefined, { ...options, size: 20, after: next }),
      );
      expect(page.rows).toEqual(sorted(messages, 'sent', descending).slice(10_000, 10_020));
      expect(read).toBeLessThan(1000);
    },
  );

  test('a list that is filtered and sorted by a timestamp reads few rows', async () => {
    const { knex, name } = place;
    const [type, time] = {
      postgres: ['timestamp', "timestamp '2000-01-01' + id * interval '1 day'"],
      // Knex stores a `Date` as milliseconds here.
      sqlite: ['datetime', '946684800000 + id * 86400000'],
    }[name] ?? ['datetime', "'2000-01-01' + interval id day"];
    await knex.raw(`create table note_times (id integer primary key, at ${type})`);
    await knex.raw(`insert into note_times select id, ${time} from message`);
    await knex.raw('create index note_times_at on note_times (at, id)');
    await knex.raw(place.isMysql ? 'analyze table note_times' : 'analyze note_times');
    const { trx, rowsRead } = await counting();
    const times = { note_times: { columns: { id: types.integer(), at: types.timestamp() }, primaryKey: 'id' } };
    const list = pluckMap(trx, { schema: defineSchema(times) })
      .define('note_times', ({ id, at }) => ({ id, at }))
      .list({ filter: ['at'], sort: ['at'] });
    const query = name === 'sqlite' ? trx('note_times').whereRaw('seen(id)') : undefined;
    for (const [request, ids] of [
      ['filter[at][gte]=2001-01-01&sort=at', [366, 367]],
      ['filter[at][lt]=2040-01-01&sort=-at', [14_609, 14_608]],
    ]) {
      const { result, rows } = await rowsRead(() => list.toPage(`${request}&page[size]=2`, query));
      expect(result.rows.map(({ id }) => id)).toEqual(ids);
      expect(rows).toBeLessThan(1000);
    }
  });

  test('lists beside each other do not read the rows that have no parent', async () => {
    const { knex, isMysql } = place;
    await knex.raw('create table note_drafts (id integer primary key, channel_id integer)');
    await knex.raw('insert into note_drafts select id, case when id < 200 then id end from note');
    await knex.raw('create index note_drafts_channel on note_drafts (channel_id, id)');
    await knex.raw(isMysql ? 'analyze table note_drafts' : 'analyze note_drafts');
    const { trx, from, scope, rowsRead } = await counting();
    const drafts = defineSchema({
      channel: {
        columns: { id: types.integer() },
        primaryKey: 'id',
        relations: { drafts: hasMany('note_drafts', { from: 'id', to: 'channel_id' }) },
      },
      note_drafts: { columns: { id: types.integer(), channel_id: types.integer().nullable() }, primaryKey: 'id' },
    });
    const card = pluckMap(trx, { schema: drafts }).define('channel', ({ drafts }) => [
      many(drafts, id, scope),
      many(drafts, id, { ...scope, limit: 2 }),
      one(drafts, id, scope),
    ]);
    const { result, rows } = await rowsRead(() => card.toObjects(from(12).limit(12)));
    expect(result).toEqual(channels.map((_, n) => [[n], [n], n]));
    expect(rows).toBeLessThan(1500);
  });

  test('a default scope of plain SQL is tested only on the rows that are read', async () => {
    const { trx, rowsRead } = await counting();
    const where = place.name === 'sqlite' ? sql`seen(id) and day < 2` : sql`id % 3 < 2`;
    const pm = pluckMap(trx, { schema: { ...schema, message: { ...schema.message, where } } });
    const message = pm.define('message', id);
    const channel = pm.define('channel', ({ messages }) => many(messages, id, { limit: 3 }));
    const { result, rows } = await rowsRead(async () => [
      await message.find(4),
      await message.find(5),
      await channel.find(0),
    ]);
    expect(result).toEqual([4, null, [0, 1, 3]]);
    expect(rows).toBeLessThan(1500);
  });

  test('a subquery in a scope leaves its other conditions their index', async () => {
    const { pm, scope, rowsRead } = await counting();
    const where = (row) =>
      sql`${row.sent} = 7 and ${scope.where?.(row) ?? sql`true`} and exists (select 1 from digit where digit.n = ${row.day})`;
    const card = pm.define('channel', ({ messages }) => many(messages, id, { where }));
    const { result, rows } = await rowsRead(() => card.find(0));
    expect(result).toEqual([1]);
    expect(rows).toBeLessThan(1500);
  });

  // This drops indexes that the tests above need, so it comes last.
  test('one index is enough', async () => {
    for (const name of ['all', 'id'])
      await place.knex.raw(`drop index message_${name}${place.isMysql ? ' on message' : ''}`);
    const { pm, from, scope, rowsRead } = await counting();
    for (const name of ['the newest three', 'the oldest three']) {
      const [given, expected] = seeks[name];
      const card = pm.define('channel', (channel) => many(channel.messages, id, { ...scope, ...given }));
      const { result, rows } = await rowsRead(() => card.toObjects(from(12)));
      expect(result).toEqual(channels.map(expected));
      expect(rows).toBeLessThan(1500);
    }
  });
});
