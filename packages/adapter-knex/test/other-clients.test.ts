import { PGlite } from '@electric-sql/pglite';
import knexFor from 'knex';
import PostgresClient from 'knex/lib/dialects/postgres/index.js';
import { describe, expect, onTestFinished, test } from 'vitest';
import { count, introspect, many, ndjson, pluckMap, QueryError, sql, types, UnsupportedError } from '../src/index.js';
import { onEachDatabase, snakeCaseMappers } from './connect.js';
import { createShop, expectRows, shop } from './shop.js';

async function expectWorking(knex) {
  const pm = pluckMap(knex, { schema: shop });
  const card = pm.define('artist', (artist) => ({
    artist_name: artist.name,
    albums: many(artist.albums, (album) => [
      sql`nullif(${album.name}, 'So What?')`.returns(types.text()),
      count(album.tags),
    ]),
  }));
  const rows = [
    {
      artist_name: 'Nina',
      albums: [
        ['Pastel', 2],
        ['Wild', 0],
      ],
    },
    { artist_name: 'Miles', albums: [[null, 1]] },
  ];
  const query = () => knex('artist').where('id', '<', 4).orderBy('id');
  const announced = [];
  knex.on('query', ({ sql }) => announced.push(sql));
  await expectRows(card, query(), rows);
  expect(announced.filter((sql) => sql === card.toSql(query(), { strategy: 'batched' })[0].sql).length).toBeGreaterThan(
    0,
  );
  expect(await new Response(card.stream(ndjson(), query(), { batchSize: 1 })).text()).toBe(
    rows.map((row) => `${JSON.stringify(row)}\n`).join(''),
  );

  const untyped = pm.define('artist', (artist) => many(artist.albums, (album) => sql`upper(${album.name})`));
  expect(await untyped.toJson(query().limit(1))).toBe('[["PASTEL","WILD"]]');

  const trx = await knex.transaction();
  await trx('album').where('artist_id', 2).del();
  await expectRows(card, trx('artist').where('id', 2), [{ artist_name: 'Miles', albums: [] }]);
  await trx.rollback();
  await expect(card.toObjects(trx('artist'))).rejects.toThrow('already been committed or rolled back');

  const error = await card.toObjects(knex('artist').where('nope', 'private')).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(QueryError);
  expect(error.message).not.toContain('private');
  expect(Object.keys(await introspect(knex))).toEqual(['album', 'albumTag', 'artist', 'tag']);
  expect(knex.client.pool.numUsed()).toBe(0);
}

onEachDatabase(createShop, (place) => {
  test('a client that PluckMap does not know runs statements itself', async () => {
    class OtherClient extends place.knex.client.constructor {}
    OtherClient.prototype.driverName = 'other';
    const { connection } = place.knex.client.config;
    await expectWorking(place.open({ client: OtherClient, connection, ...snakeCaseMappers }));
  });
});

describe('PGlite', () => {
  test("a client that extends Knex's for pg is not taken for pg", { timeout: 120_000 }, async () => {
    class PGliteClient extends PostgresClient {
      acquireRawConnection = () => PGlite.create();
      destroyRawConnection = (database) => database.close();
      async _query(database, statement) {
        const result = await database.query(statement.sql, statement.bindings, statement.options);
        return { ...statement, response: { ...result, command: /^select/i.test(statement.sql) ? 'SELECT' : '' } };
      }
    }
    const knex = knexFor({
      client: PGliteClient,
      connection: {},
      pool: { min: 1, max: 1, createTimeoutMillis: 100_000 },
      acquireConnectionTimeout: 100_000,
      ...snakeCaseMappers,
    });
    onTestFinished(() => knex.destroy());
    await createShop({ knex });
    await expectWorking(knex);
  });
});

test('a database that PluckMap has no dialect for is refused by name', () => {
  expect(() => pluckMap(knexFor({ client: 'mssql' }), { schema: shop })).toThrow(UnsupportedError);
  expect(() => pluckMap(knexFor({ client: 'mssql' }), { schema: shop })).toThrow('this Knex is for mssql');
});
