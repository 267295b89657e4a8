import { belongsTo, count, defineSchema, hasMany, many, pluckMap, types } from '@pluckmap/adapter-knex';
import createKnex from 'knex';

const knex = createKnex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true });

await knex.schema
  .createTable('artist', (table) => {
    table.increments('id');
    table.string('name').notNullable();
    table.datetime('deleted_at');
  })
  .createTable('album', (table) => {
    table.increments('id');
    table.string('title').notNullable();
    table.decimal('price', 8, 2).notNullable();
    table.integer('artist_id').notNullable().references('artist.id');
  });
await knex('artist').insert([{ name: 'Nina Simone' }, { name: 'Miles Davis' }]);
await knex('album').insert([
  { title: 'Pastel Blues', price: 9.5, artist_id: 1 },
  { title: 'Kind of Blue', price: 12, artist_id: 2 },
]);

const schema = defineSchema({
  artist: {
    columns: { id: types.integer(), name: types.text(), deleted_at: types.timestamp().nullable() },
    primaryKey: 'id',
    where: { deleted_at: null },
    relations: { albums: hasMany('album', { from: 'id', to: 'artist_id' }) },
  },
  album: {
    columns: { id: types.integer(), title: types.text(), price: types.decimal(2), artist_id: types.integer() },
    primaryKey: 'id',
    relations: { artist: belongsTo('artist', { from: 'artist_id', to: 'id' }) },
  },
});

const pm = pluckMap(knex, { schema });

const artistCard = pm.define('artist', (artist) => ({
  name: artist.name,
  albumCount: count(artist.albums),
  albums: many(artist.albums, (album) => ({ title: album.title, price: album.price })),
}));

console.log(await artistCard.toJson(knex('artist').where('name', 'like', 'Nina%')));
// [{"name":"Nina Simone","albumCount":1,"albums":[{"title":"Pastel Blues","price":"9.50"}]}]

import { column, param, sql } from '@pluckmap/adapter-knex';

const albumLine = pm.define('album', (album) => ({
  title: knex.raw('upper(?)', [album.title]),
  artist: column<string>('a.name'),
}));
console.log(await albumLine.toCsv(knex('album').join('artist as a', 'a.id', 'artist_id').orderBy('price', 'desc')));
// title,artist
// KIND OF BLUE,Miles Davis
// PASTEL BLUES,Nina Simone

// A scope's `query` gets a builder for the target. Its limit counts per parent.
const bargains = pm.define('artist', (artist) =>
  many(artist.albums, (album) => album.title, { query: (q) => q.where('price', '<', param('most')).limit(3) }),
);
console.log(await bargains.toObjects(knex('artist').orderBy('id'), { params: { most: 10 } }));
// [ [ 'Pastel Blues' ], [] ]

console.log(await artistCard.first(knex.raw('select * from artist where id = ?', [2])));
console.log(await artistCard.first(sql`select * from artist where id = ${2}`));

await knex.transaction(async (trx) => {
  await trx('album').insert({ title: 'Wild Is the Wind', price: 11, artist_id: 1 });

  await artistCard.toObjects(trx('artist'));
  await artistCard.toObjects(knex('artist').transacting(trx));
  await artistCard.toObjects(sql`select * from artist`, { connection: trx });
});

import { introspect } from '@pluckmap/adapter-knex';

const live = pluckMap(knex, { schema: await introspect(knex) });
console.log(await live.define('artist', (artist) => count(artist.albums)).toObjects(knex('artist').orderBy('id')));
// [ 2, 1 ]

await knex.destroy();
