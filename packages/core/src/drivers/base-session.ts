import type { DialectName } from '../contract/adapter.js';
import type { Lease } from '../contract/lease.js';
import { QueryError, UnsupportedError } from '../errors.js';
import { onAbort, RunningStatement, settlesWithin } from './cancel.js';
import { type Connection, command } from './connection.js';
import { forwardOnly } from './cursor.js';
import { failureOf } from './failure.js';
import { GuardedSink, noRows } from './guarded-sink.js';
import type { DriverLimits } from './limits.js';
import type { Cursor, CursorOptions, RowSink, Session, SessionOptions, Statement } from './session.js';
import { type RunSql, Transaction, type TransactionSql } from './transaction.js';

/** A statement that ends within this time is not worth a second connection to cancel it. */
const drainMs = 50;

const settled = Promise.resolve();

/** What all databases share: one statement at a time, logging, errors, cancelling, and the lease's release. */
export abstract class BaseSession implements Session {
  readonly dialect: DialectName;
  protected readonly connection: Connection;
  readonly #lease: Lease;
  readonly #signal: AbortSignal | undefined;
  #cleanups: (() => Promise<void> | void)[] | undefined;
  #running: RunningStatement | undefined;
  #transaction: Transaction | undefined;
  #foundTransaction = false;
  #hasCursor = false;
  #dirty = false;
  #released = false;
  #closed: Promise<void> | undefined;

  constructor(lease: Lease, connection: Connection, dialect: DialectName, options: SessionOptions) {
    this.#lease = lease;
    this.connection = connection;
    this.dialect = dialect;
    this.#signal = options.signal;
  }

  get database(): string | object | undefined {
    return this.connection.database;
  }

  get limits(): DriverLimits | undefined {
    return this.connection.limits;
  }

  get stockParsers(): boolean {
    return this.connection.stockParsers;
  }

  get parsesByField(): boolean {
    return this.connection.parsesByField === true;
  }

  get shared(): boolean {
    return this.connection.shared && !this.inCallersTransaction;
  }

  get pinned(): boolean {
    return this.connection.pinned || this.#foundTransaction;
  }

  async findTransaction(): Promise<void> {
    if (this.connection.inTransaction === undefined) this.#foundTransaction = await this.showsTransaction();
  }

  read(statement: Statement, sink: RowSink): Promise<number> {
    return this.execute(statement, sink, statement);
  }

