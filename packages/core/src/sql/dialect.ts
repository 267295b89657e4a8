import type { DialectName } from '../contract/adapter.js';
import type { DeclaredType, Storage, ValueKind } from '../ir/column-type.js';
import type { Fragment, OrderTerm } from '../ir/fragment.js';
import type { Lexicon } from '../ir/sql-text.js';
import type { IndexSyntax } from './dialects/index-syntax.js';
import type { InputSyntax } from './dialects/input-syntax.js';
import type { JoinSyntax } from './dialects/join-syntax.js';
import type { JsonSyntax } from './dialects/json-syntax.js';
import type { KeySyntax } from './dialects/key-syntax.js';
import type { SortKeySyntax } from './dialects/sort-key-syntax.js';

/** All that differs between databases. No other file asks which one it is talking to. */
export interface Dialect {
  readonly name: DialectName;
  /** The name, and that of the driver's limits if it has any. Plans are kept by it. */
  readonly id: string;
  readonly lexicon: Lexicon;
  /** The database is a library, with no wire format: its driver makes a JavaScript value of each cell. */
  readonly embedded: boolean;
  /** Each statement costs a round trip. An embedded database is remote behind D1 or a libSQL server. */
  readonly remote: boolean;
  readonly maxColumns: number;
  readonly maxParams: number;
  readonly maxUnionTerms: number;
  /** Nulls come before other values in ascending order. */
  readonly nullsFirst: boolean;
  /** A derived table can see the columns of an enclosing query. */
  readonly correlatesDerivedTables: boolean;
  /** An array can be bound as one value. */
  readonly bindsArrays: boolean;
  readonly scrollsCursors: boolean;
  readonly explain: string;
  /** Of what `explain` gives, only the last column is meant for a reader. */
  readonly explainsInLastColumn?: boolean;
  readonly keys: KeySyntax;
  readonly indexes: IndexSyntax;
  readonly joins: JoinSyntax;
  readonly json: JsonSyntax;
  readonly input: InputSyntax;
  readonly sortKeys: SortKeySyntax;

  quote(name: string): string;
  placeholder(position: number): string;
  /** A placeholder has a number, so it can stand in several places. */
  readonly numbersPlaceholders?: boolean;
  orderTerm(term: OrderTerm): Fragment;
  /** The `limit` that lets an `offset` stand with no bound on the rows. */
  readonly noLimit: string;
  /** Starts a sum of counts, where it would otherwise have only 32 bits. */
  readonly wideZero?: string;
  /** Replaces `[not] in (` and its list, where the list is empty or too long for a placeholder each. */
  unusualList(values: readonly unknown[], negated: boolean): Fragment | undefined;
  /** Makes a statement keep its order when it becomes a derived table. */
  keepOrder(statement: Fragment): Fragment;
  /** The statement with the settings that its parts need, where settings could change its result. */
  withSettings?(statement: Fragment): Fragment;
  /** Makes a statement's sort read this many bytes of each value, where a setting may say fewer. */
  withSortLength?(opening: StatementOpening, bytes: number): StatementOpening;
  /** Selects a value in a form that the declared type can read whatever the driver's settings. */
  declared(value: Fragment, type: DeclaredType): Fragment;
  /** A column of one of these types needs no such form, since the server sends the same text for it. */
  readonly sentAsText: readonly ValueKind[];
  asFloat(value: Fragment): Fragment;
  extreme(fn: 'min' | 'max', value: Fragment, storage: Storage): Fragment;
}

/** What a statement needs before it, and after its `select`. */
export interface StatementOpening {
  readonly prefix: string;
  readonly hint: string;
}

/** Stands where the server dropped a value that was too large. JSON text never holds a raw control character. */
export const cutMark = '\u0003';
