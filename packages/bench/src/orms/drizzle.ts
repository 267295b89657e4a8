import { relations } from 'drizzle-orm';
import type * as NodePostgres from 'drizzle-orm/node-postgres';
import type { Pool as PgPool } from 'pg';
import type { Target } from '../data/tables.js';
import { importDrizzle } from './drizzle-tables.js';
import { openPool } from './pools.js';

/** Drizzle 0.45, with the store's relations. */
export async function openDrizzle(target: Target) {
  const { driver, client, close } = await openPool(target);
  const { entry, tables } = await importDrizzle<typeof NodePostgres>('drizzle-orm', driver);
  const { genre, artist, album, track } = tables;
  const schema = {
    ...tables,
    artistRelations: relations(artist, ({ many }) => ({ albums: many(album) })),
    albumRelations: relations(album, ({ one, many }) => ({
      artist: one(artist, { fields: [album.artist_id], references: [artist.id] }),
      tracks: many(track),
    })),
    trackRelations: relations(track, ({ one }) => ({
      album: one(album, { fields: [track.album_id], references: [album.id] }),
      genre: one(genre, { fields: [track.genre_id], references: [genre.id] }),
    })),
  };
  const config = { schema, mode: 'default' };
  return { db: entry.drizzle(client as PgPool, config), tables, close };
}
