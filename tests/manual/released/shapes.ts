import { column, columns, type Infer, map, pluckMap, sql, types, value } from '@pluckmap/adapter-drizzle';
import { eq } from 'drizzle-orm';
import { albums, artists, db, tracks } from './db.js';

const pm = pluckMap(db);

const trackCard = pm.define(tracks, (track) => ({
  id: track.id,
  type: 'Track',
  title: track.name,
  artist: track.album.artist.name,
  links: { self: map(track.id, (id) => `/tracks/${id}`) },
}));

const card: Infer<typeof trackCard> | null = await trackCard.first();
console.log(JSON.stringify(card));
// => {"id":1,"type":"Track","title":"Ebb","artist":"Amber Tide","links":{"self":"/tracks/1"}}

const row = pm.define(tracks, (track) => ({
  ...columns(track, { except: ['albumId', 'genreId'] }),
  shout: sql`upper(${track.name})`.returns(types.text()),
  label: map([track.name, track.seconds], (name, seconds) => `${name} (${seconds} s)`),
  tags: value(['music']),
}));
console.log(await row.toJson(db.select().from(tracks).limit(1)));
// => [{"id":1,"name":"Ebb","seconds":200,"shout":"EBB","label":"Ebb (200 s)","tags":["music"]}]

const pair = pm.define(albums, (album) => [album.title, column<string>('artist.name')]);
console.log(await pair.toJson(db.select().from(albums).innerJoin(artists, eq(artists.id, albums.artistId))));
// => [["Low Water","Amber Tide"],["Salt","Amber Tide"]]

const timed = trackCard.extend((track) => ({ seconds: track.seconds }));
console.log(await timed.only('seconds,links.self'.split(',')).toJson(db.select().from(tracks).limit(1)));
// => [{"links":{"self":"/tracks/1"},"seconds":200}]

const song = pm.define(tracks, (track) => ({ name: track.name, seconds: track.seconds }), {
  methods: {
    minutes(): number {
      return Math.round(this.seconds / 60);
    },
  },
  strict: true,
});
const ebb = await song.first();
console.log(ebb?.minutes(), Object.isFrozen(ebb)); // => 3 true

const link = pm.define(tracks, (track) => ({
  href: map(track.id, (id) => `/tracks/${id}`, { schema: { type: 'string' } }),
  genreId: track.genreId,
}));
console.log(JSON.stringify(link.jsonSchema().properties));
// => {"href":{"type":"string"},"genreId":{"type":["integer","null"]}}

const joined = db.select().from(albums).innerJoin(artists, eq(artists.id, albums.artistId));

console.log(await pm.pluck(albums, undefined, 'title')); // => [ 'Low Water', 'Salt' ]
console.log(await pm.pluck(albums, undefined, 'id', 'title')); // => [ [ 1, 'Low Water' ], [ 2, 'Salt' ] ]
console.log(await pm.pluckAll(albums, joined, 'title', 'artist.name', { letters: sql`length(title)`.returns(types.integer()) }));
// => { title: 'Salt', artist_name: 'Amber Tide', letters: 4 }
