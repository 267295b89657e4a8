import { many, pluckMap, sql, types } from '@pluckmap/adapter-drizzle';
import { albums, artists, db, genres } from './db.js';

const pm = pluckMap(db);
const albumCard = pm.define(albums, (album) => ({ title: album.title, artist: album.artist.name }));

console.log(
  await albumCard.toJson(sql`
    with long as (select album_id from track where seconds > ${300})
    select * from album where id in (select album_id from long)`),
);
// => [{"title":"Low Water","artist":"Amber Tide"}]

console.log(await albumCard.toJson(sql.bind('select * from album where id >= :min', { min: 2 })));
// => [{"title":"Salt","artist":"Amber Tide"}]

console.log(await pm.pluckAll(sql`select album_id, sum(seconds) as seconds from track group by 1`));
// => [ { album_id: 1, seconds: 540 }, { album_id: 2, seconds: 180 } ]

const lengths = pm.sqlSource(
  { columns: { album_id: types.integer(), seconds: types.integer() }, primaryKey: 'album_id' },
  () => sql`select album_id, sum(seconds) as seconds from track group by album_id`,
);
console.log(await pm.define(lengths, (length) => length.seconds).toJson()); // => [540,180]

const performers = pm.sqlSource(
  { model: artists, columns: { genre_id: types.integer() } },
  (keys) => sql`
    select distinct track.genre_id, artist.* from track
    join album on album.id = track.album_id
    join artist on artist.id = album.artist_id
    where track.genre_id in (${keys.genre_id})`,
);

const genreCard = pm.define(genres, (genre) => ({
  name: genre.name,
  artists: many(pm.related(performers, { genre_id: genre.id }), (artist) => artist.name),
}));
console.log(await genreCard.toJson());
// => [{"name":"Folk","artists":["Amber Tide"]},{"name":"Rock","artists":["Amber Tide"]}]
