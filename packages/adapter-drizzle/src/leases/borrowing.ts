import type { Lease } from '@pluckmap/core/adapter';
import type { Database, Session } from '../internals/index.js';

/** A request for a session's connection. */
export interface Borrowing {
  readonly session: Session;
  /** The one that was given to `pluckMap`. */
  readonly database: Database;
  /** The caller passed a transaction. A query does not say whether it was built on one, so the driver is asked too. */
  readonly isTransaction: boolean;
  readonly log: Lease['log'];
}

/** The `release` of a connection that stays the caller's. */
export function keep(): void {}

/** The PostgreSQL types that Drizzle reads as text: dates, timestamps, intervals, their arrays, and `numeric[]`. */
export const textOids: readonly number[] = [1082, 1182, 1114, 1115, 1184, 1185, 1186, 1187, 1231];

export function asText(text: string): string {
  return text;
}

/** Gives a row inside a transaction of PostgreSQL's: the two clocks agree only in a transaction's first statement. */
export const transactionProbe = 'select 1 where transaction_timestamp() <> statement_timestamp()';
