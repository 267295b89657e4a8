import type { DialectName } from '../contract/adapter.js';
import type { Cell } from '../drivers/session.js';
import type { ColumnType, DeclaredType, Storage } from '../ir/column-type.js';
import type { Fragment, Key, KeyToken, OrderTerm } from '../ir/fragment.js';
import type { Lexicon } from '../ir/sql-text.js';

/** All that differs between databases. No other file asks which one it is talking to. */
export interface Dialect {
  readonly name: DialectName;
  readonly lexicon: Lexicon;
  /** The database runs in this process, so a statement costs no round trip and a JavaScript value is the dear part. */
  readonly embedded: boolean;
  readonly maxColumns: number;
  readonly maxParams: number;
  /** Nulls come before other values in ascending order. */
  readonly nullsFirst: boolean;
  /** A derived table can see the columns of an enclosing query. */
  readonly correlatesDerivedTables: boolean;
  /** An array can be bound as one value. */
  readonly bindsArrays: boolean;
  readonly scrollsCursors: boolean;
  readonly explain: string;
  readonly keys: KeySyntax;
  readonly json: JsonSyntax;

  quote(name: string): string;
  placeholder(position: number): string;
  orderTerm(term: OrderTerm): Fragment;
  /** The `limit` that lets an `offset` stand with no bound on the rows. */
  readonly noLimit: string;
  /** Replaces `[not] in (` and its list, where the list is empty or too long for a placeholder each. */
  unusualList(values: readonly unknown[], negated: boolean): Fragment | undefined;
  /** Makes a statement keep its order when it becomes a derived table. */
  keepOrder(statement: Fragment): Fragment;
  /** Selects a value in a form that the declared type can read whatever the driver's settings. */
  declared(value: Fragment, type: DeclaredType): Fragment;
  asFloat(value: Fragment): Fragment;
  extreme(fn: 'min' | 'max', value: Fragment, storage: Storage): Fragment;
  /** JSON text that holds the exact value of an order term, for a page token. */
  sortKey(value: Fragment, storage: Storage | undefined): Fragment;
  /** Both sides of a comparison with what `sortKey` gave. `undefined` when it could not have given that. */
  compareSortKey(
    value: Fragment,
    key: unknown,
    storage: Storage | undefined,
  ): readonly [Fragment, Fragment] | undefined;
}

export interface KeyColumn {
  readonly storage: Storage;
  /** A `select` of the parent's column that gives no row: it lends keys that column's type and collation. */
  readonly sample: () => Fragment;
  readonly tokenOf: (key: Key) => KeyToken;
}

export interface TypedValue {
  readonly sql: Fragment;
  readonly storage: Storage;
}

/** How the keys of parent rows travel to the statement of their children. The database decides what is equal. */
export interface KeySyntax {
  /** Past this many bytes, keys are split over several statements. */
  readonly maxBytes: number;
  /** Selects a key so that equal tokens mean equal stored values. */
  token(value: Fragment, storage: Storage): Fragment;
  /** Selects an integer key that may be past 2^53, where a driver could round it. */
  wide?(value: Fragment): Fragment;
  equal(child: TypedValue, parent: TypedValue): Fragment;
  /** The keys as a table, each with its position. */
  table(columns: readonly KeyColumn[], alias: string): KeyTable;
  /** One column of the keys, as the inside of `in (…)`. */
  list(column: KeyColumn): Fragment;
  /** A condition for one integer key, where that is faster than a table. */
  among?(child: Fragment): Fragment;
}

export interface KeyTable {
  readonly source: Fragment;
  readonly values: readonly Fragment[];
  readonly position: Fragment;
  readonly firstPosition: number;
}

/**
 * How the database builds JSON. It is joined as text, since JSON functions limit their arguments, sort keys and lose
 * track of nested values. Every fragment here is JSON text and never `NULL`.
 */
export interface JsonSyntax {
  /** What a statement that builds JSON needs before it, and after its `select`. */
  readonly prefix: string;
  readonly hint: string;
  /** A value, exactly. */
  cell(value: Fragment, type: ColumnType): Fragment;
  /** The reverse of `cell`, for a parsed value that is not null. */
  readCell(json: unknown): Cell;
  /** A column that tells the driver how it would parse a value, given a `select` of that value with no rows. */
  probe(sample: () => Fragment): Fragment;
  literal(text: string): Fragment;
  control(character: string): Fragment;
  concat(pieces: readonly Fragment[]): Fragment;
  /** An aggregate: the array of `element` over the rows. */
  list(element: Fragment, orderBy: Fragment): Fragment;
  /** What makes `list` sort as a statement would: an explicit place for nulls, or rows numbered beforehand. */
  readonly listNeeds?: 'nullsPlaced' | 'rowNumbers';
  /** A value as `JSON.stringify` writes it. `otherwise` stands in for a value that the database cannot be sure of. */
  integer(value: Fragment, otherwise: () => Fragment): Fragment;
  string(value: Fragment, type: ColumnType, otherwise: () => Fragment): Fragment;
  boolean(value: Fragment, type: ColumnType, otherwise: () => Fragment): Fragment;
  /** Mends the ways in which the database escapes text differently from `JSON.stringify`. */
  normalise(text: string): string;
}

/** Stands where the server dropped a value that was too large. JSON text never holds a raw control character. */
export const cutMark = '\u0003';
