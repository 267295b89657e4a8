import { type Fragment, fragment, joinFragments } from '../ir/fragment.js';
import type { Column } from '../ir/model.js';
import { allOf, whereClause } from './clauses.js';
import { keysEqual, type RowSet } from './related-rows.js';
import { hasNullsInPlace, type Pin, type Seek } from './seek.js';
import { aliasedTable, Derived, sourceOf, type Table } from './tables.js';

/**
 * Without `lateral`, only a subquery of one row can have a limit for each parent. So such subqueries find the row just
 * past the wanted ones, and the table is then read in ranges that end there. MariaDB works those ranges out again for
 * each parent, which its plan calls "Range checked for each record".
 */

/** Past this many terms, all the rows that tie are read. */
const maxBounds = 3;

/** A few rows of one parent, among which are the wanted ones. */
export function boundedRows(seek: Seek, parents: readonly Fragment[]): RowSet {
  const { context, hop, match, key } = seek;
  // A constant at the start of the index would be looked up by itself, in place of the ranges.
  if (!seek.isPlain || match.ordered.length === 0 || match.hasFixed || key.length > 1) {
    const rows = seek.allRows();
    return { ...rows, where: [...keysEqual(rows, hop, parents, context), ...rows.where], keys: [] };
  }

  const { dialect, aliases } = context;
  const [id] = key as [Column];
  const source = sourceOf(hop.target, dialect);
  const alias = aliases.tableOf(hop.target);
  const table = aliasedTable(hop.target, alias, dialect);
  const linkOf = (child: Table, values: readonly Fragment[]): Fragment[] =>
    keysEqual({ keys: hop.on.map(({ to }) => child.column(to)) }, hop, values, context);
  const bounds: (() => Fragment)[] = [];

  const boundOf = (pins: readonly Pin[]): Table => {
    const name = aliases.tableOf(hop.target);
    // As a derived table, it adds no names that could make a scope's own ambiguous.
    const derived = new Derived(aliases, 'boundary');
    const row = derived.table(aliasedTable(hop.target, name, dialect));
    const run = seek.leadingRun(parents, pins);
    const next = fragment`${row.column(id)} = (${seek.select(run, [run.table.column(id)], 1, seek.depth)})`;
    const link = key.length < match.table.primaryKey.length ? linkOf(row, parents) : [];
    const on = allOf([...link, next]);
    bounds.push(
      () =>
        fragment` left join (select ${derived.selectList()} from ${source} as ${name}) as ${derived.alias} on ${on}`,
    );
    return row;
  };

  // No condition may be constant, as `is null` is, or the optimizer settles on one range for all parents.
  const rangesAt = (pins: readonly Pin[], pinned: readonly Fragment[]): Fragment[] => {
    const range = (condition?: Fragment, values = parents): Fragment =>
      allOf([...linkOf(table, values), ...pinned, condition]);
    const term = seek.terms[pins.length];
    if (!term?.scan || pins.length >= maxBounds) return [range()];

    const { column, descending, nullable, nullsFirst } = term;
    const bound = boundOf(pins);
    const [own, end] = [table.column(column), bound.column(column)];
    // A range cannot be switched off by a condition, but it is empty for a null parent.
    const isOpen = fragment`${nullsFirst && hasNullsInPlace(term) ? bound.column(id) : end} is null`;
    const whenOpen = parents.map((parent) => fragment`case when ${isOpen} then ${parent} end`);
    return [
      range(fragment`${own} ${descending ? '>' : '<'} ${end}`),
      range(undefined, whenOpen),
      ...(column.name === id.name
        ? []
        : rangesAt([...pins, { column, value: end }], [...pinned, fragment`${own} = ${end}`])),
      ...(nullable
        ? rangesAt([...pins, { column, value: undefined }], [...pinned, fragment`${own} <=> nullif(${end}, ${end})`])
        : []),
    ];
  };

  const ranges = joinFragments(rangesAt([], []), ' or ');
  const start = aliases.table('start');
  return {
    table,
    from: () => fragment`(select 1) as ${start}${bounds.flatMap((sql) => sql())} straight_join ${source} as ${alias}`,
    where: [fragment`(${ranges})`, inScope(seek, table)],
    order: seek.terms.map(({ column, descending, nulls, nullable }) => ({
      ...{ descending, nulls, neverNull: !nullable },
      expression: table.column(column),
    })),
    keys: [],
  };
}

/** The scope's conditions as a subquery, where the optimizer cannot prefer an index of theirs to the ranges. */
function inScope(seek: Seek, table: Table): Fragment | undefined {
  const rows = seek.allRows();
  if (rows.alias && !rows.where.some((condition) => condition?.length)) return undefined;
  const columns = [...seek.match.link, ...seek.key];
  const isSame = columns.map((column) => fragment`${rows.table.column(column)} = ${table.column(column)}`);
  return fragment`(select 1 from ${rows.from()}${whereClause([...isSame, ...rows.where])}) is not null`;
}
