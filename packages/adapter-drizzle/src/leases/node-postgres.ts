import type { PgLease } from '@pluckmap/core/adapter';
import { pgTypesOf, type Session } from '../internals/index.js';
import { type Borrowing, keep, transactionProbe } from './borrowing.js';

interface Client {
  readonly getTransactionStatus?: unknown;
  query(sql: string): Promise<{ readonly rows: readonly unknown[] }>;
}

interface Pool {
  readonly totalCount: number;
  connect(): Promise<{ release(broken: boolean): void }>;
}

const typesByClass = new WeakMap<object, PgLease['types']>();

export async function leaseNodePostgres({ session, isTransaction, log }: Borrowing): Promise<PgLease> {
  const types = typesOf(session);
  const source = session.client as Pool | Client;
  if ('totalCount' in source) {
    const client = await source.connect();
    return { driver: 'pg', client, types, log, inTransaction: false, release: (broken) => client.release(broken) };
  }
  // Core reads the client's status itself, but older versions of pg keep none.
  const inTransaction =
    isTransaction || (!source.getTransactionStatus && (await source.query(transactionProbe)).rows.length > 0);
  return { driver: 'pg', client: source, types, log, inTransaction, release: keep };
}

function typesOf(session: Session): PgLease['types'] {
  const types = typesByClass.get(session.constructor) ?? (pgTypesOf(session) as PgLease['types']);
  typesByClass.set(session.constructor, types);
  return types;
}
