import type { ClientLease, Lease, LeaseOptions } from '../contract/lease.js';
import type { Driver } from './connection.js';
import type { DriverLimits } from './limits.js';
import { mysql2 } from './mysql/mysql2-driver.js';
import { bunSql } from './postgres/bun-sql.js';
import { neonHttp } from './postgres/neon-http.js';
import { pg } from './postgres/pg-driver.js';
import { pglite } from './postgres/pglite.js';
import { postgresJs } from './postgres/postgres-js.js';
import { betterSqlite3 } from './sqlite/better-sqlite3-connection.js';
import { bunSqlite, nodeSqlite } from './sqlite/built-in.js';
import { d1, durableObject } from './sqlite/cloudflare.js';
import { libsql } from './sqlite/libsql.js';
import { sqlJs } from './sqlite/sql-js.js';

/** Core imports no driver, so each is told by the members of its objects, whose names survive a minifier. */
const drivers: readonly Driver[] = [
  ...[pg, postgresJs, pglite, neonHttp, bunSql],
  mysql2,
  ...[bunSqlite, betterSqlite3, nodeSqlite, sqlJs, libsql, d1, durableObject],
];

const known = new WeakMap<object, Driver | null>();

export function driverOf(client: object): Driver | undefined {
  let driver = known.get(client);
  if (driver === undefined) {
    driver = drivers.find((each) => each.recognises(client)) ?? null;
    known.set(client, driver);
  }
  return driver ?? undefined;
}

export function limitsOf(client: unknown): DriverLimits | undefined {
  return Object(client) === client ? driverOf(client as object)?.limitsOf?.(client as object) : undefined;
}

/**
 * The lease of a driver's client, pool or transaction, or `undefined` if core does not know the driver. Core takes a
 * connection from a pool itself, and gives it back. The lease is only to be handed to core.
 *
 * @example
 * const lease = (): Lease => leaseClient(orm.pool, { log: orm.log }) ?? generalLease(orm);
 */
export function leaseClient(client: unknown, options: LeaseOptions = {}): Lease | undefined {
  if (Object(client) !== client || !driverOf(client as object)) return undefined;
  const lease: ClientLease = {
    driver: 'client',
    client: client as object,
    inTransaction: options.inTransaction ?? false,
    shared: options.shared ?? true,
    release: options.release ?? keep,
    log: options.log,
    types: options.types,
    options: options.options,
    textTypes: options.textTypes,
    blobsAsBuffers: options.blobsAsBuffers,
    origin: options.origin,
    authToken: options.authToken,
  };
  return lease as unknown as Lease;
}

function keep(): void {}
