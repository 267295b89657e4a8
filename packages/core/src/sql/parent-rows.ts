import { UnsupportedError } from '../errors.js';
import type { AggregateAttribute, Count, RelatedRows } from '../ir/attribute.js';
import type { Fragment } from '../ir/fragment.js';
import { outerRowsOfScope } from '../ir/free-rows.js';
import { type Hop, isUnique } from '../ir/model.js';
import { isHopIndexed, isSingular, isTiny } from './indexes.js';
import { distinctRows, isSliced, sliceByLimit, sliceByNumber } from './per-parent.js';
import { keysEqual, type Resolve, type RowSet, unlinkedRows } from './related-rows.js';
import { Seek, type Wanted } from './seek.js';
import type { Context } from './tables.js';
import { unindexedRows } from './unindexed.js';

/** The related rows of one parent, in a subquery that reads that parent's columns. */

/** A seek for the relation's limit, or with `onlyFirst` for its first row, where it has one and an index serves. */
export function seekOf(rows: RelatedRows, onlyFirst: boolean, context: Context, resolve: Resolve): Seek | undefined {
  const { limit, offset } = rows.scope;
  const count = onlyFirst ? atMostOne(limit) : limit;
  if (count === undefined || isSingular(rows, context)) return undefined;
  return Seek.of(rows, { limit: count, offset }, context, resolve);
}

export function atMostOne(limit: Count = 1): Count {
  return typeof limit === 'number' ? Math.min(limit, 1) : { ...limit, encode: (given) => Math.min(given as number, 1) };
}

/** A seek for the one row that decides `min`, `max` or `exists`. */
export function seekOfAggregate(attribute: AggregateAttribute, context: Context, resolve: Resolve): Seek | undefined {
  const { fn, column, expression, rows } = attribute;
  if (isSliced(rows) || isSingular(rows, context) || expression || column?.compute) return undefined;
  if (fn === 'exists') return Seek.of(rows, { limit: 1, order: [] }, context, resolve);
  if (!column || (fn !== 'min' && fn !== 'max')) return undefined;
  const wanted: Wanted = { limit: 1, order: [{ column, descending: fn === 'max' }], skipsNulls: true };
  const seek = Seek.of(rows, wanted, context, resolve);
  return seek?.isPlain && seek.match.ordered.length > 0 ? seek : undefined;
}

/** All the parent's rows, in order. With `sliced`, the scope's limit and offset are applied. */
export function rowsOfParent(
  rows: RelatedRows,
  parents: readonly Fragment[],
  sliced: boolean,
  context: Context,
  resolve: Resolve,
): RowSet {
  const { dialect, path } = context;
  const { distinct, query } = rows.scope;
  const first = rows.hops[0] as Hop;
  const linked = (set: RowSet): RowSet => ({
    ...set,
    where: [...keysEqual(set, first, parents, context), ...set.where],
    keys: [],
  });

  if (dialect.correlatesDerivedTables || !(distinct || sliced)) {
    if (!dialect.correlatesDerivedTables) refuseOuterRows({ ...rows, scope: { query } }, path);
    const lacksIndex = !isUnique(first) && isHopIndexed(first, rows, context) === false && !isTiny(first, context);
    let set = linked(
      lacksIndex ? unindexedRows(rows, parents, context, resolve) : unlinkedRows(rows, context, resolve),
    );
    if (distinct) set = distinctRows(set, context);
    return sliced ? sliceByLimit(set, rows, context) : set;
  }

  // The derived tables are numbered for every parent, and the link is made outside them.
  refuseOuterRows(rows, path);
  const all = unlinkedRows(rows, context, resolve);
  const set = distinct ? distinctRows(all, context) : all;
  return linked(sliced ? sliceByNumber(set, rows, false, context) : set);
}

function refuseOuterRows(rows: RelatedRows, path: string): void {
  if (outerRowsOfScope(rows).length === 0) return;
  throw new UnsupportedError(
    'On MariaDB, a scope that reads an enclosing row cannot also have limit, offset, distinct or query. Link the rows with pm.related().',
    { path },
  );
}
