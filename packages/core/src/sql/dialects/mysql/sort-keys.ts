import { isBytes } from '../../../base/json-value.js';
import type { FieldClass } from '../../../drivers/field-class.js';
import type { Reader, ResultColumn } from '../../../drivers/session.js';
import type { ColumnType } from '../../../ir/column-type.js';
import { type Fragment, fragment } from '../../../ir/fragment.js';
import type { Comparand } from '../../comparison.js';
import { textOf } from '../../tables.js';
import type { DriverError } from '../input-syntax.js';
import { hexOf, type SortKey, type SortKeyCodec, type SortKeySyntax } from '../sort-key-syntax.js';
import { boundAsIs, bytesOfHex, isHex } from '../standard.js';
import { epochSeconds, exactNumber, instant } from './input.js';

/**
 * Several of MySQL's types sort otherwise than they print or compare, and a model seldom says which a value has. So each
 * codec selects the plain value first, whose field tells the real type.
 *
 * A key is text, a float, `[hex]`, or an object: `n` for a number or time, `p` for the position of an enum, set or bit
 * value, `u` for a TIMESTAMP's seconds since 1970, and `j` for JSON.
 */

type KeyReader = (value: unknown, fieldClass: FieldClass | undefined) => SortKey | SortKeyCodec;

const position = (value: Fragment): Fragment => fragment`cast(${value} as unsigned)`;

/** MySQL compares arrays and objects by their members, but sorts them by their size. Here they tie. */
const jsonScalar = (value: Fragment): Fragment =>
  fragment`case json_type(${value}) when 'OBJECT' then json_object() when 'ARRAY' then json_array() else ${value} end`;

/** With no `classes`, the type is taken as known. */
function codec(
  classes: readonly FieldClass[] | undefined,
  exact: ((value: Fragment) => Fragment) | undefined,
  keyOf: KeyReader,
  more: Pick<SortKeyCodec, 'sorted' | 'sortLength'> = {},
): SortKeyCodec {
  return {
    ...more,
    select: (value) => (exact ? [value, exact(value)] : [value]),
    reader(columns) {
      const { fieldClass } = columns[0] as ResultColumn;
      if (classes && fieldClass === undefined) return () => withoutFields;
      if (classes && fieldClass && !classes.includes(fieldClass)) return () => byClass[fieldClass];
      const read = (columns.at(-1) as ResultColumn).textReader();
      return (row) => {
        const value = read(row);
        return value === null ? null : keyOf(value, fieldClass);
      };
    },
  };
}

/** A sort reads only `max_sort_length` bytes of a value, and up to eight for a character. Long keys make it slow. */
const sortLengths = [1024, 8192, 131_072];

/** The codec for the shortest sort that tells all of a page's values apart. */
function tiers(
  make: (sortLength: number, longEnough: (text: string) => SortKeyCodec | undefined) => SortKeyCodec,
): SortKeyCodec {
  const all: SortKeyCodec[] = sortLengths.map((sortLength, tier) =>
    make(sortLength, ({ length }) => {
      if (length * 8 < sortLength || tier === sortLengths.length - 1) return undefined;
      return all[sortLengths.findIndex((longer) => length * 8 < longer)] ?? all.at(-1);
    }),
  );
  return all[0] as SortKeyCodec;
}

const numbers: readonly FieldClass[] = ['number', 'time'];

const texts = tiers((sortLength, longEnough) => {
  const keyOf: KeyReader = (value, fieldClass) => {
    if (fieldClass && numbers.includes(fieldClass)) return { n: value as string };
    if (isBytes(value)) return longEnough(hexOf(value)) ?? [hexOf(value)];
    // A connection's character set writes a question mark for each character that it lacks.
    if (fieldClass === 'recodedText' && /[?\ufffd]/.test(value as string)) return utf8Texts;
    return longEnough(value as string) ?? (value as string);
  };
  return codec(['text', 'recodedText', 'bytes', ...numbers], undefined, keyOf, { sortLength });
});

const utf8Hex = (value: Fragment): Fragment => fragment`hex(convert(${value} using utf8mb4))`;
const textOfHex = (hex: unknown): string => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytesOfHex(`${hex}`));

const utf8Texts = tiers((sortLength, longEnough) =>
  codec(['text', 'recodedText'], utf8Hex, (hex) => longEnough(textOfHex(hex)) ?? textOfHex(hex), { sortLength }),
);

