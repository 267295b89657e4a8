import type { DialectName } from '../contract/adapter.js';
import type { ClientLease } from '../contract/lease.js';
import type { GuardedSink } from './guarded-sink.js';
import type { DriverLimits } from './limits.js';
import type { SessionOptions, Statement } from './session.js';

/** All that core knows of one driver. `recognise.ts` lists them. */
export interface Driver {
  /** Whether this is one of the driver's clients, pools or transactions. */
  recognises(client: object): boolean;
  /** The `limits` of this client's connections. */
  limitsOf?(client: object): DriverLimits;
  /** The connection for one call. A pool is asked for one. */
  connect(lease: ClientLease, options: ConnectOptions): Connection | Promise<Connection>;
}

export function hasMethods(client: object, ...names: readonly string[]): boolean {
  return names.every((name) => typeof Reflect.get(client, name) === 'function');
}

export interface ConnectOptions extends SessionOptions {
  /** The database, as the ORM names it. */
  readonly dialect: DialectName;
}

/** One driver's connection, for the length of a lease. A session runs one statement at a time on it. */
export interface Connection {
  /** The driver's own object: the same for every session on this connection. */
  readonly client: object;
  /** Equal for all connections to one database; `undefined` where there is no telling. */
  readonly database?: string | object | undefined;
  /** The server that answered, where the driver knows better than the ORM. */
  readonly dialect?: DialectName | undefined;
  readonly limits?: DriverLimits | undefined;
  /** Every statement runs on the same connection. */
  readonly pinned: boolean;
  /** The application may send statements of its own between ours. */
  readonly shared: boolean;
  /** Whether a transaction is open, which the ORM may not know; `undefined` where the driver cannot say. */
  readonly inTransaction: boolean | undefined;
  /** Integers, text, decimals and booleans reach the ORM as the driver gives them by default. */
  readonly stockParsers: boolean;
  /** The application's parser sees more of a field than its type. */
  readonly parsesByField?: boolean;
  readonly broken: boolean;
  /** Absent where the driver gives no way to stop a statement. */
  readonly interrupter?: Interrupter | undefined;
  /** The client's methods through which the application sends a statement. See `watchStatements`. */
  readonly sendingMethods?: readonly string[] | undefined;
  /** Fails with the driver's own error. A synchronous driver returns nothing. */
  run(statement: Statement, sink: GuardedSink): Promise<void> | undefined;
  /** Begins a transaction in the driver's own way, which keeps others out of it. Otherwise `statements` are run. */
  begin?(statements: readonly string[]): Promise<void>;
  /** Ends what `begin` began. */
  end?(): Promise<void>;
  /** The session is done with the connection. One that came from a pool goes back. */
  release(broken: boolean): void | Promise<void>;
}

/** Stops the statement that a connection is running. */
export interface Interrupter {
  /** The server has been sent this statement, and no other that has yet to end. */
  isAlone(): boolean;
  /** The statement that waits behind it is a rollback. */
  precedesRollback?(): boolean;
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
