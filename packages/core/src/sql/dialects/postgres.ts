import type { Storage } from '../../ir/column-type.js';
import { type Fragment, fragment, joinFragments, type KeyToken } from '../../ir/fragment.js';
import type { Dialect, JsonSyntax, KeyColumn, KeySyntax, TypedValue } from '../dialect.js';
import { denseRange, fewKeys, withinRange } from './integer-keys.js';
import {
  boundAsIs,
  concat,
  fromKeys,
  late,
  literal,
  longList,
  orderTerm,
  quoteWith,
  safeIntegers,
} from './standard.js';

const asText = (value: Fragment): Fragment => fragment`(${value})::text`;
const quoted = (text: Fragment): Fragment => fragment`coalesce(to_json(${text})::text, 'null')`;

/** A float's own text is rounded under `extra_float_digits = 0`, the default before version 12. */
function exactText(value: Fragment, storage: Storage | undefined): Fragment {
  if (storage !== 'float') return asText(value);
  const isFiniteFloat = fragment`pg_typeof(${value}) in ('float4'::regtype, 'float8'::regtype) and abs((${value})::float8) < 'infinity'`;
  return fragment`case when ${isFiniteFloat} then to_char((${value})::float8, '9.9999999999999999EEEE') else ${asText(value)} end`;
}

/** An array as text, which every driver passes on untouched. */
function arrayLiteral(tokens: readonly KeyToken[]): string {
  return `{${tokens.map((token) => (typeof token === 'number' ? token : `"${token.replace(/["\\]/g, '\\$&')}"`)).join()}}`;
}

function keyArray({ storage, sample, tokenOf }: KeyColumn): Fragment {
  const array = fromKeys((keys) => arrayLiteral(keys.map(tokenOf)));
  return storage === 'integer' ? fragment`${array}::int8[]` : fragment`coalesce(${array}, array(${sample()}))`;
}

const integerArray = (tokens: readonly KeyToken[]): Fragment => fragment`${[boundAsIs(arrayLiteral(tokens))]}::int8[]`;
const integerRows = (tokens: readonly KeyToken[]): Fragment => fragment`select unnest(${integerArray(tokens)})`;

const keys: KeySyntax = {
  maxBytes: 256_000_000,
  token: (value, storage) => (storage === 'integer' ? value : exactText(value, storage)),
  equal(child, parent) {
    // No operator compares text with a number or a uuid, which is how a polymorphic key is often stored.
    const side = (own: TypedValue, other: TypedValue): Fragment =>
      other.storage === 'text' && own.storage !== 'text' ? asText(own.sql) : own.sql;
    return fragment`${side(child, parent)} = ${side(parent, child)}`;
  },
  table(columns, alias) {
    const names = columns.map((_, index) => `k${index}`);
    return {
      source: fragment`unnest(${joinFragments(columns.map(keyArray))}) with ordinality as ${alias}(${names.join(', ')}, n)`,
      values: names.map((name) => [`${alias}.${name}`]),
      position: [`${alias}.n`],
      firstPosition: 1,
    };
  },
  list: (column) => fragment`select unnest(${keyArray(column)})`,
  among: (child) =>
    late((all) => {
      const range = denseRange(all);
      if (range) return withinRange(child, range, (key) => fragment`${[boundAsIs(String(key))]}::int8`, integerRows);
      // With no index, `any` compares each row with every key, where a subquery is hashed.
      const tokens = all as readonly KeyToken[];
      return all.length > fewKeys
        ? fragment`${child} in (${integerRows(tokens)})`
        : fragment`${child} = any(${integerArray(tokens)})`;
    }),
};

const json: JsonSyntax = {
  prefix: '',
  hint: '',
  cell(value, { origin, storage }) {
    if (origin === 'declared' || storage === 'integer' || storage === 'decimal') return quoted(asText(value));
    // A cast to text is not what the server sends for char(n), boolean or inet; concat() is.
    return quoted(fragment`case when num_nonnulls(${value}) = 1 then concat(${value}) end`);
  },
  readCell: (cell) => cell as string,
  probe: (sample) => fragment`(${sample()})`,
  control: (character) => [`chr(${character.charCodeAt(0)})`],
  literal: (text) => literal(text, '::text'),
  concat,
  list: (element, orderBy) => fragment`concat('[', string_agg(${element}, ','${orderBy}), ']')`,
  // A model may call a numeric column an integer, and its decoder then decides about the fraction.
  integer: (value, otherwise) =>
    fragment`case when ${value} is null then 'null' when ${value} ${safeIntegers} and pg_typeof(${value}) <> 'numeric'::regtype then ${asText(value)} else ${otherwise()} end`,
  string: (value, type) => json.cell(value, type),
  boolean: (value, { storage }, otherwise) =>
    storage === 'other' ? fragment`coalesce((${value})::boolean::text, 'null')` : otherwise(),
  normalise: (text) => text,
};

export const postgres: Dialect = {
  name: 'postgres',
  lexicon: { mysql: false },
  embedded: false,
  maxColumns: 1664,
  maxParams: 65_535,
  nullsFirst: false,
  correlatesDerivedTables: true,
  bindsArrays: true,
  scrollsCursors: true,
  explain: 'explain',
  noLimit: 'all',
  keys,
  json,
  quote: quoteWith('"'),
  placeholder: (position) => `$${position}`,
  orderTerm,
  unusualList(values, negated) {
    if (values.length > 0 && values.length <= longList) return undefined;
    return fragment`${negated ? '<> all' : '= any'} (${values.length === 0 ? "'{}'" : [boundAsIs(values)]}`;
  },
  keepOrder: (statement) => statement,
  declared(value, { base, element }) {
    // Members go as text, since a JSON number would lose digits.
    if (base === 'array') return asText(fragment`to_json((${value})${element?.base === 'json' ? '' : '::text[]'})`);
    if (base === 'binary') return fragment`encode((${value})::bytea, 'hex')`;
    return base === 'integer' || base === 'float' || base === 'boolean' ? value : asText(value);
  },
  asFloat: (value) => fragment`(${value})::float8`,
  // min and max are missing for uuid, boolean and, before version 18, bytea.
  extreme: (fn, value, storage) =>
    storage === 'other' || storage === 'opaque' || storage === 'binary'
      ? fragment`(array_agg(${value} order by ${value}${fn === 'max' ? ' desc' : ''} nulls last))[1]`
      : fragment`${fn}(${value})`,
  sortKey: (value, storage) => quoted(exactText(value, storage)),
  compareSortKey: (value, key) =>
    typeof key === 'string' ? [value, [{ ...boundAsIs(key), verbatim: true }]] : undefined,
};
