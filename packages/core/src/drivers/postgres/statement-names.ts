import { uniqueName } from '../connection.js';
import type { PgProtocol } from './pg.js';

/** Each holds a plan in the server's memory for as long as the connection lives. */
const maxStatements = 200;

/** Behind a pooler, each loss costs a round trip and strands statements on a server connection. */
const maxLosses = 3;

/** The names of one connection's prepared statements, least recently used first. */
export class StatementNames {
  readonly #names = new Map<string, string>();
  readonly #connection: PgProtocol | undefined;
  #losses = 0;

  constructor(connection: PgProtocol | undefined) {
    this.#connection = typeof connection?.close === 'function' && connection.parsedStatements ? connection : undefined;
  }

  nameOf(sql: string): string | undefined {
    if (this.#losses >= maxLosses) return undefined;
    let name = this.#names.get(sql);
    if (name === undefined && this.#names.size >= maxStatements) {
      // A driver that cannot close a statement keeps the ones that it has.
      if (!this.#connection) return undefined;
      this.#forget(this.#names.keys().next().value as string);
    }
    name ??= uniqueName();
    this.#names.delete(sql);
    this.#names.set(sql, name);
    return name;
  }

  /** Whether `error` says that the statement must be prepared anew, in which case it has not begun to run. */
  recover(sql: string, error: unknown, isRepeat: boolean): boolean {
    const { code, routine } = Object(error) as Record<string, unknown>;
    const tableChanged = code === '0A000' && routine === 'RevalidateCachedQuery';
    const lost = code === '26000' && routine === 'FetchPreparedStatement';
    if (tableChanged) this.#forget(sql);
    // PgBouncer keeps a statement by its text, so under a new name it is as stale as before.
    if (tableChanged && isRepeat) this.#losses = maxLosses;
    if (lost && !isRepeat) {
      // What took one took all: DISCARD ALL, or a pooler that has moved on to another server connection.
      this.#losses++;
      for (const known of this.#names.keys()) this.#forget(known);
    }
    return tableChanged || (lost && !isRepeat);
  }

  /** A statement must follow at once: only then is Close answered, and till then a pooler holds its connection. */
  #forget(sql: string): void {
    const name = this.#names.get(sql);
    this.#names.delete(sql);
    if (name === undefined || !this.#connection) return;
    this.#connection.close({ type: 'S', name });
    delete this.#connection.parsedStatements[name];
  }
}
