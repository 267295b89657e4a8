import { BaseSession, closedError } from '../base-session.js';
import { command } from '../connection.js';
import { forwardCursor } from '../cursor.js';
import { reasonOf } from '../failure.js';
import { GuardedSink, noRows } from '../guarded-sink.js';
import type { Cursor, CursorOptions, RawRow, ResultColumn, RowSink, Statement } from '../session.js';
import type { TransactionSql } from '../transaction.js';
import { Mysql2Connection } from './mysql2-connection.js';
import { RowQueue } from './row-queue.js';
import { signedLimit, withOwnLimit } from './select-limit.js';

const transactionInProgress = 1568;
const setIsolation = 'set transaction isolation level repeatable read';

const snapshot: TransactionSql = {
  // Not `read only`, which would refuse a locking query.
  begin: [setIsolation, 'start transaction with consistent snapshot'],
  // Spelled out, because `completion_type` can change what a bare COMMIT does.
  end: 'commit and no chain no release',
  // MySQL has no variable that tells, but refuses this inside a transaction.
  async isOpen(run) {
    try {
      await run(setIsolation);
      return false;
    } catch (error) {
      if ((reasonOf(error) as { readonly errno?: unknown }).errno === transactionInProgress) return true;
      throw error;
    }
  },
};

/** How long a stream's reader may stall. By default the server gives up after a minute. */
const writeTimeoutSeconds = 86_400;

/** MySQL has no cursor outside stored programs, and a connection does nothing else while it sends a result. */
export class MysqlSession extends BaseSession {
  #queue: RowQueue | undefined;

  override read(statement: Statement, sink: RowSink): Promise<number> {
    this.#queue?.unthrottle();
    return super.read(statement, sink);
  }

  async snapshot(): Promise<void> {
    this.#queue?.unthrottle();
    await this.transact(snapshot);
  }

  /** `mysql2` adds the limit itself, out of tracers' sight. */
  protected override send(statement: Statement, sink: GuardedSink): Promise<void> | undefined {
    const { connection } = this;
    return connection.run(
      connection instanceof Mysql2Connection ? statement : withOwnLimit(statement, signedLimit),
      sink,
    );
  }

  protected override onAbandon(): void {
    this.#queue?.unthrottle();
  }

  protected async openCursor(statement: Statement, { interleaved }: CursorOptions): Promise<Cursor> {
    // One statement is a snapshot by itself.
    if (interleaved) await this.snapshot();
    const { connection } = this;
    if (!(connection instanceof Mysql2Connection)) return this.#readWhole(statement);

    const streamed = !interleaved && !this.inCallersTransaction && !connection.contended;
    if (streamed) await this.#allowStalls();
    this.assertOpen(statement);
    const queue = new RowQueue(connection, statement, streamed);
    this.#queue = queue;
    this.onClose(() => queue.close(closedError(statement.sql)));
    const ended = this.execute(statement, queue.sink, statement);
    ended.then(
      () => queue.end(),
      (error: unknown) => queue.end({ error }),
    );
    if (!streamed) await ended;
    return forwardCursor((count, sink) => {
      this.assertOpen(statement);
      return queue.fetch(count, sink);
    });
  }

  async #allowStalls(): Promise<void> {
    let seconds = 0;
    const current = command('select @@session.net_write_timeout');
    await this.read(current, ([column]) => (row) => {
      seconds = Number(column?.integerReader()(row));
    });
    if (!(seconds < writeTimeoutSeconds)) return;
    const raise = command(`set session net_write_timeout = ${writeTimeoutSeconds}`);
    this.assertOpen(raise);
    this.onClose(async () => {
      await this.tidy(`set session net_write_timeout = ${seconds}`);
    });
    await this.read(raise, noRows);
  }

  /** A general driver gives a result only whole, so here memory grows with the root rows. */
  async #readWhole(statement: Statement): Promise<Cursor> {
    let columns: readonly ResultColumn[] = [];
    const rows: RawRow[] = [];
    await this.read(statement, (described) => {
      columns = described;
      return (row) => void rows.push(row);
    });
    let position = 0;
    return forwardCursor(async (count, sink) => {
      this.assertOpen(statement);
      const batch = rows.slice(position, position + count);
      position += batch.length;
      const guarded = new GuardedSink(sink);
      if (batch.length > 0) guarded.deliverAll(columns, batch);
      return guarded.result();
    });
  }
}