  tryRead(statement: Statement, sink: RowSink): Promise<boolean> {
    return this.#run(statement, sink, statement, undefined).then(
      () => true,
      () => {
        this.#signal?.throwIfAborted();
        return false;
      },
    );
  }

  abstract snapshot(): Promise<void>;

  async cursor(statement: Statement, options: CursorOptions): Promise<Cursor> {
    this.assertOpen(statement);
    if (options.scroll) this.assertPinned('A cursor');
    else this.assertPinned('A stream', ', or pass snapshot: false to read it page by page');
    if (options.scroll && this.dialect !== 'postgres') throw forwardOnly();
    if (this.#hasCursor) throw new UnsupportedError('A session opens one cursor at most.');
    this.#hasCursor = true;
    return this.openCursor(statement, options);
  }

  close(): Promise<void> {
    if (!this.#closed) {
      if (this.#running) this.#closed = this.#abandon(this.#running);
      else this.#closed = this.#cleanups ? this.#cleanUp() : (this.release() ?? settled);
    }
    return this.#closed;
  }

  protected abstract openCursor(statement: Statement, options: CursorOptions): Promise<Cursor>;

  /** A savepoint outlives its statement only inside a transaction, and harms neither one nor a pool. */
  protected showsTransaction(): Promise<boolean> {
    return this.tidyQuietly('savepoint pluckmap_probe')
      .then(() => this.tidyQuietly('release savepoint pluckmap_probe'))
      .then(
        () => true,
        () => false,
      );
  }

  /** Cancelling the running statement would undo work that is not ours. */
  protected get cancelHarmsCaller(): boolean {
    return false;
  }

  protected get aborted(): boolean {
    return this.#signal?.aborted === true;
  }

  /** The caller passed a transaction, which outlasts the call. */
  protected get inGivenTransaction(): boolean {
    return this.#lease.inTransaction || this.#foundTransaction;
  }

  get inCallersTransaction(): boolean {
    if (this.inGivenTransaction) return true;
    return this.connection.inTransaction === true && !Transaction.of(this.connection.client);
  }

  protected assertOpen({ sql }: Statement): void {
    this.#signal?.throwIfAborted();
    if (this.#closed) throw closedError(sql);
    this.#transaction?.assertIntact();
  }

  protected assertPinned(what: string, otherwise = ''): void {
    if (this.pinned) return;
    throw new UnsupportedError(
      `${what} needs one connection for all of its statements, which this driver cannot reserve. Run it inside a transaction${otherwise}.`,
    );
  }

  /** Runs `statement`. An error names `subject`, the user's statement on whose behalf it ran. */
  protected execute(statement: Statement, sink: RowSink, subject: Statement): Promise<number> {
    return this.#run(statement, sink, subject, this.#lease.log);
  }

  /** Runs a statement whatever the signal says, and while the session closes. */
  protected tidy(sql: string, sink: RowSink = noRows): Promise<number> {
    return this.#run(command(sql), sink, undefined, this.#lease.log);
  }

  /** As `tidy`, but the ORM's logger is not told. */
  protected tidyQuietly(sql: string): Promise<number> {
    return this.#run(command(sql), noRows, undefined, undefined);
  }

  /** Cleanups run last first. If one fails, the connection is released as broken. */
  protected onClose(cleanup: () => Promise<void> | void): void {
    this.#cleanups ??= [];
    this.#cleanups.push(cleanup);
  }

  /** Begins a transaction that `close` ends, unless the caller has one. Resolves to whether it is core's own. */
  protected async transact(sql: TransactionSql): Promise<boolean> {
    const first = command(sql.begin.join('; '));
    this.assertOpen(first);
    this.assertPinned('A snapshot');
    if (!this.#transaction) {
      if (this.inCallersTransaction) return false;
      const run: RunSql = (text) => this.tidy(text);
      const transaction = Transaction.join(this.connection, sql, run);
      this.#transaction = transaction;
      this.onClose(() => transaction.leave(this.connection, run));
    }
    return this.#transaction.begun.catch((error: unknown) => {
      throw failureOf(error, first);
    });
  }

  /** Gives the connection back. The call's own outcome matters more than a pool that will not take it. */
  protected release(): Promise<void> | undefined {
    if (this.#released) return undefined;
    this.#released = true;
    const broken = this.#dirty || this.connection.broken;
    const first = releaseQuietly(this.connection, broken);
    return first ? first.then(() => releaseQuietly(this.#lease, broken)) : releaseQuietly(this.#lease, broken);
  }

  protected send(statement: Statement, sink: GuardedSink): Promise<void> | undefined {
    return this.connection.run(statement, sink);
  }

  /** The running statement's rows are no longer wanted. */
  protected onAbandon(): void {}

  /** With no `subject`, the statement runs even after an abort or a close. */
  async #run(statement: Statement, rows: RowSink, subject: Statement | undefined, log: Lease['log']): Promise<number> {
    for (let earlier = this.#running; earlier; earlier = this.#running) {
      if (subject) this.assertOpen(subject);
      await earlier.over();
      if (this.#running === earlier) this.#running = undefined;
    }
    if (subject) this.assertOpen(subject);
    const signal = subject && this.#signal;
    const sink = new GuardedSink(rows);
    const logged = log?.(statement.sql, statement.params);
    try {
      const ended = this.send(statement, sink);
      if (ended) {
        const running = new RunningStatement(ended, sink);
        this.#running = running;
        await (signal ? this.#untilAborted(running, ended, signal) : ended);
        if (this.#running === running) this.#running = undefined;
      }
    } catch (error) {
      logged?.(error);
      sink.fail(failureOf(error, subject ?? statement));
      return sink.result();
    }
    logged?.();
    signal?.throwIfAborted();
    return sink.result();
  }

  /** Settles as `ended` does. After an abort it waits for the cancelling, or rejects at once where there can be none. */
  #untilAborted(running: RunningStatement, ended: Promise<void>, signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const abort = (): void => {
        running.sink.fail(signal.reason);
        if (!this.#cancel(running)) reject(signal.reason);
      };
      const stopListening = onAbort(signal, abort);
      void running.over().then(() => {
        stopListening();
        ended.then(resolve, reject);
      });
      if (signal.aborted) abort();
    });
  }

  /** Whether the statement will end soon. If that would harm the caller, it is cancelled only once they roll back. */
  #cancel(running: RunningStatement): boolean {
    const { interrupter } = this.connection;
    if (!interrupter) return false;
    running.cancel(interrupter, () => !this.cancelHarmsCaller || interrupter.precedesRollback?.() === true);
    return !this.cancelHarmsCaller;
  }

  async #abandon(running: RunningStatement): Promise<void> {
    running.sink.fail(this.aborted ? this.#signal?.reason : closedError(''));
    this.onAbandon();
    if (!(await settlesWithin(running.over(), drainMs)) && !this.#cancel(running)) {
      // The connection goes back when the statement ends, and the caller need not wait for that.
      void running.over().then(() => this.#cleanUp());
      return;
    }
    await running.over();
    await this.#cleanUp();
  }

  async #cleanUp(): Promise<void> {
    for (let cleanup = this.#cleanups?.pop(); cleanup; cleanup = this.#cleanups?.pop()) {
      try {
        await cleanup();
      } catch {
        this.#dirty = true;
      }
    }
    await this.release();
  }
}

/** Releases a connection or a lease, and ignores a failure. */
export function releaseQuietly(held: Pick<Connection, 'release'>, broken: boolean): Promise<void> | undefined {
  try {
    const released = held.release(broken);
    return released ? Promise.resolve(released).then(undefined, () => {}) : undefined;
  } catch {
    return undefined;
  }
}

export function closedError(sql: string): QueryError {
  return new QueryError('The read was closed, and its connection released.', { sql });
}
