import { expect, test } from 'vitest';
import { column, defineSchema, hasMany, many, param, pluckMap, sql } from '../src/index.js';
import { onEachDatabase } from './connect.js';
import { createShop, expectRows, shop } from './shop.js';

onEachDatabase(createShop, (place) => {
  const withArtist = (where) => pluckMap(place.knex, { schema: { ...shop, artist: { ...shop.artist, where } } });

  test.each([
    ['an object', { deleted_at: null }],
    ['an object with a list', { name: ['Nina', 'Miles', 'Alice'], deleted_at: [null] }],
    ['a callback', (artist) => sql`${artist.name} = ${'Nina'} or ${artist.deleted_at} is null`],
    ['a fragment with bare names', sql`name = ${'Nina'} or id <> 3`],
    ['a fragment with a subquery', sql`id in (select id from artist where deleted_at is null)`],
    ['a fragment with a function', sql`coalesce(id, 0) not in (${[3]}) and 'id' <> name`],
    ['a fragment with qualified names', sql`artist.deleted_at is null`],
  ])('%s holds for roots, relations and joins', async (_, where) => {
    const { knex } = place;
    const pm = withArtist(where);
    await expectRows(
      pm.define('artist', (artist) => artist.id),
      knex('artist as a').orderBy('id'),
      [1, 2, 4],
    );
    const names = pm.define('album', (album) => [album.artist.name, column('a.name')]);
    const query = knex('album')
      .leftJoin('artist as a', 'a.id', 'artist_id')
      .where('album.id', '>', 2)
      .orderBy('album.id');
    await expectRows(names, query, [
      ['Miles', 'Miles'],
      [null, null],
    ]);
  });

  test('a default scope can take a parameter', async () => {
    const ids = withArtist({ name: param('name') }).define('album', (album) => album.artist.id);
    await expectRows(ids, place.knex('album').orderBy('id'), [null, null, 2, null], { params: { name: 'Miles' } });
  });

  test('no kind of join shows a deleted row', async () => {
    const { knex } = place;
    const artists = pluckMap(knex, { schema: shop }).define('album', () => column('artist.id'));
    const either = (join) => join.on('artist.id', 'artist_id').orOn('artist.id', 'album.id');
    const queries = [
      [knex('album').join('artist', 'artist.id', 'artist_id'), [1, 1, 2]],
      [knex('album').join('artist', either), [1, 1, 2, 2, 4]],
      [knex('album').join('artist', (join) => join.using('id')), [1, 2, 4]],
      [knex('album').rightJoin('artist', 'artist.id', 'artist_id'), [1, 1, 2, 4]],
      [knex('album').crossJoin('artist').where('album.id', 1), [1, 2, 4]],
      [knex({ album: 'album', artist: 'artist' }).where('album.id', 1).orWhere('album.id', 0), [1, 2, 4]],
    ];
    for (const [query, expected] of queries) await expectRows(artists, query.orderBy('artist.id'), expected);
  });

  test("a scope's join does not see a deleted row", async () => {
    const { knex } = place;
    const albums = pluckMap(knex, { schema: shop }).define('tag', (tag) =>
      many(tag.albums, (album) => album.id, {
        query: (q, alias) => q.join('artist', 'artist.id', `${alias}.artist_id`).orderBy('artist.name'),
      }),
    );
    await expectRows(albums, knex('tag').orderBy('id'), [[3, 1], [1]]);
  });

  test('nor does a subquery, a CTE or a branch of a union', async () => {
    const { knex } = place;
    const pm = pluckMap(knex, { schema: shop });
    const albums = pm.define('album', (album) => album.id);
    const queries = [
      knex('album').whereIn('artist_id', knex('artist').select('id')),
      knex('album').whereExists((q) => q.from('artist').whereRaw('artist.id = artist_id').orWhere('artist.id', 3)),
      knex.with('known', knex('artist').select('id as known_id')).from('album').join('known', 'known_id', 'artist_id'),
      knex('album').join(knex('artist').select('id as known_id').as('known'), 'known_id', 'artist_id'),
    ];
    for (const query of queries) await expectRows(albums, query.orderBy('album.id'), [1, 2, 3]);

    const artists = pm.define('artist', (artist) => artist.id);
    const ids = () => knex('artist').select('id');
    await expectRows(
      artists,
      ids()
        .where('id', 1)
        .union(ids().where('id', '>', 2))
        .orderBy('id'),
      [1, 4],
    );
    await expectRows(artists, knex.from(ids().orderBy('id').limit(3).as('few')).orderBy('id'), [1, 2, 4]);
    await expectRows(artists, knex.fromRaw('(select * from artist) as every').orderBy('id'), [1, 2, 4]);
  });

  test('a CTE that hides a table does not get its default scope', async () => {
    const { knex } = place;
    const albums = pluckMap(knex, { schema: shop }).define('album', (album) => album.id);
    const query = knex
      .with('artist', knex.raw('select 3 as id'))
      .from('album')
      .join('artist', 'artist.id', 'artist_id');
    await expectRows(albums, query, [4]);
  });

  test('a raw value that was presented still runs unscoped in Knex', async () => {
    const { knex } = place;
    const counted = knex.raw('?', [knex('artist').count()]);
    const albums = pluckMap(knex, { schema: shop }).define('album', (album) => album.id);
    await expectRows(albums, knex('album').where('id', counted), [3]);
    expect(counted.toString()).not.toContain('where');
  });

  test('a second key for a table has its own default scope', async () => {
    const schema = defineSchema({
      ...shop,
      any_artist: { table: 'artist', columns: shop.artist.columns, primaryKey: 'id' },
      early_album: { table: 'album', columns: shop.album.columns, primaryKey: 'id', where: { release_year: 1965 } },
      owner: {
        table: 'artist',
        columns: shop.artist.columns,
        primaryKey: 'id',
        relations: { early: hasMany('early_album', { from: 'id', to: 'artist_id' }) },
      },
    });
    const pm = pluckMap(place.knex, { schema });
    await expectRows(
      pm.define('any_artist', (artist) => artist.id),
      place.knex('artist').orderBy('id'),
      [1, 2, 3, 4],
    );
    const early = pm.define('owner', (owner) => many(owner.early, (album) => album.id, { query: (q) => q.limit(5) }));
    await expectRows(early, place.knex('artist').where('id', 1), [[1]]);
  });
});
