import { count, desc, many, map, pluckMap } from '@pluckmap/adapter-drizzle';
import { like } from 'drizzle-orm';
import { artists, db } from './db.js';

const pm = pluckMap(db);

const artistCard = pm.define(artists, (artist) => ({
  name: artist.name,
  link: map(artist.id, (id) => `/artists/${id}`),
  albumCount: count(artist.albums),
  longest: many(artist.albums.tracks, (track) => ({ name: track.name, genre: track.genre.name }), {
    orderBy: (track) => desc(track.seconds),
    limit: 1,
  }),
}));

console.log(await artistCard.toJson(db.select().from(artists).where(like(artists.name, 'A%'))));
// => [{"name":"Amber Tide","link":"/artists/1","albumCount":2,"longest":[{"name":"Mudflat","genre":"Rock"}]}]
