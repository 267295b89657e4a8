import { UnsupportedError } from '../../errors.js';
import type { Storage } from '../../ir/column-type.js';
import { type Fragment, fragment, joinFragments, type KeyToken } from '../../ir/fragment.js';
import { outline } from '../../ir/sql-text.js';
import type { Dialect, JsonSyntax, KeyColumn, KeySyntax } from '../dialect.js';
import { denseRange, withinRange } from './integer-keys.js';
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

const noLimit = '18446744073709551615';
const cut = 'char(3 using utf8mb4)';
const isBinary = (value: Fragment): Fragment => fragment`charset(concat(${value})) = 'binary'`;
const asUtf8 = (value: Fragment): Fragment => fragment`convert(concat(${value}) using utf8mb4)`;
const quoted = (value: Fragment): Fragment => fragment`json_quote(${asUtf8(value)})`;
const hexCell = (value: Fragment): Fragment => fragment`concat('["', hex(concat(${value})), '"]')`;
const orNull = (value: Fragment, text: Fragment): Fragment => fragment`if((${value}) is null, 'null', ${text})`;
const asFloat = (value: Fragment): Fragment => fragment`(${value}) + 0e0`;

/**
 * MySQL writes a computed double in 22 characters, which beside a long exponent drops digits. JSON keeps them, but would
 * lengthen a FLOAT, which is told by its text changing when it is widened.
 */
function floatText(value: Fragment): Fragment {
  const text = fragment`concat(${value})`;
  const isRounded = fragment`abs(${value}) not between 1e-9 and 1e99 and ${asFloat(text)} <> (${value}) and ${text} = concat(${asFloat(value)})`;
  return fragment`if(${isRounded}, concat(json_extract(json_array(${value}), '$[0]')), ${text})`;
}

/** A value past max_allowed_packet turns into NULL with only a warning. The mark makes that an error. */
const markCut = (text: Fragment): Fragment => fragment`coalesce(${text}, ${cut})`;

const numericTypes: Partial<Record<Storage, string>> = {
  integer: 'decimal(20)',
  decimal: 'decimal(65, 30)',
  float: 'double',
};

function keyValue({ storage }: KeyColumn, name: string): string {
  if (storage === 'binary') return `unhex(${name})`;
  // Like a literal, and unlike a column, this result takes on the collation of what it meets.
  return numericTypes[storage] ? name : `json_unquote(json_quote(${name}))`;
}

/** A number must not be quoted, since text and numbers are compared as floats. */
function listed(token: KeyToken, storage: Storage): unknown {
  if (typeof token === 'number') return token;
  if (storage === 'integer' && /^-?\d+$/.test(token)) return BigInt(token);
  return storage === 'binary' ? bytesOfHex(token) : token;
}

const boundList = (values: readonly unknown[]): Fragment => [{ kind: 'list', values, encoded: true }];

const keys: KeySyntax = {
  // Half of MariaDB's default max_allowed_packet, since text may be sent as hex.
  maxBytes: 7_000_000,
  token(value, storage) {
    if (storage === 'integer') return value;
    if (storage === 'binary') return fragment`hex(${value})`;
    if (storage === 'float') return floatText(asFloat(value));
    // Bytes that were declared as text stay bytes, which are refused.
    return fragment`concat(${value})`;
  },
  wide: (value) => fragment`concat(${value})`,
  equal: (child, parent) => fragment`${child.sql} = ${parent.sql}`,
  table(columns, alias) {
    const definitions = columns.map(
      ({ storage }, index) => `k${index} ${numericTypes[storage] ?? 'longtext charset utf8mb4'} path '$[${index}]'`,
    );
    const typed = columns.map(({ storage, sample }, index) =>
      numericTypes[storage] ? [`null as k${index}`] : fragment`(${sample()}) as k${index}`,
    );
    const values = columns.map((column, index) => keyValue(column, `j.k${index}`));
    const list = fromKeys((all) =>
      JSON.stringify(all.map((key) => columns.map(({ tokenOf }) => String(tokenOf(key))))),
    );
    const rows = fragment`json_table(${list}, '$[*]' columns (n for ordinality, ${definitions.join(', ')})) as j`;
    return {
      source: fragment`(select 0 as n, ${joinFragments(typed)} from dual where false union all select j.n, ${values.join(', ')} from ${rows}) as ${alias}`,
      values: columns.map((_, index) => [`${alias}.k${index}`]),
      position: [`${alias}.n`],
      firstPosition: 1,
    };
  },
  list: ({ storage, tokenOf }) => late((all) => boundList(all.map((key) => listed(tokenOf(key), storage)))),
  among: (child) =>
    late((all) => {
      const range = denseRange(all);
      if (range) return withinRange(child, range, (key) => [boundAsIs(key)], boundList);
      const condition = fragment`${child} in (${boundList(all.map((key) => listed(key as KeyToken, 'integer')))})`;
      // MariaDB turns a long list into a table, which takes three times as long, unless it stands under an `or`.
      return all.length < longList ? condition : fragment`(${condition} or false)`;
    }),
};

