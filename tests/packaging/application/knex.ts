import { count, type Infer, introspect, many, map, pluckMap, sql, types } from '@pluckmap/adapter-knex';
import open from 'knex';
import { type ArtistCard, present, type Same } from './artists.js';
import { schema } from './schema.js';

const knex = open(JSON.parse(process.env.KNEX_CONFIG ?? ''));

export const pm = pluckMap(knex, { schema });
export const albumCard = pm.define('album', (album) => ({
  title: album.title,
  link: map(album.id, (id) => `/albums/${id}`),
}));
export const artistCard = pm.define('artist', (artist) => ({
  name: artist.name,
  albumCount: count(artist.albums),
  albums: many(artist.albums, albumCard),
}));

export const names = artistCard.only(['name']);
export const totals = pm.sqlSource(
  { columns: { total: types.integer() } },
  () => sql`select count(*) as total from album`,
);
export const total = pm.define(totals, (row) => row.total);
export const untyped = async () =>
  pluckMap(knex, { schema: await introspect(knex) }).define('artist', (row) => row.name);

export const isInferred: Same<Infer<typeof artistCard>, ArtistCard> = true;

export function main() {
  return present(artistCard, knex('artist').where('id', '>', 1).orderBy('id')).finally(() => knex.destroy());
}
