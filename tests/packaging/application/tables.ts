import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

export const artists = sqliteTable('artist', { id: integer().primaryKey(), name: text().notNull() });

export const albums = sqliteTable('album', {
  id: integer().primaryKey(),
  title: text().notNull(),
  artistId: integer('artist_id').notNull(),
});
