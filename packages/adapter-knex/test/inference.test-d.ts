import type { Tracer } from '@opentelemetry/api';
import type { Knex } from 'knex';
import { expectTypeOf } from 'vitest';
import {
  belongsTo,
  column,
  columns,
  count,
  defineSchema,
  desc,
  exists,
  hasMany,
  hasOne,
  type Infer,
  introspect,
  many,
  map,
  one,
  type Page,
  type PageOptions,
  type Param,
  type PlanOptions,
  type Prepared,
  type Presenter,
  type Projection,
  param,
  pluckMap,
  type RunOptions,
  sql,
  sum,
  types,
} from '../src/index.js';

declare const knex: Knex;

const schema = defineSchema({
  artist: {
    columns: { id: types.integer(), name: types.text().nullable() },
    primaryKey: 'id',
    relations: {
      albums: hasMany('album', { from: 'id', to: 'artist_id' }),
      debut: hasOne('album', { from: 'id', to: 'artist_id' }),
    },
  },
  label: {
    columns: { id: types.integer(), region: types.text(), closed: types.boolean() },
    primaryKey: ['id', 'region'],
    where: (label) => sql`not ${label.closed}`,
  },
  album: {
    columns: {
      id: types.bigint(),
      title: types.text(),
      price: types.decimal(2),
      released: types.timestamp().nullable(),
      notes: types.json<{ mood: string }>(),
      artist_id: types.integer(),
      producer_id: types.integer().nullable(),
    },
    primaryKey: 'id',
    relations: {
      artist: belongsTo('artist', { from: 'artist_id', to: 'id' }),
      producer: belongsTo('artist', { from: 'producer_id', to: 'id' }),
      both: belongsTo('artist', { from: ['artist_id', 'producer_id'], to: ['id', 'name'] }),
      label: belongsTo('label', { from: ['artist_id', 'title'], to: ['id', 'region'] }),
    },
  },
});
const pm = pluckMap(knex, { schema, strategy: 'batched' });

const albumCard = pm.define('album', (album) => columns(album, { except: ['artist_id', 'producer_id'] }));
type Album = { id: bigint; title: string; price: string; released: Date | null; notes: { mood: string } };
expectTypeOf<Infer<typeof albumCard>>().toEqualTypeOf<Album>();

const links = pm.define('album', (album) => ({
  required: album.artist.id,
  nullableColumn: album.producer.id,
  partlyNullableKey: album.both.id,
  defaultScope: album.label.id,
  hasOne: album.artist.debut.title,
  artist: one(album.artist, (artist) => ({ name: artist.name })),
}));
expectTypeOf<Infer<typeof links>>().toEqualTypeOf<{
  required: number;
  nullableColumn: number | null;
  partlyNullableKey: number | null;
  defaultScope: number | null;
  hasOne: string | null;
  artist: { name: string | null };
}>();

const artistCard = pm.define('artist', (artist) => ({
  url: map(artist.id, (id) => `/artists/${id.toFixed()}`),
  total: sum(artist.albums.price),
  albumCount: count(artist.albums, { query: (q, alias) => q.where(`${alias}.title`, param('title')) }),
  albums: many(artist.albums, albumCard, { where: (album) => knex.raw('? > 0', [album.price]) }),
  joined: column<string>('label.region'),
  raw: knex.raw('now()'),
  subquery: knex('album').count(),
}));
expectTypeOf(artistCard.toObjects(knex('artist').where('id', 1))).resolves.toEqualTypeOf<
  {
    url: string;
    total: string | null;
    albumCount: number;
    albums: Album[];
    joined: string;
    raw: unknown;
    subquery: unknown;
  }[]
>();
void artistCard.first(knex<{ id: number }>('artist').select('id').first());
void artistCard.toJson(knex.raw('select * from artist'));
void knex.transaction((trx) => artistCard.toJson(sql`select * from artist`, { connection: trx }));
expectTypeOf(pm.pluck('album', knex('album'), 'id', 'released')).resolves.toEqualTypeOf<[bigint, Date | null][]>();

// @ts-expect-error: no such table
pm.define('albums', () => 1);
// @ts-expect-error: no such column
pm.define('album', (album) => album.titel);
// @ts-expect-error: a presenter of another model
pm.define('album', (album) => one(album.artist, albumCard));
// @ts-expect-error: text is not a query
void albumCard.toJson('select * from album');

const id = types.integer();
defineSchema({ a: { columns: { id }, where: { id: [1, 2] } }, b: { columns: { id }, where: sql`id > 0` } });
defineSchema({ a: { columns: { id }, where: { id: param('tenant') } } });
// @ts-expect-error: the primary key is not a column
defineSchema({ a: { columns: { id }, primaryKey: 'key' } });
// @ts-expect-error: the target is not a table
defineSchema({ a: { columns: { id }, relations: { b: hasMany('b', { from: 'id', to: 'id' }) } } });
// @ts-expect-error: `from` is not a column
defineSchema({ a: { columns: { id }, relations: { a: hasMany('a', { from: 'key', to: 'id' }) } } });
// @ts-expect-error: the default scope reads no such column
defineSchema({ a: { columns: { id }, where: (a) => sql`${a.key} > 0` } });

