import { failureOf } from '../failure.js';
import { GuardedSink } from '../guarded-sink.js';
import type { ResultColumn, RowSink, Statement } from '../session.js';
import { createWireRow, type WireRow } from '../wire-row.js';
import type { Mysql2Connection } from './mysql2-connection.js';
import { Spool } from './spool.js';

/** The socket is not read while this many bytes wait to be fetched. */
const highWater = 1024 * 1024;

/** How often a paused connection is checked for a statement that waits behind ours. */
const contentionCheckMs = 20;

/** Stands between a statement, which MySQL sends whole, and the fetches of a cursor. */
export class RowQueue {
  readonly #spool = new Spool();
  readonly #connection: Mysql2Connection;
  readonly #statement: Statement;
  #columns: readonly ResultColumn[] = [];
  #throttled: boolean;
  #timer: ReturnType<typeof setInterval> | undefined;
  #ended = false;
  #failure: { readonly error: unknown } | undefined;
  /** A fetch that waits for rows. */
  #wake: (() => void) | undefined;
  #rowsWanted = 0;

  /** A `throttled` queue holds the server back, and needs no file. */
  constructor(connection: Mysql2Connection, statement: Statement, throttled: boolean) {
    this.#connection = connection;
    this.#statement = statement;
    this.#throttled = throttled;
  }

  readonly sink: RowSink = (columns) => {
    this.#columns = columns;
    return (row) => this.#add(row as WireRow);
  };

  /** The statement has ended, whole or with `failure`. */
  end(failure?: { readonly error: unknown }): void {
    this.#ended = true;
    this.#failure ??= failure;
    clearInterval(this.#timer);
    this.#wake?.();
  }

  /** Lets the rest of the rows come at once, so that the connection is free for another statement. */
  unthrottle(): void {
    this.#throttled = false;
    clearInterval(this.#timer);
    this.#connection.resume();
  }

  async fetch(count: number, sink: RowSink): Promise<number> {
    const guarded = new GuardedSink(sink);
    let row: WireRow | undefined;
    for (;;) {
      this.#assertSound();
      if (!row && this.#spool.rowCount > 0) {
        row = createWireRow(this.#columns.length);
        guarded.open(this.#columns);
      }
      if (row) this.#deliver(row, count, guarded);
      if (guarded.failure || guarded.rowCount === count || this.#ended) break;
      await new Promise<void>((resolve) => {
        this.#rowsWanted = count - guarded.rowCount;
        this.#wake = resolve;
        this.#connection.resume();
      });
      this.#wake = undefined;
    }
    if (this.#spool.byteCount < highWater / 2) this.#connection.resume();
    return guarded.result();
  }

  close(error: unknown): void {
    this.end({ error });
    this.#spool.close();
  }

  #add(row: WireRow): void {
    if (this.#ended) return;
    const spool = this.#spool;
    try {
      spool.add(row);
    } catch (error) {
      throw failureOf(error, this.#statement);
    }
    const full = spool.byteCount >= highWater;
    if (this.#wake && (full || spool.rowCount >= this.#rowsWanted)) this.#wake();
    if (!full || !this.#throttled) return;
    this.#connection.pause();
    // Where the application shares the connection, it may be waiting for a statement of its own before it fetches again.
    this.#timer ??= setInterval(() => this.#connection.contended && this.unthrottle(), contentionCheckMs);
  }

  #assertSound(): void {
    if (this.#failure) throw this.#failure.error;
  }

  #deliver(row: WireRow, count: number, guarded: GuardedSink): void {
    const spool = this.#spool;
    try {
      while (spool.rowCount > 0 && guarded.rowCount < count && !guarded.failure) {
        spool.take(row);
        guarded.deliver(row);
      }
    } catch (error) {
      this.#failure ??= { error: failureOf(error, this.#statement) };
      throw this.#failure.error;
    }
  }
}
