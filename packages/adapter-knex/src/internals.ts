/** Everything that the adapter knows of Knex beyond its public API. */

import { UnsupportedError } from '@pluckmap/core';
import type { DialectName } from '@pluckmap/core/adapter';
import type { Knex } from 'knex';

export interface Client {
  readonly dialect: string;
  readonly driverName: string;
  readonly config: Knex.Config;
  readonly connectionSettings?: { readonly database?: string; readonly uri?: string };
  /** Set on the client of a transaction. */
  readonly transacting?: boolean;
  readonly logger: { debug(message: unknown): void };
  emit(event: string, ...details: unknown[]): unknown;
  raw(sql: string, bindings: readonly unknown[]): Raw;
  queryBuilder(): Builder;
  queryCompiler(builder: Builder, bindings?: unknown[]): Compiler;
  wrapIdentifier(name: string, queryContext?: unknown): string;
  acquireConnection(): Promise<Connection>;
  releaseConnection(connection: Connection): Promise<void>;
  query(connection: Connection, statement: object): Promise<unknown>;
  processResponse(result: unknown, runner: unknown): unknown;
  _query(connection: Connection, statement: Announcement): Promise<unknown>;
  _formatBindings?(values: readonly unknown[]): unknown[];
}

/** The driver's own connection, with Knex's marks on it. */
export interface Connection {
  readonly __knexUid?: string;
  readonly __knexTxId?: string;
  __knex__disposed?: unknown;
}

/** What builders and `knex.raw` have in common. */
export interface Runnable {
  readonly client: Client;
  readonly _debug?: boolean;
  readonly _timeout?: number;
  readonly _connection?: Connection;
  queryContext(): unknown;
  emit(event: string, ...details: unknown[]): unknown;
}

export interface Raw extends Runnable {
  readonly isRawInstance: true;
  /** These three belong to `knex.ref`. */
  readonly ref?: unknown;
  readonly _schema?: string | null;
  readonly _alias?: string | null;
}

export interface Builder extends Runnable {
  readonly _method: string;
  readonly _single: Singles;
  readonly _statements: readonly Clause[];
  table(table: string | Raw): Builder;
}

export interface Singles {
  readonly table?: unknown;
  readonly schema?: string | undefined;
  readonly only?: boolean;
  readonly as?: string | undefined;
  readonly limit?: number | undefined;
  readonly offset?: unknown;
}

export type Clause = Columns | Join | Order | With | Union | { readonly grouping: 'where' | 'group' | 'having' };

export interface Columns {
  readonly grouping: 'columns';
  /** Set for an aggregate, a window function, a JSON function and `pluck`. */
  readonly type?: string;
  readonly value?: unknown;
  readonly distinct?: boolean;
  readonly distinctOn?: boolean;
}

export interface Join {
  readonly grouping: 'join';
  readonly joinType: string;
  readonly table: unknown;
  readonly schema?: string | undefined;
  readonly clauses: readonly { readonly type: string; readonly bool?: string; readonly value?: unknown }[];
}

export interface Order {
  readonly grouping: 'order';
  readonly type: 'orderByBasic' | 'orderByRaw';
  readonly value: unknown;
}

export interface With {
  readonly grouping: 'with';
  readonly alias: string;
  readonly value: unknown;
  readonly recursive?: boolean;
}

export interface Union {
  readonly grouping: 'union';
  readonly value: unknown;
}

export interface Groups {
  columns?: readonly Columns[] | undefined;
  group?: readonly unknown[] | undefined;
  having?: readonly unknown[] | undefined;
  hintComments?: readonly unknown[] | undefined;
  join?: readonly Join[] | undefined;
  order?: readonly Order[] | undefined;
  with?: readonly With[] | undefined;
  union?: readonly Union[] | undefined;
}

/** Each method returns a clause with its keyword, or nothing, and adds the clause's values to `bindings`. */
export interface Compiler {
  readonly bindings: unknown[];
  readonly formatter: { wrap(value: unknown): string | number };
  readonly tableName: string;
  _tableName: string | undefined;
  grouped: Groups;
  single: Singles;
  undefinedBindingsInfo: unknown[];
  toSQL(method?: string): { readonly sql: string };
  select(): string;
  with(): string;
  withWrapped(clause: With): string;
  columns(): string;
  distinctOn(value: unknown): string;
  comments(): string;
  _hintComments(): string;
  join(): string;
  where(): string | undefined;
  group(): string;
  having(): string;
  order(): string;
  lock(): string | undefined;
  waitMode(): string | undefined;
}

/** A statement as Knex's events and its drivers take it. */
export interface Announcement {
  readonly __knexUid: string | undefined;
  readonly __knexTxId: string | undefined;
  readonly __knexQueryUid: string;
  readonly method: 'raw';
  readonly sql: string;
  readonly bindings: readonly unknown[];
  readonly options: object;
  readonly queryContext: unknown;
}

