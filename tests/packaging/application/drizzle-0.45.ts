import { relations } from 'drizzle-orm';
import { type BetterSQLite3Database, drizzle } from 'drizzle-orm/better-sqlite3';
import { albums, artists } from './tables.js';

const schema = {
  artists,
  albums,
  artistRelations: relations(artists, ({ many }) => ({ albums: many(albums) })),
  albumRelations: relations(albums, ({ one }) => ({
    artist: one(artists, { fields: [albums.artistId], references: [artists.id] }),
  })),
};

export const db: BetterSQLite3Database<typeof schema> = drizzle({
  connection: { source: process.env.SQLITE_FILE },
  schema,
});
