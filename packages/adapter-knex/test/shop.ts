import { expect } from 'vitest';
import { belongsTo, defineSchema, hasMany, hasOne, types } from '../src/index.js';
import { type Place, strategies } from './connect.js';

export const shop = defineSchema({
  artist: {
    columns: { id: types.integer(), name: types.text(), deleted_at: types.timestamp().nullable() },
    primaryKey: 'id',
    where: { deleted_at: null },
    relations: {
      albums: hasMany('album', { from: 'id', to: 'artist_id' }),
      debut: hasOne('album', { from: 'id', to: 'artist_id' }),
    },
  },
  album: {
    columns: { id: types.integer(), name: types.text(), artist_id: types.integer(), release_year: types.integer() },
    primaryKey: 'id',
    relations: {
      artist: belongsTo('artist', { from: 'artist_id', to: 'id' }),
      tags: hasMany('tag', { from: 'id', to: 'id', through: { table: 'album_tag', from: 'album_id', to: 'tag_id' } }),
    },
  },
  tag: {
    columns: { id: types.integer(), label: types.text() },
    primaryKey: 'id',
    relations: {
      albums: hasMany('album', {
        from: 'id',
        to: 'id',
        through: { table: 'album_tag', from: 'tag_id', to: 'album_id' },
      }),
    },
  },
});

export async function createShop({ knex }: Pick<Place, 'knex'>, schema?: string) {
  const create = (name, build) => (schema ? knex.schema.withSchema(schema) : knex.schema).createTable(name, build);
  const fill = (name, columns, rows) =>
    knex(schema ? `${schema}.${name}` : name).insert(
      rows.map((row) => Object.fromEntries(columns.map((column, index) => [column, row[index]]))),
    );
  await create('artist', (table) => {
    table.integer('id').primary();
    table.string('name').notNullable();
    table.datetime('deleted_at');
  });
  await create('album', (table) => {
    table.integer('id').primary();
    table.string('name').notNullable();
    table.integer('artist_id').notNullable();
    table.integer('release_year').notNullable();
  });
  await create('tag', (table) => {
    table.integer('id').primary();
    table.string('label').notNullable();
  });
  await create('album_tag', (table) => {
    table.integer('album_id');
    table.integer('tag_id');
  });
  await fill(
    'artist',
    ['id', 'name', 'deleted_at'],
    [
      [1, 'Nina', null],
      [2, 'Miles', null],
      [3, 'Gone', '2024-01-01 00:00:00'],
      [4, 'Alice', null],
    ],
  );
  await fill(
    'album',
    ['id', 'name', 'artist_id', 'release_year'],
    [
      [1, 'Pastel', 1, 1965],
      [2, 'Wild', 1, 1966],
      [3, 'So What?', 2, 1959],
      [4, 'Lost', 3, 1970],
    ],
  );
  await fill(
    'tag',
    ['id', 'label'],
    [
      [1, 'jazz'],
      [2, 'soul'],
    ],
  );
  await fill(
    'album_tag',
    ['album_id', 'tag_id'],
    [
      [1, 1],
      [1, 2],
      [3, 1],
      [4, 1],
    ],
  );
}

/** Checks objects and JSON under every strategy. */
export async function expectRows(presenter, query, expected, options = {}) {
  for (const strategy of strategies) {
    expect(await presenter.toObjects(query, { ...options, strategy }), strategy).toEqual(expected);
    expect(await presenter.toJson(query, { ...options, strategy }), strategy).toBe(JSON.stringify(expected));
  }
}
