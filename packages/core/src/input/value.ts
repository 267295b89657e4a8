import { isBytes } from '../base/json-value.js';
import type { JsonSchema } from '../ir/attribute.js';
import type { ColumnType, OrmType } from '../ir/column-type.js';
import type { Fragment } from '../ir/fragment.js';
import { type Comparand, compare } from '../sql/comparison.js';
import type { Dialect } from '../sql/dialect.js';
import { type InputSyntax, utcText } from '../sql/dialects/input-syntax.js';
import { boundAsIs } from '../sql/dialects/standard.js';
import {
  isStorableText,
  isTimeOfDay,
  isUuid,
  parseBoolean,
  parseDecimal,
  parseFloating,
  parseInteger,
  parseTime,
  textOfValue,
} from './syntax.js';

/** Reads text from outside as a value of one column type. */
export interface InputReader {
  /** What fits, for an error message: 'a whole number'. */
  readonly expected: string;
  readonly schema: JsonSchema;
  /** `undefined` if no value of the type is spelt so. */
  read(text: string): Comparand | undefined;
}

const day = 86_400_000;

/** `undefined` for a type that has no spelling as text: JSON, binary, an array, or what a custom decoder makes. */
export function inputReaderOf(type: ColumnType, { input, embedded }: Dialect): InputReader | undefined {
  if (type.storage === 'binary' || type.storage === 'opaque') return undefined;
  switch (type.kind) {
    case 'integer':
    case 'bigint':
      return integers(type, input);
    case 'decimal':
      if (type.storage === 'integer') return integers(type, input);
      return reader('a decimal number', { type: 'string', format: 'decimal' }, parseDecimal, input.decimal);
    case 'float':
      return reader('a number', { type: 'number' }, parseFloating, (value) => input.float(value, type));
    case 'boolean':
      return reader('true or false', { type: 'boolean' }, parseBoolean, (value) => input.boolean(value, type));
    case 'uuid':
      return reader('a UUID', { type: 'string', format: 'uuid' }, matching(isUuid), input.text);
    case 'text':
      return type.storage === 'temporal' ? timeTexts(type, input) : texts(type, input);
    case 'date':
      return reader('a date such as 2024-02-29', { type: 'string', format: 'date' }, parseDay, (time) =>
        type.origin === 'declared' ? input.time(time, type) : input.text(utcText(time).slice(0, 10)),
      );
    case 'timestamp':
      return reader(expectedTimestamp, timestampSchema, parseTime, ({ milliseconds }) => {
        if (type.origin === 'orm') return ormTime(milliseconds, type, input);
        if (type.unit === undefined || embedded) return input.time(milliseconds, type);
        // On a server, a time that has a unit is in a column of numbers.
        const unit = type.unit === 'seconds' ? 1000 : 1;
        return {
          ...input.integer(BigInt(Math.floor(milliseconds / unit)), type),
          isBetween: milliseconds % unit !== 0,
        };
      });
    default:
      return undefined;
  }
}

/**
 * The condition that a column equals a value from outside, or `undefined` if it can hold no such value. The value is
 * text, or what the presenter would show for the column.
 */
export function equalsInput(
  column: Fragment,
  value: unknown,
  type: ColumnType,
  dialect: Dialect,
): Fragment | undefined {
  const comparand = comparandOf(value, type, dialect);
  return comparand && compare(column, ['=', comparand]);
}

function comparandOf(value: unknown, type: ColumnType, dialect: Dialect): Comparand | undefined {
  const own = inputReaderOf(type, dialect);
  if (own) return readValue(own, value);
  let stored = value;
  try {
    if (type.origin === 'orm' && type.encode) stored = type.encode(type.kind === 'bigint' ? BigInt(`${value}`) : value);
  } catch {
    // The application's own encoder says that this is no value of its type.
    return undefined;
  }
  if (isBytes(stored)) return { sql: [boundAsIs(stored)] };
  if (stored instanceof Date && type.origin === 'orm') return { sql: [boundAsIs(stored)] };
  // What is left is checked against the type that the database holds.
  const byStorage = type.storage === 'integer' ? 'bigint' : type.storage === 'decimal' ? 'decimal' : 'text';
  const kind = type.origin === 'declared' ? type.base : type.sqlType === 'uuid' ? 'uuid' : byStorage;
  const plain = inputReaderOf({ ...type, kind, members: undefined }, dialect);
  if (plain) return readValue(plain, stored);
  const isText = typeof stored === 'string' && type.kind !== 'binary' && isStorableText(stored);
  return isText ? dialect.input.text(stored as string) : undefined;
}

