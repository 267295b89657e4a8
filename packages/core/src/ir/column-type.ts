import type { Fragment } from './fragment.js';

/**
 * What a value is in JavaScript. `decimal` is a string of digits, `date` is 'YYYY-MM-DD', `timestamp` is a `Date`.
 *
 * @example
 * const kinds: Record<string, ValueKind> = { int4: 'integer', numeric: 'decimal', timestamptz: 'timestamp' };
 */
export type ValueKind =
  | 'integer'
  | 'float'
  | 'bigint'
  | 'decimal'
  | 'text'
  | 'uuid'
  | 'boolean'
  | 'date'
  | 'timestamp'
  | 'json'
  | 'binary'
  | 'array'
  | 'unknown';

/**
 * How the database holds and compares a value. It decides how keys travel, whatever they are in JavaScript.
 * An `opaque` value does not equal its own text, as with MySQL's `json` and `bit`, so it cannot travel.
 *
 * @example
 * const storage: Storage = storageOf('varchar(20)'); // 'text'
 */
export type Storage = 'integer' | 'decimal' | 'float' | 'text' | 'enum' | 'binary' | 'temporal' | 'opaque' | 'other';

/**
 * How a column's value is read: as the ORM reads it, or as one of `types.*` declares.
 *
 * @example
 * const type: ColumnType = { origin: 'orm', kind: 'text', storage: 'text', transparent: true };
 */
export type ColumnType = OrmType | DeclaredType;

interface TypeFacts {
  readonly kind: ValueKind;
  readonly storage: Storage;
  /** Digits after the point of a decimal. */
  readonly scale?: number | undefined;
  /** The column's type in lower case, as in `smallint` or `int unsigned`. It says what a request may compare with it. */
  readonly sqlType?: string | undefined;
  /** The values of an enum. */
  readonly members?: readonly string[] | undefined;
  /** The members' type, for an array. */
  readonly element?: ColumnType | undefined;
}

/**
 * A type whose value is the ORM's: the driver parses it as the application configured, then `decode` runs.
 *
 * @example
 * const flag: OrmType = { origin: 'orm', kind: 'boolean', storage: 'integer', decode: Boolean, encode: Number };
 */
export interface OrmType extends TypeFacts {
  readonly origin: 'orm';
  /** The ORM's step from the driver's value to its own. It does not get `null`, unless `decodesNull` is set. */
  readonly decode?: ((value: unknown) => unknown) | undefined;
  readonly decodesNull?: boolean | undefined;
  /** Where `kind` is unknown: what `decode` expects of the driver. A sum is read as that. */
  readonly driverKind?: ValueKind | undefined;
  /** As `decode`, for a mean: it does not cut the fraction off where the column holds whole numbers. */
  readonly decodeMean?: ((value: unknown) => unknown) | undefined;
  /** What goes around a value on its way to `decode`. Comparisons and links use the bare value. */
  readonly select?: ((value: Fragment) => Fragment) | undefined;
  /** The reverse of `decode`, for constants that are compared with the column. */
  readonly encode?: ((value: unknown) => unknown) | undefined;
  /**
   * A promise that `decode` changes nothing when the driver's value is already of this `kind` (a number for
   * `integer`, a string for `text`…). It lets output be written without decoding.
   */
  readonly transparent?: boolean | undefined;
  /**
   * A promise about what `decode` does with text, which lets output be written with nothing parsed. `'json'`: the text
   * of an object or an array is parsed, and one that the driver has parsed is left alone. The others make a `Date` of
   * ISO text: `'timestamptz'` if it has a zone, `'timestamp'` as UTC if it has none, and `'timestamp(3)'` as UTC if it
   * has none or `Z`, but only if any fraction has three digits.
   */
  readonly parses?: 'json' | 'timestamp' | 'timestamp(3)' | 'timestamptz' | undefined;
}

export type TimeUnit = 'seconds' | 'milliseconds';

/** One of `types.*`: the declaration alone decides the value, whatever the driver's settings. */
export interface DeclaredType extends TypeFacts {
  readonly origin: 'declared';
  /** What is read from the database. It differs from `kind` under `types.custom`. */
  readonly base: ValueKind;
  readonly element?: DeclaredType | undefined;
  /** A timestamp that the database holds as an instant, and not as a date and a time. */
  readonly instant?: boolean | undefined;
  /** What a timestamp that is stored as a number counts since 1970. */
  readonly unit?: TimeUnit | undefined;
  readonly convert?: ((value: unknown) => unknown) | undefined;
}

/**
 * Whatever the driver gives.
 *
 * @example
 * const column: Column = { property: 'area', name: 'area', type: driverType, nullable: true };
 */
export const driverType: OrmType = { origin: 'orm', kind: 'unknown', storage: 'other', transparent: true };

/** The kind that a table's cell goes by. Digits that an application's decoder makes of a stored number are a decimal. */
export function cellKindOf(type: ColumnType): ValueKind {
  const isNumber = type.storage === 'decimal' || type.storage === 'integer';
  const isDecoded = type.origin === 'orm' ? type.decode && !type.transparent : type.convert;
  return type.kind === 'unknown' && isNumber && isDecoded ? 'decimal' : type.kind;
}

const storageOfKind: Readonly<Record<ValueKind, Storage>> = {
  integer: 'integer',
  bigint: 'integer',
  float: 'float',
  decimal: 'decimal',
  text: 'text',
  uuid: 'other',
  boolean: 'other',
  date: 'temporal',
  timestamp: 'temporal',
  json: 'opaque',
  binary: 'binary',
  array: 'other',
  unknown: 'other',
};

export function declaredType(
  kind: ValueKind,
  facts: Pick<DeclaredType, 'scale' | 'element' | 'instant' | 'unit'> = {},
): DeclaredType {
  return { origin: 'declared', kind, base: kind, storage: storageOfKind[kind], ...facts };
}

const storagePatterns: readonly (readonly [RegExp, Storage])[] = [
  [/\[\d*\]$/, 'other'],
  [/^(unsigned big int|(tiny|small|medium|big)?(int|serial)|integer|int[248]|serial[248])\b/, 'integer'],
  [/^(numeric|decimal|dec|fixed)\b/, 'decimal'],
  [/^(real|float[48]?|double)\b/, 'float'],
  [/^((tiny|medium|long|ci)?text|n?(var)?char|character|national|varying character|clob)\b/, 'text'],
  [/^enum\b/, 'enum'],
  [/^((tiny|medium|long)?blob|(var)?binary|bytea)\b/, 'binary'],
  [/^(date|datetime|time|timetz|timestamp|timestamptz)\b/, 'temporal'],
  [/^(json|bit)\b/, 'opaque'],
];

/**
 * The storage of a SQL type, such as `varchar(20)` or `bigint unsigned`.
 *
 * @example
 * storageOf('bigint unsigned'); // 'integer'
 */
export function storageOf(sqlType: string): Storage {
  const name = sqlType.trim().toLowerCase();
  return storagePatterns.find(([pattern]) => pattern.test(name))?.[1] ?? 'other';
}
