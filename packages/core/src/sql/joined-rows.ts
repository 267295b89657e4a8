import type { RelatedRows } from '../ir/attribute.js';
import { type Fragment, fragment } from '../ir/fragment.js';
import type { Column, Hop, Model } from '../ir/model.js';
import { allOf, whereClause } from './clauses.js';
import { isIndexed, isSingular, isTiny, isUniqueKey } from './indexes.js';
import { joinOfParent } from './keyed-rows.js';
import { needsOfView, outerCondition } from './outer-joins.js';
import { distinctRows, isSliced, rowNumber, sliceByNumber } from './per-parent.js';
import { isStable, replacesNull } from './raw-sql.js';
import {
  type HopTable,
  hopTables,
  joinedHops,
  keysEqual,
  linkOf,
  type RowOrderTerm,
  unlinkedRows,
} from './related-rows.js';
import { resolve } from './subqueries.js';
import { type Context, Derived, type Table } from './tables.js';

/** The rows of a relation, left-joined to parents that are a table of the same statement. */
export interface JoinedRows {
  readonly table: Table;
  /** Null exactly where the parent has no such row. */
  presence(): Fragment;
  readonly order: readonly RowOrderTerm[];
  /** No two rows of a parent tie in `order`, so sorting by it keeps each row beside its own lists. */
  readonly isTotalOrder: boolean;
  /** Set when the rows are a subquery: it computes a value inside, and returns its name outside. */
  readonly carry?: ((value: Fragment) => Fragment) | undefined;
  /** The join, with the to-one `joins` of the rows. It is called last. */
  sql(joins: Fragment): Fragment;
}

export interface Parents {
  /** The parent's side of the link. */
  readonly keys: readonly Fragment[];
  /** Where a parent has several rows, holds for the one that this relation is joined to. */
  readonly wanted: Fragment | undefined;
  /** Where `keys` do not repeat: a key of each row further up. None is null where there is a parent. */
  readonly above: readonly Fragment[];
}

/** Whether only some of a parent's rows are kept, which a plain join cannot do. */
export function picksRows(rows: RelatedRows, many: boolean, context: Context): boolean {
  return (!many && !isSingular(rows, context)) || isSliced(rows) || Boolean(rows.scope.distinct);
}

/** A subquery for each parent. It has a namespace of its own, and takes any rows, but needs an index. */
export function lateralRows(rows: RelatedRows, parents: Parents, context: Context): JoinedRows | undefined {
  const { dialect, aliases } = context;
  const { lateral } = dialect.joins;
  if (!lateral || !isIndexed(rows, context)) return undefined;
  const set = unlinkedRows(rows, context, resolve);
  const derived = new Derived(aliases, rows.row.model);
  const link = keysEqual(set, rows.hops[0] as Hop, parents.keys, context);
  // PostgreSQL takes one parent's keys for those of all, and would spend an eighth of its time on a cache with no hits.
  const unique = lateral.isCached ? parents.above.map((key) => fragment`${key} is distinct from null`) : [];
  const where = [parents.wanted, ...link, ...unique, ...set.where];
  const order: readonly RowOrderTerm[] = comeOnce(rows, context)
    ? set.order
    : [{ expression: rowNumber(set, [], dialect), descending: false }];
  return {
    table: set.table,
    presence: () => derived.expose(set.keys[0] as Fragment),
    order: order.map((term) => ({ ...term, expression: derived.expose(term.expression) })),
    isTotalOrder: true,
    carry: (value) => derived.expose(value),
    sql: (joins) =>
      fragment` left join lateral (select ${derived.selectList()} from ${set.from()}${joins}${whereClause(where)} ${lateral.fence}) as ${derived.alias} on true`,
  };
}

/** A plain join of each hop. The database picks an index or a hash, so it takes linear time at worst. */
export function plainRows(rows: RelatedRows, parents: Parents, context: Context): JoinedRows {
  const tables = hopTables(rows, context, resolve);
  const set = joinedHops(rows, tables, context, resolve);
  const conditions = rows.hops.map((hop, index) => {
    const [before, { table, filters }] = [tables[index - 1], tables[index] as HopTable];
    const link = before
      ? linkOf(hop, table, before.table, context)
      : [...keysEqual(set, hop, wantedKeys(parents, context), context), nullKeyGuard(rows, parents, context)];
    const own = [...filters, index === tables.length - 1 ? set.where.at(-1) : undefined];
    return allOf([...link, ...own.map((condition) => outerCondition(condition, context.dialect))]);
  });
  const presence = set.table.column(((rows.hops.at(-1) as Hop).on[0] as Hop['on'][number]).to);
  // A junction may name one target twice, and then its own key tells the two apart.
  const junctions = comeOnce(rows, context) ? [] : tables.slice(0, -1).map(({ table }) => table);
  const ties = junctions.flatMap((table) => table.model.primaryKey.map((key) => table.column(key)));
  const order = orderWherePresent(set.order, presence, context);
  const hasKeys = !rows.scope.query && [set.table, ...junctions].every(({ model }) => hasKey(model, context));
  return {
    table: set.table,
    presence: () => presence,
    order: [...order, ...ties.map((expression) => ({ expression, descending: false }))],
    isTotalOrder: hasKeys && hasStableOrder(rows),
    sql: (joins) => [
      ...tables.flatMap(({ source }, index) => fragment` left join ${source()} on ${conditions[index] ?? []}`),
      ...rows.hops.flatMap(({ target }) => needsOfView(target, context)),
      ...joins,
    ],
  };
}

