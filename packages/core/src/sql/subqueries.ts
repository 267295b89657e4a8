import { UnsupportedError } from '../errors.js';
import type { AggregateAttribute, ColumnPath, RelatedRows, RowVariable } from '../ir/attribute.js';
import { append, type Fragment, fragment, type LatePart, type Part } from '../ir/fragment.js';
import { rowsIn } from '../ir/free-rows.js';
import { type Column, type Hop, type Model, takesKeys, targetOf } from '../ir/model.js';
import { isReference, ofParts, outerTables, withoutCapture } from '../syntax/capture.js';
import { grammars } from '../syntax/grammar.js';
import type { Catalog } from './catalog.js';
import { limitClause, orderClause, whereClause } from './clauses.js';
import type { Dialect } from './dialect.js';
import { isSingular } from './indexes.js';
import { atMostOne, rowsOfParent, seekOf, seekOfAggregate } from './parent-rows.js';
import { isSliced, orderByNumber, withNullsPlaced } from './per-parent.js';
import type { RowSet } from './related-rows.js';
import { quoteNames } from './render.js';
import { asRowSet, needsKeys, soughtRows } from './seek-joins.js';
import { firstValue } from './seek-runs.js';
import { Aliases, type Context, type Table, withTable } from './tables.js';

/** Correlated subqueries: the related rows of the one parent that encloses them. */

export function tableOf(row: RowVariable, { tables }: Context): Table {
  return tables.get(row) as Table;
}

/** Turns the references in a user's SQL into columns and subqueries, and quotes its names. */
export function resolve(sql: Fragment, context: Context): Fragment {
  const references = new Map<Part | undefined, Fragment>();
  for (const part of sql) if (isReference(part)) references.set(part, resolvePart(part, context));
  const grammar = grammars[context.dialect.name];
  const reads = (part: Part): string[] => outerTables(references.get(part) ?? [], grammar);
  const parts: Part[] = [];
  for (const part of references.size > 0 ? withoutCapture(sql, ofParts(reads), grammar) : sql) {
    for (const resolved of references.get(part) ?? resolvePart(part, context)) append(parts, resolved);
  }
  return parts;
}

function resolvePart(part: Part, context: Context): Fragment {
  if (typeof part === 'string') return [part];
  if (part.kind === 'identifier' && !part.isTable) return [quoteNames(part.names, context.dialect)];
  if (part.kind === 'joined') return resolve(context.joined(part).sql, context);
  if (part.kind === 'column') return columnAt(part, context);
  if (part.kind !== 'aggregate') return [part];
  const { fn, rows, column, expression } = part.attribute;
  const value = aggregateSubquery(part.attribute, context);
  const isExtreme = (fn === 'min' || fn === 'max') && column && !expression;
  return isExtreme ? collated(value, rows.row.model, column, context) : value;
}

function columnAt({ row, hops, column }: ColumnPath, context: Context): Fragment {
  if (hops.length === 0) return tableOf(row, context).column(column, context.path);
  const rows = { parent: row, hops, name: undefined, row: { model: targetOf(hops) }, scope: {} };
  const value = firstOfParent(rows, context, ({ table }) => ({ value: table.column(column), joins: () => [] }));
  return collated(value, rows.row.model, column, context);
}

/** Makes a subquery of a column compare and sort as the column does. */
export function collated(value: Fragment, model: Model, column: Column, { dialect, catalog }: Context): Fragment {
  if (!dialect.indexes.collationsIn || column.compute || column.type.storage !== 'text') return value;
  const collation = catalog?.table(model)?.columns.get(column.name)?.collation;
  return collation ? fragment`(${value} collate ${dialect.quote(collation)})` : value;
}

/** What a subquery selects from its rows, and the joins that this needs. */
export type Selector = (rows: RowSet) => { readonly value: Fragment; readonly joins: () => Fragment };

/** The rows within the scope's limit and offset. */
function slicedRows(rows: RelatedRows, context: Context): RowSet {
  const parents = parentsOf(rows, context);
  const seek = seekOf(rows, false, context, resolve);
  const sought = seek && soughtRows(seek, parents, true);
  return sought ? asRowSet(sought) : rowsOfParent(rows, parents, isSliced(rows), context, resolve);
}

/** A subquery over all the rows for `json.list`, with an order that it can be trusted with. */
export function listOfParent(rows: RelatedRows, context: Context, select: Selector): Fragment {
  return selectFrom(sortableInList(slicedRows(rows, context), context), select);
}

/** A subquery over the first row. */
export function firstOfParent(rows: RelatedRows, context: Context, select: Selector): Fragment {
  const { dialect } = context;
  const parents = parentsOf(rows, context);
  const seek = seekOf(rows, true, context, resolve);
  const sought = seek && needsKeys(seek) ? soughtRows(seek, parents, true) : undefined;
  if (sought) return selectFrom(asRowSet(sought), select);

  const run = seek?.run(parents);
  const set = run ?? rowsOfParent(rows, parents, false, context, resolve);
  const { value, joins } = select(set);
  const order = orderClause(isSingular(rows, context) ? [] : set.order, dialect);
  const limit = limitClause(atMostOne(rows.scope.limit), rows.scope.offset, dialect);
  return fragment`(select ${run?.hint ?? ''}${value} from ${withJoins(set, joins)}${whereClause(set.where)}${order}${limit})`;
}

/** The condition that one of the rows within the scope's limit and offset passes a test. */
export function someOfParent(rows: RelatedRows, context: Context, test: (table: Table) => Fragment): Fragment {
  const set = slicedRows(rows, context);
  const passing = { ...set, where: [...set.where, test(set.table)] };
  return fragment`exists ${selectFrom(passing, () => ({ value: ['1'], joins: () => [] }))}`;
}

