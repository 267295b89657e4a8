import { fragment, type Key } from '../../../ir/fragment.js';
import type { KeySyntax } from '../key-syntax.js';
import { fromKeys, late, safeIntegers } from '../standard.js';
import { quoted, realText } from './text.js';

/** The value of one JSON token, with no affinity. An array holds a blob's hex, or a real as `realText` scales it. */
function tokenValue(value: string, type: string): string {
  const real = `(${value} ->> 0)${` * (${value} ->> 1)`.repeat(4)}`;
  return `iif(${type} = 'array', coalesce(${real}, unhex(${value} ->> 0)), ${value})`;
}

const keyList = (tokens: readonly unknown[]): string => `[${tokens.join()}]`;

/**
 * SQLite expects 25 rows of `json_each`, so it would scan a table that lacks an index once for each key. After this
 * one row it expects 625, and builds an index first.
 */
const manyKeysHint = "json_each('[0]') as _hint cross join ";

export const keys: KeySyntax = {
  maxBytes: 256_000_000,
  token: (value, storage) =>
    fragment`case typeof(${value}) when 'integer' then iif(${value} ${safeIntegers}, ${value}, ${value} || '') when 'text' then ${quoted(value)} when 'real' then ${realText(value, storage)} when 'blob' then '["' || hex(${value}) || '"]' end`,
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
