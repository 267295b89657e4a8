import { type Fragment, fragment, joinFragments, type KeyToken } from '../../../ir/fragment.js';
import { denseRange, fewKeys, withinRange } from '../integer-keys.js';
import type { KeyColumn, KeySyntax, TypedValue } from '../key-syntax.js';
import { boundAsIs, late } from '../standard.js';
import { asText, exactText } from './text.js';

/** An array as the server's own text. */
function arrayLiteral(tokens: readonly KeyToken[]): string {
  return `{${tokens.map((token) => (typeof token === 'number' ? token : `"${token.replace(/["\\]/g, '\\$&')}"`)).join()}}`;
}

function keyArray({ storage, sample, tokenOf }: KeyColumn): Fragment {
  // postgres.js 4 would encode the whole text as one member of the array.
  const verbatim = storage !== 'integer';
  const array = late((keys) => [{ ...boundAsIs(arrayLiteral(keys.map(tokenOf))), verbatim }]);
  return storage === 'integer' ? fragment`${array}::int8[]` : fragment`coalesce(${array}, array(${sample()}))`;
}

const integerArray = (tokens: readonly KeyToken[]): Fragment => fragment`${[boundAsIs(arrayLiteral(tokens))]}::int8[]`;
const integerRows = (tokens: readonly KeyToken[]): Fragment => fragment`select unnest(${integerArray(tokens)})`;

export const keys: KeySyntax = {
  maxBytes: 256_000_000,
  token: (value, storage) => (storage === 'integer' ? value : exactText(value, storage)),
  integerAsText: asText,
  equal(child, parent) {
    // No operator compares text with a number or a uuid, which is how a polymorphic key is often stored.
    const side = (own: TypedValue, other: TypedValue): Fragment =>
      other.storage === 'text' && own.storage !== 'text' ? asText(own.sql) : own.sql;
    return fragment`${side(child, parent)} = ${side(parent, child)}`;
  },
  table(columns, alias) {
    const names = columns.map((_, index) => `_k${index}`);
    return {
      source: fragment`unnest(${joinFragments(columns.map(keyArray))}) with ordinality as ${alias}(${names.join(', ')}, _n)`,
      values: names.map((name) => [`${alias}.${name}`]),
      position: [`${alias}._n`],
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
