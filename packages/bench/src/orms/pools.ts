import type Database from 'better-sqlite3';
import type { Pool as MysqlPool } from 'mysql2';
import type { Pool as PgPool } from 'pg';
import type { Target } from '../data/tables.js';
import { concurrency } from '../speed/workloads.js';

export type Pool = { close(): Promise<void> } & (
  | { readonly driver: 'pg'; readonly client: PgPool }
  | { readonly driver: 'mysql2'; readonly client: MysqlPool }
  | { readonly driver: 'better-sqlite3'; readonly client: Database.Database }
);

/** `trace` captures a stack for every query of the promise API, which would slow only some contestants. */
export const mysqlOptions = { timezone: 'Z', trace: false };

/** For the ORMs that take a driver's pool and do not make their own. */
export async function openPool({ name, url }: Target): Promise<Pool> {
  if (name === 'postgres') {
    const { default: pg } = await import('pg');
    const client = new pg.Pool({ connectionString: url, max: concurrency, idleTimeoutMillis: 0 });
    return { driver: 'pg', client, close: () => client.end() };
  }
  if (name === 'sqlite') {
    const { default: Sqlite } = await import('better-sqlite3');
    const client = new Sqlite(url);
    return { driver: 'better-sqlite3', client, close: async () => void client.close() };
  }
  const { default: mysql } = await import('mysql2');
  const client = mysql.createPool({ uri: url, connectionLimit: concurrency, ...mysqlOptions });
  return { driver: 'mysql2', client, close: () => client.promise().end() };
}

// biome-ignore lint/suspicious/noExplicitAny: a driver's array row
export type Row = any[];
export type Fetch = () => Row[] | Promise<Row[]>;

/** Array rows, from a prepared statement where that is the quicker way. */
export function arrayRows(pool: Pool, name: string | undefined, sql: string): Fetch {
  switch (pool.driver) {
    case 'pg':
      return async () => (await pool.client.query({ name, text: sql, rowMode: 'array' })).rows;
    case 'mysql2': {
      const client = pool.client.promise();
      return async () => (await client.query({ sql, rowsAsArray: true }))[0] as Row[];
    }
    case 'better-sqlite3': {
      const statement = pool.client.prepare<[], Row>(sql).raw();
      return () => statement.all();
    }
  }
}
