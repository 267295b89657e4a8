import { QueryError, UnsupportedError } from '../../errors.js';
import { BaseSession } from '../base-session.js';
import { command, enclose, uniqueName } from '../connection.js';
import { forwardCursor } from '../cursor.js';
import { failureOf } from '../failure.js';
import { GuardedSink, noRows } from '../guarded-sink.js';
import type { Cursor, CursorOptions, ResultColumn, RowSink, Statement } from '../session.js';
import { BetterSqlite3Connection } from './better-sqlite3-connection.js';

/** Changes when this connection writes a row, or another commits. */
const stateQuery = command('select total_changes() as own, data_version as others from pragma_data_version');

/** How long a cursor's fetches may keep the event loop. */
const turnMs = 10;

/** Temporary tables of closed cursors that may still exist: dropping one failed, or may yet be rolled back. */
const leftovers = new WeakMap<object, Set<string>>();

/**
 * The application shares SQLite's one connection, so a session keeps nothing open on it between reads. A transaction
 * would take in the application's writes, and an iterator would refuse them.
 */
export class SqliteSession extends BaseSession {
  #guarded = false;
  /** The state of the database before the snapshot's first read. */
  #state: string | undefined;
  #turnStarted: number | undefined;

  /** The dialect already asks for one statement, where that is possible. */
  override get shared(): boolean {
    return false;
  }

  override read(statement: Statement, sink: RowSink): Promise<number> {
    return this.#guarded ? this.#guard(() => super.read(statement, sink)) : super.read(statement, sink);
  }

  async snapshot(): Promise<void> {
    this.assertOpen(stateQuery);
    this.assertPinned('A snapshot');
    this.#guarded = !this.inCallersTransaction;
  }

  /** A savepoint would begin a transaction here. Inside one this setting cannot be set, even to what it is. */
  protected override async showsTransaction(): Promise<boolean> {
    let level = Number.NaN;
    try {
      await this.tidy('pragma synchronous', ([column]) => (row) => {
        level = Number(column?.integerReader()(row));
      });
      if (Number.isInteger(level)) await this.tidy(`pragma synchronous = ${level}`);
      return false;
    } catch (error) {
      return /inside a transaction/.test(String(error));
    }
  }

  protected async openCursor(query: Statement, { interleaved }: CursorOptions): Promise<Cursor> {
    if (interleaved) await this.snapshot();
    const statement = withoutSemicolon(query);
    const open = (): Promise<Cursor> => this.#openCursor(statement);
    return this.#guarded ? this.#guard(open) : open();
  }

  async #guard<Result>(read: () => Promise<Result>): Promise<Result> {
    if (this.#state === undefined) {
      this.#state = await this.#readState();
      return read();
    }
    const result = await read();
    if ((await this.#readState()) === this.#state) return result;
    throw new UnsupportedError(
      "The database was written to between two statements that must read one snapshot, and SQLite cannot hold one on a connection that the application shares. Use strategy: 'single', or read inside a transaction.",
    );
  }

  async #readState(): Promise<string> {
    let state = '';
    const guarded = new GuardedSink((columns) => (row) => {
      state = columns.map((column) => column.textReader()(row)).join();
    });
    try {
      await this.connection.run(stateQuery, guarded);
    } catch (error) {
      throw failureOf(error, stateQuery);
    }
    return state;
  }

