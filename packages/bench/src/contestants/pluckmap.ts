import type { KnexPluckMap } from '@pluckmap/adapter-knex';
import { columns, csv, desc, json, many, map, one, type PluckMapOptions, type Presenter } from '@pluckmap/core';
import type { Target } from '../data/tables.js';
import type { schema } from '../orms/knex-schema.js';
import { duration, pageSize, type Read, trackId } from '../speed/workloads.js';
import type { Entry } from './entry.js';
import type { AdapterName } from './roster.js';

type Table = keyof typeof schema;

/** One adapter. Shapes are written once for all three, so the Knex adapter's types stand for the others'. */
export interface Adapted {
  readonly pm: KnexPluckMap<typeof schema>;
  readonly models: { readonly [Name in Table]: Name };
  /** The ORM's query for a table in the order of its ids. */
  ordered(table: Table, limit?: number): unknown;
  withId(table: Table, id: number): unknown;
  close(): Promise<void>;
}

/** Only the chosen ORM is loaded. */
export const adapt: Record<AdapterName, (target: Target, options?: PluckMapOptions) => Promise<Adapted>> = {
  async drizzle(target, options) {
    const { pluckMap } = await import('@pluckmap/adapter-drizzle');
    const { eq } = await import('drizzle-orm');
    const { db, tables, close } = await (await import('../orms/drizzle.js')).openDrizzle(target);
    return {
      pm: pluckMap(db, options) as never,
      models: tables as never,
      ordered(table, limit) {
        const query = db.select().from(tables[table]).orderBy(tables[table].id);
        return limit ? query.limit(limit) : query;
      },
      withId: (table, id) => db.select().from(tables[table]).where(eq(tables[table].id, id)),
      close,
    };
  },

  async knex(target, options) {
    const { pluckMap } = await import('@pluckmap/adapter-knex');
    const { schema } = await import('../orms/knex-schema.js');
    const knex = (await import('../orms/knex.js')).openKnex(target);
    return {
      pm: pluckMap(knex, { schema, ...options }),
      models: { genre: 'genre', artist: 'artist', album: 'album', track: 'track', sale: 'sale' },
      ordered: (table, limit) => (limit ? knex(table).orderBy('id').limit(limit) : knex(table).orderBy('id')),
      withId: (table, id) => knex(table).where('id', id),
      close: () => knex.destroy(),
    };
  },

  async typeorm(target, options) {
    const { pluckMap } = await import('@pluckmap/adapter-typeorm');
    const { dataSource, entities } = await (await import('../orms/typeorm.js')).openTypeOrm(target);
    return {
      pm: pluckMap(dataSource, options) as never,
      models: entities as never,
      ordered: (_, take) => (take ? { order: { id: 'ASC' }, take } : { order: { id: 'ASC' } }),
      withId: (_, id) => ({ where: { id } }),
      close: () => dataSource.destroy(),
    };
  },
};

function readsOf({ pm, models, ordered, withId }: Adapted): Record<Read, [Presenter, () => unknown]> {
  const brief = pm.define(models.track, ({ id, name, milliseconds }) => ({ id, name, milliseconds }));
  const flat = pm.define(models.track, (track) => columns(track, { except: ['album_id', 'genre_id'] }));
  const wide = pm.define(models.sale, (sale) => columns(sale));
  const mapped = pm.define(models.track, ({ id, name, milliseconds }) => ({
    id,
    name,
    duration: map(milliseconds, duration),
  }));
  const discography = pm.define(models.artist, (artist) => ({
    id: artist.id,
    name: artist.name,
    albums: many(artist.albums, (album) => ({
      id: album.id,
      title: album.title,
      tracks: many(album.tracks, (track) => ({
        id: track.id,
        name: track.name,
        bytes: track.bytes,
        genre: one(track.genre, ({ id, name }) => ({ id, name })),
      })),
    })),
  }));
  const topThree = pm.define(models.album, (album) => ({
    id: album.id,
    title: album.title,
    tracks: many(album.tracks, brief, { orderBy: (track) => desc(track.milliseconds), limit: 3 }),
  }));
  return {
    flat: [flat, () => ordered('track')],
    wide: [wide, () => ordered('sale')],
    mapped: [mapped, () => ordered('track')],
    hundred: [brief, () => ordered('track', 100)],
    one: [brief, () => withId('track', trackId)],
    nested: [discography, () => ordered('artist')],
    page: [discography, () => ordered('artist', pageSize)],
    topThree: [topThree, () => ordered('album')],
  };
}

/** With `prepare`, the query is built once. Otherwise it is built in every call. */
export async function enter(target: Target, adapter: AdapterName, options?: PluckMapOptions): Promise<Entry> {
  const adapted = await adapt[adapter](target, options);
  const reads = readsOf(adapted);
  return {
    callFor({ read, output }) {
      const [presenter, build] = reads[read];
      const prebuilt = options?.prepare ? build() : undefined;
      if (output === 'objects') return () => presenter.toObjects(prebuilt ?? build()) as Promise<object[]>;
      const format = output === 'json' ? json : csv;
      return () => presenter.render(format(), prebuilt ?? build());
    },
    close: adapted.close,
  };
}
