import type { PgLease } from '@pluckmap/core/adapter';
import { pgTypesOf, type Session } from '../internals/index.js';
import { type Borrowing, keep } from './borrowing.js';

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
  return { driver: 'pg', client: source, types, log, inTransaction: isTransaction, shared: true, release: keep };
}

function typesOf(session: Session): PgLease['types'] {
  const types = typesByClass.get(session.constructor) ?? (pgTypesOf(session) as PgLease['types']);
  typesByClass.set(session.constructor, types);
  return types;
}
