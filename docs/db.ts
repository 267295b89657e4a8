// The small music store that the manual's samples run on: Drizzle, on SQLite in memory.
import Database from 'better-sqlite3';
import { relations } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

export const artists = sqliteTable('artist', {
  id: integer().primaryKey(),
  name: text().notNull(),
});

export const albums = sqliteTable('album', {
  id: integer().primaryKey(),
  title: text().notNull(),
  artistId: integer('artist_id').notNull(),
});

export const genres = sqliteTable('genre', {
  id: integer().primaryKey(),
  name: text().notNull(),
});

export const genreNames = sqliteTable('genre_name', {
  id: integer().primaryKey(),
  genreId: integer('genre_id').notNull(),
  locale: text().notNull(),
  name: text(),
});

export const tracks = sqliteTable('track', {
  id: integer().primaryKey(),
  name: text().notNull(),
  seconds: integer().notNull(),
  albumId: integer('album_id').notNull(),
  genreId: integer('genre_id'),
});

export const comments = sqliteTable('comment', {
  id: integer().primaryKey(),
  subjectType: text('subject_type').notNull(),
  subjectId: integer('subject_id').notNull(),
  body: text().notNull(),
});

export const categories = sqliteTable('category', {
  id: integer().primaryKey(),
  name: text().notNull(),
  parentId: integer('parent_id'),
});

const schema = {
  ...{ artists, albums, genres, genreNames, tracks, comments, categories },
  artistRelations: relations(artists, ({ many }) => ({ albums: many(albums) })),
  albumRelations: relations(albums, ({ one, many }) => ({
    artist: one(artists, { fields: [albums.artistId], references: [artists.id] }),
    tracks: many(tracks),
  })),
  trackRelations: relations(tracks, ({ one }) => ({
    album: one(albums, { fields: [tracks.albumId], references: [albums.id] }),
    genre: one(genres, { fields: [tracks.genreId], references: [genres.id] }),
  })),
  categoryRelations: relations(categories, ({ one, many }) => ({
    parent: one(categories, { fields: [categories.parentId], references: [categories.id], relationName: 'parent' }),
    children: many(categories, { relationName: 'parent' }),
  })),
  genreRelations: relations(genres, ({ many }) => ({ names: many(genreNames) })),
  genreNameRelations: relations(genreNames, ({ one }) => ({
    genre: one(genres, { fields: [genreNames.genreId], references: [genres.id] }),
  })),
};

const sqlite = new Database(':memory:').exec(`
  create table artist (id integer primary key, name text not null);
  create table album (id integer primary key, title text not null, artist_id integer not null);
  create table genre (id integer primary key, name text not null);
  create table genre_name (id integer primary key, genre_id integer not null, locale text not null, name text);
  create table track (
    id integer primary key, name text not null, seconds integer not null, album_id integer not null, genre_id integer
  );
  create table comment (id integer primary key, subject_type text not null, subject_id integer not null, body text not null);
  create table category (id integer primary key, name text not null, parent_id integer);

  insert into artist values (1, 'Amber Tide'), (2, 'Birch Radio');
  insert into album values (1, 'Low Water', 1), (2, 'Salt', 1);
  insert into genre values (1, 'Folk'), (2, 'Rock');
  insert into genre_name values (1, 1, 'en', 'Folk music'), (2, 1, 'es', 'Folclore'), (3, 2, 'en', 'Rock music');
  insert into track values (1, 'Ebb', 200, 1, 1), (2, 'Mudflat', 340, 1, 2), (3, 'Brine', 180, 2, null);
  insert into comment values (1, 'Album', 1, 'A classic'), (2, 'Artist', 2, 'Tour soon?');
  insert into category values (1, 'Shop', null), (2, 'Records', 1), (3, 'Vinyl', 2), (4, 'Posters', 1);
`);

export const db = drizzle(sqlite, { schema });
