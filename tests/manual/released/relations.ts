import { count, desc, exists, many, max, one, oneOf, param, pluckMap, sql, sum, translated } from '@pluckmap/adapter-drizzle';
import { gt } from 'drizzle-orm';
import { albums, artists, comments, db, genres, tracks } from './db.js';

const pm = pluckMap(db);

const albumCard = pm.define(albums, (album) => ({
  title: album.title,
  trackIds: many(album.tracks, (track) => track.id),
}));

const artistCard = pm.define(artists, (artist) => ({
  albums: many(artist.albums, albumCard),
  longest: one(artist.albums.tracks, (track) => track.name, { orderBy: (track) => desc(track.seconds) }),
}));

console.log(await artistCard.toJson());
// => [{"albums":[{"title":"Low Water","trackIds":[1,2]},{"title":"Salt","trackIds":[3]}],"longest":"Mudflat"},
// => {"albums":[],"longest":null}]

const longTracks = pm.define(albums, (album) =>
  many(album.tracks, (track) => track.name, { query: (query) => query.where(gt(tracks.seconds, 190)).limit(1) }),
);
console.log(await longTracks.toJson()); // => [["Ebb"],[]]

const longerThan = pm.define(albums, (album) =>
  count(album.tracks, { where: (track) => sql`${track.seconds} > ${param('seconds')}` }),
);
console.log(await longerThan.toJson(undefined, { params: { seconds: 190 } })); // => [2,0]

const totals = pm.define(artists, (artist) => ({
  isActive: exists(artist.albums),
  seconds: sum(artist.albums.tracks.seconds),
  longest: max(artist.albums.tracks.seconds),
}));
console.log(await totals.toJson());
// => [{"isActive":true,"seconds":720,"longest":340},{"isActive":false,"seconds":null,"longest":null}]

const reviewed = pm.define(albums, (album) =>
  many(pm.related(comments, { subjectId: album.id, subjectType: 'Album' }), (comment) => comment.body),
);
console.log(await reviewed.toJson()); // => [["A classic"],[]]

const subject = pm.define(comments, (comment) =>
  oneOf(comment.subjectType, {
    Album: one(pm.related(albums, { id: comment.subjectId }), (album) => ({ title: album.title })),
    Artist: one(pm.related(artists, { id: comment.subjectId }), (artist) => ({ name: artist.name })),
  }),
);
console.log(await subject.toJson()); // => [{"title":"Low Water"},{"name":"Birch Radio"}]

const genreName = pm.define(genres, (genre) => translated(genre.names, (each) => each.name, [param('locale'), 'en']));
console.log(await genreName.toJson(undefined, { params: { locale: 'es' } })); // => ["Folclore","Rock music"]

console.log(albumCard.toSql(undefined, { strategy: 'batched' }).map(({ path }) => path)); // => [ 'root', 'root.trackIds' ]
for (const { reason, databasePlan } of (await albumCard.explain()).steps) console.log(reason, databasePlan);
