import { type Kysely, sql } from 'kysely';
import { expectTypeOf } from 'vitest';
import { belongsTo, count, defineSchema, hasMany, many, type Presenter, pluckMap, types } from '../src/index.js';

// The repository's type check compiles this file. It never runs.

declare const db: Kysely<{
  artist: { id: number; name: string };
  album: { id: number; price: string; artist_id: number | null };
}>;

const schema = defineSchema({
  artist: {
    columns: { id: types.integer(), name: types.text() },
    primaryKey: 'id',
    relations: { albums: hasMany('album', { from: 'id', to: 'artist_id' }) },
  },
  album: {
    columns: { id: types.integer(), price: types.decimal(2), artist_id: types.integer().nullable() },
    primaryKey: 'id',
    relations: { artist: belongsTo('artist', { from: 'artist_id', to: 'id' }) },
  },
});

const pm = pluckMap(db, { schema });

const card = pm.define('artist', (artist) => ({
  albumCount: count(artist.albums),
  albums: many(artist.albums, (album) => ({ price: album.price, by: album.artist.name }), {
    query: (albums) => albums.where('album.id', '>', 1),
  }),
}));

expectTypeOf(await card.toObjects(db.selectFrom('artist').selectAll())).toEqualTypeOf<
  { albumCount: number; albums: { price: string; by: string | null }[] }[]
>();

const loud = pm.define('artist', (artist) => ({
  loud: sql<string>`upper(${artist.name})`,
  quiet: db.fn<string>('lower', [artist.name]),
  name: artist.name,
}));
expectTypeOf(await loud.first()).toEqualTypeOf<{ loud: string; quiet: string; name: string } | null>();

// @ts-expect-error: no such table
pm.define('artists', () => 1);
// @ts-expect-error: no such column
pm.define('artist', (artist) => artist.title);
// @ts-expect-error: the builder is that of album
pm.define('artist', (artist) => count(artist.albums, { query: (albums) => albums.where('name', '=', 'A') }));
// @ts-expect-error: not a select
card.toObjects(db.deleteFrom('artist'));

export const anyPresenters: Presenter[] = [card, loud];
