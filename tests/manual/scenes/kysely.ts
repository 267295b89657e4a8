// An application on Kysely.
import { pluckMap } from '@pluckmap/adapter-kysely';
import type Sqlite from 'better-sqlite3';
import type { Kysely } from 'kysely';
import type { Pool } from 'pg';
import { schema } from './knex.js';

export * from '@pluckmap/adapter-kysely';
export { Kysely, PostgresDialect, SqliteDialect } from 'kysely';
export { schema };

export interface Database {
  artist: { id: number; name: string };
  album: { id: number; title: string; artist_id: number };
}

export declare const pool: Pool;
export declare const database: Sqlite.Database;
export declare const db: Kysely<Database>;
export const pm = pluckMap(db, { schema });
