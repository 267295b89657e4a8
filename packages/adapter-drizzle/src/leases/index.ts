import { InvalidInputError } from '@pluckmap/core';
import type { Lease } from '@pluckmap/core/adapter';
import {
  type Database,
  isDatabase,
  isSession,
  kindOf,
  kindsOf,
  readingSessionOf,
  type Session,
} from '../internals/index.js';
import type { Borrowing } from './borrowing.js';
import { leaseMysql2 } from './mysql2.js';
import { leaseNodePostgres } from './node-postgres.js';
import { leasePglite } from './pglite.js';
import { leasePostgresJs } from './postgres-js.js';
import { leaseSession } from './session.js';
import { leaseBetterSqlite3, leaseLibsql, leaseSqlJs } from './sqlite.js';

const lenders = new Map<string | undefined, (borrowing: Borrowing) => Lease | Promise<Lease>>([
  ['NodePgSession', leaseNodePostgres],
  ['PostgresJsSession', leasePostgresJs],
  ['PgliteSession', leasePglite],
  ['MySql2Session', leaseMysql2],
  ['BetterSQLiteSession', leaseBetterSqlite3],
  ['SQLJsSession', leaseSqlJs],
  ['LibSQLSession', leaseLibsql],
]);

/** `connection` is a database, a transaction, or the session of a query. */
export function lease(connection: unknown, database: Database): Lease | Promise<Lease> {
  const session = isSession(connection)
    ? connection
    : isDatabase(connection)
      ? readingSessionOf(connection)
      : undefined;
  if (!session) throw new InvalidInputError('The option connection takes a database or transaction of Drizzle.');
  if (kindOf(session) !== kindOf(database.session)) {
    throw new InvalidInputError(
      'The query or connection is for another kind of database than the one given to pluckMap.',
    );
  }
  const lend = lenders.get(kindsOf(session)[0]) ?? leaseSession;
  return lend({
    session,
    database,
    isTransaction: kindsOf(connection)[0]?.endsWith('Transaction') === true,
    log: logOf(session),
  });
}

function logOf({ logger }: Session): Lease['log'] {
  if (!logger || kindOf(logger) === 'NoopLogger') return undefined;
  return (sql, params) => void logger.logQuery(sql, [...params]);
}
