import type { DialectName } from '../contract/adapter.js';
import type { Lease } from '../contract/lease.js';
import { InvalidInputError, QueryError, UnsupportedError } from '../errors.js';
import { cancelStatement, onAbort, settlesWithin } from './cancel.js';
import { type Channel, command } from './channel.js';
import { Delivery, noRows } from './delivery.js';
import { failureOf } from './failure.js';
import type { Cursor, CursorOptions, RowSink, Session, SessionOptions, Statement } from './session.js';

interface Running {
  readonly ended: Promise<void>;
  readonly delivery: Delivery;
  /** Resolves, and never rejects, once the connection is free for another statement. */
  over: Promise<void>;
  cancelled: Promise<void> | undefined;
}

/** A transaction that sessions began. Those that overlap on one connection share it, and the last one ends it. */
interface Transaction {
  readonly begun: Promise<void>;
  sessions: number;
}

const transactions = new WeakMap<object, Transaction>();

/** A statement that ends within this time is not worth a second connection to cancel it. */
const drainMs = 50;

function ignore(): void {}

/** What all databases share: one statement at a time, logging, errors, cancelling, and the lease's release. */
export abstract class LeasedSession<Driver extends Channel = Channel> implements Session {
  readonly dialect: DialectName;
  protected readonly channel: Driver;
  readonly #lease: Lease;
  readonly #signal: AbortSignal | undefined;
  readonly #cleanups: (() => Promise<void> | void)[] = [];
  #running: Running | undefined;
  #transaction: Transaction | undefined;
  #hasCursor = false;
  #dirty = false;
  #released = false;
  #closed: Promise<void> | undefined;

  constructor(lease: Lease, channel: Driver, dialect: DialectName, options: SessionOptions) {
    this.#lease = lease;
    this.channel = channel;
    this.dialect = dialect;
    this.#signal = options.signal;
  }

  get stockParsers(): boolean {
    return this.channel.stockParsers;
  }

  read(statement: Statement, sink: RowSink): Promise<number> {
    return this.execute(statement, sink, statement);
  }

  abstract snapshot(): Promise<void>;

