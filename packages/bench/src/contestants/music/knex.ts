import type { Target } from '../../data/tables.js';
import { openKnex } from '../../orms/knex.js';
import { listIn } from '../entry.js';
import {
  briefColumns,
  flatColumns,
  type MusicEntry,
  parseDetails,
  peerEntry,
  placeInAlbum,
  withDuration,
} from './reads.js';

/** Knex has no relations, so this is what its users write: a statement per level, and a loop that links them. */
export async function enter(target: Target): Promise<MusicEntry> {
  const knex = openKnex(target);

  async function discographies(): Promise<object[]> {
    const albumsOf = new Map<number, object[]>();
    const tracksOf = new Map<number, object[]>();

    const artistQuery = knex('artist').select('id', 'name').orderBy('id');
    const artists = (await artistQuery).map(({ id, name }) => ({ id, name, albums: listIn(albumsOf, id) }));

    const albumQuery = knex('album').select('id', 'title', 'artist_id').orderBy('id');
    for (const { id, title, artist_id } of await albumQuery) {
      albumsOf.get(artist_id)?.push({ id, title, tracks: listIn(tracksOf, id) });
    }

    const trackQuery = knex('track')
      .select('track.id', 'track.name', 'bytes', 'album_id', 'genre_id', 'genre.name as genre')
      .leftJoin('genre', 'genre.id', 'genre_id')
      .orderBy('track.id');
    for (const { id, name, bytes, album_id, genre_id, genre } of await trackQuery) {
      tracksOf.get(album_id)?.push({ id, name, bytes, genre: { id: genre_id, name: genre } });
    }
    return artists;
  }

  async function topThree(): Promise<object[]> {
    const tracksOf = new Map<number, object[]>();
    const rows = await knex('album').select('id', 'title').orderBy('id');
    const albums = rows.map(({ id, title }) => ({ id, title, tracks: listIn(tracksOf, id) }));
    const columns = [...briefColumns, 'album_id'];
    const ranked = knex('track').select(...columns, knex.raw(placeInAlbum));
    const tracks = await knex.select(columns).from(ranked.as('ranked')).where('place', '<=', 3).orderBy('place');
    for (const { id, name, milliseconds, album_id } of tracks) tracksOf.get(album_id)?.push({ id, name, milliseconds });
    return albums;
  }

  return peerEntry(
    {
      flat: () => knex('track').select(flatColumns).orderBy('id'),
      wide: async () => parseDetails(await knex('sale').orderBy('id')),
      mapped: async () => (await knex('track').select(briefColumns).orderBy('id')).map(withDuration),
      nested: discographies,
      topThree,
    },
    () => knex.destroy(),
  );
}
