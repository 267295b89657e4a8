import knexFor from 'knex';
import { expect, test } from 'vitest';
import { belongsTo, DefinitionError, defineSchema, hasMany, one, pluckMap, types } from '../src/index.js';
import { shop } from './shop.js';

const knex = knexFor({ client: 'pg' });
const columns = { id: types.integer(), title: types.text(), artist_id: types.integer() };
const withAlbum = (album) => ({ artist: { columns: { id: types.integer() } }, album: { columns, ...album } });
const related = (artist) => withAlbum({ relations: { artist } });
const link = { from: 'artist_id', to: 'id' };

test.each([
  [null, 'schema: Expected an object of tables.'],
  [Promise.resolve({}), 'schema: This is a promise. Await it.'],
  [{ album: [] }, 'schema.album: Expected a table, such as { columns: { id: types.integer() } }.'],
  [{ album: {} }, 'schema.album.columns: Expected an object of types, such as { id: types.integer() }.'],
  [withAlbum({ columns: {} }), 'schema.album.columns: A table needs at least one column.'],
  [withAlbum({ columns: { id: 'integer' } }), 'schema.album.columns.id: Expected a type, such as types.text().'],
  [
    withAlbum({ columns: { id: types.integer } }),
    'schema.album.columns.id: Expected a type, such as types.text(). This is a function: call it.',
  ],
  [withAlbum({ primarykey: 'id' }), 'schema.album: There is no option "primarykey". Did you mean "primaryKey"?'],
  [withAlbum({ primaryKey: 'titel' }), 'schema.album.primaryKey: album has no column "titel". Did you mean "title"?'],
  [withAlbum({ primaryKey: ['id', 'id'] }), 'schema.album.primaryKey: "id" is listed twice.'],
  [withAlbum({ primaryKey: 'toString' }), 'schema.album.primaryKey: album has no column "toString".'],
  [withAlbum({ table: '' }), 'schema.album.table: Expected the name of a table.'],
  [
    withAlbum({ columnNames: { titel: 'Title' } }),
    'schema.album.columnNames: album has no column "titel". Did you mean "title"?',
  ],
  [
    withAlbum({ where: 'id > 0' }),
    'schema.album.where: Expected a callback that returns sql`…`, a sql`…` fragment, or an object of column values.',
  ],
  [
    withAlbum({ where: knex.raw('id > 0') }),
    'schema.album.where: Expected a callback that returns sql`…`, a sql`…` fragment, or an object of column values.',
  ],
  [withAlbum({ where: { titel: null } }), 'schema.album.where: album has no column "titel". Did you mean "title"?'],
  [withAlbum({ where: { title: undefined } }), 'schema.album.where.title: The value is undefined. For NULL, use null.'],
  [related('artist'), 'schema.album.relations.artist: Expected hasMany(…), hasOne(…) or belongsTo(…).'],
  [
    related(belongsTo('artists', link)),
    'schema.album.relations.artist: The schema has no table "artists". Did you mean "artist"?',
  ],
  [
    related(belongsTo('artist')),
    'schema.album.relations.artist.from: Expected the name of a column, or an array of names.',
  ],
  [
    related(belongsTo('artist', { from: 'id', to: 'artist_id' })),
    'schema.album.relations.artist.to: artist has no column "artist_id".',
  ],
  [
    related(belongsTo('artist', { ...link, from: ['id', 'artist_id'] })),
    'schema.album.relations.artist: "from" and "to" must name as many columns, but name 2 and 1.',
  ],
  [
    related(hasMany('artist', { ...link, trough: {} })),
    'schema.album.relations.artist: There is no option "trough". Did you mean "through"?',
  ],
  [
    related(hasMany('artist', { ...link, through: 'credit' })),
    'schema.album.relations.artist.through: Expected a junction: { table, from, to }.',
  ],
  [
    related(hasMany('artist', { ...link, through: { table: 'album', from: 'id', to: 'titel' } })),
    'schema.album.relations.artist.through.to: album has no column "titel". Did you mean "title"?',
  ],
  [
    withAlbum({ relations: { title: belongsTo('artist', link) } }),
    'schema.album.relations.title: album has a column of this name. Rename the relation.',
  ],
])('a fault in a schema is named (%#)', (schema, message) => {
  expect(() => defineSchema(schema)).toThrow(DefinitionError);
  expect(() => defineSchema(schema)).toThrow(expect.objectContaining({ message }));
  expect(() => pluckMap(knex, { schema })).toThrow(expect.objectContaining({ message }));
});

test('pluckMap says what it needs', () => {
  expect(() => pluckMap({}, { schema: shop })).toThrow('pluckMap takes a Knex instance');
  expect(() => pluckMap(knex)).toThrow('pluckMap needs a schema');
});

test('an unknown model comes with the nearest one', () => {
  const pm = pluckMap(knex, { schema: shop });
  expect(() => pm.define('albums', (album) => album.id)).toThrow(
    'The schema has no table "albums". Did you mean "album"?',
  );
  expect(() => pm.define(shop.album, (album) => album.id)).toThrow("A model is a table's key in the schema");
});

test('a default scope that returns no SQL is refused', () => {
  const schema = withAlbum({ where: (album) => album.id === 1 });
  expect(() =>
    pluckMap(knex, { schema })
      .define('album', (album) => album.id)
      .toSql(),
  ).toThrow('A default scope must return sql');
});

test('a Knex whose compiler is not the known one is refused', () => {
  class FutureClient extends knex.client.constructor {
    queryCompiler() {
      return {};
    }
  }
  expect(() => pluckMap(knexFor({ client: FutureClient }), { schema: shop })).toThrow('Use Knex 3.');
});

test('a presenter of another pluckMap() is refused, with the way out', () => {
  const schema = related(belongsTo('artist', link));
  const artistId = pluckMap(knex, { schema }).define('artist', (artist) => artist.id);
  expect(() => pluckMap(knex, { schema }).define('album', (album) => one(album.artist, artistId))).toThrow(
    'the presenter is for another artist. Define both presenters on the same pluckMap().',
  );
});
