import type { RawRow, ResultColumn } from '../../drivers/session.js';
import type { ColumnType } from '../../ir/column-type.js';
import type { Fragment } from '../../ir/fragment.js';
import type { Comparand } from '../comparison.js';
import type { DriverError } from './input-syntax.js';

/** One value of an order, as JSON for a page token. Every spelling that a release has written is read for good. */
export type SortKey = null | string | number | readonly string[] | Readonly<Record<string, string>>;

/**
 * One way to read an order's value exactly. The first choice is the plain value. Where its real type or one of its
 * values shows that this will not do, `reader` names another codec, and the page is read again with that.
 */
export interface SortKeyCodec {
  select(value: Fragment): readonly Fragment[];
  /** `columns` are those of `select`. */
  reader(columns: readonly ResultColumn[], type: ColumnType | undefined): (row: RawRow) => SortKey | SortKeyCodec;
  /** What to order by, where the value itself would sort otherwise than it compares. */
  readonly sorted?: ((value: Fragment) => Fragment) | undefined;
  /** How many bytes of the value the sort must read, on a database that can be set to read fewer. */
  readonly sortLength?: number | undefined;
}

/** How a row's place in an order goes into a page token, and comes back out. */
export interface SortKeySyntax {
  /** An index can seek on `(a, b) > (?, ?)`. */
  readonly comparesRows: boolean;
  /** An index on the start of an order serves it, since the database can sort each run of ties by itself. */
  readonly sortsTies: boolean;
  /** `type` is known where the value is a column, an aggregate or declared. */
  codecOf(type: ColumnType | undefined): SortKeyCodec;
  /** A codec that selects no integer, where `codecOf` gives one that does. */
  readonly withoutIntegers?: SortKeyCodec;
  /**
   * What a key that is not null is compared as. It may be forged: the result is `undefined` if no codec could have
   * given it. `fits` says whether text spells a value of the type.
   */
  comparand(key: unknown, type: ColumnType | undefined, fits: (text: string) => boolean): Comparand | undefined;
  /** Whether an error says that a key has the form of another type than its term's, which only the database knows. */
  rejects?(error: DriverError, key: unknown): boolean;
  /**
   * Where a column of the family `timestamp` is compared and copied as local time, in which an hour can occur twice:
   * the earliest or the latest local time that the instants from this one on, or up to it, can have.
   */
  readonly localBound?: ((value: Fragment, side: 'earliest' | 'latest') => Fragment) | undefined;
  isNull(value: Fragment, type: ColumnType | undefined): Fragment;
}

export function isCodec(read: SortKey | SortKeyCodec): read is SortKeyCodec {
  return typeof (read as Partial<SortKeyCodec> | null)?.reader === 'function';
}

export function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
