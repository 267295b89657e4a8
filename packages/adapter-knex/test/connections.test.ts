import knexFor from 'knex';
import { expect, test } from 'vitest';
import { InvalidInputError, many, map, pluckMap, QueryError, sql } from '../src/index.js';
import { onEachDatabase } from './connect.js';
import { createShop, expectRows, shop } from './shop.js';

const albumsOf = (knex, options = {}) =>
  pluckMap(knex, { schema: shop, ...options }).define('artist', (artist) => many(artist.albums, (album) => album.name));

onEachDatabase(createShop, (place) => {
  const added = { id: 5, name: 'Journey', artist_id: 4, release_year: 1971 };

  test('a query reads inside its transaction, however it was given one', async () => {
    const { knex } = place;
    const trx = await knex.transaction();
    try {
      await trx('album').insert(added);
      await expectRows(albumsOf(knex), trx('artist').where('id', 4), [['Journey']]);
      await expectRows(albumsOf(knex), knex('artist').where('id', 4).transacting(trx), [['Journey']]);
      await expectRows(albumsOf(knex), trx.raw('select * from artist where id = 4'), [['Journey']]);
      await expectRows(albumsOf(knex), knex('artist').where('id', 4), [['Journey']], { connection: trx });
      await expectRows(albumsOf(trx), sql`select * from artist where id = 4`, [['Journey']]);
      await trx.transaction((inner) => expectRows(albumsOf(knex), inner('artist').where('id', 4), [['Journey']]));
    } finally {
      await trx.rollback();
    }
    await expectRows(albumsOf(knex), knex('artist').where('id', 4), [[]]);
  });

  if (place.name === 'sqlite') {
    test('a map can read from the connection that its rows came from', async () => {
      const { knex } = place;
      const driver = await knex.client.acquireConnection();
      await knex.client.releaseConnection(driver);
      const doubled = (id) => driver.prepare('select ? * 2').pluck().get(id);
      const card = pluckMap(knex, { schema: shop }).define('artist', (artist) => map(artist.id, doubled));
      await expectRows(card, knex('artist').where('id', '<', 3).orderBy('id'), [2, 4]);
    });
  }

  test.each(['commit', 'rollback'])('a transaction is an error after its %s', async (end) => {
    const { knex } = place;
    const trx = await knex.transaction();
    const queries = [trx('artist'), knex('artist').transacting(trx)];
    await trx[end]();
    for (const query of queries)
      await expect(albumsOf(knex).toObjects(query)).rejects.toThrow('already been committed or rolled back');
    await expect(albumsOf(knex).toObjects(undefined, { connection: trx })).rejects.toThrow(InvalidInputError);
    expect(knex.client.pool.numUsed()).toBe(0);
  });

  test('a connection that the caller holds is used, and left with the caller', async () => {
    const { knex } = place;
    const connection = await knex.client.acquireConnection();
    try {
      await knex.raw('begin').connection(connection);
      await knex('album').insert(added).connection(connection);
      await expectRows(albumsOf(knex), knex('artist').where('id', 4).connection(connection), [['Journey']], {
        snapshot: true,
      });
      expect(knex.client.pool.numUsed()).toBe(1);
      await knex.raw('rollback').connection(connection);
    } finally {
      await knex.client.releaseConnection(connection);
    }
    expect(await knex('album').where('id', 5)).toEqual([]);
  });

  test('a connection that is not Knex, or is for another database, is refused', async () => {
    const other = knexFor({ client: place.name === 'postgres' ? 'mysql2' : 'pg' });
    await expect(albumsOf(place.knex).toObjects(undefined, { connection: {} })).rejects.toThrow(
      'takes a Knex instance',
    );
    await expect(albumsOf(place.knex).toObjects(undefined, { connection: other })).rejects.toThrow('was defined for');
  });

  test("Knex's events tell of each statement", async () => {
    const knex = place.open({});
    const [events, statements] = [[], []];
    knex.on('query', ({ sql, __knexQueryUid: id }) => events.push(['query', id, sql]));
    knex.on('query-response', (_, { sql, __knexQueryUid: id }) => events.push(['response', id, sql]));
    const own = [];
    const query = knex('artist')
      .where('name', 'Nina')
      .on('query', ({ bindings }) => own.push(bindings));
    await albumsOf(knex, { onQuery: ({ sql }) => statements.push(sql) }).toObjects(query, { strategy: 'batched' });

    expect(statements).toHaveLength(2);
    const presented = events.filter(([, , sql]) => statements.includes(sql));
    const [first, second] = [presented[0][1], presented[2][1]];
    expect(first).not.toBe(second);
    expect(presented).toEqual([
      ['query', first, statements[0]],
      ['response', first, statements[0]],
      ['query', second, statements[1]],
      ['response', second, statements[1]],
    ]);
    expect(own).toContainEqual(['Nina']);
  });

  test("a transaction's statements carry its id, and reach the listeners of the instance once", async () => {
    const knex = place.open({});
    const seen = [];
    knex.on('query', ({ sql, __knexTxId }) => sql.includes('artist') && seen.push(__knexTxId));
    await knex.transaction((trx) => albumsOf(knex).toObjects(trx('artist'), { strategy: 'single' }));
    expect(seen).toEqual([expect.stringMatching(/^trx/)]);
  });

  test('a failure is a query-error event, and its message holds no bound value', async () => {
    const knex = place.open({});
    const failed = [];
    knex.on('query-error', (error, { sql }) => failed.push([error instanceof Error, sql]));
    const error = await albumsOf(knex)
      .toObjects(knex('artist').where('nope', 'private'))
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(QueryError);
    expect(error.message).not.toContain('private');
    expect(failed).toEqual([[true, error.sql]]);
  });

  test('debug logs statements, for the instance or for one query', async () => {
    const logged = [];
    const log = { debug: ({ sql }) => sql.includes('artist') && logged.push(sql) };
    const [loud, quiet] = [place.open({ debug: true, log }), place.open({ log })];
    const run = (knex, query) => albumsOf(knex).toObjects(query, { strategy: 'single' });
    await run(quiet, quiet('artist'));
    await run(loud, loud('artist').debug(false));
    expect(logged).toHaveLength(0);
    await run(loud, undefined);
    await run(quiet, quiet('artist').debug());
    expect(logged).toHaveLength(2);
  });

  if (place.name === 'sqlite') return;

  test('a stream that outlives its transaction ends in an error', async () => {
    const { knex } = place;
    const trx = await knex.transaction();
    const batches = albumsOf(knex).batches(trx('artist').orderBy('id'), { batchSize: 1, strategy: 'batched' });
    const iterator = batches[Symbol.asyncIterator]();
    expect((await iterator.next()).value).toEqual([['Pastel', 'Wild']]);
    await trx.commit();
    await expect(iterator.next()).rejects.toThrow('already been committed or rolled back');
    await expectRows(albumsOf(knex), knex('artist').where('id', 2), [['So What?']]);
  });

  test('forUpdate locks the roots, and skipLocked and noWait hold', async () => {
    const { knex } = place;
    const names = pluckMap(knex, { schema: shop }).define('album', (album) => [album.id, album.artist.name]);
    for (const strategy of ['single', 'batched']) {
      await knex.transaction(async (holder) => {
        expect(await names.toObjects(holder('album').where('id', 1).forUpdate(), { strategy })).toEqual([[1, 'Nina']]);
        await knex.transaction(async (other) => {
          const free = other('album').whereIn('id', [1, 3]).forUpdate().skipLocked();
          expect(await names.toObjects(free, { strategy })).toEqual([[3, 'Miles']]);
        });
        const waiting = knex.transaction((other) => names.toObjects(other('album').forUpdate().noWait(), { strategy }));
        await expect(waiting).rejects.toThrow(QueryError);
      });
    }
  });

  test('timeout() stops a slow statement, and the pool goes on', async () => {
    const knex = place.open({ pool: { min: 0, max: 1 } });
    const sleep = place.isMysql ? 'sleep(60) = 0' : 'pg_sleep(60) is not null';
    const slow = knex('artist').whereRaw(sleep).timeout(200, { cancel: true });
    await expect(albumsOf(knex).toObjects(slow)).rejects.toMatchObject({ name: 'KnexTimeoutError', timeout: 200 });
    await expectRows(albumsOf(knex), knex('artist').where('id', 2).timeout(20_000), [['So What?']]);
  });
});
