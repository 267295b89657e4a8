import type { GeneralLease } from '@pluckmap/core/adapter';
import { runThroughSession } from '../internals/index.js';
import { type Borrowing, keep } from './borrowing.js';

/** Any other driver. Drizzle logs the statement itself, and only a transaction is sure to stay on one connection. */
export function leaseSession({ session, isTransaction }: Borrowing): GeneralLease {
  return {
    driver: 'general',
    pinned: isTransaction,
    inTransaction: isTransaction,
    server: session,
    release: keep,
    query: async (sql, params) => ({ rows: await runThroughSession(session, sql, params) }),
  };
}
