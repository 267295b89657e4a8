import { createDatabase, type DatabaseName, selectedDatabases, type TestDatabase } from '@pluckmap/conformance/servers';
import { sql } from 'drizzle-orm';
import * as drivers from './drivers.js';

/** A driver on a kind of database. */
export interface Target {
  readonly name: string;
  readonly database: DatabaseName;
  readonly driver: drivers.Driver;
}

function selected(targets: readonly Target[]): Target[] {
  return targets.filter(({ database }) => selectedDatabases().includes(database));
}

export const nativeTargets = selected([
  { name: 'node-postgres', database: 'postgres', driver: drivers.nodePostgres },
  { name: 'mysql2 on MySQL', database: 'mysql', driver: drivers.mysql2 },
  { name: 'mysql2 on MariaDB', database: 'mariadb', driver: drivers.mysql2 },
  { name: 'better-sqlite3', database: 'sqlite', driver: drivers.betterSqlite3 },
]);

export const generalTargets = selected([
  { name: 'postgres.js', database: 'postgres', driver: drivers.postgresJs },
  { name: 'PGlite', database: 'postgres', driver: drivers.pglite },
  { name: 'sql.js', database: 'sqlite', driver: drivers.sqlJs },
  { name: 'libSQL', database: 'sqlite', driver: drivers.libsql },
]);

/** PGlite has one connection, and the conformance suite needs several, so these tests stand in for it. */
export const queryTargets = [...nativeTargets, ...generalTargets.filter(({ name }) => name === 'PGlite')];

export const proxyTargets = selected([
  { name: 'pg-proxy', database: 'postgres', driver: drivers.postgresProxy },
  { name: 'mysql-proxy', database: 'mysql', driver: drivers.mysqlProxy },
  { name: 'sqlite-proxy', database: 'sqlite', driver: drivers.sqliteProxy },
]);

export interface Workspace extends drivers.Opened {
  readonly database: TestDatabase;
  run(...statements: string[]): Promise<void>;
}

/** Drizzle on a new, empty database, which `close` drops. */
export async function open(target: Target, config: object, options?: Record<string, unknown>): Promise<Workspace> {
  const database = await createDatabase(target.database);
  const opened = await target.driver(database, config, options);
  const { db } = opened;
  return {
    ...opened,
    database,
    async run(...statements) {
      for (const text of statements) await (db.run ?? db.execute).call(db, sql.raw(text));
    },
    close: () => opened.close().finally(database.drop),
  };
}

export const strategies = ['single', 'batched', 'auto'] as const;
