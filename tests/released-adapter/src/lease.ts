import { InvalidInputError } from '@pluckmap/core';
import type { GeneralLease, GeneralResult } from '@pluckmap/core/adapter';
import { CompiledQuery, Kysely } from 'kysely';
import type { Catalog } from './catalog.js';
import { borrow, type Loan } from './lending.js';
import { isSelect } from './queries.js';

/** Lends the connection of a Kysely instance, a transaction or a query. */
export async function lend(owner: unknown, catalog: Catalog): Promise<GeneralLease> {
  const runner = owner instanceof Kysely ? owner.selectNoFrom([]) : owner;
  if (!isSelect(runner)) throw new InvalidInputError('The option "connection" takes a Kysely instance or transaction.');
  const loan = await borrow(runner);
  const terms = { driver: 'general', pinned: true, server: catalog.db, inTransaction: loan.inTransaction } as const;
  if (!loan.inTransaction && catalog.dialect !== 'sqlite') {
    const release = async (broken: boolean): Promise<void> => {
      // Kysely cannot discard a connection. This resets a live one, and has the pool notice a dead one.
      if (broken) await run(loan, 'rollback', []).catch(() => {});
      await loan.release();
    };
    return { ...terms, query: (sql, params) => run(loan, sql, params), release };
  }

  // The application shares this connection and may use it while a stream is open, so each statement takes its turn.
  await loan.release();
  const query: GeneralLease['query'] = async (sql, params) => {
    const turn = await borrow(runner);
    return run(turn, sql, params).finally(turn.release);
  };
  return { ...terms, query, release() {} };
}

/** Kysely logs the statement, and no plugin renames its columns. */
function run({ connection }: Loan, sql: string, params: readonly unknown[]): Promise<GeneralResult> {
  return connection.executeQuery<Record<string, unknown>>(CompiledQuery.raw(sql, [...params]));
}
