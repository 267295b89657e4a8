import { type Fragment, fragment, joinFragments, type OrderTerm } from '../ir/fragment.js';
import type { Model } from '../ir/model.js';
import { outline, slice } from '../ir/sql-text.js';
import { queryHasBareNames } from './bare-names.js';
import { orderClause } from './clauses.js';
import type { Dialect } from './dialect.js';
import { isStable } from './raw-sql.js';
import {
  isLimited,
  isOwnTable,
  limitedTo,
  openingOf,
  type Root,
  type RootSelection,
  rootStatement,
  rowBound,
} from './root.js';
import { unresolved } from './subqueries.js';

/**
 * The statement that gives root rows together with their lists. The query becomes a subquery, so it runs once:
 *
 *     select <level>, <lists' columns>, <root's columns>
 *     from (<the query, its rows numbered>) as root
 *     left join (values (0), (1)) as branch on true
 *     left join track on track.album_id = case when branch.column1 = 1 then root.id end
 *     order by root._row, branch.column1, track.id
 *
 * Each parent has a row of its own, and then one for each member of each list. So lists do not multiply each other,
 * and every column keeps its type, which it would not under `union all`.
 *
 * A single chain of lists below short values needs no branches. It is a plain join, in which each row repeats its
 * parents, and a change of key shows where the next parent begins. In a read by key it needs no subquery either.
 */
export interface StackedSelection {
  /** The name of the query's subquery and what it selects, or else the key of the query's own table. */
  readonly parents: { readonly alias: string; readonly subquery: Fragment } | { readonly key: Fragment };
  /** The columns of all lists. A row's level comes before them, or a chain's keys after. */
  readonly lists: readonly Fragment[];
  readonly chain: Chain | undefined;
  readonly root: readonly Fragment[];
  readonly joins: Fragment;
  /** The order among the rows of one root row. */
  readonly order: readonly OrderTerm[];
  readonly buildsJson: boolean;
  /** A list may have no index. */
  readonly needsHashJoin: boolean;
}

export interface Chain {
  /**
   * The columns that tell the rows of each level apart, the root's first. A negative one counts from the end. Each is null
   * where its list is empty. Unless core sorts by it, that is all that the last one tells.
   */
  readonly keys: readonly number[];
  /** Set when the statement has no order, and core sorts by those keys. */
  readonly directions: readonly number[] | undefined;
}

export function stackedStatement(
  given: Root,
  model: Model,
  selection: RootSelection,
  stacked: StackedSelection,
  dialect: Dialect,
  leading: readonly Fragment[] = [],
): Fragment {
  const { parents } = stacked;
  const opening = openingOf(given, stacked.buildsJson, dialect);
  const { prefix, hint } = (stacked.needsHashJoin && dialect.joins.withHashJoins?.(opening)) || opening;
  if ('key' in parents) {
    const { select, joins, order } = outerClauses(stacked, true, 0, dialect);
    return fragment`${prefix}select ${hint}${select} from ${given.from}${selection.joins}${joins} where ${given.where ?? []}${order}`;
  }

  const rowsOf = (root: Root, extra: Fragment): Fragment =>
    rootStatement(
      root.with || root.sortLength ? { ...root, with: undefined, sortLength: undefined } : root,
      model,
      { ...selection, select: [...parents.subquery, ...extra], buildsJson: false },
      dialect,
      leading,
    );
  const number = [`, ${dialect.joins.rowNumber} as _row`];

  // One row needs no number, and its limit keeps the database from running the query again for each joined row.
  const isOne = rowBound(given) <= 1;
  let rows: Fragment;
  if (isOne) rows = rowsOf(limitedTo(given, 1), []);
  else if (isBare(given)) rows = rowsOf(given, number);
  else rows = fragment`select _rows.*${number} from (${dialect.keepOrder(rowsOf(given, []))}) as _rows`;

  const { select, joins, order } = outerClauses(stacked, isOne, leading.length, dialect);
  // The lists may read the query's CTEs too.
  const ctes = given.with ? fragment`${given.with} ` : [];
  return fragment`${prefix}${ctes}select ${hint}${select} from (${rows}) as ${parents.alias}${joins}${order}`;
}

