import { type Attribute, childrenOf, type RelatedRows } from '../ir/attribute.js';
import type { Fragment } from '../ir/fragment.js';
import { type ColumnOrder, type Hop, targetOf } from '../ir/model.js';
import { bestIndex, isHopIndexed, isSingular } from './indexes.js';
import { orderedColumns } from './scope-columns.js';
import type { Context } from './tables.js';

/**
 * An index that would spare a read from rows that it does not return.
 *
 * @example
 * const { steps } = await artistWithAlbums.explain();
 * for (const { missingIndexes } of steps) for (const { sql } of missingIndexes ?? []) console.log(sql);
 */
export interface MissingIndex {
  /** The attribute that would use it. */
  readonly path: string;
  readonly table: string;
  readonly columns: readonly string[];
  /** The statement that creates it. */
  readonly sql: string;
}

type Knowledge = Pick<Context, 'catalog' | 'dialect'>;

/** The indexes that the relations in a shape lack, in its SQL too. */
export function missingIndexes(attribute: Attribute, path: string, knowledge: Knowledge): MissingIndex[] {
  const below = childrenOf(attribute).flatMap(([key, child]) =>
    missingIndexes(child, key === undefined ? path : `${path}.${key}`, knowledge),
  );
  if (attribute.kind === 'expression') return missingInSql(attribute.sql, path, knowledge);
  if (attribute.kind !== 'relation' && attribute.kind !== 'aggregate') return below;
  const { rows } = attribute;
  const inScope = [rows.scope.where ?? [], ...(rows.scope.orderBy ?? []).map(({ expression }) => expression)];
  return [
    ...missingFor(rows, soughtOrder(attribute), path, knowledge),
    ...inScope.flatMap((sql) => missingInSql(sql, path, knowledge)),
    ...below,
  ];
}

export function missingInSql(sql: Fragment, path: string, knowledge: Knowledge): MissingIndex[] {
  return sql.flatMap((part) => {
    if (typeof part === 'string') return [];
    if (part.kind === 'aggregate') return missingIndexes(part.attribute, path, knowledge);
    if (part.kind !== 'column' || part.hops.length === 0) return [];
    const rows = { parent: part.row, hops: part.hops, name: undefined, row: { model: targetOf(part.hops) }, scope: {} };
    return missingFor(rows, [], path, knowledge);
  });
}

/** The order of which only the first rows are wanted. Empty if all of them are. */
function soughtOrder(attribute: Extract<Attribute, { rows: RelatedRows }>): readonly ColumnOrder[] {
  const { rows } = attribute;
  if (rows.hops.length > 1 || isSingular(rows, {})) return [];
  if (rows.scope.limit !== undefined || (attribute.kind === 'relation' && !attribute.many)) {
    const { on } = rows.hops[0] as Hop;
    return orderedColumns(rows).terms.filter(({ column }) => !on.some(({ to }) => to.name === column.name));
  }
  if (attribute.kind === 'relation' || attribute.expression || !attribute.column || attribute.column.compute) return [];
  return attribute.fn === 'min' || attribute.fn === 'max' ? [{ column: attribute.column, descending: false }] : [];
}

function missingFor(
  rows: RelatedRows,
  order: readonly ColumnOrder[],
  path: string,
  knowledge: Knowledge,
): MissingIndex[] {
  const { catalog, dialect } = knowledge;
  return rows.hops.flatMap((hop) => {
    const isIndexed = isHopIndexed(hop, rows, knowledge);
    const lacksOrder = isIndexed && order.length > 0 && !bestIndex(rows, order, knowledge)?.ordered.length;
    if (isIndexed !== false && !lacksOrder) return [];
    const name = catalog?.nameOf(hop.target) as readonly string[];
    const columns = [...hop.on.map(({ to }) => to.name), ...order.map(({ column }) => column.name)];
    // It may be there already, and be of no use because the two sides of the link have different types.
    const isThere = catalog
      ?.table(hop.target)
      ?.indexes.some((index) => columns.every((column, at) => index.columns[at]?.name === column) && !index.predicate);
    if (isThere) return [];
    const label = [name.at(-1), ...columns].join('_').slice(0, 59);
    return { path, table: name.join('.'), columns, sql: dialect.indexes.create(`${label}_idx`, name, columns) };
  });
}
