import type { Storage } from '../../../ir/column-type.js';
import { type Fragment, fragment, joinFragments, type KeyToken } from '../../../ir/fragment.js';
import { denseRange, withinRange } from '../integer-keys.js';
import type { KeyColumn, KeySyntax } from '../key-syntax.js';
import { boundAsIs, bytesOfHex, fromKeys, late, longList } from '../standard.js';
import { asFloat, floatText } from './text.js';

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

export const keys: KeySyntax = {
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