function selectFrom(set: RowSet, select: Selector): Fragment {
  const { value, joins } = select(set);
  return fragment`(select ${value} from ${withJoins(set, joins)}${whereClause(set.where)})`;
}

function sortableInList(set: RowSet, context: Context): RowSet {
  const { json } = context.dialect;
  if (!json.listNeeds || set.order.every((term) => term.neverNull)) return set;
  if (json.listNeeds === 'rowNumbers') return orderByNumber(set, context);
  return { ...set, order: withNullsPlaced(set.order, context.dialect) };
}

export function withJoins({ from }: RowSet, joins: () => Fragment): Fragment {
  return fragment`${from()}${joins()}`;
}

export function aggregateSubquery(attribute: AggregateAttribute, context: Context): Fragment {
  const { fn, column, rows } = attribute;
  if (fn === 'exists') return hasRows(attribute, parentsOf(rows, context), context);
  const seek = seekOfAggregate(attribute, context, resolve);
  if (seek && column) return firstValue(seek, parentsOf(rows, context), column);
  return selectFrom(slicedRows(rows, context), ({ table }) => ({
    value: aggregateOver(attribute, table, context),
    joins: () => [],
  }));
}

/** The condition that the parent with these keys has a related row. */
export function hasRows(attribute: AggregateAttribute, parents: readonly Fragment[], context: Context): Fragment {
  const { rows } = attribute;
  // With a condition of its own, it is better left to the optimizer, which may start from the related rows.
  const isBare = !rows.scope.where && !rows.scope.query;
  const seek =
    isBare && context.dialect.indexes.prefersScans ? seekOfAggregate(attribute, context, resolve) : undefined;
  if (seek) return fragment`((${seek.select(seek.run(parents), [['1']], 1)}) is not null)`;
  // A limit matters only if it is 0.
  const { limit, offset } = rows.scope;
  const isCut = Boolean(offset) || (limit !== undefined && atMostOne(limit) !== 1);
  const set = rowsOfParent(rows, parents, isCut, context, resolve);
  return fragment`exists ${selectFrom(set, () => ({ value: ['1'], joins: () => [] }))}`;
}

/**
 * SQL whose subqueries are written only once the call has a connection, and so knows the database's indexes. Without
 * `withIndexes`, it renders as `resolve` would have made it.
 */
export function resolveLater(sql: Fragment, context: Context): Fragment {
  const early = resolve(sql, context);
  const hasSubquery = sql.some(
    (part) =>
      typeof part !== 'string' && (part.kind === 'aggregate' || (part.kind === 'column' && part.hops.length > 0)),
  );
  return hasSubquery ? writeLater((known) => resolve(sql, known), sql, context) : early;
}

/** The same for SQL that `write` makes. `written` is the part of it that the user wrote. */
export function writeLater(write: (context: Context) => Fragment, written: Fragment, context: Context): Fragment {
  const part: DeferredPart = {
    kind: 'late',
    sql: () => write(context),
    written,
    resolve: (dialect, catalog) => write({ ...context, dialect, catalog, aliases: new Aliases() }),
  };
  return [part];
}

interface DeferredPart extends LatePart {
  readonly written: Fragment;
  resolve(dialect: Dialect, catalog: Catalog): Fragment;
}

/** Writes what `resolveLater` put off. */
export function withIndexes(sql: Fragment, dialect: Dialect, catalog: Catalog): Fragment {
  if (!sql.some(isDeferred)) return sql;
  const parts: Part[] = [];
  for (const part of sql) {
    if (!isDeferred(part)) parts.push(part);
    else for (const written of part.resolve(dialect, catalog)) parts.push(written);
  }
  return parts;
}

/** SQL with the references that `resolveLater` was given. */
export function unresolved(sql: Fragment): Fragment {
  return sql.some(isDeferred) ? sql.flatMap((part) => (isDeferred(part) ? part.written : part)) : sql;
}

function isDeferred(part: Part): part is DeferredPart {
  return typeof part !== 'string' && part.kind === 'late' && 'resolve' in part;
}

export function aggregateOver(attribute: AggregateAttribute, table: Table, context: Context): Fragment {
  const { fn, column, expression, rows } = attribute;
  const { dialect } = context;
  if (fn === 'count' || fn === 'exists' || column === undefined) return ['count(*)'];
  const value = expression ? operandOf(expression, rows, table, context) : table.column(column);
  if (fn === 'min' || fn === 'max') return dialect.extreme(fn, value, column.type.storage);
  return fragment`${fn}(${fn === 'avg' || column.type.storage === 'float' ? dialect.asFloat(value) : value})`;
}

function operandOf(expression: Fragment, { row }: RelatedRows, table: Table, context: Context): Fragment {
  const value = fragment`(${resolve(expression, withTable(context, table, row))})`;
  if (rowsIn(expression).every((each) => each === row)) return value;
  // An aggregate that reads only enclosing rows would belong to the enclosing query, so it is made to read its own.
  const own = table.model.primaryKey[0] ?? (table.model.columns.values().next().value as Column);
  // SQLite 3.45 knows that a bare key is never null, and would drop the test.
  return fragment`(case when coalesce(${table.column(own)}, null) is null then ${value} else ${value} end)`;
}

/** The parent's columns that link the rows to it. */
function parentsOf(rows: RelatedRows, context: Context): Fragment[] {
  const { path } = context;
  const { target, on } = rows.hops[0] as Hop;
  if (takesKeys(target)) {
    throw new UnsupportedError(
      'A sqlSource that reads `keys` needs a statement of its own, so it cannot stand inside SQL.',
      { path },
    );
  }
  return on.map(({ from }) => tableOf(rows.parent, context).column(from, path));
}