/** What stands before and after the query. */
interface OuterClauses {
  readonly select: Fragment;
  readonly joins: Fragment;
  readonly order: Fragment;
}

/** They do not depend on the query, so a plan's are written once. */
const written = new WeakMap<StackedSelection, OuterClauses[]>();

function outerClauses(stacked: StackedSelection, isOne: boolean, leadingCount: number, dialect: Dialect): OuterClauses {
  const variant = leadingCount * 2 + Number(isOne);
  const variants = written.get(stacked) ?? [];
  if (variants[variant]) return variants[variant];

  const { parents, chain } = stacked;
  const alias = 'alias' in parents ? parents.alias : undefined;
  const rootOrder = 'key' in parents ? parents.key : isOne ? undefined : [`${alias}._row`];
  const number = chain && alias ? [rootOrder ?? ['1']] : [];
  const leading = Array.from({ length: leadingCount }, (_, index) => [`${alias}._p${index}`]);
  const columns = [...stacked.lists, ...number, ...leading, ...stacked.root];
  const order = rootOrder ? [{ expression: rootOrder, descending: false }, ...stacked.order] : stacked.order;
  variants[variant] = {
    select: joinFragments(columns.map((column, index) => [...column, ` as _${index}`])),
    joins: joinFragments([stacked.joins]),
    order: chain?.directions ? [] : orderClause(order, dialect),
  };
  written.set(stacked, variants);
  return variants[variant];
}

/** Whether nothing is done to the rows after they are numbered in their own `select`. */
function isBare(root: Root): boolean {
  return !root.orderBy?.length && !isLimited(root) && !root.groupBy && !root.having && !root.modifier && !root.once;
}

/** Whether the query is only a table and a condition, which mean the same with lists joined to that table. */
export function joinsListsDirectly(root: Root, model: Model): boolean {
  if (!root.where?.length || root.with || root.outputs || !isBare(root) || !isOwnTable(root, model)) return false;
  return !queryHasBareNames(root) && isStable(unresolved(root.where));
}

/** Whether the query means the same as a subquery, and its lists may be read in the same statement. */
export function takesLists(root: Root, model: Model, dialect: Dialect): boolean {
  // After waiting for a lock, only a later statement sees what its last holder wrote to the lists.
  if (root.lock || root.distinct) return false;
  const code = (sql: Fragment): string => sql.filter((part) => typeof part === 'string').join(' ');
  if (root.modifier && !/^\s*distinct\s+on\b/i.test(code(root.modifier))) return false;
  if (root.with && /\b(insert|update|delete|merge|share)\b/i.test(code(root.with))) return false;
  return !root.select || hasDistinctNames(root.select, model, dialect);
}

/** A subquery cannot have two columns of one name. */
function hasDistinctNames(select: Fragment, model: Model, { lexicon }: Dialect): boolean {
  let start = 0;
  const names = outline(select, lexicon)
    .split(',')
    .flatMap((item) => {
      const last = slice(select, start, start + item.trimEnd().length).at(-1) ?? '';
      start += item.length + 1;
      if (typeof last !== 'string') return last.kind === 'identifier' ? last.names.slice(-1) : [''];
      if (last.endsWith('*')) return ['*', ...[...model.columns.values()].map(({ name }) => name)];
      return [last.split(/[\s."`]+/).findLast(Boolean) ?? ''];
    });
  const hasStarOverJoins = names.includes('*') && !/\.\s*\*/.test(outline(select, lexicon));
  return !hasStarOverJoins && new Set(names.map((name) => name.toLowerCase())).size === names.length;
}
