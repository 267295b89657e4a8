import { command, enclose, uniqueName } from '../channel.js';
import { noRows } from '../delivery.js';
import { assertCount, LeasedSession } from '../leased-session.js';
import type { Cursor, CursorOptions, RowSink, Statement } from '../session.js';
import { PgChannel } from './pg-channel.js';

const begin = 'begin isolation level repeatable read';

/** A read-only transaction refuses these. A false match, in a string say, only leaves the transaction writable. */
const lockingClause = /\bfor\s+(?:update|share|no\s+key\s+update|key\s+share)\b/i;

/** The largest count that FETCH and MOVE take. */
const maxCount = 2 ** 31 - 1;

/** Nothing here outlives a transaction, so it all works through a pooler in transaction mode. */
export class PostgresSession extends LeasedSession {
  snapshot(): Promise<void> {
    return this.#transact(begin);
  }

  /** A cancelled statement aborts its transaction. */
  protected override get cancelHarmsCaller(): boolean {
    return this.inCallersTransaction;
  }

  protected async openCursor(statement: Statement, { scroll }: CursorOptions): Promise<Cursor> {
    await this.#transact(lockingClause.test(statement.sql) ? begin : `${begin} read only`);
    const name = uniqueName();
    this.assertOpen(statement);
    if (this.inCallersTransaction) this.onClose(() => this.#closeCursor(name));
    const declare = enclose(`declare ${name} ${scroll ? 'scroll' : 'no scroll'} cursor for `, statement, '');
    await this.execute(declare, noRows, statement);

    const step = async (verb: string, count: number, sink: RowSink): Promise<number> => {
      assertCount(count);
      // To PostgreSQL, a count of zero means the current row again.
      if (count === 0) return 0;
      const rows = Math.abs(count) > maxCount ? 'all' : Math.abs(count);
      const sql = `${verb} ${count < 0 ? 'backward' : 'forward'} ${rows} from ${name}`;
      return this.execute(command(sql), sink, statement);
    };
    return {
      fetch: (count, sink) => step('fetch', count, sink),
      async move(count) {
        await step('move', count, noRows);
      },
    };
  }

  #transact(sql: string): Promise<void> {
    if (this.channel instanceof PgChannel) this.channel.stopPreparing();
    // After a failure, COMMIT rolls back. Otherwise it keeps what other users of a shared connection have written.
    return this.transact([sql], 'commit');
  }

  /** The caller may have rolled the cursor back, and closing one that is gone would abort their transaction. */
  async #closeCursor(name: string): Promise<void> {
    // In an aborted transaction this fails, and the cursor goes with the caller's rollback.
    const open = await this.tidy(`select 1 from pg_catalog.pg_cursors where name = '${name}'`).catch(() => 0);
    if (open > 0) await this.tidy(`close ${name}`);
  }
}
