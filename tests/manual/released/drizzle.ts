import { count, many, pluckMap } from '@pluckmap/adapter-drizzle';
import Database from 'better-sqlite3';
import { desc, eq, gt, like, relations, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

const artists = sqliteTable('artist', { id: integer().primaryKey(), name: text().notNull() });
const albums = sqliteTable('album', {
  id: integer().primaryKey(),
  title: text().notNull(),
  year: integer().notNull(),
  artistId: integer('artist_id').notNull(),
});
const ofArtists = relations(artists, ({ many }) => ({ albums: many(albums) }));
const ofAlbums = relations(albums, ({ one }) => ({
  artist: one(artists, { fields: [albums.artistId], references: [artists.id] }),
}));

const client = new Database(':memory:').exec(`
  create table artist (id integer primary key, name text not null);
  create table album (id integer primary key, title text not null, year integer not null, artist_id integer not null);
  insert into artist values (1, 'Nina Simone'), (2, 'Miles Davis');
  insert into album values (1, 'Pastel Blues', 1965, 1), (2, 'Kind of Blue', 1959, 2);
`);
const db = drizzle({ client, schema: { artists, albums, ofArtists, ofAlbums } });

const pm = pluckMap(db);

const artistCard = pm.define(artists, (artist) => ({
  name: artist.name,
  albumCount: count(artist.albums),
  albums: many(artist.albums, (album) => ({ title: album.title, year: album.year })),
}));

console.log(await artistCard.toJson(db.select().from(artists).where(like(artists.name, 'Nina%'))));
// => [{"name":"Nina Simone","albumCount":1,"albums":[{"title":"Pastel Blues","year":1965}]}]

const recent = pm.define(artists, (artist) => ({
  letters: sql`length(${artist.name})`.mapWith(Number),
  titles: many(artist.albums, (album) => album.title, {
    where: (album) => gt(album.year, sql.placeholder('since')),
    // `query` gets Drizzle's builder for the target. Its limit counts per parent.
    query: (q) => q.orderBy(desc(albums.year)).limit(3),
  }),
}));
console.log(await recent.toJson(db.select().from(artists).orderBy(artists.id), { params: { since: 1960 } }));
// => [{"letters":11,"titles":["Pastel Blues"]},{"letters":11,"titles":[]}]

const albumLine = pm.define(albums, (album) => ({ title: album.title, artist: artists.name }));
const joined = db.select().from(albums).innerJoin(artists, eq(artists.id, albums.artistId));
console.log(await albumLine.toCsv(joined.orderBy(albums.year)));
// => title,artist Kind of Blue,Miles Davis Pastel Blues,Nina Simone

console.log(await artistCard.first(sql`select * from ${artists} where ${artists.id} = ${2}`));
