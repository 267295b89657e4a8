import type { DatabaseName, TestDatabase } from '@pluckmap/conformance/servers';
import Database from 'better-sqlite3';
import { drizzle as onBetterSqlite3 } from 'drizzle-orm/better-sqlite3';
import { drizzle as onMysql2 } from 'drizzle-orm/mysql2';
import { drizzle as onNodePostgres } from 'drizzle-orm/node-postgres';
import { drizzle as onPostgresJs } from 'drizzle-orm/postgres-js';
import mysql from 'mysql2/promise';
import pg from 'pg';
import postgres from 'postgres';
import postgres4 from 'postgres-4';
import { neonService } from './neon-service.js';
import { isVersion1, type Loose } from './version.js';

export interface Opened {
  readonly db: Loose;
  connectionsInUse(): number;
  close(): Promise<void>;
}

/** `config` goes to `drizzle()`, `options` to the driver. */
export type Driver = (
  database: TestDatabase,
  config: Loose,
  options?: { readonly poolSize?: number; readonly [option: string]: unknown },
) => Opened | Promise<Opened>;

const ignore = () => {};

export const nodePostgres: Driver = ({ url }, config, { poolSize = 4, ...options } = {}) => {
  const client = new pg.Pool({ connectionString: url, max: poolSize, ...options });
  client.on('error', ignore).on('connect', (connection) => connection.on('error', ignore));
  return {
    db: onNodePostgres({ client, ...config }),
    connectionsInUse: () => client.totalCount - client.idleCount,
    close: () => client.end(),
  };
};

const postgresJsOf =
  (connect: Loose): Driver =>
  ({ url }, config, { poolSize = 4, ...options } = {}) => {
    const client: Loose = connect(url, { max: poolSize, onnotice: ignore, ...options });
    // postgres.js does not count its connections, but only an open transaction keeps one from the pool.
    const { begin } = client;
    let transactions = 0;
    client.begin = (...args: unknown[]) => {
      transactions++;
      return begin(...args).finally(() => transactions--);
    };
    return {
      db: onPostgresJs({ client, ...config }),
      connectionsInUse: () => transactions,
      close: () => client.end({ timeout: 1 }),
    };
  };

export const postgresJs: Driver = postgresJsOf(postgres);
export const postgresJs4: Driver = postgresJsOf(postgres4);

export const neonHttp: Driver = async ({ url }, config) => {
  const { neon, neonConfig } = await import('@neondatabase/serverless');
  const { drizzle } = await import('drizzle-orm/neon-http');
  const service = neonService();
  // Neon has one `fetch` for all clients, so each request carries its own service.
  neonConfig.fetchFunction = (endpoint: string, request: Loose) => request.service.fetch(endpoint, request);
  const client = neon(url, { fetchOptions: { service } });
  return { db: drizzle({ client, ...config }), connectionsInUse: () => 0, close: service.close };
};

export const mysql2: Driver = ({ url }, config, { poolSize = 4, ...options } = {}) => {
  const client: Loose = mysql.createPool({ uri: url, connectionLimit: poolSize, ...options });
  client.on('connection', (connection: Loose) => connection.on('error', ignore));
  return {
    db: onMysql2({ client, ...config }),
    connectionsInUse: () => client.pool._allConnections.length - client.pool._freeConnections.length,
    close: () => client.end(),
  };
};

export const betterSqlite3: Driver = ({ url }, config, { safeIntegers = false } = {}) => {
  const client = new Database(url).defaultSafeIntegers(safeIntegers as boolean);
  return {
    db: onBetterSqlite3({ client, ...config }),
    connectionsInUse: () => 0,
    close: async () => void client.close(),
  };
};

export const nativeDrivers: Record<DatabaseName, Driver> = {
  postgres: nodePostgres,
  mysql: mysql2,
  mariadb: mysql2,
  sqlite: betterSqlite3,
};

/** Initialising a PGlite takes seconds, so each one starts from a copy of the first. */
let emptyDataDir: Promise<Blob> | undefined;

export const pglite: Driver = async (_, config, options) => {
  const { PGlite } = await import('@electric-sql/pglite');
  const { drizzle } = await import('drizzle-orm/pglite');
  emptyDataDir ??= PGlite.create().then((first) => first.dumpDataDir('none').finally(() => first.close()));
  const client = await PGlite.create({ loadDataDir: await emptyDataDir, ...options });
  return {
    db: drizzle({ client, ...config }),
    connectionsInUse: () => Number(client.isInTransaction()),
    close: () => client.close(),
  };
};

export const sqlJs: Driver = async (_, config) => {
  const { default: load } = await import('sql.js');
  const { drizzle } = await import('drizzle-orm/sql-js');
  const client = new (await load()).Database();
  return { db: drizzle(client, config), connectionsInUse: () => 0, close: async () => client.close() };
};

export const libsql: Driver = async ({ url }, config, { intMode } = {}) => {
  const { createClient } = await import('@libsql/client');
  const { drizzle } = await import('drizzle-orm/libsql');
  const client = createClient({ url: `file:${url}`, intMode: intMode as Loose });
  return { db: drizzle({ client, ...config }), connectionsInUse: () => 0, close: async () => client.close() };
};

/** Drizzle's proxy drivers stand for those that PluckMap does not know. Each forwards to a real database. */
export const postgresProxy: Driver = async ({ url }, config) => {
  const { drizzle } = await import('drizzle-orm/pg-proxy');
  const pool = new pg.Pool({ connectionString: url }).on('error', ignore);
  const forward = (text: string, values: unknown[]) => pool.query({ text, values, rowMode: 'array' });
  return { db: drizzle(forward, config), connectionsInUse: () => 0, close: () => pool.end() };
};

export const mysqlProxy: Driver = async ({ url }, config) => {
  const { drizzle } = await import('drizzle-orm/mysql-proxy');
  const pool = mysql.createPool({ uri: url, dateStrings: true });
  const forward = async (sql: string, values: unknown[], method: string): Promise<Loose> => {
    const result = await pool.query({ sql, values, rowsAsArray: true });
    return { rows: method === 'all' ? result[0] : result };
  };
  return { db: drizzle(forward, config), connectionsInUse: () => 0, close: () => pool.end() };
};

export const sqliteProxy: Driver = async ({ url }, config) => {
  const { drizzle } = await import('drizzle-orm/sqlite-proxy');
  const client = new Database(url);
  const forward = async (sql: string, values: unknown[]) => {
    const statement = client.prepare(sql);
    if (statement.reader) return { rows: statement.raw().all(values) };
    statement.run(values);
    return { rows: [] };
  };
  const all = async (sql: string, values: unknown[]) => (await forward(sql, values)).rows;
  const executors: Loose = isVersion1 ? { all, run: forward } : forward;
  return { db: drizzle(executors, config), connectionsInUse: () => 0, close: async () => void client.close() };
};
