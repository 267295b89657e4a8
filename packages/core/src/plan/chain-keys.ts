import { declaredType } from '../ir/column-type.js';
import type { Fragment } from '../ir/fragment.js';
import type { Column, Model } from '../ir/model.js';
import type { Dialect } from '../sql/dialect.js';
import type { JoinedRows } from '../sql/joined-rows.js';
import { textOf } from '../sql/tables.js';
import type { Level } from './stacked-lists.js';
import type { PlanContext } from './values.js';

/** The keys by which the rows of a chain of lists are told apart, and sorted. */

/** A key in a form that no driver rounds. */
export function exactKey({ type }: Column, value: Fragment, dialect: Dialect): Fragment {
  const { keys } = dialect;
  if (type.storage !== 'integer' || keys.cellToken) return dialect.declared(value, declaredType('bigint'));
  return keys.integer?.(value) ?? keys.token(value, 'integer');
}

/** Where a value is selected: among the `lists`' columns, or from the end among the `root`'s. If nowhere, `lists` gets it. */
export function placeOf(value: Fragment, lists: Fragment[], root: readonly Fragment[]): number {
  const text = textOf(value);
  const isSame = (column: Fragment): boolean => text !== undefined && textOf(column) === text;
  if (lists.some(isSame)) return lists.findIndex(isSame);
  return root.some(isSame) ? root.findIndex(isSame) - root.length : lists.push(value) - 1;
}

/** Where each list is in the order of its integer key, and core sorts faster than the database: 1 or -1 for each. */
export function directionsOf(
  lists: readonly Level[],
  rootKey: Column | undefined,
  { dialect, catalog, row }: PlanContext,
): number[] | undefined {
  const isInteger = (model: Model, { name }: Column): boolean =>
    catalog?.table(model)?.columns.get(name)?.family === 'integer';
  // In a read by key, even planning a sort costs more. SQLite's integer columns can hold any value.
  if (rootKey ? dialect.embedded || !isInteger(row.model, rootKey) : !dialect.joins.sortsSlowly) return undefined;
  const directions = lists.map(({ rows, key }) => {
    const { table, order, carry = (value) => value } = rows as JoinedRows;
    const [first] = order;
    if (!key || !first || !isInteger(table.model, key)) return 0;
    return textOf(first.expression) !== textOf(carry(table.column(key))) ? 0 : first.descending ? -1 : 1;
  });
  return directions.includes(0) ? undefined : directions;
}
