import Database from 'better-sqlite3';
import { relations } from 'drizzle-orm';
import { type BetterSQLite3Database, drizzle } from 'drizzle-orm/better-sqlite3';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

export const albums = sqliteTable('album', {
  id: integer().primaryKey(),
  title: text().notNull(),
});

export const tracks = sqliteTable('track', {
  id: integer().primaryKey(),
  name: text().notNull(),
  seconds: integer().notNull(),
  tags: text({ mode: 'json' }).$type<string[]>().notNull(),
  albumId: integer('album_id').notNull(),
});

const trackRelations = relations(tracks, ({ one }) => ({
  album: one(albums, { fields: [tracks.albumId], references: [albums.id] }),
}));

const schema = { albums, tracks, trackRelations };

export type Store = BetterSQLite3Database<typeof schema>;

export function openStore(file: string): Store {
  return drizzle(new Database(file), { schema });
}
