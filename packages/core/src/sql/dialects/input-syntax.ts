import type { ColumnType, DeclaredType } from '../../ir/column-type.js';
import type { Fragment } from '../../ir/fragment.js';
import type { Comparand } from '../comparison.js';

export type IntegerRange = readonly [least: bigint, greatest: bigint];

/** How a value from a request is compared with a column. Each value has been checked, so it is well formed. */
export interface InputSyntax {
  /** What an integer column can hold. Where its SQL type is not known, what any can. */
  integerRange(sqlType: string | undefined): IntegerRange;
  integer(value: bigint, type: ColumnType): Comparand;
  decimal(digits: string): Comparand;
  /** `undefined` if the column cannot hold it. */
  float(value: number, type: ColumnType): Comparand | undefined;
  /** Text, or the usual spelling of a UUID, date or time. */
  text(value: string): Comparand;
  boolean(value: boolean, type: ColumnType): Comparand;
  /** A date or timestamp of `types.*`, in milliseconds since 1970. */
  time(milliseconds: number, type: DeclaredType): Comparand;
  /** What an ORM made of a `Date`. */
  encodedTime(value: unknown): Fragment;
  /** `YYYY-MM-DD HH:MM:SS.ffffff` in UTC, for a timestamp that the ORM gives as the server's text. */
  timeText(value: string): Comparand;
  /** A computed value as its declared type shows it, where the database's arithmetic is not exact. */
  computed?(value: Fragment, type: ColumnType): Fragment;
  /** The value holds the text, or starts with it, whatever their case. */
  contains(value: Fragment, text: string, atStart: boolean): Fragment;
  /**
   * Whether a driver's error says that the database could not take this value. Only the database knows every type,
   * such as an enum that a schema calls text, and each column's character set.
   */
  rejects(error: DriverError, value: string): boolean;
}

export interface DriverError {
  readonly message: string;
  readonly code?: unknown;
  readonly errno?: unknown;
}

export function signedRange(bits: number): IntegerRange {
  const half = 1n << BigInt(bits - 1);
  return [-half, half - 1n];
}

/** A pattern for `like … escape '!'`. A backslash would depend on MySQL's `sql_mode`. */
export function likePattern(text: string, atStart: boolean): string {
  return `${atStart ? '' : '%'}${text.replace(/[!%_]/g, '!$&')}%`;
}

/** `YYYY-MM-DD HH:MM:SS.fff` in UTC. The first instant of the year 10000 has no such text, so the one before stands in. */
export function utcText(milliseconds: number): string {
  if (milliseconds >= Date.UTC(10_000, 0)) return '9999-12-31 23:59:59.999999';
  return new Date(milliseconds).toISOString().slice(0, -1).replace('T', ' ');
}
