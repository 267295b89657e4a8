import type { AggregateAttribute, RelatedRows, RelationAttribute } from '../ir/attribute.js';
import { type Fragment, fragment, type Key, type KeyToken } from '../ir/fragment.js';
import type { Column, Hop } from '../ir/model.js';
import { allOf } from './clauses.js';
import type { KeyColumn, KeyTable } from './dialects/key-syntax.js';
import { late } from './dialects/standard.js';
import { isComparable, isHopIndexed, isIndexed, isSingular, isTiny } from './indexes.js';
import { seekOf, seekOfAggregate } from './parent-rows.js';
import { distinctRows, isSliced, sliceByNumber } from './per-parent.js';
import { keysEqual, type RowSet, sampleOf, unlinkedRows } from './related-rows.js';
import { asLeftJoins, asRowSet, soughtRows } from './seek-joins.js';
import { hasRows, resolve } from './subqueries.js';
import { aliasedTable, type Context, type Table } from './tables.js';

export interface KeyedRows extends RowSet {
  /** The one member of `keys` is a position in this list of keys, counted from here. When `undefined`, it is the key. */
  readonly firstPosition: (keys: readonly Key[]) => number | undefined;
  /** The database reads them key by key. */
  readonly isByKey?: boolean;
}

/** The rows that an attribute needs for a list of parents' keys. An aggregate is to be grouped by `keys`. */
export function rowsOfKeys(attribute: RelationAttribute | AggregateAttribute, context: Context): KeyedRows {
  return rowsByIndex(attribute, context) ?? allRowsOfKeys(attribute.rows, isOne(attribute), context);
}

export interface JoinedRows extends Pick<RowSet, 'table' | 'order'> {
  /** Null exactly when the parent has no row. */
  readonly presence: Fragment;
  /** `guard` is a further condition of each join. */
  readonly join: (guard: Fragment | undefined) => Fragment;
}

/**
 * Left joins that add each parent's limited rows, or its first, to a statement that has the parents already.
 * `undefined` unless an index finds them.
 */
export function joinOfParent(
  rows: RelatedRows,
  onlyFirst: boolean,
  parents: readonly Fragment[],
  context: Context,
): JoinedRows | undefined {
  const seek = seekOf(rows, onlyFirst, context, resolve);
  const sought = seek && soughtRows(seek, parents, false);
  if (!sought) return undefined;
  const { table, order } = sought;
  return {
    table,
    order,
    presence: table.column(seek.match.link[0] as Column),
    join: (guard) => asLeftJoins(sought, guard),
  };
}

function isOne(attribute: RelationAttribute | AggregateAttribute): boolean {
  return attribute.kind === 'relation' && !attribute.many;
}

/** Only the rows that matter, where an index can go straight to them. */
function rowsByIndex(attribute: RelationAttribute | AggregateAttribute, context: Context): KeyedRows | undefined {
  const { rows } = attribute;
  const { dialect, aliases } = context;
  if (attribute.kind === 'aggregate' && isQuickInGroups(attribute, context)) return undefined;
  const keyTable = (): KeyTable => dialect.keys.table(keyColumns(rows, context), aliases.table('keys'));
  if (attribute.kind === 'aggregate' && attribute.fn === 'exists') {
    if (!isIndexed(rows, context) || isSliced(rows) || rows.scope.distinct) return undefined;
    const { source, values, position, firstPosition } = keyTable();
    const table = aliasedTable(rows.row.model, '', dialect);
    const where = [hasRows(attribute, values, context)];
    return { table, from: () => source, where, order: [], keys: [position], firstPosition: () => firstPosition };
  }

  const isExtreme = attribute.kind === 'aggregate' && !isSliced(rows);
  const seek = isExtreme
    ? seekOfAggregate(attribute, context, resolve)
    : seekOf(rows, isOne(attribute), context, resolve);
  if (!seek || !(seek.isOrdered || dialect.indexes.numbersSlowly)) return undefined;
  const { source, values, position, firstPosition } = keyTable();
  const sought = soughtRows(seek, values, false);
  return sought && { ...asRowSet(sought, source), keys: [position], firstPosition: () => firstPosition };
}

/** Whether `group by`, which can skip from key to key in the index, reads less than a seek for each key. */
function isQuickInGroups({ fn, column, rows }: AggregateAttribute, { dialect }: Context): boolean {
  const hop = rows.hops[0] as Hop;
  const isBare = !rows.scope.where && !rows.scope.query && !hop.target.filter && !isSliced(rows);
  if (!isBare || !isOneInteger(hop)) return false;
  if (fn === 'exists') return Boolean(dialect.indexes.readsAhead) && rows.hops.length === 1 && !hop.filter;
  return Boolean(dialect.indexes.groupsSkipNulls && fn === 'min' && column?.nullable);
}

