import type { TestDatabase } from '@pluckmap/conformance';
import Database from 'better-sqlite3';
import { Kysely, type KyselyConfig, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely';
import { createPool } from 'mysql2';
import pg from 'pg';
import { lending } from '../src/index.js';

// The suite kills connections, and pg reports that as an event.
const ignore = () => {};

export function dialectOf({ name, url }: TestDatabase, poolSize = 4) {
  if (name === 'sqlite') return { dialect: new SqliteDialect({ database: new Database(url) }), inUse: () => 0 };
  if (name === 'postgres') {
    const pool = new pg.Pool({ connectionString: url, max: poolSize });
    pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
    return { dialect: new PostgresDialect({ pool }), inUse: () => pool.totalCount - pool.idleCount };
  }
  const pool = createPool({ uri: url, connectionLimit: poolSize });
  return {
    dialect: new MysqlDialect({ pool }),
    inUse: () => pool._allConnections.length - pool._freeConnections.length,
  };
}

/** Kysely on a test database, through the database's usual driver. */
export function connect(database: TestDatabase, poolSize?: number, config?: Partial<KyselyConfig>) {
  const { dialect, inUse } = dialectOf(database, poolSize);
  return { db: new Kysely({ dialect: lending(dialect), ...config }), inUse };
}