  async cursor(statement: Statement, options: CursorOptions): Promise<Cursor> {
    this.assertOpen(statement);
    this.assertPinned('A stream');
    if (options.scroll && this.dialect !== 'postgres') throw forwardOnly();
    if (this.#hasCursor) throw new UnsupportedError('A session opens one cursor at most.');
    this.#hasCursor = true;
    return this.openCursor(statement, options);
  }

  close(): Promise<void> {
    this.#closed ??= this.#close();
    return this.#closed;
  }

  protected abstract openCursor(statement: Statement, options: CursorOptions): Promise<Cursor>;

  /** Cancelling a statement would undo work that is not ours. */
  protected get cancelHarmsCaller(): boolean {
    return false;
  }

  protected get inCallersTransaction(): boolean {
    if (this.#lease.inTransaction) return true;
    return this.channel.inTransaction && !transactions.has(this.channel.connection);
  }

  protected assertOpen({ sql }: Statement): void {
    this.#signal?.throwIfAborted();
    if (this.#closed) throw closedError(sql);
  }

  protected assertPinned(what: string): void {
    if (this.channel.pinned) return;
    throw new UnsupportedError(
      `${what} needs one connection for all of its statements, which this driver does not lend. Run it inside a transaction.`,
    );
  }

  /** Runs `statement`. An error names `subject`, the user's statement on whose behalf it ran. */
  protected async execute(statement: Statement, sink: RowSink, subject: Statement): Promise<number> {
    while (this.#running) {
      this.assertOpen(subject);
      await this.#running.over;
    }
    this.assertOpen(subject);
    return await this.#run(statement, sink, subject, this.#signal);
  }

  /** Runs a statement whatever the signal says, and while the session closes. */
  protected async tidy(sql: string, sink: RowSink = noRows): Promise<number> {
    while (this.#running) await this.#running.over;
    const statement = command(sql);
    return this.#run(statement, sink, statement, undefined);
  }

  /** Cleanups run last first. If one fails, the connection is released as broken. */
  protected onClose(cleanup: () => Promise<void> | void): void {
    this.#cleanups.push(cleanup);
  }

  /** Begins a transaction that `close` ends, unless there is one already. */
  protected async transact(begin: readonly string[], end: string): Promise<void> {
    this.assertOpen(command(begin.join('; ')));
    this.assertPinned('A snapshot');
    if (this.#transaction) return this.#transaction.begun;
    if (this.inCallersTransaction) return;
    const { connection } = this.channel;
    const listed = transactions.get(connection);
    const transaction = listed?.sessions ? listed : { begun: this.#begin(begin), sessions: 0 };
    transactions.set(connection, transaction);
    transaction.sessions++;
    this.#transaction = transaction;
    this.onClose(async () => {
      const begun = await transaction.begun.then(
        () => true,
        () => false,
      );
      if (--transaction.sessions > 0) return;
      try {
        // It may have failed inside a transaction that nobody told us of, which is not ours to commit.
        if (begun) await this.tidy(end);
        else this.#dirty = true;
      } finally {
        // It stays listed until it has ended, so that a session which comes meanwhile does not take it for a caller's.
        if (transactions.get(connection) === transaction) transactions.delete(connection);
      }
    });
    return transaction.begun;
  }

  /** Gives the connection back. */
  protected async release(): Promise<void> {
    if (this.#released) return;
    this.#released = true;
    const broken = this.#dirty || this.channel.broken;
    this.channel.detach(broken);
    try {
      const released = this.#lease.release(broken);
      if (released) await released;
    } catch {
      // The call's own outcome matters more than a pool that will not take its connection back.
    }
  }

  async #begin(statements: readonly string[]): Promise<void> {
    for (const sql of statements) await this.tidy(sql);
  }

  async #run(statement: Statement, sink: RowSink, subject: Statement, signal?: AbortSignal): Promise<number> {
    const delivery = new Delivery(sink);
    const logged = this.#lease.log?.(statement.sql, statement.params);
    try {
      const ended = this.channel.run(statement, delivery);
      if (ended) await this.#follow(ended, delivery, signal);
    } catch (error) {
      logged?.(error);
      delivery.fail(failureOf(error, subject));
      return delivery.result();
    }
    logged?.();
    signal?.throwIfAborted();
    return delivery.result();
  }

  /** Settles as `ended` does, but only once no request to cancel it is under way. */
  #follow(ended: Promise<void>, delivery: Delivery, signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      const running: Running = { ended, delivery, over: ended, cancelled: undefined };
      const abort = (): void => {
        delivery.fail(signal?.reason);
        if (!this.#cancel(running)) reject(signal?.reason);
      };
      const stopListening = signal && onAbort(signal, abort);
      const finish = (settle: () => void): Promise<void> | undefined => {
        stopListening?.();
        const free = (): undefined => {
          this.#running = undefined;
          settle();
        };
        return running.cancelled ? running.cancelled.then(free) : free();
      };
      running.over = ended.then(
        () => finish(resolve),
        (error: unknown) => finish(() => reject(error)),
      );
      this.#running = running;
      if (signal?.aborted) abort();
    });
  }

  /** Whether the driver can cancel at all. */
  #cancel(running: Running): boolean {
    const { interrupter } = this.channel;
    if (interrupter) running.cancelled ??= cancelStatement(interrupter, running.ended);
    return interrupter !== undefined;
  }

  async #close(): Promise<void> {
    const running = this.#running;
    if (!running) return this.#cleanUp();
    running.delivery.fail(this.#signal?.aborted ? this.#signal.reason : closedError(''));
    this.abandon();
    if (!(await settlesWithin(running.over, drainMs)) && !this.cancelHarmsCaller && !this.#cancel(running)) {
      // Nothing can stop the statement. The connection goes back when it ends, and the caller need not wait for that.
      void running.over.then(() => this.#cleanUp());
      return;
    }
    await running.over;
    await this.#cleanUp();
  }

  /** The running statement's rows are no longer wanted. */
  protected abandon(): void {}

  async #cleanUp(): Promise<void> {
    for (let cleanup = this.#cleanups.pop(); cleanup; cleanup = this.#cleanups.pop()) {
      try {
        await cleanup();
      } catch {
        this.#dirty = true;
      }
    }
    await this.release();
  }
}

export function closedError(sql: string): QueryError {
  return new QueryError('The read was closed, and its connection released.', { sql });
}

function forwardOnly(): UnsupportedError {
  return new UnsupportedError('Only PostgreSQL has cursors that move backward. Use batches() to read forward.');
}

export function assertCount(count: number): void {
  if (Number.isInteger(count) || Math.abs(count) === Number.POSITIVE_INFINITY) return;
  throw new InvalidInputError(`A cursor moves by a whole number of rows, not by ${String(count)}.`);
}

/** Makes a cursor of a function that reads the next rows. Fetches that overlap take their turns. */
export function forwardCursor(read: (count: number, sink: RowSink) => Promise<number>): Cursor {
  let last: Promise<unknown> = Promise.resolve();
  const fetch = async (count: number, sink: RowSink): Promise<number> => {
    assertCount(count);
    if (count < 0) throw forwardOnly();
    if (count === 0) return 0;
    const fetched = last.then(() => read(count, sink));
    last = fetched.catch(ignore);
    return fetched;
  };
  return { fetch, move: (count) => fetch(count, noRows).then(ignore) };
}