/** The rows that a limit, `one` or `distinct` picks, where the database can seek them or the tables are tiny. */
export function pickedRows(
  rows: RelatedRows,
  many: boolean,
  parents: Parents,
  context: Context,
): JoinedRows | undefined {
  const seek = joinOfParent(rows, !many, wantedKeys(parents, context), context);
  if (!seek) return numberedRows(rows, many, parents, context);
  const { table, presence } = seek;
  const isOnce = rows.scope.distinct ? hasKey(rows.row.model, context) : comeOnce(rows, context);
  return {
    table,
    presence: () => presence,
    order: many ? orderWherePresent(seek.order, presence, context) : [],
    isTotalOrder: !many || (isOnce && hasStableOrder(rows)),
    sql: (joins) => [...seek.join(nullKeyGuard(rows, parents, context)), ...joins],
  };
}

/** The rows of all parents, numbered. That costs more than a round trip unless the tables are tiny. */
function numberedRows(rows: RelatedRows, many: boolean, parents: Parents, context: Context): JoinedRows | undefined {
  if (!rows.hops.every((hop) => isTiny(hop, context))) return undefined;
  const all = unlinkedRows(rows, context, resolve);
  const set = sliceByNumber(rows.scope.distinct ? distinctRows(all, context) : all, rows, !many, context);
  const on = allOf([...keysEqual(set, rows.hops[0] as Hop, wantedKeys(parents, context), context), ...set.where]);
  return {
    table: set.table,
    presence: () => set.keys[0] as Fragment,
    order: set.order,
    isTotalOrder: true,
    sql: (joins) => fragment` left join ${set.from()} on ${on}${joins}`,
  };
}

/** Whether each row is found once for its parent, has a key, and is ordered by what does not change. */
export function hasTotalOrder(rows: RelatedRows, context: Context): boolean {
  return comeOnce(rows, context) && hasStableOrder(rows);
}

/** The column whose text tells a table's rows apart, if the catalog vouches for one. */
export function identifyingColumn(model: Model, context: Context): Column | undefined {
  const [key, ...others] = model.primaryKey;
  const table = context.catalog?.table(model);
  if (!key || key.compute || others.length > 0 || !table?.isPlain || !hasKey(model, context)) return undefined;
  const { family = '', nullable } = table.columns.get(key.name) ?? {};
  return !nullable && ['integer', 'uuid'].includes(family) ? key : undefined;
}

/** A null key finds nothing, where a further condition would be tested after the search. */
function wantedKeys({ keys, wanted }: Parents, { dialect }: Context): Fragment[] {
  if (!wanted) return [...keys];
  return keys.map((key) => dialect.joins.keyWhen?.(wanted, key) ?? dialect.joins.onlyWhen(wanted, key));
}

/** Spares the search for a null key, where that would read every row that has no parent. */
function nullKeyGuard({ hops }: RelatedRows, parents: Parents, context: Context): Fragment | undefined {
  if (!parents.wanted || !context.dialect.joins.looksUpNull) return undefined;
  const { target, on } = hops[0] as Hop;
  const columns = context.catalog?.table(target)?.columns;
  if (!on.some(({ to }) => columns?.get(to.name)?.nullable ?? to.nullable)) return undefined;
  const nullable = parents.keys.filter((_, at) => on[at]?.from.nullable);
  return allOf([parents.wanted, ...nullable.map((key) => fragment`${key} is not null`)]);
}

/** A term such as `random()` must not shuffle the rows of other lists, nor any term fail where a list is empty. */
function orderWherePresent(order: readonly RowOrderTerm[], presence: Fragment, { dialect }: Context): RowOrderTerm[] {
  const isPresent = fragment`${presence} is not null`;
  return order.map((term) =>
    isStable(term.expression) && !replacesNull(term.expression)
      ? term
      : { ...term, expression: dialect.joins.onlyWhen(isPresent, term.expression) },
  );
}

function hasStableOrder({ scope }: RelatedRows): boolean {
  return (scope.orderBy ?? []).every(({ expression }) => isStable(expression));
}

/** Whether each row is found once for its parent, and has a key. */
export function comeOnce({ hops, scope }: RelatedRows, context: Context): boolean {
  const pairs = hops.slice(0, -1).map(({ target, on }, index) => {
    const onward = (hops[index + 1] as Hop).on.map(({ from }) => from);
    return isKey(target, [...on.map(({ to }) => to), ...onward], context);
  });
  return !scope.query && hops.length <= 2 && pairs.every(Boolean) && hasKey((hops.at(-1) as Hop).target, context);
}

function hasKey(model: Model, context: Context): boolean {
  return isKey(model, model.primaryKey, context);
}

/** The catalog's word counts for more than the model's: a view's key may repeat. */
function isKey(model: Model, columns: readonly Column[], { catalog }: Context): boolean {
  const names = columns.map(({ name }) => name);
  const { primaryKey, source } = model;
  const isDeclared =
    source.kind === 'table' && primaryKey.length > 0 && primaryKey.every(({ name }) => names.includes(name));
  return isUniqueKey(model, names, catalog) ?? isDeclared;
}
