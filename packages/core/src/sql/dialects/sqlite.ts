import type { Cell } from '../../drivers/session.js';
import { type Fragment, fragment, type Key } from '../../ir/fragment.js';
import type { Dialect, JsonSyntax, KeySyntax } from '../dialect.js';
import {
  boundAsIs,
  bytesOfHex,
  concat,
  fromKeys,
  isHex,
  late,
  literal,
  longList,
  orderTerm,
  quoteWith,
  safeIntegers,
} from './standard.js';

// Any column can hold a value of any type, so what is selected depends on `typeof`, row by row.

/** Joining with '' drops the mark that would make json_quote take JSON text for JSON. */
const quoted = (value: Fragment): Fragment => fragment`json_quote(${value} || '')`;
const allDigits = (value: Fragment): Fragment => fragment`printf('%!.17g', ${value})`;
const tagged = (tag: string, text: Fragment): Fragment => fragment`'["${tag}","' || ${text} || '"]'`;

function cell(given: Fragment): Fragment {
  const value = fragment`(${given})`;
  const integer = fragment`iif(${value} ${safeIntegers}, ${value}, ${tagged('i', value)})`;
  const [real, blob] = [tagged('r', allDigits(value)), tagged('b', fragment`hex(${value})`)];
  return fragment`case typeof(${value}) when 'integer' then ${integer} when 'text' then ${quoted(value)} when 'null' then 'null' when 'real' then ${real} else ${blob} end`;
}

function readCell(json: unknown): Cell {
  if (!Array.isArray(json)) return json as string | number;
  const [tag, text] = json as [string, string];
  if (tag === 'i') return BigInt(text);
  if (tag === 'b') return bytesOfHex(text);
  const real = Number(text.replace('Inf', 'Infinity'));
  // The box tells a whole real from an integer, which a driver may give as a bigint.
  return Number.isInteger(real) ? Object(real) : real;
}

/** The value of one JSON token, with no affinity. A blob travels as an array that holds its hex. */
function tokenValue(value: string, type: string): string {
  return `iif(${type} = 'array', unhex(${value} ->> 0), ${value})`;
}

const keyList = (tokens: readonly unknown[]): string => `[${tokens.join()}]`;

/**
 * SQLite expects 25 rows of `json_each`, so it would scan a table that lacks an index once for each key. After this
 * one row it expects 625, and builds an index first.
 */
const manyKeysHint = "json_each('[0]') as _hint cross join ";

const keys: KeySyntax = {
  maxBytes: 256_000_000,
  token: (value) =>
    fragment`case typeof(${value}) when 'integer' then iif(${value} ${safeIntegers}, ${value}, ${value} || '') when 'text' then ${quoted(value)} when 'real' then ${allDigits(value)} when 'blob' then '["' || hex(${value}) || '"]' end`,
  // The plus takes the parent's affinity away, so a column and a key compare alike.
  equal: (child, parent) => fragment`${child.sql} = +${parent.sql}`,
  table(columns, alias) {
    const isComposite = columns.length > 1;
    const list = fromKeys((all) => keyList(isComposite ? all.map((key) => keyList(key as readonly Key[])) : all));
    const values = columns.map((_, index) =>
      isComposite
        ? tokenValue(`${alias}.value ->> ${index}`, `json_type(${alias}.value, '$[${index}]')`)
        : tokenValue(`${alias}.value`, `${alias}.type`),
    );
    return {
      source: fragment`${late((all) => (all.length > 16 ? [manyKeysHint] : []))}json_each(${list}) as ${alias}`,
      values: values.map((value) => [value]),
      position: [`${alias}.key`],
      firstPosition: 0,
    };
  },
  list: ({ tokenOf }) =>
    fragment`select ${tokenValue('value', 'type')} from json_each(${fromKeys((all) => keyList(all.map(tokenOf)))})`,
};

const json: JsonSyntax = {
  prefix: '',
  hint: '',
  cell,
  readCell,
  probe: () => ['0'],
  control: (character) => [`char(${character.charCodeAt(0)})`],
  literal,
  concat,
  list: (element, orderBy) => fragment`concat('[', group_concat(${element}, ','${orderBy}), ']')`,
  integer: (value, otherwise) =>
    fragment`case when typeof(${value}) = 'integer' and ${value} ${safeIntegers} then ${value} when ${value} is null then 'null' else ${otherwise()} end`,
  string: (value, _, otherwise) =>
    fragment`case typeof(${value}) when 'text' then ${quoted(value)} when 'null' then 'null' else ${otherwise()} end`,
  boolean: (value, { origin }, otherwise) =>
    origin === 'declared'
      ? fragment`case +${value} when 1 then 'true' when 0 then 'false' else ${otherwise()} end`
      : otherwise(),
  normalise: (text) => text,
};

const isJsonSafe = (value: unknown): boolean => typeof value === 'string' || Number.isFinite(value);

export const sqlite: Dialect = {
  name: 'sqlite',
  lexicon: { mysql: false },
  embedded: true,
  maxColumns: 2000,
  maxParams: 32_766,
  nullsFirst: true,
  correlatesDerivedTables: true,
  bindsArrays: false,
  scrollsCursors: false,
  explain: 'explain query plan',
  noLimit: '-1',
  keys,
  json,
  quote: quoteWith('"'),
  placeholder: () => '?',
  orderTerm,
  unusualList(values, negated) {
    if (values.length <= longList || !values.every(isJsonSafe)) return undefined;
    return fragment`${negated ? 'not ' : ''}in (select +value from json_each(${[boundAsIs(JSON.stringify(values))]})`;
  },
  keepOrder: (statement) => statement,
  declared(value, { base }) {
    if (base === 'binary') return fragment`cast(${value} as blob)`;
    // The driver rounds an integer past 2^53.
    if (base !== 'bigint' && base !== 'decimal') return value;
    return fragment`iif(typeof(${value}) = 'integer', cast(${value} as text), ${value})`;
  },
  asFloat: (value) => fragment`cast(${value} as real)`,
  extreme: (fn, value) => fragment`${fn}(${value})`,
  sortKey: (value) => fragment`${cell(value)} || ''`,
  compareSortKey(value, key) {
    if (typeof key === 'string' || typeof key === 'number') return [value, [boundAsIs(key)]];
    const [tag, text] = Array.isArray(key) ? key : [];
    const isValid =
      tag === 'b' ? isHex(text) : tag === 'i' ? /^-?\d{1,19}$/.test(text) : tag === 'r' && typeof text === 'string';
    if (!isValid) return undefined;
    return [
      value,
      tag === 'i' ? fragment`cast(${[boundAsIs(text)]} as integer)` : [boundAsIs(readCell(key).valueOf())],
    ];
  },
};
