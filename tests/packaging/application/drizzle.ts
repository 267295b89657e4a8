import { count, type Infer, many, map, pluckMap } from '@pluckmap/adapter-drizzle';
import { gt } from 'drizzle-orm';
import { type ArtistCard, present, type Same } from './artists.js';
import { db } from './drizzle-0.45.js';
import { albums, artists } from './tables.js';

// Exported, so that the compiler must be able to name their types in a declaration file.
export const pm = pluckMap(db);
export const albumCard = pm.define(albums, (album) => ({
  title: album.title,
  link: map(album.id, (id) => `/albums/${id}`),
}));
export const artistCard = pm.define(artists, (artist) => ({
  name: artist.name,
  albumCount: count(artist.albums),
  albums: many(artist.albums, albumCard),
}));

export const isInferred: Same<Infer<typeof artistCard>, ArtistCard> = true;

// Drizzle's `SQL` has private members, so these compile only if the adapter sees the same module form of Drizzle.
export const laterAlbums = pm.define(artists, (artist) =>
  many(artist.albums, albumCard, { query: (query) => query.where(gt(albums.id, 1)) }),
);

export function main() {
  return present(artistCard, db.select().from(artists).where(gt(artists.id, 1)).orderBy(artists.id));
}