function readValue({ read }: InputReader, value: unknown): Comparand | undefined {
  const text = textOfValue(value);
  return text === undefined ? undefined : read(text);
}

function reader<T>(
  expected: string,
  schema: JsonSchema,
  parse: (text: string) => T | undefined,
  bind: (value: T) => Comparand | undefined,
): InputReader {
  return {
    expected,
    schema,
    read(text) {
      const value = parse(text);
      return value === undefined ? undefined : bind(value);
    },
  };
}

function matching(test: (text: string) => boolean): (text: string) => string | undefined {
  return (text) => (test(text) ? text : undefined);
}

function integers(type: ColumnType, input: InputSyntax): InputReader {
  let [least, greatest] = input.integerRange(type.sqlType);
  const safe = BigInt(Number.MAX_SAFE_INTEGER);
  const isNumber = type.kind === 'integer';
  if (isNumber) [least, greatest] = [least < -safe ? -safe : least, greatest > safe ? safe : greatest];
  const schema = isNumber
    ? { type: 'integer', minimum: Number(least), maximum: Number(greatest) }
    : { type: 'string', pattern: '^-?[0-9]+$' };
  return reader(`a whole number from ${least} to ${greatest}`, schema, parseInteger, (value) =>
    value >= least && value <= greatest ? input.integer(value, type) : undefined,
  );
}

function texts({ members }: ColumnType, input: InputSyntax): InputReader {
  if (!members?.length) return reader('text with no NUL', { type: 'string' }, matching(isStorableText), input.text);
  const shown = members.slice(0, 20).map((member) => JSON.stringify(member));
  const expected = `one of ${shown.join(', ')}${members.length > shown.length ? ', …' : ''}`;
  const isMember = (text: string): boolean => members.includes(text);
  return reader(expected, { type: 'string', enum: members }, matching(isMember), input.text);
}

const expectedTimestamp = 'a timestamp such as 2024-02-29T12:00:00Z';
const timestampSchema = { type: 'string', format: 'date-time' };

/** A time or timestamp that the ORM gives as the server's text. */
function timeTexts({ sqlType = '' }: ColumnType, input: InputSyntax): InputReader {
  if (/^time(tz)?\b/.test(sqlType))
    return reader('a time such as 12:30:00', { type: 'string' }, matching(isTimeOfDay), input.text);
  return reader(expectedTimestamp, timestampSchema, parseTime, ({ milliseconds, microseconds }) =>
    input.timeText(utcText(milliseconds) + microseconds),
  );
}

function parseDay(text: string): number | undefined {
  const time = parseTime(text)?.milliseconds;
  return time !== undefined && time % day === 0 ? time : undefined;
}

/** A `Date` shows a millisecond, where the column may hold less or more: a day, a second or a microsecond. */
function ormTime(time: number, { storage, sqlType, encode, decode }: OrmType, input: InputSyntax): Comparand {
  if (sqlType === 'date') return { ...input.text(utcText(time).slice(0, 10)), isBetween: time % day !== 0 };
  const encoded = (milliseconds: number): unknown => (encode ?? ((date) => date))(new Date(milliseconds));
  const stored = encoded(time);
  const sql = input.encodedTime(stored);
  if (storage === 'integer') return { sql, isBetween: Number(decode?.(stored) ?? time) !== time };
  return time + 1 < Date.UTC(10_000, 0) ? { sql, upTo: input.encodedTime(encoded(time + 1)) } : { sql };
}
