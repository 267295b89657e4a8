import { columns, many, one, type Presenter } from '@pluckmap/core';
import type { Adapted } from '../../orms/adapters.js';

// The demo prints the bodies of these functions.

export function defineDiscography({ pm, models: { artist: artists } }: Adapted): Presenter {
  const discography = pm.define(artists, (artist) => ({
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
  return discography;
}

export function defineTrackLine({ pm, models: { track: tracks } }: Adapted): Presenter {
  const trackLine = pm.define(tracks, (track) => columns(track, { except: ['album_id', 'genre_id'] }));
  return trackLine;
}
