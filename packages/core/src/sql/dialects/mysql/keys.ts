import type { Storage } from '../../../ir/column-type.js';
import { type Fragment, fragment, joinFragments, type Key, type KeyToken } from '../../../ir/fragment.js';
import { denseRange, withinRange } from '../integer-keys.js';
import type { KeyColumn, KeySyntax } from '../key-syntax.js';
import { boundAsIs, bytesOfHex, fromKeys, late, longList } from '../standard.js';
import { asFloat, floatText, noLimit } from './text.js';

const numericTypes: Partial<Record<Storage, string>> = {
  integer: 'decimal(20)',
  decimal: 'decimal(65, 30)',
  float: 'double',
};

/**
 * Any other key travels as its collation and the hex of its bytes, as in `latin1_bin 41`. The connection's character
 * set then cannot change it, and it is compared as its column would be.
 */
function textToken(value: Fragment): Fragment {
  return fragment`concat(collation(concat(${value})), ' ', hex(concat(${value})))`;
}

function isText({ storage }: KeyColumn): boolean {
  return storage !== 'binary' && !numericTypes[storage];
}

const hexOf = (token: KeyToken): string => String(token).slice(String(token).indexOf(' ') + 1);

/** The character set and collation that a token names. Bytes have neither. */
function collationOf(token: KeyToken): { charset: string; collation: string } | undefined {
  const [, collation, charset] = /^(([a-z\d]+)_\w+) /.exec(String(token)) ?? [];
  return collation && charset ? { charset, collation } : undefined;
}

/** The text that some bytes spell, under the collation that `token` names. */
function asCollated(bytes: Fragment, token: KeyToken): Fragment {
  const named = collationOf(token);
  return named ? fragment`convert(${bytes} using ${named.charset}) collate ${named.collation}` : bytes;
}

/** The longest `varchar` that leaves room in a row for others. */
const maxVarchar = 2000;

/**
 * One column of the table of keys, and the table that it needs beside `given`. A `collate` clause would overrule the
 * child's collation, even from a derived table. A column of `json_table` meets it as the parent's own column would.
 */
function keyValue(column: KeyColumn, name: string): { value: Fragment; table: Fragment } {
  if (!isText(column)) return { value: [column.storage === 'binary' ? `unhex(${name})` : name], table: [] };
  const namedBy = ([first]: readonly Key[]): ReturnType<typeof collationOf> =>
    first === undefined ? undefined : collationOf(column.tokenOf(first));
  // With no keys, as in `explain`, the parent's column lends its type.
  const sample = fragment`(${column.sample()})`;
  return {
    value: late((all) => (all.length === 0 ? sample : [namedBy(all) ? `${name}_text` : `unhex(${name})`])),
    table: late((all) => {
      const named = namedBy(all);
      if (!named) return [];
      const longest = all.reduce<number>((most, key) => Math.max(most, hexOf(column.tokenOf(key)).length / 2), 1);
      // With a length it is no blob, so the server can index the keys.
      const type = `${longest > maxVarchar ? 'longtext' : `varchar(${longest})`} charset ${named.charset} collate ${named.collation}`;
      const text = `convert(convert(unhex(${name}) using ${named.charset}) using utf8mb4)`;
      return [`, json_table(json_array(${text}), '$[0]' columns (${name}_text ${type} path '$')) as collated${name}`];
    }),
  };
}

/** The members of `in (…)`. Bound text takes the collation of what it is compared with. */
function textList(tokens: readonly KeyToken[]): Fragment {
  const bytes = tokens.map((token) => bytesOfHex(hexOf(token)));
  const [first = 'utf8'] = tokens;
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const isUtf8 =
    /^utf8/.test(String(first)) ||
    (/^(ascii|latin)/.test(String(first)) && bytes.every((each) => each.every((byte) => byte < 128)));
  if (isUtf8) return boundList(bytes.map((each) => decoder.decode(each)));
  return joinFragments(bytes.map((each) => asCollated([boundAsIs(each)], first)));
}

/** A number must not be quoted, since text and numbers are compared as floats. */
function listed(token: KeyToken, storage: Storage): unknown {
  if (typeof token === 'number') return token;
  if (storage === 'integer' && /^-?\d+$/.test(token)) return BigInt(token);
  return storage === 'binary' ? bytesOfHex(token) : token;
}

const boundList = (values: readonly unknown[]): Fragment => [{ kind: 'list', values, encoded: true }];

export const keys: KeySyntax = {
  // Half of MariaDB's default max_allowed_packet, since text may be sent as hex.
  maxBytes: 7_000_000,
  token(value, storage) {
    if (storage === 'integer') return value;
    if (storage === 'binary') return fragment`hex(${value})`;
    if (storage === 'float') return floatText(asFloat(value));
    return storage === 'decimal' ? fragment`concat(${value})` : textToken(value);
  },
  integerAsText: (value) => fragment`concat(${value})`,
  equal: (child, parent) => fragment`${child.sql} = ${parent.sql}`,
  table(columns, alias) {
    const definitions = columns.map(
      ({ storage }, index) => `_k${index} ${numericTypes[storage] ?? 'mediumtext charset ascii'} path '$[${index}]'`,
    );
    const parts = columns.map((column, index) => ({
      ...keyValue(column, `_k${index}`),
      alias: numericTypes[column.storage] ? '' : ` as _k${index}`,
    }));
    const values = parts.map((part) => fragment`${part.value}${part.alias}`);
    const textOf = (column: KeyColumn, key: Key): string => (isText(column) ? hexOf : String)(column.tokenOf(key));
    const list = fromKeys((all) => JSON.stringify(all.map((key) => columns.map((column) => textOf(column, key)))));
    const rows = fragment`json_table(${list}, '$[*]' columns (_n for ordinality, ${definitions.join(', ')})) as given${parts.flatMap(({ table }) => table)}`;
    return {
      // The limit has the keys stored as a table, whose columns compare as any table's do.
      source: fragment`(select _n, ${joinFragments(values)} from ${rows} limit ${noLimit}) as ${alias}`,
      values: columns.map((_, index) => [`${alias}._k${index}`]),
      position: [`${alias}._n`],
      firstPosition: 1,
    };
  },
  list: (column) =>
    late((all) => {
      const tokens = all.map(column.tokenOf);
      return isText(column) ? textList(tokens) : boundList(tokens.map((token) => listed(token, column.storage)));
    }),
  among: (child) =>
    late((all) => {
      const range = denseRange(all);
      if (range) return withinRange(child, range, (key) => [boundAsIs(key)], boundList);
      const condition = fragment`${child} in (${boundList(all.map((key) => listed(key as KeyToken, 'integer')))})`;
      // MariaDB turns a long list into a table, which takes three times as long, unless it stands under an `or`.
      return all.length < longList ? condition : fragment`(${condition} or false)`;
    }),
};
