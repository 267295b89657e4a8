import { uniqueName } from '../channel.js';
import type { PgConnection } from './pg.js';

/** Each holds a plan in the server's memory for as long as the connection lives. */
const maxStatements = 200;

/** The names of one connection's prepared statements, least recently used first. */
export class StatementNames {
  readonly #names = new Map<string, string>();
  readonly #connection: PgConnection | undefined;

  constructor(connection: PgConnection | undefined) {
    this.#connection = typeof connection?.close === 'function' && connection.parsedStatements ? connection : undefined;
  }

  nameOf(sql: string): string | undefined {
    let name = this.#names.get(sql);
    if (name === undefined && this.#names.size >= maxStatements) {
      // A driver that cannot close a statement keeps the ones that it has.
      if (!this.#connection) return undefined;
      this.forget(this.#names.keys().next().value as string);
    }
    name ??= uniqueName();
    this.#names.delete(sql);
    this.#names.set(sql, name);
    return name;
  }

  /** The server answers the Close message along with the next statement, so it costs no round trip. */
  forget(sql: string): void {
    const name = this.#names.get(sql);
    this.#names.delete(sql);
    if (name === undefined || !this.#connection) return;
    this.#connection.close({ type: 'S', name });
    delete this.#connection.parsedStatements[name];
  }
}

/** A table changed under the prepared statement, or `DISCARD ALL` removed it. Either way it has not begun to run. */
export function isStalePlan(error: unknown): boolean {
  const { code, routine } = Object(error) as Record<string, unknown>;
  return (
    (code === '0A000' && routine === 'RevalidateCachedQuery') ||
    (code === '26000' && routine === 'FetchPreparedStatement')
  );
}
