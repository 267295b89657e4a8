import { selectedDatabases } from '@pluckmap/conformance/servers';
import * as drivers from './drivers.js';
import type { Target } from './workspace.js';

export { open, type Target, type Workspace } from './workspace.js';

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
  { name: 'postgres.js 4', database: 'postgres', driver: drivers.postgresJs4 },
  { name: 'PGlite', database: 'postgres', driver: drivers.pglite },
  { name: 'sql.js', database: 'sqlite', driver: drivers.sqlJs, roundsIntegers: true },
  { name: 'libSQL', database: 'sqlite', driver: drivers.libsql, roundsIntegers: true },
]);

/** PGlite has one connection, and the conformance suite needs several, so these tests stand in for it. */
export const queryTargets = [...nativeTargets, ...generalTargets.filter(({ name }) => name === 'PGlite')];

export const proxyTargets = selected([
  { name: 'pg-proxy', database: 'postgres', driver: drivers.postgresProxy },
  { name: 'mysql-proxy', database: 'mysql', driver: drivers.mysqlProxy },
  { name: 'sqlite-proxy', database: 'sqlite', driver: drivers.sqliteProxy },
]);

export const strategies = ['single', 'batched', 'auto'] as const;
