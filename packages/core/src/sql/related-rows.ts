import type { RelatedRows } from '../ir/attribute.js';
import { type Fragment, fragment, type OrderTerm } from '../ir/fragment.js';
import type { Hop, Model } from '../ir/model.js';
import type { ClauseQuery } from '../ir/query.js';
import { ofParts, outerTables, withoutCapture } from '../syntax/capture.js';
import { rewriteClauses } from '../syntax/clauses.js';
import { grammars } from '../syntax/grammar.js';
import { allOf, bracketed, clause, whereClause } from './clauses.js';
import type { TypedValue } from './dialects/key-syntax.js';
import { isUniqueKey } from './indexes.js';
import { byInstants } from './instants.js';
import { isLongType, needing } from './needs.js';
import { mergeable } from './outer-joins.js';
import { orderedColumns } from './scope-columns.js';
import { aliasedTable, type Context, Derived, sourceOf, type Table, textOf, withTable } from './tables.js';

export interface RowOrderTerm extends OrderTerm {
  readonly neverNull?: boolean;
}

/** Rows that can be selected from. `from` is called last, when its derived tables know what is asked of them. */
export interface RowSet {
  readonly table: Table;
  readonly from: () => Fragment;
  readonly where: readonly (Fragment | undefined)[];
  readonly order: readonly RowOrderTerm[];
  /** What tells the rows of one parent from those of another. */
  readonly keys: readonly Fragment[];
  /** The name in `from` of the first hop's table, unless that is inside a subquery. */
  readonly alias?: string | undefined;
}

/** Turns the references in a user's SQL into columns and subqueries. */
export type Resolve = (sql: Fragment, context: Context) => Fragment;

/** The table of one hop, as it stands in a `from`. */
export interface HopTable {
  readonly alias?: string;
  readonly table: Table;
  readonly source: () => Fragment;
  readonly filters: readonly (Fragment | undefined)[];
  readonly order: readonly OrderTerm[];
}

/** The rows of a relation for all parents at once: joined, filtered and ordered, but not yet linked or limited. */
export function unlinkedRows(
  rows: RelatedRows,
  context: Context,
  resolve: Resolve,
  keysOf?: (property: string) => Fragment,
): RowSet {
  return joinedHops(rows, hopTables(rows, context, resolve, keysOf), context, resolve);
}

/** The same, of tables that `hopTables` gave. The last of its conditions is the scope's `where`. */
export function joinedHops(rows: RelatedRows, tables: readonly HopTable[], context: Context, resolve: Resolve): RowSet {
  const { hops, scope } = rows;
  const [first, last] = [tables[0] as HopTable, tables.at(-1) as HopTable];
  const links = tables.map((each, index) =>
    index === 0 ? [] : allOf(linkOf(hops[index] as Hop, each.table, (tables[index - 1] as HopTable).table, context)),
  );
  const inner = withTable(context, last.table, rows.row);
  const given = [
    ...(scope.orderBy ?? []).map((term) => ({ ...term, expression: resolve(term.expression, inner) })),
    ...last.order,
  ];
  return {
    table: last.table,
    from: () =>
      tables.flatMap(({ source }, index) =>
        index === 0 ? source() : fragment` join ${source()} on ${links[index] ?? []}`,
      ),
    where: [...tables.flatMap(({ filters }) => filters), scope.where && bracketed(resolve(scope.where, inner))],
    order: scope.isGrouped ? given : byInstants(totalOrder(given, last.table), rows, last.table, context),
    keys: (hops[0] as Hop).on.map(({ to }) => first.table.column(to)),
    alias: first.alias,
  };
}

/** The tables of a relation one by one, for a caller that joins them itself. */
export function hopTables(
  rows: RelatedRows,
  context: Context,
  resolve: Resolve,
  keysOf?: (property: string) => Fragment,
): HopTable[] {
  const { hops, scope } = rows;
  const tables = hops.map((hop, index) =>
    scope.query && index === hops.length - 1
      ? queriedTable(hop, scope.query, rows, context, resolve)
      : withoutRepeats(plainTable(hop, rows, context, keysOf), hop, hops[index + 1], context),
  );
  if (!context.dialect.withSettings || !(sortsText(rows) || partitionsByText(rows, context))) return tables;
  const last = tables.at(-1) as HopTable;
  return tables.with(-1, { ...last, source: () => [...last.source(), ...needing('longSortKeys')] });
}

/** Where the rows are numbered for all parents at once, the window sorts them by their link. */
function partitionsByText({ hops, scope }: RelatedRows, { dialect }: Context): boolean {
  const isNumbered = scope.distinct || scope.limit !== undefined || Boolean(scope.offset);
  return (
    !dialect.correlatesDerivedTables && isNumbered && (hops[0] as Hop).on.some(({ to }) => to.type.storage === 'text')
  );
}

/** The conditions under which a row of `child` belongs to a row of `parent`. */
export function linkOf({ on }: Hop, child: Table, parent: Table, { dialect, path }: Context): Fragment[] {
  return on.map(({ from, to }) =>
    dialect.keys.equal(
      { sql: child.column(to), storage: to.type.storage },
      { sql: parent.column(from, path), storage: from.type.storage },
    ),
  );
}

