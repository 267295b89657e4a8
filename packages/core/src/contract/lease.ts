/**
 * Core's use of one of the application's connections, for one call. Every statement of that call runs on it.
 *
 * @example
 * const lease: Lease = { driver: 'pg', client, inTransaction: false, release: (broken) => client.release(broken) };
 */
export type Lease = PgLease | Mysql2Lease | BetterSqlite3Lease | GeneralLease;

interface LeaseTerms {
  /** The caller has a transaction open on this connection, so core neither begins nor ends one. */
  readonly inTransaction: boolean;
  /**
   * The application holds this connection too, and may send statements between core's. Core then never leaves it inside
   * a transaction of its own, and asks the server whether the application has one open.
   */
  readonly shared?: boolean | undefined;
  /** Called exactly once. A `broken` connection must not be used again; one that the caller owns is left to the caller. */
  release(broken: boolean): void | Promise<void>;
  /** Tells the ORM's logger of a statement. What it returns is called when the statement ends. */
  readonly log?: ((sql: string, params: readonly unknown[]) => ((error?: unknown) => void) | undefined) | undefined;
}

/**
 * What an adapter knows of the client that it passes to `leaseClient`.
 *
 * @example
 * const options: LeaseOptions = { shared: false, release: (broken) => client.release(broken) };
 */
export interface LeaseOptions {
  /** The ORM has a transaction open on it. Core also asks the driver. */
  readonly inTransaction?: boolean | undefined;
  /** The application may use it too, which is assumed. Pass false for a connection that the adapter took from a pool. */
  readonly shared?: boolean | undefined;
  /** Called exactly once, when the call is done with the client. */
  readonly release?: LeaseTerms['release'] | undefined;
  readonly log?: LeaseTerms['log'];
  /** The parsers that the ORM passes to `pg`, or to Neon's client, with its own queries. */
  readonly types?: PgLease['types'];
  /** The PostgreSQL types, by OID, that the ORM reads as text on postgres.js and PGlite. */
  readonly textTypes?: readonly number[] | undefined;
  /** The ORM makes a `Buffer` of each blob that sql.js or libSQL gives. */
  readonly blobsAsBuffers?: boolean | undefined;
  /** The pool or instance that a transaction's client came from, and whose settings it does not show. */
  readonly origin?: object | undefined;
  /** The caller's token for Neon over HTTP: text, or a function that gives it. */
  readonly authToken?: unknown;
  /** The options that the ORM passes to `mysql2` with its own queries. */
  readonly options?: Mysql2QueryOptions | undefined;
}

/** What `leaseClient` makes. It is no member of `Lease`, since programs tell that union's members apart by elimination. */
export interface ClientLease extends LeaseTerms, Omit<LeaseOptions, keyof LeaseTerms> {
  readonly driver: 'client';
  readonly client: object;
}

/**
 * A connection of `pg`, which core runs statements on itself.
 *
 * @example
 * const client = await pool.connect();
 * const lease: PgLease = { driver: 'pg', client, inTransaction: false, release: (broken) => client.release(broken) };
 */
export interface PgLease extends LeaseTerms {
  readonly driver: 'pg';
  /** A connected `pg.Client` or `pg.PoolClient`. */
  readonly client: object;
  /** The parsers that the ORM passes with its own queries, where it overrides the client's. */
  readonly types?: { getTypeParser(oid: number, format?: 'text'): (text: string) => unknown } | undefined;
}

/**
 * A connection of `mysql2`, which core runs statements on itself.
 *
 * @example
 * const lease: Mysql2Lease = { driver: 'mysql2', connection, inTransaction: true, release() {} };
 */
export interface Mysql2Lease extends LeaseTerms {
  readonly driver: 'mysql2';
  /** A `mysql2` connection of the callback API; for the promise API, its `connection` property. */
  readonly connection: object;
  /** Options that the ORM passes with its own queries, over those of the connection. */
  readonly options?: Mysql2QueryOptions | undefined;
}

/**
 * What an ORM passes to `mysql2` with each query, so that core's values equal the ORM's.
 *
 * @example
 * const options: Mysql2QueryOptions = { typeCast: datesAsText, castTypes: ['DATE', 'DATETIME'] };
 */
export interface Mysql2QueryOptions {
  /** Keep one function for all leases. It is called as `mysql2` calls it. */
  readonly typeCast?: ((field: never, next: () => unknown) => unknown) | undefined;
  /** The only field types, such as 'DATETIME', for which `typeCast` does more than call `next`. */
  readonly castTypes?: readonly string[] | undefined;
  /** The field types for which `typeCast` returns `field.string()`, so that it need not be called. */
  readonly textTypes?: readonly string[] | undefined;
}

/**
 * A `better-sqlite3` database, which core runs statements on itself.
 *
 * @example
 * const { inTransaction } = database;
 * const lease: BetterSqlite3Lease = { driver: 'better-sqlite3', database, inTransaction, release() {} };
 */
export interface BetterSqlite3Lease extends LeaseTerms {
  readonly driver: 'better-sqlite3';
  readonly database: object;
}

/**
 * Any other driver, through the ORM's own way of running a statement.
 *
 * @example
 * const query = async (sql: string, params: readonly unknown[]) => ({ rows: await orm.execute(sql, params) });
 * const lease: GeneralLease = { driver: 'general', pinned: false, inTransaction: false, query, release() {} };
 */
export interface GeneralLease extends LeaseTerms {
  readonly driver: 'general';
  /** Every statement runs on the same connection, so core may begin a transaction. Otherwise streams are refused. */
  readonly pinned: boolean;
  /** Any object that all leases on one server share, so that MySQL is asked only once whether it is MariaDB. */
  readonly server?: object | undefined;
  /** The driver is known to give integers, text, decimals and booleans as the database's usual driver does. */
  readonly stockParsers?: boolean | undefined;
  /**
   * `sql` has the database's own placeholders: `$1` on PostgreSQL, `?` elsewhere. The `params` at the indexes in
   * `verbatim` are the server's own text, which a driver that encodes by the server's type must leave as it is.
   */
  query(sql: string, params: readonly unknown[], verbatim?: readonly number[]): Promise<GeneralResult>;
}

/**
 * What a `GeneralLease` gives for one statement.
 *
 * @example
 * const result: GeneralResult = { rows: [[1, 'Salt']], columns: [{ name: 'id', parse: Number }, { name: 'title' }] };
 */
export interface GeneralResult {
  /** Arrays, or objects whose keys are in the order of the select list. */
  readonly rows: readonly (readonly unknown[] | Readonly<Record<string, unknown>>)[];
  /**
   * `parse` turns the server's text into the driver's value for that column's type. PostgreSQL and MySQL need it
   * to read the ORM's own types out of JSON that the database built.
   */
  readonly columns?: readonly { readonly name: string; readonly parse?: (text: string) => unknown }[] | undefined;
}
