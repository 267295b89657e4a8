import { defineRelations } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { albums, artists } from './tables.js';

const relations = defineRelations({ artists, albums }, (r) => ({
  artists: { albums: r.many.albums({ from: r.artists.id, to: r.albums.artistId }) },
}));

export const db = drizzle({ connection: { source: process.env.SQLITE_FILE }, relations });