const number = codec(numbers, undefined, (value) => ({ n: value as string }));

const jsonOf = (classes: readonly FieldClass[] | undefined): SortKeyCodec =>
  tiers((sortLength, longEnough) =>
    codec(
      classes,
      (value) => utf8Hex(jsonScalar(value)),
      (hex) => longEnough(textOfHex(hex)) ?? { j: textOfHex(hex) },
      { sortLength, sorted: jsonScalar },
    ),
  );

const byClass: Readonly<Record<FieldClass, SortKeyCodec>> = {
  number,
  time: number,
  text: texts,
  recodedText: texts,
  bytes: texts,
  position: codec(['position'], position, (value) => ({ p: String(value) })),
  // A FLOAT prints six digits, and a double of the same value prints all.
  float: codec(['float'], (value) => fragment`${value} + 0e0`, Number),
  // A TIMESTAMP that is computed, or passes through a temporary table, sorts by its local time.
  instant: codec(['instant'], epochSeconds, (value) => ({ u: String(value) }), { sorted: epochSeconds }),
  json: jsonOf(['json']),
};

const undescribedJson = jsonOf(undefined);

/** What kind of value it is: bytes, JSON, a number or time, a position in an enum or set, or text. */
function formOf(value: Fragment): Fragment {
  const isJson = fragment`/*M! false and */ coercibility(${value}) < 5 and json_array(${value}) <> json_array(concat(${value}))`;
  // MySQL 8.0 says that a time is latin1.
  const isNumber = fragment`charset(${value}) = 'binary' or /*M! false and */ coercibility(${value}) = 5`;
  return fragment`case when charset(concat(${value})) = 'binary' then 'bytes' when ${isJson} then 'json' when ${isNumber} then 'number' when ${isEnum(value)} then 'position' else 'text' end`;
}

