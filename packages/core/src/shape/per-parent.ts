import { UnsupportedError } from '../errors.js';
import { type Attribute, type RelatedRows, type RowVariable, withChildren } from '../ir/attribute.js';
import { driverType } from '../ir/column-type.js';
import { type Fragment, fragment, identifier, joinFragments } from '../ir/fragment.js';
import type { Column, Hop, Model } from '../ir/model.js';
import type { ClauseQuery } from '../ir/query.js';
import { orderTermsOf } from '../ir/sql-text.js';
import { partitionedBy, rowCallsIn } from '../syntax/aggregates.js';
import { isReference } from '../syntax/capture.js';
import { grammars } from '../syntax/grammar.js';
import { tokensOf } from '../syntax/tokens.js';
import type { ShapeContext } from './pending.js';

/**
 * A statement holds the related rows of many parents, so a window, an aggregate or a `group by` in it would mix them.
 * Such SQL moves into a subquery of the relation's table, which is partitioned and grouped by the link.
 */

export interface Related {
  readonly rows: RelatedRows;
  readonly shape: Attribute;
  readonly shapeRow: RowVariable;
}

export function keptPerParent({ rows, shape, shapeRow }: Related, context: ShapeContext): Related {
  const grammar = grammars[context.adapter.dialect];
  const { hops, scope, row } = rows;
  const { on, target } = hops.at(-1) as Hop;
  const linkAt = (alias: string): Fragment => joinFragments(on.map(({ to }) => columnAt(to, alias)));
  const partitioned = (sql: Fragment, alias: string): Fragment =>
    on.length > 0 ? partitionedBy(sql, linkAt(alias), grammar) : sql;
  let hasWindow = false;
  let hasAggregate = false;

  const readsRows = (sql: Fragment): boolean => {
    const calls = rowCallsIn(sql, grammar);
    hasAggregate ||= calls.hasAggregate;
    hasWindow ||= calls.windows.length > 0;
    return calls.hasAggregate || calls.windows.length > 0;
  };
  const moved = (sql: Fragment, own: RowVariable): Fragment => {
    if (!readsRows(sql)) return sql;
    if (sql.some((part) => isReference(part) && !isColumnOf(part, own))) {
      throw refusal("can read only the related row's own columns", context);
    }
    const compute = (alias: string): Fragment =>
      partitioned(
        sql.flatMap((part) => (isColumnOf(part, own) ? columnAt(part.column, alias) : part)),
        alias,
      );
    const column: Column = { property: '', name: '', type: driverType, nullable: true, compute };
    return [{ kind: 'column', row: own, hops: [], column }];
  };
  const inShape = (attribute: Attribute): Attribute => {
    if (attribute.kind === 'expression') return { ...attribute, sql: moved(attribute.sql, shapeRow) };
    return attribute.kind === 'relation' ? attribute : withChildren(attribute, inShape);
  };

  const changed = inShape(shape);
  const orderBy = scope.orderBy?.map((term) => ({ ...term, expression: moved(term.expression, row) }));
  const query = scope.query ?? everyRow(target);
  for (const { expression } of query.orderBy ?? []) readsRows(expression);
  const groups = orderTermsOf(query.groupBy ?? []).filter(({ expression }) => expression.length > 0);
  const names = groups.flatMap(({ expression }) =>
    tokensOf(expression, grammar).map((token) => (token.kind === 'name' ? token.names.at(-1) : '')),
  );
  const isByKey = target.primaryKey.length > 0 && target.primaryKey.every(({ name }) => names.includes(name));
  const isGrouped = hasAggregate || groups.length > 0 || query.having !== undefined;
  if (!hasWindow && !hasAggregate && (isByKey || !isGrouped)) return { rows, shape, shapeRow };

  // A group that is one row of the table belongs to one parent, however it is reached.
  if (hops.length > 1 && (hasWindow || !isByKey))
    throw refusal('cannot follow a junction table or a chain of relations', context);
  const { alias } = query;
  const conditions = [query.where, scope.where].flatMap((sql) => (sql ? [fragment`(${sql})`] : []));
  const grouping = [linkAt(alias), query.groupBy ?? []].filter((sql) => sql.length > 0);
  const own: ClauseQuery = {
    ...query,
    where: conditions.length > 0 ? joinFragments(conditions, ' and ') : undefined,
    groupBy: isGrouped && grouping.length > 0 ? joinFragments(grouping) : undefined,
    orderBy: [
      ...(query.orderBy ?? []).map((term) => ({ ...term, expression: partitioned(term.expression, alias) })),
      ...(isByKey ? [] : groups),
    ],
  };
  const within = { ...scope, where: undefined, orderBy, query: own, isGrouped: isGrouped && !isByKey };
  return { rows: { ...rows, scope: within }, shape: changed, shapeRow };
}

/** The same for rows that have no shape. */
export function groupedPerParent(rows: RelatedRows, context: ShapeContext): RelatedRows {
  return keptPerParent({ rows, shape: { kind: 'constant', value: null }, shapeRow: rows.row }, context).rows;
}

function everyRow({ source, name }: Model): ClauseQuery {
  const alias = source.kind === 'table' ? (source.name.at(-1) as string) : name;
  const from: Fragment =
    source.kind === 'table'
      ? [{ kind: 'identifier', names: source.name, isTable: true }]
      : fragment`(${source.sql}) as ${identifier(alias)}`;
  return { kind: 'clauses', alias, from };
}

function isColumnOf(part: Fragment[number], row: RowVariable): part is Extract<Fragment[number], { kind: 'column' }> {
  return typeof part !== 'string' && part.kind === 'column' && part.row === row && part.hops.length === 0;
}

function columnAt({ name, compute }: Column, alias: string): Fragment {
  return compute ? fragment`(${compute(alias)})` : identifier(alias, name);
}

function refusal(limit: string, { path }: ShapeContext): UnsupportedError {
  return new UnsupportedError(
    `Inside a relation, a window, an SQL aggregate or a group by ${limit}. Use count(), sum(), avg(), min() or max(), or a sqlSource.`,
    { path },
  );
}
