import createKnex, { type Knex } from 'knex';
import type { Target } from '../data/tables.js';
import { concurrency } from '../speed/workloads.js';
import { mysqlOptions } from './pools.js';

export function openKnex({ name, url }: Target): Knex {
  if (name === 'sqlite') {
    return createKnex({ client: 'better-sqlite3', connection: { filename: url }, useNullAsDefault: true });
  }
  const pool = { min: concurrency, max: concurrency };
  if (name === 'postgres') return createKnex({ client: 'pg', connection: url, pool });
  return createKnex({ client: 'mysql2', connection: { uri: url, ...mysqlOptions }, pool });
}
