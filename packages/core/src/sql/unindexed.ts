import type { RelatedRows } from '../ir/attribute.js';
import { driverType } from '../ir/column-type.js';
import { type Fragment, fragment } from '../ir/fragment.js';
import { outerRowsOfScope } from '../ir/free-rows.js';
import type { Hop } from '../ir/model.js';
import { familiesOf } from './indexes.js';
import { wrap } from './per-parent.js';
import {
  type HopTable,
  hopTables,
  joinedHops,
  keysEqual,
  type Resolve,
  type RowSet,
  unlinkedRows,
} from './related-rows.js';
import { aliasedTable, type Context, Derived, sourceOf } from './tables.js';

/**
 * With no index on the link, a subquery would scan its table for each parent. So the table is read once, into something
 * that finds the rows of a key. The rows still have to be linked to `parents`.
 */
export function unindexedRows(
  rows: RelatedRows,
  parents: readonly Fragment[],
  context: Context,
  resolve: Resolve,
): RowSet {
  const { dialect, aliases, catalog } = context;
  const { lookUp, indexable } = dialect.indexes;
  const hop = rows.hops[0] as Hop;
  const source = sourceOf(hop.target, dialect);
  const families = familiesOf(hop, rows, context).map((pair) => pair.map((family = '') => family) as [string, string]);

  if (lookUp) {
    const all = unlinkedRows(rows, context, resolve);
    const columns = hop.on.map(({ to }, at) => ({
      name: to.name,
      parent: parents[at] as Fragment,
      families: families[at] as string[],
    }));
    return all.alias === undefined
      ? all
      : { ...all, where: [lookUp({ source, alias: all.alias, columns }), ...all.where] };
  }

  // A derived table with a limit is stored, and the database then indexes it by itself.
  const stored = [` limit ${dialect.noLimit}`];
  const [first, ...rest] = hopTables(rows, context, resolve) as [HopTable, ...HopTable[]];
  const primaryKey = catalog?.table(hop.target)?.primaryKey ?? [];
  if (first.alias === undefined) {
    const all = joinedHops(rows, [first, ...rest], context, resolve);
    return outerRowsOfScope(rows).length > 0 ? all : wrap(all, new Derived(aliases, hop.target), stored);
  }
  if (primaryKey.length === 0) {
    const copy = fragment`(select * from ${source}${stored}) as ${first.alias}`;
    return joinedHops(rows, [{ ...first, source: () => copy }, ...rest], context, resolve);
  }

  // Only the keys are stored, so the table keeps its names and its large values stay where they are.
  const alias = aliases.tableOf(hop.target);
  const index = new Derived(aliases, 'index');
  const inner = aliasedTable(hop.target, alias, dialect);
  const comparable = (key: Fragment, at: number): Fragment =>
    indexable?.(key, ...(families[at] as [string, string])) ?? key;
  const keys = hop.on.map(({ to }, at) => index.expose(comparable(inner.column(to), at)));
  const isSameRow = primaryKey.map((name) => {
    const column = { property: name, name, type: driverType, nullable: false };
    return fragment`${first.table.column(column)} = ${index.expose(inner.column(column))}`;
  });
  const indexed: HopTable = {
    ...first,
    source: () =>
      fragment`(select ${index.selectList()} from ${source} as ${alias}${stored}) as ${index.alias} cross join ${first.source()}`,
    filters: [...keysEqual({ keys }, hop, parents.map(comparable), context), ...isSameRow, ...first.filters],
  };
  return joinedHops(rows, [indexed, ...rest], context, resolve);
}
