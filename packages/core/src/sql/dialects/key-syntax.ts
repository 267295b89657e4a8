import type { Cell } from '../../drivers/session.js';
import type { Storage } from '../../ir/column-type.js';
import type { Fragment, Key, KeyToken } from '../../ir/fragment.js';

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
  /**
   * The token of a value that the driver read, where it gives values as they are stored. A plain integer key is then
   * selected as it is. `undefined` if the value may not be exact.
   */
  readonly cellToken?: ((cell: Cell) => KeyToken | undefined) | undefined;
  /** Selects an integer key, where the value itself will not do. */
  readonly integer?: ((value: Fragment) => Fragment) | undefined;
  /** Serves as `integer` on a driver that may round one past 2^53. */
  readonly integerAsText?: (value: Fragment) => Fragment;
  equal(child: TypedValue, parent: TypedValue): Fragment;
  /** The keys as a table, each with its position. */
  table(columns: readonly KeyColumn[], alias: string): KeyTable;
  /** One column of the keys, as the inside of `in (…)`. */
  list(column: KeyColumn): Fragment;
  /** A condition for one integer key, where that is faster than a table. */
  among?(child: Fragment): Fragment;
  /** Where a column of integers can hold any value: whether `among` serves for these keys. */
  readonly areIntegers?: ((keys: readonly Key[]) => boolean) | undefined;
}

export interface KeyTable {
  readonly source: Fragment;
  readonly values: readonly Fragment[];
  readonly position: Fragment;
  readonly firstPosition: number;
}
