import type { TestDatabase } from '@pluckmap/conformance';
import Database from 'better-sqlite3';
import { Kysely, type KyselyConfig, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely';
import { createPool } from 'mysql2';
import pg from 'pg';
import { withPluckMap } from '../src/index.js';

// The suite kills connections, and pg reports that as an event.
const ignore = () => {};

function dialectOf({ name, url }: TestDatabase, poolSize = 4) {
  if (name === 'sqlite') {
    const database = new Database(url);
    return { dialect: new SqliteDialect({ database }), client: database, inUse: () => 0 };
  }
  if (name === 'postgres') {
    const pool = new pg.Pool({ connectionString: url, max: poolSize });
    pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
    return { dialect: new PostgresDialect({ pool }), client: pool, inUse: () => pool.totalCount - pool.idleCount };
  }
  const pool = createPool({ uri: url, connectionLimit: poolSize });
  return {
    dialect: new MysqlDialect({ pool }),
    inUse: () => pool._allConnections.length - pool._freeConnections.length,
  };
}

interface Options extends Partial<KyselyConfig> {
  readonly poolSize?: number;
  /** `withPluckMap` is given the dialect's pool or database too. */
  readonly withClient?: boolean;
}

export function connect(database: TestDatabase, { poolSize, withClient, ...config }: Options = {}) {
  const { dialect, client, inUse } = dialectOf(database, poolSize);
  return { db: new Kysely({ dialect: withPluckMap(dialect, withClient ? client : undefined), ...config }), inUse };
}
