import { type Fragment, fragment, joinFragments } from '../ir/fragment.js';
import type { Column } from '../ir/model.js';
import { allOf, limitClause, orderClause, whereClause } from './clauses.js';
import { withNullsPlaced, wrap } from './per-parent.js';
import { keysEqual, type RowSet } from './related-rows.js';
import type { Seek } from './seek.js';
import { boundedRows } from './seek-ranges.js';
import { firstKeys, firstValue } from './seek-runs.js';
import { Derived } from './tables.js';

/** How the rows that a seek finds are joined to their parent. Most ways find their keys, and then look those up. */

export interface JoinedSource {
  readonly source: () => Fragment;
  readonly on?: Fragment | undefined;
  /** It is a subquery that reads the tables before it. */
  readonly isLateral?: boolean;
}

export interface SoughtRows extends Pick<RowSet, 'table' | 'order'> {
  readonly sources: readonly JoinedSource[];
}

/** `isNested` where the parent is in an enclosing query, and not in the same `from`. */
export function soughtRows(seek: Seek, parents: readonly Fragment[], isNested: boolean): SoughtRows | undefined {
  const { dialect, aliases } = seek.context;
  const { perParent } = dialect.indexes;
  const { limit, offset } = seek.wanted;

  if (!needsKeys(seek) && (perParent === 'lateral' || (isNested && dialect.correlatesDerivedTables))) {
    const run = seek.run(parents);
    const tail = fragment`${orderClause(run.order, dialect)}${limitClause(limit, offset, dialect)}`;
    const { table, order, from } = wrap(
      { ...run, order: run.resultOrder },
      new Derived(aliases, seek.hop.target),
      tail,
      run.hint,
    );
    return { table, order, sources: [{ source: from, isLateral: true }] };
  }

  const found = byKey(seek, parents);
  if (!found || isNested || !dialect.indexes.prefersScans) return found;
  // Beside many parents the keys would be joined by a scan of the table. In a subquery for each, they are looked up.
  const { table, order, from } = wrap(
    asRowSet(found),
    new Derived(aliases, seek.hop.target),
    limitClause(limit, 0, dialect),
  );
  return { table, order, sources: [{ source: from, isLateral: true }] };
}

/** Whether the rows' keys are found first, and not the rows themselves in one run. */
export function needsKeys(seek: Seek): boolean {
  return (
    seek.splitsAt(0) || (Boolean(seek.context.dialect.indexes.readsAhead) && seek.isOrdered && seek.key.length > 0)
  );
}

function byKey(seek: Seek, parents: readonly Fragment[]): SoughtRows | undefined {
  const { dialect, aliases } = seek.context;
  const { perParent } = dialect.indexes;
  const { limit, offset } = seek.wanted;
  if (seek.key.length === 0) return undefined;
  const rows = seek.allRows();
  const key = seek.key.map((column) => rows.table.column(column));
  const link =
    seek.key.length < seek.match.table.primaryKey.length ? keysEqual(rows, seek.hop, parents, seek.context) : [];
  const found = (conditions: readonly Fragment[], ...before: JoinedSource[]): SoughtRows => ({
    table: rows.table,
    order: rows.order,
    sources: [...before, { source: rows.from, on: allOf([...link, ...conditions]) }],
  });
  const equalTo = (values: readonly Fragment[]): Fragment[] =>
    key.map((column, index) => fragment`${column} = ${values[index] as Fragment}`);

  // MariaDB would look for the first value again for each row that ties with it and fails a condition.
  const repeatsSearch = typeof perParent === 'object' && seek.isFiltered && seek.splitsAt(0);
  if (seek.isSingle && key.length === 1 && !dialect.indexes.readsAhead && !repeatsSearch)
    return found(equalTo([firstValue(seek, parents, seek.key[0] as Column)]));
  if (perParent === 'subquery') {
    const left = key.length === 1 ? (key[0] as Fragment) : fragment`(${joinFragments(key)})`;
    return found([fragment`${left} in (${firstKeys(seek, parents).sql})`]);
  }
  const alias = aliases.table('first');
  if (perParent === 'lateral') {
    const { sql, names } = firstKeys(seek, parents);
    const values = names.map((name) => [`${alias}.${name}`]);
    return found(equalTo(values), { source: () => fragment`(${sql}) as ${alias}`, isLateral: true });
  }

  const syntax = perParent.keyList(seek.key, seek.match.table);
  if (!syntax) return undefined;
  const candidates = boundedRows(seek, parents);
  const tail = fragment`${orderClause(withNullsPlaced(candidates.order, dialect), dialect)}${limitClause(limit, offset, dialect)}`;
  const list = syntax.pack(
    seek.key.map((column) => candidates.table.column(column)),
    tail,
  );
  const unpacked = syntax.unpack(
    fragment`(select ${list} from ${candidates.from()}${whereClause(candidates.where)})`,
    alias,
  );
  return found(equalTo(unpacked.key), { source: () => unpacked.source });
}

/** The rows by themselves, or after the table of their parents. */
export function asRowSet({ table, order, sources }: SoughtRows, parents?: Fragment): RowSet {
  const from = (): Fragment =>
    sources.reduce<Fragment | undefined>(
      (before, { source, isLateral }) =>
        before ? fragment`${before} cross join ${isLateral ? 'lateral ' : ''}${source()}` : source(),
      parents,
    ) ?? [];
  return { table, order, from, where: sources.map(({ on }) => on), keys: [] };
}

export function asLeftJoins({ sources }: SoughtRows, guard: Fragment | undefined): Fragment {
  return sources.flatMap(({ source, on, isLateral }) => {
    const conditions = allOf([guard, on]);
    return fragment` left join ${isLateral ? 'lateral ' : ''}${source()} on ${conditions.length > 0 ? conditions : 'true'}`;
  });
}
