import { UnsupportedError } from '../errors.js';
import type { Count, Scope } from '../ir/attribute.js';
import { type Fragment, fragment, type OrderTerm } from '../ir/fragment.js';
import type { Column, Model } from '../ir/model.js';
import { orderTermsOf, outline } from '../ir/sql-text.js';
import { allOf, bracketed } from './clauses.js';
import type { Dialect } from './dialect.js';
import { asSubquery, isLimited, type Root, rootTable } from './root.js';
import { plainText, textOf } from './tables.js';

/** A scope applies to the rows that a query gives, so it can only narrow or reorder them. */
export type RootScope = Pick<Scope, 'where' | 'orderBy' | 'limit' | 'offset'>;

/** The query itself, or the query as a subquery where adding the scope to its clauses would pick other rows. */
export function openForScope(root: Root, scope: RootScope, model: Model, dialect: Dialect): Root {
  if (!needsSubquery(root, scope)) return root;
  if (root.lock) throw cannotScope('it would lose its lock');
  if (root.distinct) throw cannotScope('it is distinct over the plucked columns');
  const ordinals = [...(root.orderBy ?? []), ...orderTermsOf(root.groupBy ?? [])];
  if (ordinals.some(({ expression }) => /^\s*\d+\s*$/.test(textOf(expression) ?? ''))) {
    throw cannotScope('it refers to its select list by position');
  }
  // A group that is not one row of the model has only the columns that it is grouped by.
  const grouped = root.outputs || groupsByKey(root, model) ? [] : groupedColumns(root, model);
  return asSubquery(root, model, dialect, grouped.length > 0 ? grouped : undefined);
}

export function cannotScope(reason: string): UnsupportedError {
  return new UnsupportedError(
    `A scope applies after the query's own limit, so the query must become a subquery, and ${reason}. ` +
      "Put the scope in the query, or the query's limit in the scope.",
    { path: 'root' },
  );
}

/** Adds a scope, whose SQL is resolved, to a query from `openForScope`. */
export function withScope(root: Root, scope: RootScope, model: Model, dialect: Dialect): Root {
  const { where, orderBy, limit, offset } = scope;
  let scoped = orderBy ? { ...root, orderBy: [...orderBy, ...tieBreakers(root, orderBy, model, dialect)] } : root;
  if (where) scoped = filtered(scoped, where, model);
  return limit === undefined && !offset ? scoped : sliced(scoped, limit, offset);
}

function needsSubquery(root: Root, { where, orderBy, limit, offset }: RootScope): boolean {
  if ((where || orderBy) && (isLimited(root) || /\bdistinct\b/i.test(outline(root.modifier ?? [])))) return true;
  // Two numbers can be combined into one, but a parameter's value is not known yet.
  const hasParam = [limit, offset, root.limit, root.offset].some((count) => typeof count === 'object');
  return hasParam && (isLimited(root) || root.once !== undefined);
}

function filtered(root: Root, where: Fragment, model: Model): Root {
  if ((root.groupBy || root.having) && !groupsByKey(root, model)) {
    return { ...root, having: allOf([bracketed(root.having), bracketed(where)]) };
  }
  // A database may answer a plain condition by a join or a temporary index, and lose the subquery's order.
  const keepsOrder = root.wrapped && !root.orderBy && root.from.some(hasOrder);
  const condition = keepsOrder ? fragment`case when ${where} then 1 else 0 end = 1` : where;
  return { ...root, where: root.where ? allOf([bracketed(root.where), bracketed(condition)]) : condition };
}

function hasOrder(part: Fragment[number]): boolean {
  return typeof part === 'string' && /\border\s+by\b/i.test(part);
}

/** The primary key, or what else tells apart the rows of a query that hides it. */
function tieBreakers(root: Root, orderBy: readonly OrderTerm[], model: Model, dialect: Dialect): OrderTerm[] {
  if (root.distinct) return [];
  if (root.groupBy && !groupsByKey(root, model)) return orderTermsOf(root.groupBy);
  const table = rootTable(root, model, dialect);
  const { outputs } = root;
  const hasKey = model.primaryKey.every((key) => !outputs || [...outputs.keys()].some(({ name }) => name === key.name));
  const columns = hasKey ? model.primaryKey : [...(outputs?.keys() ?? [])].filter(isSortable);
  const ordered = orderBy.map(({ expression }) => textOf(expression));
  return columns
    .map((column) => ({ expression: table.column(column), descending: false }))
    .filter(({ expression }) => !ordered.includes(textOf(expression) ?? ''));
}

function isSortable({ type }: Column): boolean {
  return type.storage !== 'opaque' && type.kind !== 'unknown';
}

/** Whether each group is one row of the model, so that a condition on that row keeps or drops a whole group. */
function groupsByKey(root: Root, model: Model): boolean {
  const grouped = groupedColumns(root, model);
  return model.primaryKey.length > 0 && model.primaryKey.every((key) => grouped.some(({ name }) => name === key.name));
}

function groupedColumns({ groupBy, alias }: Root, { columns, primaryKey }: Model): Column[] {
  if (!groupBy) return [];
  const names = orderTermsOf(groupBy).map(({ expression }) => plainText(expression));
  const byName = new Map([...primaryKey, ...columns.values()].map((column) => [column.name, column]));
  return [...byName.values()].filter(({ name }) => names.includes(name) || names.includes(`${alias}.${name}`));
}

function sliced(root: Root, limit: Count | undefined, offset: Count | undefined): Root {
  if (!isLimited(root) && !root.once) return { ...root, limit, offset };
  const own = root.once ?? { take: root.limit as number | undefined, skip: root.offset as number | undefined };
  const skipped = (offset as number | undefined) ?? 0;
  const rest = own.take === undefined ? undefined : Math.max(0, own.take - skipped);
  const take =
    rest === undefined ? (limit as number | undefined) : Math.min(rest, (limit as number | undefined) ?? rest);
  const skip = (own.skip ?? 0) + skipped;
  return root.once ? { ...root, once: { take, skip } } : { ...root, limit: take, offset: skip };
}
