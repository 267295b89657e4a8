import { UnsupportedError } from '../errors.js';
import type { AggregateAttribute, ColumnPath, RelatedRows, RowVariable } from '../ir/attribute.js';
import { append, type Fragment, fragment, type OrderTerm, type Part } from '../ir/fragment.js';
import { outerRowsOfScope, rowsIn } from '../ir/free-rows.js';
import { type Column, type Hop, takesKeys, targetOf } from '../ir/model.js';
import { countOf, limitClause, orderClause, whereClause } from './clauses.js';
import { distinctRows, isSliced, orderByNumber, sliceByLimit, sliceByNumber } from './per-parent.js';
import { keysEqual, type RowSet, unlinkedRows } from './related-rows.js';
import { quoteNames } from './render.js';
import { type Context, type Table, withTable } from './tables.js';

/** Correlated subqueries: the related rows of the one parent that encloses them. */

export function tableOf(row: RowVariable, { tables }: Context): Table {
  return tables.get(row) as Table;
}

/** Turns the references in a user's SQL into columns and subqueries, and quotes its names. */
export function resolve(sql: Fragment, context: Context): Fragment {
  const parts: Part[] = [];
  for (const part of sql) for (const resolved of resolvePart(part, context)) append(parts, resolved);
  return parts;
}

function resolvePart(part: Part, context: Context): Fragment {
  if (typeof part === 'string') return [part];
  if (part.kind === 'identifier' && !part.isTable) return [quoteNames(part.names, context.dialect)];
  if (part.kind === 'joined') return resolve(context.joined(part).sql, context);
  if (part.kind === 'column') return columnAt(part, context);
  return part.kind === 'aggregate' ? aggregateSubquery(part.attribute, context) : [part];
}

function columnAt({ row, hops, column }: ColumnPath, context: Context): Fragment {
  if (hops.length === 0) return tableOf(row, context).column(column, context.path);
  const rows = { parent: row, hops, name: undefined, row: { model: targetOf(hops) }, scope: {} };
  return firstOfParent(rows, context, ({ table }) => ({ value: table.column(column), joins: () => [] }));
}

/** What a subquery selects from its rows, and the joins that this needs. */
export type Selector = (rows: RowSet) => { readonly value: Fragment; readonly joins: () => Fragment };

/** A subquery over all the rows, for an aggregate. */
function allOfParent(rows: RelatedRows, context: Context, select: Selector): Fragment {
  return selectFrom(rowsOfParent(rows, isSliced(rows), context), select);
}

/** The same for `json.list`, with an order that it can be trusted with. */
export function listOfParent(rows: RelatedRows, context: Context, select: Selector): Fragment {
  return selectFrom(sortableInList(rowsOfParent(rows, isSliced(rows), context), context), select);
}

/** A subquery over the first row. */
export function firstOfParent(rows: RelatedRows, context: Context, select: Selector): Fragment {
  const { dialect } = context;
  const { limit, offset } = rows.scope;
  const set = rowsOfParent(rows, false, context);
  const { value, joins } = select(set);
  const where = whereClause([...set.where, limit === undefined ? undefined : fragment`${countOf(limit)} > 0`]);
  return fragment`(select ${value} from ${withJoins(set, joins)}${where}${orderClause(set.order, dialect)}${limitClause(1, offset, dialect)})`;
}

function selectFrom(set: RowSet, select: Selector): Fragment {
  const { value, joins } = select(set);
  return fragment`(select ${value} from ${withJoins(set, joins)}${whereClause(set.where)})`;
}

function sortableInList(set: RowSet, context: Context): RowSet {
  const { json, nullsFirst } = context.dialect;
  if (!json.listNeeds || set.order.every((term) => term.neverNull)) return set;
  if (json.listNeeds === 'rowNumbers') return orderByNumber(set, context);
  const order = set.order.map((term): OrderTerm => {
    const usual = nullsFirst === term.descending ? 'last' : 'first';
    return term.neverNull ? term : { ...term, nulls: term.nulls ?? usual };
  });
  return { ...set, order };
}

export function withJoins({ from }: RowSet, joins: () => Fragment): Fragment {
  return fragment`${from()}${joins()}`;
}

export function aggregateSubquery(attribute: AggregateAttribute, context: Context): Fragment {
  const select: Selector = ({ table }) => ({ value: aggregateOver(attribute, table, context), joins: () => [] });
  if (attribute.fn !== 'exists') return allOfParent(attribute.rows, context, select);
  return fragment`exists ${allOfParent(attribute.rows, context, () => ({ value: ['1'], joins: () => [] }))}`;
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
  return fragment`(case when ${table.column(own)} is null then ${value} else ${value} end)`;
}

function rowsOfParent(rows: RelatedRows, sliced: boolean, context: Context): RowSet {
  const { dialect, path } = context;
  const { distinct, query } = rows.scope;
  const first = rows.hops[0] as Hop;
  if (takesKeys(first.target)) {
    throw new UnsupportedError(
      'A sqlSource that reads `keys` needs a statement of its own, so it cannot stand inside SQL.',
      { path },
    );
  }
  const parents = first.on.map(({ from }) => tableOf(rows.parent, context).column(from, path));
  const linked = (set: RowSet): RowSet => ({
    ...set,
    where: [...keysEqual(set, first, parents, context), ...set.where],
    keys: [],
  });

  let set = unlinkedRows(rows, context, resolve);
  if (dialect.correlatesDerivedTables) {
    set = linked(set);
    if (distinct) set = distinctRows(set, context);
    return sliced ? sliceByLimit(set, rows, context) : set;
  }

  // The derived tables are numbered for every parent, and the link is made outside them.
  const readsOuterRows = outerRowsOfScope(distinct || sliced ? rows : { ...rows, scope: { query } }).length > 0;
  if (readsOuterRows) {
    throw new UnsupportedError(
      'On MariaDB, a scope that reads an enclosing row cannot also have limit, offset, distinct or query. Link the rows with pm.related().',
      { path },
    );
  }
  if (distinct) set = distinctRows(set, context);
  return linked(sliced ? sliceByNumber(set, rows, false, context) : set);
}
