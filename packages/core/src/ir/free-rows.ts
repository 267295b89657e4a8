import { type Attribute, childrenOf, type RelatedRows, type RowVariable } from './attribute.js';
import type { Fragment } from './fragment.js';

/** The rows that an attribute reads and does not itself introduce. */
function freeRows(attribute: Attribute): RowVariable[] {
  switch (attribute.kind) {
    case 'column':
      return [attribute.row];
    case 'expression':
      return rowsIn(attribute.sql);
    case 'aggregate':
    case 'relation':
      return [...parentOf(attribute.rows), ...outerRows(attribute)];
    default:
      return [...new Set(childrenOf(attribute).flatMap(([, child]) => freeRows(child)))];
  }
}

/** The enclosing rows that a relation's scope or shape reads. Such a relation cannot be fetched apart from them. */
export function outerRows(attribute: Extract<Attribute, { rows: RelatedRows }>): RowVariable[] {
  const inShape =
    attribute.kind === 'relation'
      ? freeRows(attribute.shape).filter((row) => row !== attribute.shapeRow)
      : rowsIn(attribute.expression ?? []).filter((row) => row !== attribute.rows.row);
  return [...new Set([...outerRowsOfScope(attribute.rows), ...inShape])];
}

export function outerRowsOfScope({ scope, row: own }: RelatedRows): RowVariable[] {
  const { query } = scope;
  const terms = [...(scope.orderBy ?? []), ...(query?.orderBy ?? [])].map(({ expression }) => expression);
  return [scope.where, query?.with, query?.select, query?.from, query?.where, query?.groupBy, query?.having, ...terms]
    .flatMap((sql) => rowsIn(sql ?? []))
    .filter((row) => row !== own);
}

export function rowsIn(sql: Fragment): RowVariable[] {
  return sql.flatMap((part) => {
    if (typeof part === 'string') return [];
    if (part.kind === 'aggregate') return freeRows(part.attribute);
    return part.kind === 'column' ? [part.row] : [];
  });
}

/** Whether the rows depend on their parent. `pm.related` with only constants gives every parent the same ones. */
export function isLinked({ hops }: RelatedRows): boolean {
  return (hops[0]?.on.length ?? 0) > 0;
}

function parentOf(rows: RelatedRows): RowVariable[] {
  return isLinked(rows) ? [rows.parent] : [];
}
