import { BaseSession, closedError } from '../base-session.js';
import { command, enclose, uniqueName } from '../connection.js';
import { assertCount } from '../cursor.js';
import { noRows } from '../guarded-sink.js';
import type { Cursor, CursorOptions, RowSink, Statement } from '../session.js';
import { type RunSql, Transaction, type TransactionSql } from '../transaction.js';
import { PgConnection } from './pg-connection.js';

/** After a failure, COMMIT rolls back. */
const snapshot: TransactionSql = { begin: ['begin isolation level repeatable read'], end: 'commit', isOpen };
const readOnlySnapshot: TransactionSql = { ...snapshot, begin: [`${snapshot.begin[0]} read only`] };

/** A local setting outlives its statement only inside a transaction. */
async function isOpen(run: RunSql): Promise<boolean> {
  await run(`select set_config('pluckmap.probe', 'set', true)`);
  return (await run(`select 1 where current_setting('pluckmap.probe', true) = 'set'`)) > 0;
}

/** A read-only transaction refuses these. A false match, in a string say, only leaves the transaction writable. */
const lockingClause = /\bfor\s+(?:update|share|no\s+key\s+update|key\s+share)\b/i;

/** The largest count that FETCH and MOVE take. */
const maxCount = 2 ** 31 - 1;

/** Behind a pooler nothing here outlives a transaction, so it all works in transaction mode. */
export class PostgresSession extends BaseSession {
  async snapshot(): Promise<void> {
    await this.#transact(snapshot);
  }

  override async tryRead(statement: Statement, sink: RowSink): Promise<boolean> {
    const mayBeOpen = this.inCallersTransaction || (this.connection.inTransaction ?? this.connection.shared);
    const send = (sql: string): Promise<boolean> =>
      this.tidyQuietly(sql).then(
        () => true,
        () => false,
      );
    const saved = mayBeOpen && (await send('savepoint pluckmap_read'));
    let succeeded = false;
    try {
      succeeded = await super.tryRead(statement, sink);
      return succeeded;
    } finally {
      // After an abort, these would wait for the statement.
      if (saved && !this.aborted && !succeeded) await send('rollback to savepoint pluckmap_read');
      if (saved && !this.aborted) await send('release savepoint pluckmap_read');
    }
  }

  /** A cancelled statement aborts its transaction, and the commit that follows rolls back without a word. */
  protected override get cancelHarmsCaller(): boolean {
    const { shared, inTransaction, client } = this.connection;
    return this.inCallersTransaction || (shared && inTransaction === undefined && !Transaction.of(client));
  }

  protected async openCursor(statement: Statement, { scroll, interleaved }: CursorOptions): Promise<Cursor> {
    const locks = lockingClause.test(statement.sql);
    const held = !locks && (!interleaved || this.inCallersTransaction) && (await this.#needsHeldCursor(statement));
    const endsWithTransaction = !held && (await this.#transact(locks ? snapshot : readOnlySnapshot));
    const name = uniqueName();
    this.assertOpen(statement);
    if (!endsWithTransaction) this.onClose(() => this.#closeCursor(name));
    const kind = `${scroll ? 'scroll' : 'no scroll'} cursor${held ? ' with hold' : ''}`;
    await this.execute(enclose(`declare ${name} ${kind} for `, statement, ''), noRows, statement);
    // Another request's rollback takes the cursor with it, and a fetch would then abort that request's next transaction.
    const mayVanish = held && this.connection.inTransaction !== false;

    const step = async (verb: string, count: number, sink: RowSink): Promise<number> => {
      assertCount(count);
      // To PostgreSQL, a count of zero means the current row again.
      if (count === 0) return 0;
      if (mayVanish && (await this.execute(command(findCursor(name)), noRows, statement)) === 0) {
        throw closedError(statement.sql);
      }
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

  /** A cursor `with hold` needs no transaction: the server stores its rows. A pooler may not come back to that server. */
  async #needsHeldCursor(statement: Statement): Promise<boolean> {
    const { connection } = this;
    if (!connection.shared || this.inGivenTransaction) return false;
    const id = connection instanceof PgConnection ? connection.client.processID : undefined;
    if (typeof id !== 'number') return true;
    // A pooler makes up the process id that it tells its client.
    return (await this.execute(command(`select 1 where pg_backend_pid() = ${id}`), noRows, statement)) > 0;
  }

  #transact(sql: TransactionSql): Promise<boolean> {
    if (this.connection instanceof PgConnection) this.connection.stopPreparing();
    return this.transact(sql);
  }

  /** The caller may have rolled the cursor back, and closing one that is gone would abort their transaction. */
  async #closeCursor(name: string): Promise<void> {
    // In an aborted transaction this fails, and the cursor goes with the caller's rollback.
    const open = await this.tidy(findCursor(name)).catch(() => 0);
    if (open > 0) await this.tidy(`close ${name}`);
  }
}

function findCursor(name: string): string {
  return `select 1 from pg_catalog.pg_cursors where name = '${name}'`;
}
