import { type Fragment, fragment, identifier, joinFragments } from '../ir/fragment.js';
import type { Model } from '../ir/model.js';
import { conditionOf } from '../shape/scope.js';
import { interpolated, type Sql, sql } from '../shape/sql.js';
import { isSql } from './check.js';
import { withOwnColumns } from './own-columns.js';

type Row = Readonly<Record<string, unknown>>;

/** Translates a table's `where`, in any of its three forms. `table` is the table's name in the database. */
export function defaultScopeOf(model: Model, table: readonly string[], where: object): (alias: string) => Fragment {
  if (typeof where === 'function') return conditionOf(model, where as (row: unknown) => Sql);
  if (isSql(where)) {
    const condition = interpolated(where);
    return withOwnColumns(model, table, condition) ?? selfContained(model, table, condition);
  }
  return conditionOf(model, (row: unknown) => matching(row as Row, where));
}

function matching(row: Row, values: object): Sql {
  const conditions = Object.entries(values).map(([name, value]) => matchingValue(row[name], value));
  return conditions.length === 0 ? sql`1 = 1` : conditions.reduce((all, next) => sql`${all} and ${next}`);
}

function matchingValue(column: unknown, value: unknown): Sql {
  if (value === null) return sql`${column} is null`;
  if (!Array.isArray(value)) return sql`${column} = ${value}`;
  const listed = sql`${column} in (${value.filter((member) => member !== null)})`;
  return value.includes(null) ? sql`(${listed} or ${column} is null)` : listed;
}

/** Any other fragment gets a subquery, in which its names can only mean this table's columns. */
function selfContained(model: Model, table: readonly string[], condition: Fragment): (alias: string) => Fragment {
  if (model.primaryKey.length === 0) return () => condition;
  const key = (...qualifier: string[]): Fragment =>
    joinFragments(model.primaryKey.map((column) => identifier(...qualifier, column.name)));
  const source: Fragment = [{ kind: 'identifier', names: table, isTable: true }];
  return (alias) => fragment`(${key(alias)}) in (select ${key()} from ${source} where ${condition})`;
}
