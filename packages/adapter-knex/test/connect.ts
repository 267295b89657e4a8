import type { TestDatabase } from '@pluckmap/conformance';
import knex, { type Knex } from 'knex';

// Knex warns of each connection that a test kills.
const log = { warn() {} };

/** Knex on a test database, through the database's usual driver. */
export function connect({ name, url }: TestDatabase, config: Knex.Config = {}): Knex {
  if (name === 'sqlite') {
    return knex({ client: 'better-sqlite3', connection: { filename: url }, useNullAsDefault: true, log, ...config });
  }
  return knex({ client: name === 'postgres' ? 'pg' : 'mysql2', connection: url, log, ...config });
}