const columnName = /^\(?(?:[\w.]|`[^`*?]*`)+\)?$/;

/**
 * An enum's number is its position. On MySQL that does not tell its third member '3' from the text '3', but their
 * weights do, once a derived table has copied the column from any view.
 */
function isEnum(value: Fragment): Fragment {
  const byNumber = fragment`concat(${value} * 1.0) <> concat(concat(${value}) * 1.0)`;
  if (!columnName.test(textOf(value) ?? '')) return byNumber;
  return fragment`${byNumber} /*!80014 or (select weight_string(v) <> weight_string(concat(v)) from (select ${value} as v) as copied) */`;
}

/** For a driver that does not describe its fields, SQL tells what it can of the type, value by value. */
const withoutFields: SortKeyCodec = {
  sortLength: sortLengths.at(-1),
  select: (value) => [
    formOf(value),
    fragment`if(charset(concat(${value})) = 'binary', hex(concat(${value})), ${utf8Hex(value)})`,
    fragment`concat(${value} + 0e0)`,
    fragment`concat(concat(${value}) + 0e0)`,
    fragment`concat(${epochSeconds(value)})`,
    fragment`concat(${position(value)})`,
  ],
  reader(columns, type) {
    const readers = columns.map((column) => column.textReader()) as Reader[];
    return (row): SortKey | SortKeyCodec => {
      const [form, hex, asNumber, textAsNumber, seconds, place] = readers.map((read) => read(row) as string | null);
      if (form === 'json') return undescribedJson;
      if (hex === null) return null;
      if (isInstant(type)) return { u: seconds as string };
      // A value whose number differs from that of its text is a bit field, a FLOAT or a time.
      const differs = asNumber !== textAsNumber;
      if (form === 'position' || type?.storage === 'enum' || (differs && form !== 'number'))
        return { p: place as string };
      if (type?.storage === 'float' || (differs && !/\d[-:]/.test(textOfHex(hex)))) return Number(asNumber);
      return form === 'bytes' ? [hex as string] : form === 'number' ? { n: textOfHex(hex) } : textOfHex(hex);
    };
  },
};

function isInstant(type: ColumnType | undefined): boolean {
  return type?.origin === 'declared' ? type.instant === true : (type?.sqlType?.startsWith('timestamp') ?? false);
}

/** A date with a zero in it, or a day that its month lacks. A column can hold one, but a comparison refuses it. */
function isImpossibleDate(text: string): boolean {
  const date = /^\d{4}-\d\d-\d\d/.exec(text)?.[0];
  return date !== undefined && (date.startsWith('0000') || new Date(date).toJSON()?.startsWith(date) !== true);
}

function numberOrTime(text: string, type: ColumnType | undefined): Comparand | undefined {
  if (/^-?\d{1,65}(\.\d{1,38})?$/.test(text)) {
    // Released tokens hold an enum's position in this form.
    return { sql: exactNumber(text), subject: type?.storage === 'enum' ? position : undefined };
  }
  if (isImpossibleDate(text)) return { sql: [boundAsIs(text)], subject: (value) => fragment`concat(${value})` };
  // MariaDB's UUID and INET types are among these.
  return /^[\da-f .:+-]{1,60}$/i.test(text) ? { sql: [boundAsIs(text)] } : undefined;
}

function isJsonScalar(text: string): boolean {
  try {
    const value: unknown = JSON.parse(text);
    return text === '[]' || text === '{}' || value === null || (typeof value !== 'object' && value !== Infinity);
  } catch {
    return false;
  }
}

function comparand(
  key: unknown,
  type: ColumnType | undefined,
  fits: (text: string) => boolean,
  hasJson: boolean,
): Comparand | undefined {
  if (typeof key === 'string') return fits(key) ? { sql: [boundAsIs(key)] } : undefined;
  if (typeof key === 'number') return { sql: fragment`${[boundAsIs(String(key))]} + 0e0` };
  if (Array.isArray(key)) return isHex(key[0]) ? { sql: [boundAsIs(bytesOfHex(key[0]))] } : undefined;
  const [[tag, text] = []] = Object.entries(Object(key));
  if (typeof text !== 'string') return undefined;
  if (tag === 'n') return isImpossibleDate(text) || fits(text) ? numberOrTime(text, type) : undefined;
  if (tag === 'p') return /^\d{1,20}$/.test(text) ? { sql: exactNumber(text), subject: position } : undefined;
  if (tag === 'u') return /^\d{1,11}(\.\d{1,6})?$/.test(text) ? instant(text) : undefined;
  if (tag !== 'j' || !hasJson || !isJsonScalar(text)) return undefined;
  return { sql: fragment`cast(${[boundAsIs(text)]} as json)`, subject: jsonScalar };
}

/** Bytes that are no text or time, a value that is no JSON, and a number beside MariaDB's UUID or INET types. */
const badBytesCodes: readonly unknown[] = [1267, 1300, 1525, 3854];
const badJsonCodes: readonly unknown[] = [3141, 3146];
const badTypeCodes: readonly unknown[] = [4078, 4079];

function rejects({ errno }: DriverError, key: unknown): boolean {
  if (key === null || typeof key === 'string') return false;
  if (badTypeCodes.includes(errno)) return true;
  return Array.isArray(key) ? badBytesCodes.includes(errno) : 'j' in Object(key) && badJsonCodes.includes(errno);
}

export const sortKeys: SortKeySyntax = {
  withoutIntegers: withoutFields,
  comparesRows: false,
  sortsTies: false,
  codecOf(type) {
    if (isInstant(type)) return byClass.instant;
    if (type?.storage === 'float') return byClass.float;
    const isNumber = type?.storage === 'integer' || type?.storage === 'decimal' || type?.storage === 'temporal';
    return type?.storage === 'enum' ? byClass.position : isNumber ? number : texts;
  },
  comparand: (key, type, fits) => comparand(key, type, fits, true),
  rejects,
  localBound(value, side) {
    const [pick, sign, back] = side === 'earliest' ? ['least', '+', '-'] : ['greatest', '-', '+'];
    const shifted = fragment`from_unixtime(unix_timestamp(${value}) ${sign} 86400) ${back} interval 1 day`;
    return fragment`coalesce(${pick}(${value}, ${shifted}), ${value})`;
  },
  // In a date column that is NOT NULL, `is null` is true of the zero date.
  isNull: (value, type) => fragment`${value} ${type && type.storage !== 'temporal' ? 'is' : '<=>'} null`,
};

/** MariaDB's JSON is text. */
export const mariadbSortKeys: SortKeySyntax = {
  ...sortKeys,
  comparand: (key, type, fits) => comparand(key, type, fits, false),
};
