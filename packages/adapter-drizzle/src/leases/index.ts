import { InvalidInputError } from '@pluckmap/core';
import { type Lease, leaseClient } from '@pluckmap/core/adapter';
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
import { mysql2Options, pgTypes } from './driver-settings.js';
import { leasePglite } from './pglite.js';
import { leasePostgresJs } from './postgres-js.js';
import { leaseSession } from './session.js';
import { leaseLibsql, leaseSqlJs } from './sqlite.js';

const lenders = new Map<string | undefined, (borrowing: Borrowing) => Lease | Promise<Lease>>([
  ['NodePgSession', leaseKnown],
  ['PostgresJsSession', leasePostgresJs],
  ['PgliteSession', leasePglite],
  ['MySql2Session', leaseKnown],
  ['BetterSQLiteSession', leaseKnown],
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

/** Hands core the driver's own client. */
function leaseKnown(request: Borrowing): Lease {
  const { session, isTransaction, log } = request;
  const [kind] = kindsOf(session);
  const types = kind === 'NodePgSession' ? pgTypes(session) : undefined;
  const options = kind === 'MySql2Session' ? mysql2Options(session) : undefined;
  return leaseClient(session.client, { inTransaction: isTransaction, log, types, options }) ?? leaseSession(request);
}

function logOf({ logger }: Session): Lease['log'] {
  if (!logger || kindOf(logger) === 'NoopLogger') return undefined;
  return (sql, params) => void logger.logQuery(sql, [...params]);
}
