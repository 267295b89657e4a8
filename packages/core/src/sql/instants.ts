import type { RelatedRows } from '../ir/attribute.js';
import type { Fragment } from '../ir/fragment.js';
import type { Column } from '../ir/model.js';
import type { RowOrderTerm } from './related-rows.js';
import { orderedColumns } from './scope-columns.js';
import { type Context, type Table, textOf } from './tables.js';

/**
 * MySQL stores a TIMESTAMP as an instant. But it compares one, and keeps it in a temporary table, as the session's local
 * time, of which an hour repeats when the clocks go back.
 */

/** Whether that can happen to a column. Where the catalog cannot say, the model's type decides. */
export function repeatsTimes(table: Pick<Table, 'model'>, column: Column, { dialect, catalog }: Context): boolean {
  if (!dialect.joins.instantOrder || column.compute || column.type.storage !== 'temporal') return false;
  return catalog?.table(table.model)?.columns.get(column.name)?.repeatsTimes ?? isInstant(column);
}

function isInstant({ type }: Column): boolean {
  return Boolean(type.origin === 'declared' ? type.instant : type.sqlType?.startsWith('timestamp'));
}

/** For a declared instant: the form that reads it, which must be applied where the column is stored. */
export function instantFormOf(
  { type, select }: Column,
  { dialect }: Context,
): ((value: Fragment) => Fragment) | undefined {
  if (type.origin !== 'declared' || !type.instant || select || !dialect.joins.instantOrder) return undefined;
  return (value) => dialect.declared(value, type);
}

/** The order, with the instant of each such column before the column, which may since have come to hold earlier times. */
export function byInstants(
  order: readonly RowOrderTerm[],
  rows: RelatedRows,
  table: Table,
  context: Context,
): readonly RowOrderTerm[] {
  const { instantOrder } = context.dialect.joins;
  if (!instantOrder) return order;
  // A scope's query is a subquery, which would select any column that is asked about.
  const known = rows.scope.query
    ? orderedColumns(rows).terms.map(({ column }) => column)
    : table.model.columns.values();
  const columns = [...known].filter(({ type }) => type.storage === 'temporal');
  return order.flatMap((term) => {
    const column = columns.find((each) => textOf(table.column(each)) === textOf(term.expression));
    if (!column || !repeatsTimes(table, column, context)) return term;
    return [{ ...term, expression: table.column(column, context.path, instantOrder) }, term];
  });
}