function isOneInteger({ on }: Hop): boolean {
  return (
    on.length === 1 && on.every(({ from, to }) => from.type.storage === 'integer' && to.type.storage === 'integer')
  );
}

/** Reads all the rows of each key, and numbers them if there is a limit. With `onlyFirst`, one is kept. */
function allRowsOfKeys(rows: RelatedRows, onlyFirst: boolean, context: Context): KeyedRows {
  const { keys: syntax } = context.dialect;
  const first = rows.hops[0] as Hop;
  const columns = keyColumns(rows, context);
  const keysOf = (property: string): Fragment =>
    syntax.list(columns[first.on.findIndex(({ to }) => to.property === property)] as KeyColumn);

  const all = unlinkedRows(rows, context, resolve, keysOf);
  const linked = linkedToKeys(all, rows, columns, context);
  let set = rows.scope.distinct ? distinctRows(linked, context) : linked;
  const mayHaveMore = onlyFirst && !isSingular(rows, context);
  if (mayHaveMore || isSliced(rows)) set = sliceByNumber(set, rows, onlyFirst, context);
  // A sort of all the rows would take as long again as reading them.
  else if (linked.isByKey && set === linked && set.order.length > 0)
    set = { ...set, order: [{ expression: set.keys[0] as Fragment, descending: false }, ...set.order] };
  return { ...set, firstPosition: linked.firstPosition };
}

/** Integers are listed, where that is exact. Other keys are joined as a table. */
function linkedToKeys(all: RowSet, rows: RelatedRows, columns: readonly KeyColumn[], context: Context): KeyedRows {
  const { keys: syntax, indexes, noLimit } = context.dialect;
  const first = rows.hops[0] as Hop;
  const child = all.keys[0] as Fragment;
  const among = isOneInteger(first) ? syntax.among?.(child) : undefined;
  if (among && !syntax.areIntegers) return { ...all, where: [among, ...all.where], firstPosition: () => undefined };

  const alias = context.aliases.table('keys');
  const { source, values, position, firstPosition } = syntax.table(columns, alias);
  const link = allOf(keysEqual(all, first, values, context));
  const { areIntegers } = syntax;
  if (among && areIntegers && isWholeTableOfNumbers(all, rows, context)) {
    const either = (listed: Fragment, joined: Fragment): Fragment =>
      late((keys) => (areIntegers(keys) ? listed : joined));
    const key = either(child, position);
    return {
      ...all,
      from: () => fragment`${either([], fragment`${source} cross join `)}${all.from()}`,
      where: [either(among, link)],
      isByKey: true,
      keys: [key],
      firstPosition: (keys) => (areIntegers(keys) ? undefined : firstPosition),
    };
  }

  // Where no index on the child can find the keys, the database is made to index the keys.
  const isScanned = indexes.indexable && isComparable(first, rows, context) === false;
  // With no index that is known to serve, it gets the choice: it may not index the child, or may prove a partial index.
  const mayBeScanned = indexes.indexable && isHopIndexed(first, rows, context) === false && !isTiny(first, context);
  const stored = fragment`(select * from ${source} limit ${noLimit}) as ${alias}`;
  return {
    ...all,
    from: () =>
      isScanned || mayBeScanned
        ? fragment`${all.from()} ${isScanned ? 'cross ' : ''}join ${stored}`
        : fragment`${source} cross join ${all.from()}`,
    where: [link, ...all.where],
    keys: [position],
    firstPosition: () => firstPosition,
  };
}

/** Each number is then stored in one form, and no other condition can lead SQLite to another index than the link's. */
function isWholeTableOfNumbers({ where }: RowSet, { hops, scope }: RelatedRows, { catalog }: Context): boolean {
  const { target, on } = hops[0] as Hop;
  if (hops.length > 1 || scope.query || where.some((condition) => condition?.length)) return false;
  const table = catalog?.table(target);
  return (
    Boolean(table?.isPlain) && on.every(({ to }) => !to.compute && table?.columns.get(to.name)?.family === 'numeric')
  );
}

function keyColumns({ parent, hops }: RelatedRows, context: Context): KeyColumn[] {
  const { on } = hops[0] as Hop;
  return on.map(({ from }, index) => ({
    storage: from.type.storage,
    sample: () => sampleOf([parent.model], ([table]) => (table as Table).column(from), context),
    tokenOf:
      on.length === 1 ? (key: Key) => key as KeyToken : (key: Key) => (key as readonly KeyToken[])[index] as KeyToken,
  }));
}
