import { UnsupportedError } from '../errors.js';
import type { Connection } from './connection.js';
import { unwatched, watchStatements } from './shared-client.js';

/** Runs a statement of core's own, and resolves to its number of rows. */
export type RunSql = (sql: string) => Promise<number>;

/** How one database begins and ends a snapshot. */
export interface TransactionSql {
  readonly begin: readonly string[];
  readonly end: string;
  /** Asks the server whether a transaction is open, without disturbing one. */
  isOpen(run: RunSql): Promise<boolean>;
}

const transactions = new WeakMap<object, Transaction>();

/**
 * A transaction that core began. Sessions that overlap on one connection share it, and the last one ends it. Where the
 * application shares the connection, it ends before the application's next statement, which must never land inside it.
 */
export class Transaction {
  /** Resolves to false if the application turned out to have a transaction open, so that none was begun. */
  readonly begun: Promise<boolean>;
  readonly #client: object;
  readonly #sql: TransactionSql;
  readonly #stopWatching: (() => void) | undefined;
  #sessions = 0;
  /** A statement that begins it may have been sent. */
  #sent = false;
  #interrupted = false;

  static of(client: object): Transaction | undefined {
    return transactions.get(client);
  }

  /** The connection's transaction, which is begun if there is none. Call `leave` once for each call of this. */
  static join(connection: Connection, sql: TransactionSql, run: RunSql): Transaction {
    const listed = transactions.get(connection.client);
    const transaction = listed && listed.#sessions > 0 ? listed : new Transaction(connection, sql, run);
    transactions.set(connection.client, transaction);
    transaction.#sessions++;
    return transaction;
  }

  private constructor(connection: Connection, sql: TransactionSql, run: RunSql) {
    const { client, sendingMethods } = connection;
    this.#client = client;
    this.#sql = sql;
    const isExposed = connection.shared && !connection.begin;
    if (isExposed && sendingMethods)
      this.#stopWatching = watchStatements(client, sendingMethods, () => this.#giveWay());
    this.begun = this.#begin(connection, run, isExposed);
  }

  /** Throws if the snapshot is gone. */
  assertIntact(): void {
    if (this.#interrupted) throw sharedConnection('the application used it meanwhile');
  }

  /** Rejects if the connection's state is not known. */
  async leave(connection: Connection, run: RunSql): Promise<void> {
    // It may have failed inside a transaction that nobody told us of, which is not ours to commit.
    const [outcome] = await Promise.allSettled([this.begun]);
    if (--this.#sessions > 0) return;
    try {
      if (this.#interrupted || !this.#sent) return;
      if (outcome.status === 'rejected') throw outcome.reason;
      await (connection.end ? connection.end() : run(this.#sql.end));
    } finally {
      // It stays listed until it has ended, so that a session which comes meanwhile does not take it for a caller's.
      this.#unlist();
    }
  }

  async #begin(connection: Connection, run: RunSql, isExposed: boolean): Promise<boolean> {
    // The driver's own word is not enough here: the application's `begin` may still be in its queue.
    if (isExposed && (await this.#sql.isOpen(run))) {
      this.#unlist();
      this.#interrupted = false;
      return false;
    }
    if (isExposed && !this.#stopWatching) throw sharedConnection('the application shares it');
    if (connection.begin) {
      await connection.begin(this.#sql.begin);
      this.#sent = true;
      return true;
    }
    for (const statement of this.#sql.begin) {
      this.assertIntact();
      this.#sent = true;
      await run(statement);
    }
    return true;
  }

  #giveWay(): void {
    this.#interrupted = true;
    this.#unlist();
    const client = this.#client as { query(sql: string, callback: () => void): unknown };
    if (this.#sent) unwatched(client.query).call(client, this.#sql.end, () => {});
  }

  #unlist(): void {
    this.#stopWatching?.();
    if (transactions.get(this.#client) === this) transactions.delete(this.#client);
  }
}

function sharedConnection(reason: string): UnsupportedError {
  return new UnsupportedError(
    `This read needs a transaction of its own, and cannot hold one on its connection: ${reason}. Use a pool, or read inside a transaction.`,
  );
}