const json: JsonSyntax = {
  // Each server skips the other's comment. Both lift a limit that cuts an aggregate short in silence.
  // MariaDB's ONLY_FULL_GROUP_BY wrongly refuses a correlated subquery in the `where` of a nested aggregate.
  prefix: `/*M! set statement group_concat_max_len = 1073741824, sql_mode = replace(@@sql_mode, 'ONLY_FULL_GROUP_BY', '') for */ `,
  hint: '/*+ set_var(group_concat_max_len = 1073741824) */ ',
  cell(value, { storage }) {
    if (storage === 'binary') {
      // concat() and convert() refuse a vector.
      const bytes = fragment`cast(${value} as binary)`;
      return orNull(value, fragment`if(charset(${value}) = 'binary', ${hexCell(bytes)}, ${quoted(bytes)})`);
    }
    if (storage === 'float') return orNull(value, quoted(floatText(value)));
    if (storage !== 'other' && storage !== 'opaque') return orNull(value, quoted(value));
    return orNull(value, fragment`if(${isBinary(value)}, ${hexCell(value)}, ${quoted(value)})`);
  },
  readCell: (cell) => (Array.isArray(cell) ? bytesOfHex(cell[0]) : (cell as string)),
  probe: (sample) => fragment`(${sample()})`,
  control: (character) => [`char(${character.charCodeAt(0)} using utf8mb4)`],
  literal,
  concat: (pieces) => markCut(concat(pieces)),
  // A cut list is within three bytes of the packet limit, so the padding makes it overflow and be marked.
  list: (element, orderBy) =>
    markCut(fragment`rtrim(concat('[', coalesce(group_concat(${element}${orderBy} separator ','), ''), ']   '))`),
  // group_concat sorts a null as 0 or empty text, and gives a constant term's direction to the term after it.
  listNeeds: 'rowNumbers',
  integer: (value, otherwise) =>
    orNull(value, fragment`if(${value} ${safeIntegers}, concat(${value} + 0), ${otherwise()})`),
  string: (value) => orNull(value, quoted(value)),
  boolean: (value, { origin }, otherwise) =>
    origin === 'declared' ? orNull(value, fragment`if(${value}, 'true', 'false')`) : otherwise(),
  normalise: (text) => text,
};

export const mysql: Dialect = {
  name: 'mysql',
  lexicon: { mysql: true },
  embedded: false,
  maxColumns: 4096,
  maxParams: Number.POSITIVE_INFINITY,
  nullsFirst: true,
  correlatesDerivedTables: true,
  bindsArrays: false,
  scrollsCursors: false,
  explain: 'explain',
  noLimit,
  keys,
  json,
  quote: quoteWith('`'),
  placeholder: () => '?',
  orderTerm(term) {
    const plain = orderTerm({ ...term, nulls: undefined });
    return term.nulls
      ? fragment`(${term.expression}) is null${term.nulls === 'first' ? ' desc' : ''}, ${plain}`
      : plain;
  },
  unusualList: (values, negated) =>
    values.length === 0 ? [`${negated ? 'not ' : ''}in (select null from dual where false`] : undefined,
  keepOrder(statement) {
    // A derived table's order is ignored unless it has a limit.
    const code = outline(statement, mysql.lexicon);
    const order = code.search(/\border\s+by\b/i);
    if (order < 0 || /\b(limit|fetch\s+(first|next)|for\s+(update|share)|lock\s+in)\b/i.test(code.slice(order)))
      return statement;
    return fragment`${statement} limit ${noLimit}`;
  },
  declared(value, { base, instant }) {
    if (instant) {
      // Only unix_timestamp() skips the session's time zone. It gives 0 for the zero date, which is no instant.
      const utc = fragment`timestampadd(microsecond, unix_timestamp(${value}) * 1000000, '1970-01-01 00:00:00')`;
      return fragment`if(unix_timestamp(${value}) = 0, cast(${value} as char), cast(${utc} as char))`;
    }
    if (base === 'boolean') return fragment`(${value}) <> 0`;
    if (base === 'binary') return fragment`cast(${value} as binary)`;
    return base === 'integer' || base === 'float' || base === 'text' ? value : fragment`cast(${value} as char)`;
  },
  asFloat,
  extreme: (fn, value) => fragment`${fn}(${value})`,
  sortKey(value, storage) {
    if (storage === 'opaque') {
      throw new UnsupportedError(
        'A page cannot be ordered by a JSON or BIT column here, since a token could not be compared with it. Order by a cast of it.',
      );
    }
    const exact = sortable(value, storage);
    const number = fragment`concat('{"n":', ${quoted(storage === 'float' ? floatText(exact) : exact)}, '}')`;
    return orNull(
      value,
      fragment`if(${isBinary(exact)}, ${hexCell(exact)}, if(charset(${exact}) = 'binary', ${number}, ${quoted(exact)}))`,
    );
  },
  compareSortKey(value, key, storage) {
    const exact = sortable(value, storage);
    if (typeof key === 'string') return [exact, [boundAsIs(key)]];
    if (Array.isArray(key)) return isHex(key[0]) ? [exact, [boundAsIs(bytesOfHex(key[0]))]] : undefined;
    const text = (key as { n?: unknown }).n;
    if (typeof text !== 'string') return undefined;
    // Dates are of the binary character set too; they compare well as text, and numbers do not.
    return [
      exact,
      /^-?\d{1,35}(\.\d{1,30})?$/.test(text)
        ? fragment`cast(${[boundAsIs(text)]} as decimal(65, 30))`
        : [boundAsIs(text)],
    ];
  },
};

/** An enum sorts by position but compares as text, and a FLOAT prints with fewer digits than it has. */
function sortable(value: Fragment, storage: Storage | undefined): Fragment {
  return storage === 'enum' || storage === 'float' ? asFloat(value) : value;
}

export const mariadb: Dialect = {
  ...mysql,
  name: 'mariadb',
  correlatesDerivedTables: false,
  json: {
    ...json,
    // It has only the first of those faults, and could not number one parent's rows.
    listNeeds: 'nullsPlaced',
    // MariaDB writes \u001F where JSON.stringify writes \u001f.
    normalise: (text) =>
      text.includes('\\u00') ? text.replace(/\\(?:\\|u00[01][A-F])/g, (found) => found.toLowerCase()) : text,
  },
};
