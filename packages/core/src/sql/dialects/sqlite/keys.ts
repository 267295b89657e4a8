import { type Fragment, fragment, joinFragments, type Key, type KeyToken } from '../../../ir/fragment.js';
import type { KeyColumn, KeySyntax } from '../key-syntax.js';
import { fromKeys, late, safeIntegers } from '../standard.js';
import { quoted, realText } from './text.js';

/** The value of one JSON token. An array holds a blob's hex, or a real as `realText` scales it. */
function tokenValue(value: string, type: string): string {
  const real = `(${value} ->> 0)${` * (${value} ->> 1)`.repeat(4)}`;
  return `iif(${type} = 'array', coalesce(${real}, unhex(${value} ->> 0)), ${value})`;
}

/**
 * A key with its column's affinity, which decides whether it equals '1' or 1.0. Numbers in a numeric column and text in
 * a column of text have a short way to say so. Otherwise a compound subquery takes the affinity of its last `select`.
 */
function keyValue({ storage, sample, tokenOf }: KeyColumn, value: string, type: string): Fragment {
  const asColumn = fragment`(select ${tokenValue(value, type)} union all ${sample()})`;
  if (storage !== 'integer' && storage !== 'text') return asColumn;
  const [fits, short] = storage === 'text' ? [isTextToken, value] : [isNumberToken, `cast(${value} as numeric)`];
  return late((all) => (all.every((key) => fits(tokenOf(key))) ? [short] : asColumn));
}

const isTextToken = (token: KeyToken): boolean => typeof token === 'string' && token[0] === '"';
const isNumberToken = (token: KeyToken): boolean => typeof token === 'number' || /^-?\d/.test(token);
const hexOf = (bytes: Uint8Array): string => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

const keyList = (tokens: readonly unknown[]): string => `[${tokens.join()}]`;

/**
 * SQLite expects 25 rows of `json_each`, so it would scan a table that lacks an index once for each key. After this
 * one row it expects 625, and builds an index first.
 */
const manyKeysHint = "(select 1 from json_each('[0]')) cross join ";

export const keys: KeySyntax = {
  maxBytes: 256_000_000,
  token: (value, storage) =>
    fragment`case typeof(${value}) when 'integer' then iif(${value} ${safeIntegers}, ${value}, ${value} || '') when 'text' then ${quoted(value)} when 'real' then ${realText(value, storage)} when 'blob' then '["' || hex(${value}) || '"]' end`,
  equal: (child, parent) => fragment`${child.sql} = ${parent.sql}`,
  cellToken(cell) {
    if (typeof cell === 'bigint') return String(cell);
    if (typeof cell === 'string') return JSON.stringify(cell);
    if (typeof cell !== 'number') return `["${hexOf(cell)}"]`;
    // A driver that has no bigints may have rounded it.
    return Math.abs(cell) > Number.MAX_SAFE_INTEGER ? undefined : cell;
  },
  table(columns, alias) {
    const isComposite = columns.length > 1;
    const list = fromKeys((all) => keyList(isComposite ? all.map((key) => keyList(key as readonly Key[])) : all));
    const values = columns.map((column, index) => {
      const [value, type] = isComposite ? [`value ->> ${index}`, `json_type(value, '$[${index}]')`] : ['value', 'type'];
      return fragment`${keyValue(column, value, type)} as _k${index}`;
    });
    const rows = fragment`${late((all) => (all.length > 16 ? [manyKeysHint] : []))}json_each(${list})`;
    return {
      source: fragment`(select key as _n, ${joinFragments(values)} from ${rows}) as ${alias}`,
      values: columns.map((_, index) => [`${alias}._k${index}`]),
      position: [`${alias}._n`],
      firstPosition: 0,
    };
  },
  list: ({ tokenOf }) =>
    fragment`select ${tokenValue('value', 'type')} from json_each(${fromKeys((all) => keyList(all.map(tokenOf)))})`,
  among: (child) => fragment`${child} in (select value from json_each(${fromKeys(keyList)}))`,
  areIntegers: (all) => all.every(Number.isSafeInteger),
};
