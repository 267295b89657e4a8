import type { Delivery } from './delivery.js';
import type { Statement } from './session.js';

/** One driver's way to run a statement. A session runs one statement at a time on it. */
export interface Channel {
  /** The same object for every session on this connection. */
  readonly connection: object;
  /** Every statement runs on the same connection. */
  readonly pinned: boolean;
  readonly stockParsers: boolean;
  /** The driver knows of an open transaction, which the ORM may not. */
  readonly inTransaction: boolean;
  readonly broken: boolean;
  /** Absent where the driver gives no way to stop a statement. */
  readonly interrupter: Interrupter | undefined;
  /** Fails with the driver's own error. A synchronous driver returns nothing. */
  run(statement: Statement, delivery: Delivery): Promise<void> | undefined;
  /** The session is done with the connection. */
  detach(broken: boolean): void;
}

/** Stops the statement that a channel is running. */
export interface Interrupter {
  /** The server has been sent this statement, and no other that has yet to end. */
  isAlone(): boolean;
  /** Asks the server to stop it. By the time this resolves, the request can no longer reach another statement. */
  interrupt(): Promise<void>;
  /** Closes the connection, which fails the statement. */
  destroy(): void;
}

/** A statement with no bound values. */
export function command(sql: string): Statement {
  return { sql, texts: [sql], params: [] };
}

/** `statement` as a part of a larger one. */
export function enclose(before: string, statement: Statement, after: string): Statement {
  const texts = [...statement.texts];
  texts[0] = before + texts[0];
  texts[texts.length - 1] += after;
  return { ...statement, sql: before + statement.sql + after, texts };
}

let namePrefix: string | undefined;
let namesMade = 0;

/** A name for a cursor, table or prepared statement that no other process or copy of this library will choose. */
export function uniqueName(): string {
  namePrefix ??= `pluckmap_${Math.random().toString(36).slice(2, 10)}`;
  return `${namePrefix}_${++namesMade}`;
}
