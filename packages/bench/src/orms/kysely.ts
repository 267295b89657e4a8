import { type Dialect, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely';
import type { Pool } from './pools.js';

export function kyselyDialect(pool: Pool): Dialect {
  switch (pool.driver) {
    case 'pg':
      return new PostgresDialect({ pool: pool.client });
    case 'mysql2':
      return new MysqlDialect({ pool: pool.client as never });
    case 'better-sqlite3':
      return new SqliteDialect({ database: pool.client });
  }
}