  async #openCursor(statement: Statement): Promise<Cursor> {
    const { connection } = this;
    if (!(connection instanceof BetterSqlite3Connection)) {
      const names = await this.#probeNames(statement);
      return names.length === 0 ? forwardCursor(async () => 0) : this.#copyToTable(statement, names);
    }
    const { names, readonly } = attempt(statement, () => connection.describe(statement.sql));
    if (!readonly || /^\s*(?:pragma|explain)\b/i.test(statement.sql)) return this.#iterate(connection, statement);
    try {
      const cursor = await this.#copyToTable(statement, names);
      // The database outlives the lease, and a pool of one would otherwise keep the application waiting.
      await this.release();
      return cursor;
    } catch (error) {
      if (!refusesTemporaryTables(error)) throw error;
      return this.#iterate(connection, statement);
    }
  }

  /** Some drivers name a result's columns only when it has a row. With no row at all, the list is empty. */
  async #probeNames(statement: Statement): Promise<readonly string[]> {
    let names: readonly string[] = [];
    const sink: RowSink = (columns) => {
      names = columns.map((column) => column.name);
      return () => {};
    };
    for (const limit of [0, 1]) {
      if (names.length > 0) break;
      await this.execute(enclose('select * from (\n', statement, `\n) limit ${limit}`), sink, statement);
    }
    return names;
  }

  async #copyToTable(statement: Statement, names: readonly string[]): Promise<Cursor> {
    const table = `temp.${uniqueName()}`;
    const aliases = names.map((_, index) => `c${index}`);
    // A unary plus takes away a column's affinity, which would convert the values as they are stored.
    const stored = aliases.map((alias) => `+${alias} as ${alias}`).join(', ');
    const create = enclose(
      `create table ${table} as with pluckmap_rows (${aliases.join(', ')}) as (\n`,
      statement,
      `\n) select ${stored} from pluckmap_rows`,
    );
    this.assertOpen(statement);
    this.onClose(() => this.#drop(table));
    await this.#executeOnCopy(create, noRows, statement);

    const texts = [`select * from ${table} where rowid > `, ' order by rowid limit ', ''];
    const sql = texts.join('?');
    let position = 0;
    return forwardCursor(async (count, sink) => {
      await this.#shareTime();
      const params = [position, Number.isSafeInteger(count) ? count : -1];
      const named: RowSink = (columns) => sink(columns.map((column, index) => renamed(column, names[index] ?? '')));
      const rowCount = await this.#executeOnCopy({ sql, texts, params }, named, statement);
      position += rowCount;
      return rowCount;
    });
  }

  /** `better-sqlite3` has run the statement by the time that `execute` returns its promise. */
  #executeOnCopy(statement: Statement, sink: RowSink, subject: Statement): Promise<number> {
    const { connection } = this;
    const execute = (): Promise<number> => this.execute(statement, sink, subject);
    return connection instanceof BetterSqlite3Connection ? connection.withSmallTemporaryCache(execute) : execute();
  }

  /** A synchronous driver never waits, so timers, sockets and an abort would otherwise get no turn until the end. */
  async #shareTime(): Promise<void> {
    const now = performance.now();
    this.#turnStarted ??= now;
    // A turn for the application is also a chance for it to write, which would fail a snapshot.
    if (this.#guarded || now - this.#turnStarted < turnMs) return;
    await new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
    this.#turnStarted = performance.now();
  }

  async #drop(table: string): Promise<void> {
    const { client } = this.connection;
    const tables = leftovers.get(client) ?? new Set();
    leftovers.set(client, tables.add(table));
    for (const leftover of tables) {
      try {
        await this.tidy(`drop table if exists ${leftover}`);
        if (!this.connection.inTransaction) tables.delete(leftover);
      } catch {
        // The connection is busy with someone's iterator. The next cursor to close tries again.
        return;
      }
    }
  }

  #iterate(connection: BetterSqlite3Connection, statement: Statement): Cursor {
    this.assertOpen(statement);
    const { columns, rows } = attempt(statement, () => connection.iterate(statement));
    this.onClose(() => void rows.return?.());
    let failure: { readonly error: unknown } | undefined;
    return forwardCursor(async (count, sink) => {
      await this.#shareTime();
      this.assertOpen(statement);
      const batch: unknown[] = [];
      try {
        while (!failure && batch.length < count) {
          const next = rows.next();
          if (next.done) break;
          batch.push(next.value);
        }
      } catch (error) {
        // From here on the iterator says that it is done, which must not pass for the end of the rows.
        failure = { error };
      }
      if (failure) throw failureOf(failure.error, statement);
      const guarded = new GuardedSink(sink);
      guarded.deliverAll(columns, batch);
      return guarded.result();
    });
  }
}

function attempt<Result>(statement: Statement, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw failureOf(error, statement);
  }
}

/** `pragma query_only`, no folder for temporary files, or an iterator that the application has open. */
function refusesTemporaryTables(error: unknown): boolean {
  if (!(error instanceof QueryError)) return false;
  const { code, message } = Object(error.cause) as Record<string, unknown>;
  return /^SQLITE_(?:READONLY|CANTOPEN|AUTH|IOERR_GETTEMPPATH)/.test(String(code)) || /is busy/.test(String(message));
}

function withoutSemicolon(statement: Statement): Statement {
  if (!statement.sql.trimEnd().endsWith(';')) return statement;
  const trim = (text: string): string => text.trimEnd().slice(0, -1);
  const { sql, texts, params } = statement;
  return { sql: trim(sql), texts: texts.with(-1, trim(texts.at(-1) ?? '')), params };
}

function renamed(column: ResultColumn, name: string): ResultColumn {
  return {
    name,
    driverReader: () => column.driverReader(),
    textReader: () => column.textReader(),
    integerReader: () => column.integerReader(),
    parser: () => column.parser(),
  };
}