// The compiler cannot know a schema that is read at run time, so it takes any name.
const live = pluckMap(knex, { schema: await introspect(knex) });
live.define('artist', (artist) => ({
  name: artist.name,
  albums: many(artist.albums, (album) => ({ label: album.label.name, tracks: count(album.tracks) })),
}));

// One row, counts and prepared reads.
expectTypeOf(albumCard.find('1')).toEqualTypeOf<Promise<Album | null>>();
expectTypeOf(albumCard.findOrThrow(1n)).toEqualTypeOf<Promise<Album>>();
expectTypeOf(albumCard.firstOrThrow()).toEqualTypeOf<Promise<Album>>();
expectTypeOf(albumCard.count(knex('album'), { where: (album) => exists(album.artist) })).toEqualTypeOf<
  Promise<number>
>();
const closed = pm.define('label', (label) => label.closed);
void closed.find({ id: '1', region: 'eu' });
// @ts-expect-error: no such column
void closed.find({ id: 1, regio: 'eu' });
// @ts-expect-error: a key cannot be missing
void closed.find(undefined);
// @ts-expect-error: find takes only where
void closed.find(1, { limit: 1 });
// @ts-expect-error: no such column
void albumCard.toJson(undefined, { orderBy: (album) => desc(album.titel) });

const byArtist = albumCard.prepare(
  knex('album')
    .where('artist_id', param('artist'))
    .whereIn('id', [param('ids')]),
  { limit: param('size') },
);
expectTypeOf(byArtist.first({ params: { artist: 1 }, where: (album) => exists(album.artist) })).toEqualTypeOf<
  Promise<Album | null>
>();
expectTypeOf(byArtist.each()).toEqualTypeOf<AsyncIterable<Album>>();
void knex<{ id: number }>('album')
  .where('id', param('id'))
  .where('id', '>', param<number>('id'))
  .whereRaw('id = ?', [param('id')]);

// omit gives the exact type for paths that the compiler can see.
const discography = pm.define('artist', (artist) => ({
  name: artist.name,
  debut: one(artist.debut, ({ id, released }) => ({ id, released })),
  albums: many(artist.albums, ({ title, price }) => ({ title, price })),
}));
const trimmed = discography.omit(['name', 'debut.id', 'albums.price']);
expectTypeOf<Infer<typeof trimmed>>().toEqualTypeOf<{
  debut: { released: Date | null } | null;
  albums: { title: string }[];
}>();
const unknownFields = albumCard.omit(['title'] as string[]);
expectTypeOf<Infer<typeof unknownFields>['price']>().toEqualTypeOf<string | undefined>();

declare const tracer: Tracer;
pluckMap(knex, { schema, tracer, hidden: ({ model, property }) => `${model}.${property}` === 'album.notes' }).define(
  'album',
  (album) => album.id,
  { name: 'ids' },
);

// Types from the first release are as assignable as they were.
expectTypeOf<keyof RunOptions>().toEqualTypeOf<
  'params' | 'connection' | 'signal' | 'batchSize' | 'onProgress' | 'snapshot' | 'strategy'
>();
declare const runOptions: RunOptions;
declare const planOptions: PlanOptions;
declare const pageOptions: Omit<PageOptions, 'orderBy' | 'where'>;
void [albumCard.toJson(undefined, runOptions), albumCard.toCsv(undefined, runOptions), albumCard.find(1, runOptions)];
void [albumCard.toSql(undefined, planOptions), byArtist.toJson(runOptions)];
expectTypeOf(albumCard.page(undefined, pageOptions)).toEqualTypeOf<Promise<Page<Album>>>();
const projected = pm.projection('album', undefined, 'id');
export const anyParams: Param[] = [param('a'), param<number>('b')];
export const anyPresenters: Presenter[] = [albumCard, closed, discography, trimmed, unknownFields, projected];
export const ofAlbums: Presenter<Album> = albumCard;
export const ofWiderRows: Presenter<{ title: string }> = albumCard;
export const anyProjection: Projection = projected;
export const anyPrepared: [Prepared, Prepared<Album>] = [byArtist, byArtist];
// @ts-expect-error: the rows differ
export const ofOtherRows: Presenter<Album> = discography;
export function rowsOf<Row, M>(presenter: Presenter<Row, M>): [Presenter, Presenter<Row>, Promise<Row[]>] {
  return [presenter, presenter, presenter.toObjects(undefined, runOptions)];
}
