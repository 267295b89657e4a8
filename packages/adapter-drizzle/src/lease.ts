import { InvalidInputError } from '@pluckmap/core';
import { type GeneralLease, type Lease, leaseClient } from '@pluckmap/core/adapter';
import { settingsOf } from './driver-settings.js';
import {
  type Database,
  isDatabase,
  isSession,
  kindOf,
  kindsOf,
  readingSessionOf,
  runThroughSession,
  type Session,
} from './internals/index.js';

/** `connection` is a database, a transaction, or the session of a query. */
export function lease(connection: unknown, database: Database): Lease {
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
  // A query does not say whether it was built on a transaction, so core asks the driver too.
  const inTransaction = kindsOf(connection)[0]?.endsWith('Transaction') === true;
  const settings = settingsOf(session, database.session);
  // This runs on every call, and in Node 20 a spread with further members costs more than all the rest of it.
  const direct =
    settings &&
    leaseClient(session.tx ?? session.client, Object.assign({ inTransaction, log: logOf(session) }, settings));
  return direct ?? throughSession(session, inTransaction);
}

/** Any other driver. Drizzle logs the statement itself, and only a transaction is sure to stay on one connection. */
function throughSession(session: Session, inTransaction: boolean): GeneralLease {
  return {
    driver: 'general',
    pinned: inTransaction,
    inTransaction,
    server: session,
    release() {},
    query: async (sql, params) => ({ rows: await runThroughSession(session, sql, params) }),
  };
}

function logOf({ logger }: Session): Lease['log'] {
  if (!logger || kindOf(logger) === 'NoopLogger') return undefined;
  return (sql, params) => void logger.logQuery(sql, [...params]);
}
