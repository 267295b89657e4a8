import knex from 'knex';
import { describe, expect, test } from 'vitest';
import { belongsTo, columns, count, defineSchema, desc, hasMany, many, pluckMap, sql, types } from '../src/index.js';

/** The SQL of everyday reads, so that a change to it shows in review. None of this connects. */

const schema = defineSchema({
  artist: {
    columns: { id: types.integer(), name: types.text() },
    primaryKey: 'id',
    relations: { albums: hasMany('album', { from: 'id', to: 'artist_id' }) },
  },
  album: {
    columns: { id: types.integer(), artist_id: types.integer(), title: types.text(), year: types.integer() },
    primaryKey: 'id',
    relations: {
      artist: belongsTo('artist', { from: 'artist_id', to: 'id' }),
      tags: hasMany('tag', { from: 'id', to: 'id', through: { table: 'album_tag', from: 'album_id', to: 'tag_id' } }),
    },
  },
  tag: { columns: { id: types.integer(), name: types.text() }, primaryKey: 'id' },
  sale: { columns: { id: types.bigint(), total: types.decimal(2), sold_at: types.timestamp() }, primaryKey: 'id' },
});

describe.each([
  ['postgres', 'pg'],
  ['mysql', 'mysql2'],
  ['sqlite', 'better-sqlite3'],
])('%s', (name, client) => {
  test('the SQL of everyday reads', async () => {
    const db = knex({ client, useNullAsDefault: true });
    const pm = pluckMap(db, { schema });
    const title = (album) => album.title;
    const withArtist = pm.define('album', (album) => ({ title: album.title, artist: album.artist.name }));
    const withAlbums = pm.define('artist', (artist) => ({ name: artist.name, albums: many(artist.albums, title) }));
    const newest = { orderBy: (album) => desc(album.year), limit: 3 };
    const reads = {
      'plain columns': pm.define('album', ({ id, title }) => ({ id, title })).toSql(db('album').where('year', 1970)),
      'columns that a driver could round or move': pm.define('sale', (sale) => columns(sale)).toSql(),
      'a to-one relation': withArtist.toSql(db('album').where('album.year', 1970)),
      'a to-one relation, beside a name with no table': withArtist.toSql(db('album').where('id', '>', 7)),
      'a to-one relation, beside such a name in raw SQL': withArtist.toSql(db('album').whereRaw('id > 7')),
      'a list': withAlbums.toSql(),
      'a list, in a small read': withAlbums.toSql(db('artist').orderBy('name').limit(20)),
      'a list through a junction': pm.define('album', (album) => many(album.tags, (tag) => tag.name)).toSql(),
      'a limit per parent, with no index known': pm
        .define('artist', (artist) => many(artist.albums, title, newest))
        .toSql(),
      'a count': pm.define('artist', (artist) => count(artist.albums)).toSql(),
      'a count in a condition': pm
        .define('artist', ({ name }) => name)
        .toSql(undefined, { where: (artist) => sql`${count(artist.albums)} > 1` }),
    };
    const text = Object.entries(reads).map(
      ([label, steps]) => `-- ${label}\n${steps.map((step) => `${step.sql};\n`).join('')}`,
    );
    await expect(text.join('\n')).toMatchFileSnapshot(`sql/${name}.sql`);
  });
});
