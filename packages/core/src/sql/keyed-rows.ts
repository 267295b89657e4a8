import type { RelatedRows } from '../ir/attribute.js';
import { type Fragment, fragment, type Key, type KeyToken } from '../ir/fragment.js';
import { type Hop, isUnique } from '../ir/model.js';
import type { KeyColumn } from './dialects/key-syntax.js';
import { distinctRows, isSliced, sliceByNumber } from './per-parent.js';
import { keysEqual, type RowSet, sampleOf, unlinkedRows } from './related-rows.js';
import { resolve } from './subqueries.js';
import type { Context, Table } from './tables.js';

export interface KeyedRows extends RowSet {
  /** The one member of `keys` is a position in the list of keys, counted from here. When `undefined`, it is the key. */
  readonly firstPosition: number | undefined;
}

/** The rows of a relation for a list of parents' keys. With `onlyFirst`, one row for each. */
export function rowsOfKeys(rows: RelatedRows, onlyFirst: boolean, context: Context): KeyedRows {
  const { keys: syntax } = context.dialect;
  const first = rows.hops[0] as Hop;
  const columns = keyColumns(rows, context);
  const keysOf = (property: string): Fragment =>
    syntax.list(columns[first.on.findIndex(({ to }) => to.property === property)] as KeyColumn);

  const all = unlinkedRows(rows, context, resolve, keysOf);
  const isInteger = first.on.every(({ from, to }) => from.type.storage === 'integer' && to.type.storage === 'integer');
  let set: RowSet;
  let firstPosition: number | undefined;
  if (syntax.among && isInteger && columns.length === 1) {
    set = { ...all, where: [syntax.among(all.keys[0] as Fragment), ...all.where] };
  } else {
    const table = syntax.table(columns, context.aliases.table());
    firstPosition = table.firstPosition;
    set = {
      ...all,
      from: () => fragment`${table.source} cross join ${all.from()}`,
      where: [...keysEqual(all, first, table.values, context), ...all.where],
      keys: [table.position],
    };
  }

  if (rows.scope.distinct) set = distinctRows(set, context);
  const mayHaveMore = onlyFirst && !(rows.hops.every(isUnique) && !rows.scope.query);
  if (mayHaveMore || isSliced(rows)) set = sliceByNumber(set, rows, onlyFirst, context);
  return { ...set, firstPosition };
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