const compilerMethods = [
  ...['select', 'with', 'withWrapped', 'columns', 'distinctOn', 'comments', '_hintComments'],
  ...['join', 'where', 'group', 'having', 'order', 'lock', 'waitMode'],
] as readonly (keyof Compiler)[];

const checkedClients = new WeakSet<object>();

/** The client of a Knex instance, a transaction or a query. */
export function clientOf(owner: unknown): Client | undefined {
  const client = (owner as { client?: Client } | null | undefined)?.client;
  if (typeof client?.queryCompiler !== 'function') return undefined;
  if (!checkedClients.has(client.constructor)) {
    checkInternals(client);
    checkedClients.add(client.constructor);
  }
  return client;
}

function checkInternals(client: Client): void {
  const builder = client.queryBuilder();
  const compiler = isBuilder(builder) ? client.queryCompiler(builder) : undefined;
  const known = compiler?.grouped && compiler.single && Array.isArray(compiler.bindings);
  if (known && compilerMethods.every((name) => typeof compiler[name] === 'function')) return;
  throw new UnsupportedError(
    'This version of Knex builds its queries in a way that PluckMap does not know. Use Knex 3.',
  );
}

export function isBuilder(value: unknown): value is Builder {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, '_statements') && '_single' in value;
}

export function isRaw(value: unknown): value is Raw {
  return typeof value === 'object' && value !== null && 'isRawInstance' in value && value.isRawInstance === true;
}

export function clausesOf<Name extends Clause['grouping']>(
  builder: Builder,
  grouping: Name,
): Extract<Clause, { grouping: Name }>[] {
  return builder._statements.filter((clause): clause is Extract<Clause, { grouping: Name }> => {
    return clause.grouping === grouping;
  });
}

/** The builder of a subquery, which Knex also takes as a callback. */
export function builderOf(client: Client, value: unknown): Builder | undefined {
  if (typeof value !== 'function') return isBuilder(value) ? value : undefined;
  const builder = client.queryBuilder();
  value.call(builder, builder);
  return builder;
}

export function dialectOf(client: Client): DialectName {
  const name = String(client.dialect);
  if (/^(postgres|pg)/.test(name)) return 'postgres';
  if (/^(mysql|mariadb)/.test(name)) return client.driverName === 'mariadb' ? 'mariadb' : 'mysql';
  if (/sqlite|libsql/.test(name)) return 'sqlite';
  throw new UnsupportedError(`PluckMap runs on PostgreSQL, MySQL, MariaDB and SQLite, and this Knex is for ${name}.`);
}

/** The schemas in which a table needs no qualifier, as far as Knex's configuration tells. */
export function defaultSchemasOf(client: Client): readonly string[] {
  const dialect = dialectOf(client);
  if (dialect === 'postgres') return [client.config.searchPath ?? 'public'].flat();
  if (dialect === 'sqlite') return ['main'];
  const { database, uri } = client.connectionSettings ?? {};
  return [database ?? (uri === undefined ? '' : decodeURIComponent(new URL(uri).pathname.slice(1)))];
}

/** On `better-sqlite3`, Knex binds a `Date` as milliseconds and a boolean as a number. */
export function encodeValue(client: Client, value: unknown): unknown {
  return client._formatBindings ? client._formatBindings([value])[0] : value;
}

/** The pool destroys a connection with this mark, and does not lend it again. */
export function markBroken(connection: Connection): void {
  connection.__knex__disposed ??= 'PluckMap could not leave the connection in a clean state';
}

/**
 * A query built on a transaction holds only the transaction's client, which shows that the transaction has ended in
 * one way: it refuses a statement before it reads the bindings. This statement ends there, so it is never sent.
 */
export function isTransactionOpen(client: Client, connection: Connection): boolean {
  let open = false;
  const probe = {
    sql: '',
    get bindings(): never {
      open = true;
      throw probe;
    },
  };
  client.query(connection, probe).catch(() => {});
  return open;
}

/** The `debug` package, which Knex logs through, reads this variable when it loads. */
const mayDebug = Boolean(globalThis.process?.env?.DEBUG);

const announcers = new WeakMap<Client, Client>();

/** Takes a statement through the client's `query` event and `DEBUG=knex:query`, without running it. */
export function announce(client: Client, connection: Connection, statement: Announcement): void {
  if (!mayDebug) {
    client.emit('query', { ...statement });
    return;
  }
  let announcer = announcers.get(client);
  if (announcer === undefined) {
    announcer = Object.assign(Object.create(client) as Client, {
      query: Object.getPrototypeOf(client).query,
      emit: client.emit.bind(client),
      positionBindings: (sql: string) => sql,
      _query: () => Promise.resolve(),
    });
    announcers.set(client, announcer);
  }
  void announcer.query(connection, { ...statement });
}