/** Compares a set's keys with values from the parents' side. */
export function keysEqual(
  { keys }: Pick<RowSet, 'keys'>,
  { on }: Hop,
  parents: readonly Fragment[],
  { dialect }: Context,
): Fragment[] {
  return on.map(({ from, to }, index) => {
    const child: TypedValue = { sql: keys[index] as Fragment, storage: to.type.storage };
    return dialect.keys.equal(child, { sql: parents[index] as Fragment, storage: from.type.storage });
  });
}

export function filtersOf({ target, filter }: Hop, alias: string, withDeleted = false): (Fragment | undefined)[] {
  return [bracketed(target.filter?.(alias, withDeleted)), bracketed(filter?.(alias))];
}

/** A `select` of a value over models' tables that gives no row. It has the value's type, and costs nothing. */
export function sampleOf(
  models: readonly Model[],
  value: (tables: Table[]) => Fragment,
  { dialect, aliases }: Context,
): Fragment {
  const names = models.map((model) => aliases.tableOf(model));
  const tables = models.map((model, index) => aliasedTable(model, names[index] as string, dialect));
  const from = models.flatMap(
    (model, index) => fragment`${index > 0 ? ', ' : ''}${sourceOf(model, dialect)} as ${names[index] ?? ''}`,
  );
  return fragment`select ${value(tables)} from ${from} where false`;
}

function plainTable(
  hop: Hop,
  { scope }: RelatedRows,
  { dialect, aliases }: Context,
  keysOf?: (property: string) => Fragment,
): HopTable {
  const alias = aliases.tableOf(hop.target);
  return {
    alias,
    table: aliasedTable(hop.target, alias, dialect),
    source: () => fragment`${mergeable(sourceOf(hop.target, dialect, keysOf), dialect)} as ${alias}`,
    filters: filtersOf(hop, alias, scope.withDeleted),
    order: [],
  };
}

/** Whether the rows may be sorted by text. An index limits the length of a key, so a sort sees all of one. */
function sortsText(rows: RelatedRows): boolean {
  const { terms, isWhole } = orderedColumns(rows);
  return !isWhole || terms.some(({ column }) => isLongType(column.type) && !rows.row.model.primaryKey.includes(column));
}

/** A junction table with each pair once, where that is wanted and no unique index is known to see to it. */
function withoutRepeats(junction: HopTable, hop: Hop, next: Hop | undefined, context: Context): HopTable {
  if (!hop.distinct || !next) return junction;
  const pair = [...hop.on.map(({ to }) => to.name), ...next.on.map(({ from }) => from.name)];
  if (isUniqueKey(hop.target, pair, context.catalog)) return junction;
  const derived = new Derived(context.aliases, hop.target);
  const rows = (): Fragment =>
    fragment`${derived.selectList()} from ${junction.source()}${whereClause(junction.filters)}`;
  return {
    table: derived.table(junction.table),
    source: () => fragment`(select distinct ${rows()}) as ${derived.alias}`,
    filters: [],
    order: [],
  };
}

/** The user's own query becomes a derived table, so its names clash with nothing and its `or` reaches nothing else. */
function queriedTable(
  hop: Hop,
  given: ClauseQuery,
  { scope, row }: RelatedRows,
  outer: Context,
  resolve: Resolve,
): HopTable {
  // In a relation from a table to itself, the query's table would hide the parent's.
  const grammar = grammars[outer.dialect.name];
  const within = (alias: string): Context => withTable(outer, aliasedTable(hop.target, alias, outer.dialect), row);
  const reads = ofParts((reference) => outerTables(resolve([reference], within(given.alias)), grammar));
  const query = rewriteClauses(given, (statement) => withoutCapture(statement, reads, grammar));
  const context = within(query.alias);
  const derived = new Derived(context.aliases, hop.target);
  const resolved = (sql: Fragment | undefined): Fragment | undefined => sql && resolve(sql, context);
  const filters = query.filtered
    ? [bracketed(hop.filter?.(query.alias))]
    : filtersOf(hop, query.alias, scope.withDeleted);
  const conditions = [bracketed(resolved(query.where)), ...filters];
  const grouping = fragment`${clause('group by ', resolved(query.groupBy))}${clause('having ', resolved(query.having))}`;
  const body = fragment`from ${resolve(query.from, context)}${whereClause(conditions)}${grouping}${clause('', query.lock)}`;
  const opening = query.with ? fragment`${resolve(query.with, context)} ` : [];
  const kept = query.select && !query.distinct ? fragment`${resolve(query.select, context)}, ` : [];
  return {
    table: derived.table(aliasedTable(hop.target, query.alias, context.dialect)),
    source: () =>
      fragment`(${opening}select ${kept}${derived.selectList()} ${mergeable(body, context.dialect)}) as ${derived.alias}`,
    filters: [],
    order: (query.orderBy ?? []).map((term) => ({
      ...term,
      expression: derived.expose(resolve(term.expression, context)),
    })),
  };
}

/** The given order, else the model's, and then the primary key. */
function totalOrder(given: readonly OrderTerm[], table: Table): RowOrderTerm[] {
  const { order = [], primaryKey } = table.model;
  const terms =
    given.length > 0 ? given : order.map(({ column, ...way }) => ({ ...way, expression: table.column(column) }));
  const ordered = new Set(terms.map(({ expression }) => textOf(expression)));
  const keys = primaryKey.map((column) => table.column(column)).filter((key) => !ordered.has(textOf(key) ?? ''));
  return [...terms, ...keys.map((expression) => ({ expression, descending: false, neverNull: true }))];
}
