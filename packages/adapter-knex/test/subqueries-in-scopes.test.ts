import { describe, expect, test } from 'vitest';
import { belongsTo, defineSchema, exists, hasMany, many, one, pluckMap, sql, types } from '../src/index.js';
import { onEachDatabase, type Place, strategies } from './connect.js';

/** The sizes of these tables lead MySQL to a plan that drops a subquery's conditions inside a left join. */

const upTo = (length, row) => Array.from({ length }, (_, index) => row(index + 1));

async function prepare({ knex, isMysql }: Place) {
  await knex.raw('create table artist (id integer primary key)');
  await knex.raw('create table album (id integer primary key, artist_id integer, genre integer)');
  await knex.raw('create table allowed (genre integer, user_id integer)');
  await knex.raw('create table label (id integer primary key)');
  await knex.raw('create table deal (id integer primary key, label_id integer, ended integer)');
  await knex.raw('create table review (id integer primary key, label_id integer)');
  await knex.raw('create index deal_label on deal (label_id)');
  await knex.raw('create index review_label on review (label_id)');
  await knex.raw(
    'create view active_label as select * from label where exists (select 1 from deal where label_id = label.id and ended is null)',
  );
  const rows = {
    artist: upTo(300, (id) => ({ id })),
    album: upTo(900, (id) => ({ id, artist_id: Math.ceil(id / 3), genre: id % 3 })),
    allowed: upTo(900, (id) => ({ genre: id % 3, user_id: id % 3 })),
    label: upTo(25, (id) => ({ id })),
    deal: upTo(25, (id) => ({ id, label_id: id, ended: id % 2 ? null : 1 })),
    review: upTo(400, (id) => ({ id, label_id: ((id - 1) % 25) + 1 })),
  };
  for (const [table, own] of Object.entries(rows)) await knex.batchInsert(table, own, 300);
  await knex.raw(isMysql ? `analyze table ${Object.keys(rows)}` : 'analyze');
}

const integers = (...names) => Object.fromEntries(names.map((name) => [name, types.integer().nullable()]));
const album = { columns: integers('id', 'artist_id', 'genre'), primaryKey: 'id' };
const isAllowed = ({ genre }) => sql`${genre} in (select a.genre from allowed a where a.user_id = 1)`;
const schema = defineSchema({
  artist: {
    columns: integers('id'),
    primaryKey: 'id',
    relations: {
      albums: hasMany('album', { from: 'id', to: 'artist_id' }),
      shown: hasMany('shown', { from: 'id', to: 'artist_id' }),
    },
  },
  album,
  shown: { ...album, table: 'album', where: isAllowed },
  label: {
    columns: integers('id'),
    primaryKey: 'id',
    relations: { deals: hasMany('deal', { from: 'id', to: 'label_id' }) },
  },
  active_label: { columns: integers('id'), primaryKey: 'id' },
  deal: { columns: integers('id', 'label_id', 'ended'), primaryKey: 'id', where: { ended: null } },
  review: {
    columns: integers('id', 'label_id'),
    primaryKey: 'id',
    relations: {
      label: belongsTo('label', { from: 'label_id', to: 'id' }),
      active: belongsTo('active_label', { from: 'label_id', to: 'id' }),
    },
  },
});

onEachDatabase(prepare, (place) => {
  const id = (row) => row.id;

  describe.each(strategies)('under %s, a subquery keeps its conditions', (strategy) => {
    test.each([
      ['the scope', ({ label }) => one(label, id, { where: ({ deals }) => exists(deals) })],
      ['the view', ({ active }) => one(active, id)],
    ])('in %s of a to-one relation', async (_, shape) => {
      const card = pluckMap(place.knex, { schema, strategy }).define('review', shape);
      expect(await card.toObjects(place.knex('review').orderBy('id').limit(4))).toEqual([1, null, 3, null]);
    });

    const genres = () => place.knex('allowed').select('genre').where('user_id', 1);
    const source = (pm) =>
      pm.sqlSource(album, () => sql`select * from album where ${isAllowed({ genre: sql`album.genre` })}`);
    test.each([
      ['a scope', ({ albums }) => many(albums, id, { where: isAllowed })],
      ['a default scope', ({ shown }) => many(shown, id)],
      ['a query', ({ albums }) => many(albums, id, { query: (query) => query.whereIn('genre', genres()) })],
      ['a source', (artist, pm) => many(pm.related(source(pm), { artist_id: artist.id }), id)],
    ])('in %s of a list', async (_, shape) => {
      const pm = pluckMap(place.knex, { schema, strategy });
      const card = pm.define('artist', (artist) => shape(artist, pm));
      expect(await card.find(1)).toEqual([1]);
      expect(await card.toObjects(place.knex('artist').orderBy('id').limit(2))).toEqual([[1], [4]]);
    });
  });
});
