import { BoundedCache } from '../base/bounded-cache.js';
import type { Fragment } from '../ir/fragment.js';
import type { Model } from '../ir/model.js';
import type { Dialect } from './dialect.js';
import { type Root, readsOneTable } from './root.js';

/**
 * Query builders write `where "id" = ?`. Beside a join that name could be ambiguous, so the join would have to hide its
 * columns in a subquery. Where a name can only mean a column of the query's one table, this adds the table.
 */
export function withQualifiedNames(root: Root, model: Model, dialect: Dialect): Root {
  const { alias, where, orderBy } = root;
  if (root.select || root.selected || root.outputs || root.distinct || !readsOneTable(root)) return root;
  const known = caches.get(model) ?? new BoundedCache<string | null>(200);
  caches.set(model, known);
  const qualified = (sql: Fragment): Fragment => {
    const parts = sql.map((part) => {
      if (typeof part !== 'string') return part;
      if (part.length > maxLength) return null;
      return known.get(`${dialect.name} ${alias}\0${part}`, () => qualify(part, alias, model, dialect));
    });
    return parts.includes(null) ? sql : (parts as Fragment);
  };
  return {
    ...root,
    where: where && qualified(where),
    orderBy: orderBy?.map((term) => ({ ...term, expression: qualified(term.expression) })),
  };
}

const caches = new WeakMap<Model, BoundedCache<string | null>>();
const maxLength = 1000;

/** A subquery has names of its own, and a string or comment may hold any text. */
const unsure = /['#$[\\]|--|\/\*|\b(?:select|table|values)\b/i;

const quotedName = /"[^"]*"|`[^`]*`/g;
const startsCondition = /(?:^|\(|\b(?:and|or|not))\s*$/i;
const isCompared = /^\s*(?:=(?!>)|[<>]|!=|(?:is|in|not|i?like|between)\b)/i;

/** `null` where no name in the whole clause may be touched. */
function qualify(text: string, alias: string, { columns }: Model, dialect: Dialect): string | null {
  const code = text.replace(quotedName, '');
  if (unsure.test(code) || /["`]/.test(code)) return null;
  return text.replace(quotedName, (quoted, at: number) => {
    const isOperand =
      quoted === text || (startsCondition.test(text.slice(0, at)) && isCompared.test(text.slice(at + quoted.length)));
    // To MySQL, double quotes make a string.
    const isName = quoted[0] === '`' ? dialect.name !== 'postgres' : !dialect.lexicon.mysql;
    const isColumn = [...columns.values()].some(({ name, compute }) => !compute && name === quoted.slice(1, -1));
    return isOperand && isName && isColumn ? `${dialect.quote(alias)}.${quoted}` : quoted;
  });
}
