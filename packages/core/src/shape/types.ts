import { DefinitionError } from '../errors.js';
import { type DeclaredType, declaredType, type TimeUnit } from '../ir/column-type.js';
import type { Column } from '../ir/model.js';

/**
 * A declared type, whose value is the same on every database.
 *
 * @example
 * const composer: Type<string | null> = types.text().nullable();
 */
export interface Type<T = unknown> {
  readonly '~value': T;
  /** The same type, with `null` among its values. */
  nullable(): Type<T | null>;
}

class Declaration<T> implements Type<T> {
  declare readonly '~value': T;
  readonly type: DeclaredType;
  readonly allowsNull: boolean;

  constructor(type: DeclaredType, allowsNull = false) {
    this.type = type;
    this.allowsNull = allowsNull;
  }

  nullable(): Type<T | null> {
    return new Declaration(this.type, true);
  }
}

export function declarationOf(type: unknown, path?: string): { type: DeclaredType; allowsNull: boolean } {
  if (type instanceof Declaration) return type;
  const hint = typeof type === 'function' ? 'Call it: types.text(), not types.text.' : 'Use one such as types.text().';
  throw new DefinitionError(`This is not a type. ${hint}`, { path });
}

/**
 * A column of a declared type, for an adapter whose ORM has no types of its own.
 *
 * @example
 * columnOf('unitPrice', 'unit_price', types.decimal(2));
 */
export function columnOf(property: string, name: string, type: Type): Column {
  const declaration = declarationOf(type, property);
  return { property, name, type: declaration.type, nullable: declaration.allowsNull };
}

/**
 * The types of a Knex schema, of `sql….returns()` and of a `sqlSource`.
 *
 * @example
 * sql`upper(${artist.name})`.returns(types.text());
 */
export const types = {
  /** A `number`. A value past 2^53 is an error. */
  integer: (): Type<number> => new Declaration(declaredType('integer')),
  /** A `number`. */
  float: (): Type<number> => new Declaration(declaredType('float')),
  /** A `bigint`. */
  bigint: (): Type<bigint> => new Declaration(declaredType('bigint')),
  /** A string with `scale` digits after the point, such as `'2.30'`. With no scale, the digits that the database gives. */
  decimal: (scale?: number): Type<string> => {
    if (scale !== undefined && !(Number.isInteger(scale) && scale >= 0 && scale <= 100)) {
      throw new DefinitionError('The scale of types.decimal() is a whole number from 0 to 100.');
    }
    return new Declaration(declaredType('decimal', { scale }));
  },
  /** A string. */
  text: (): Type<string> => new Declaration(declaredType('text')),
  /** A string. */
  uuid: (): Type<string> => new Declaration(declaredType('uuid')),
  /** A boolean. */
  boolean: (): Type<boolean> => new Declaration(declaredType('boolean')),
  /** `'YYYY-MM-DD'`. */
  date: (): Type<string> => new Declaration(declaredType('date')),
  /**
   * A `Date`. A stored time with no zone is read as UTC. Set `instant` for a `TIMESTAMP` column of MySQL or MariaDB,
   * which the server shows in the session's time zone without saying so. Set `unit` for a time that is stored as a
   * number since 1970; left out, SQLite's whole numbers are milliseconds.
   */
  timestamp: ({ instant, unit }: { readonly instant?: boolean; readonly unit?: TimeUnit } = {}): Type<Date> => {
    if (unit !== undefined && unit !== 'seconds' && unit !== 'milliseconds') {
      throw new DefinitionError("The unit of types.timestamp() is 'seconds' or 'milliseconds'.");
    }
    return new Declaration(declaredType('timestamp', unit ? { unit } : instant ? { instant } : {}));
  },
  /** The parsed value. */
  json: <T = unknown>(): Type<T> => new Declaration(declaredType('json')),
  /** A `Uint8Array`, which is a `Buffer` under Node. */
  binary: (): Type<Uint8Array> => new Declaration(declaredType('binary')),
  /** An array column on PostgreSQL, and a JSON array elsewhere. */
  array: <T>(element: Type<T>): Type<T[]> =>
    new Declaration(declaredType('array', { element: declarationOf(element).type })),
  /** Reads a value as `type`, then passes it to `decode`, unless it is `null`. */
  custom: <From, To>(type: Type<From>, decode: (value: NonNullable<From>) => To): Type<To | Extract<From, null>> => {
    const { type: base, allowsNull } = declarationOf(type);
    if (typeof decode !== 'function') throw new DefinitionError('types.custom() takes a type and a function.');
    const last = decode as (value: unknown) => unknown;
    const first = base.convert;
    const convert = first ? (value: unknown): unknown => last(first(value)) : last;
    return new Declaration({ ...base, kind: 'unknown', convert }, allowsNull);
  },
};
