import type { DialectName } from '../contract/adapter.js';
import type { FieldClass } from './field-class.js';
import type { DriverLimits } from './limits.js';

/** SQL whose text is final. `texts` has one more member than `params`: a placeholder stands between neighbours. */
export interface Statement {
  /** `texts` joined by the database's placeholders. */
  readonly sql: string;
  readonly texts: readonly string[];
  readonly params: readonly unknown[];
  /** The indexes of the `params` that are the server's own text. */
  readonly verbatim?: readonly number[] | undefined;
  /** It is not worth preparing on the server. */
  readonly isRare?: boolean;
}

/** A row in the driver's own form. It is valid only until the consumer returns, and only readers look inside. */
export type RawRow = unknown;

/** Reads one column of a row, `null` for SQL's `NULL`. Each call makes a new value: results never share an object. */
export type Reader = (row: RawRow) => unknown;

/** A value as the server sends it: its text, or its bytes. On SQLite, the stored value, a large integer as a bigint. */
export type Cell = string | Uint8Array | number | bigint;

/** Where a column's bytes are in a `WireRow`, and what is known of them. */
export interface WireColumn {
  readonly index: number;
  /**
   * What the bytes are, by the field's real type. `text` is meant to be UTF-8. An `integer` or `decimal` has no leading
   * zeros. On PostgreSQL a `decimal` or `float` may also be `NaN` or an infinity.
   */
  readonly form: 'integer' | 'decimal' | 'float' | 'text' | 'boolean' | 'other';
  /**
   * What `driverReader` is proven to make of the bytes: the same UTF-8 text, the number that they spell, `t` and `f`
   * as a boolean, what `JSON.parse` makes, or a `Date`. It is `undefined` where a parser or an option may intervene, and
   * for an integer that may be rounded.
   */
  readonly stock: 'number' | 'string' | 'boolean' | 'json' | 'timestamp' | undefined;
  /** For a timestamp: the `TimeText` flags of the driver's parser. */
  readonly timeText: number;
}

export interface ResultColumn {
  readonly name: string;
  /** Present where the driver describes MySQL's fields. */
  readonly fieldClass?: FieldClass | undefined;
  /** Present only when the rows are `WireRow`s. */
  readonly wire?: WireColumn | undefined;
  /** Reads the value that the ORM would get from the driver, with the application's parsers and options. */
  driverReader(): Reader;
  /**
   * Reads the server's text, past any parser; of a binary column on MySQL, its bytes. SQLite and general drivers give
   * their own value instead, an integer as a bigint only past 2^53.
   */
  textReader(): Reader;
  /** As `textReader`, but a whole number of at most 15 digits is a `number`. */
  integerReader(): Reader;
  /** What `driverReader` would give for a cell of this column's type; `undefined` where the driver cannot say. */
  parser(): ((cell: Cell) => unknown) | undefined;
  /**
   * Whether the readers of `other`, a column of an earlier result, would read this one rightly. A column that has this
   * method is kept after its read, so it must not lead to any row.
   */
  readsAs?(other: ResultColumn): boolean;
  /** This column, read as if it had the name and type of one from another result. See `Session.parsesByField`. */
  parsedAs?(other: ResultColumn): ResultColumn;
}

/**
 * Called once per read, before its first row, and maybe not at all when there is none. It returns the consumer of the
 * rows. If either throws, the read rejects with that same error, and the connection stays usable.
 */
export type RowSink = (columns: readonly ResultColumn[]) => (row: RawRow) => void;

export interface Cursor {
  /** Reads up to `count` further rows, backward when negative, and resolves to how many there were. */
  fetch(count: number, sink: RowSink): Promise<number>;
  move(count: number): Promise<void>;
}

export interface CursorOptions {
  /** It may go backward. PostgreSQL only. */
  readonly scroll: boolean;
  /**
   * The session reads other statements between two fetches, all in the cursor's snapshot. On SQLite those reads reject
   * once anything has been written (see `snapshot`), while a cursor that is not interleaved outlives any write.
   */
  readonly interleaved: boolean;
}

export interface SessionOptions {
  readonly prepare: boolean;
  /** Keep to the drivers' public interfaces. */
  readonly plain: boolean;
  /** No sink uses the connection or needs a column's present name, so rows can be handed over while it is busy. */
  readonly pureSinks: boolean;
  /** Aborting cancels the running statement in the server; it and all later reads reject with the signal's reason. */
  readonly signal: AbortSignal | undefined;
}

/** One call's use of one connection. A failure of the database or the connection rejects with a `QueryError`. */
export interface Session {
  /** The server that answered: MariaDB where the ORM says only MySQL. */
  readonly dialect: DialectName;
  /** Equal for all sessions on one database; `undefined` where there is no telling. */
  readonly database?: string | object | undefined;
  readonly limits?: DriverLimits | undefined;
  /** Integers, text, decimals and booleans reach the ORM as the driver gives them by default. */
  readonly stockParsers: boolean;
  /** The application's parser sees more of a field than its type. */
  readonly parsesByField?: boolean;
  /** A transaction is open that core did not begin. On a shared connection it may be another request's. */
  readonly inCallersTransaction: boolean;
  /** The application may use the connection at any time, so only a plan of one statement is sure of its snapshot. */
  readonly shared: boolean;
  /** Every statement runs on the same connection, as a snapshot and a cursor need. */
  readonly pinned: boolean;
  /** Asks whether statements run in a transaction that the ORM did not tell of. If so, the session is `pinned`. */
  findTransaction(): Promise<void>;
  /** Resolves to the number of rows. */
  read(statement: Statement, sink: RowSink): Promise<number>;
  /**
   * A read that the call can do without, such as of the catalog. It is not logged, and resolves to false if the
   * database refuses it, with no harm to an open transaction.
   */
  tryRead(statement: Statement, sink: RowSink): Promise<boolean>;
  /**
   * Makes all later reads see one snapshot. Inside the caller's transaction, that transaction's isolation holds.
   * SQLite's connection is shared with the application, so no transaction is begun there: a read that would see a
   * later state of the database than the first one did rejects with an `UnsupportedError`.
   */
  snapshot(): Promise<void>;
  /** Reads a statement in bounded memory. A session opens one cursor at most, and `close` closes it. */
  cursor(statement: Statement, options: CursorOptions): Promise<Cursor>;
  /** Ends all that the session began, and releases the connection, clean or as broken. Repeatable; never rejects. */
  close(): Promise<void>;
}
