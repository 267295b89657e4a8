import type { Count, RelatedRows } from '../ir/attribute.js';
import { driverType } from '../ir/column-type.js';
import { type Fragment, fragment, joinFragments, type OrderTerm } from '../ir/fragment.js';
import type { Column, ColumnOrder, Hop } from '../ir/model.js';
import { limitClause, orderClause, whereClause } from './clauses.js';
import { bestIndex, type IndexMatch } from './indexes.js';
import { keysEqual, type Resolve, type RowSet, unlinkedRows } from './related-rows.js';
import { addCounts } from './render.js';
import { readsOneTable } from './root.js';
import { orderedColumns } from './scope-columns.js';
import type { Context } from './tables.js';

/** The first rows of one parent, read from an index, so that its other rows cost nothing. */

export interface Wanted {
  readonly limit: Count;
  readonly offset?: Count | undefined;
  /** Replaces the relation's order, where rows that tie in it are all the same to the caller. */
  readonly order?: readonly ColumnOrder[] | undefined;
  /** Rows with a null in that order do not count. */
  readonly skipsNulls?: boolean;
}

export interface SeekTerm extends ColumnOrder {
  readonly nullable: boolean;
  readonly nullsFirst: boolean;
  /** How the index gives this column in the term's direction, if it has the column. */
  readonly scan?: { readonly backward: boolean; readonly nullsFirst: boolean } | undefined;
}

/** Narrows a parent's rows to those with one value in a column of the order. `undefined` is null. */
export interface Pin {
  readonly column: Column;
  readonly value: Fragment | undefined;
}

/** One parent's rows in an order that leads the optimizer to the index. */
export interface Run extends RowSet {
  readonly hint: string;
  /** The relation's own order, for when the rows have been picked. */
  readonly resultOrder: RowSet['order'];
}

/** Each further split doubles the SQL. */
const maxSplits = 2;

export class Seek {
  readonly wanted: Wanted;
  readonly context: Context;
  readonly match: IndexMatch;
  /** The order, as far as it is made of columns. */
  readonly terms: readonly SeekTerm[];
  /** The columns that tell one of a parent's rows from the others. */
  readonly key: readonly Column[];
  /** The order is only `terms`, and they compare as they sort. */
  readonly isPlain: boolean;
  readonly #rows: RelatedRows;
  readonly #resolve: Resolve;
  readonly #isWhole: boolean;

  private constructor(rows: RelatedRows, wanted: Wanted, match: IndexMatch, context: Context, resolve: Resolve) {
    const { terms, isWhole } = orderOf(rows, wanted);
    const { columns, primaryKey } = match.table;
    const own = primaryKey.filter((name) => !match.link.some((column) => column.name === name));
    this.wanted = wanted;
    this.context = context;
    this.match = match;
    this.terms = terms
      .map((term, at) => seekTerm(term, at, match, context))
      .map((term) => (wanted.skipsNulls ? { ...term, nullable: false } : term));
    this.key = (own.length > 0 ? own : primaryKey).map((name) => ({
      property: name,
      name,
      type: driverType,
      nullable: false,
    }));
    const stored = terms.map(({ column }) => columns.get(column.name));
    this.isPlain = isWhole && !stored.some((column) => column?.family === 'enum' || column?.repeatsTimes);
    this.#rows = rows;
    this.#resolve = resolve;
    this.#isWhole = isWhole;
  }

  /** `undefined` unless the rows are those of one table, with a primary key and an index on the link. */
  static of(rows: RelatedRows, wanted: Wanted, context: Context, resolve: Resolve): Seek | undefined {
    const { hops, scope } = rows;
    if (hops.length > 1 || (scope.query && !readsOneTable(scope.query))) return undefined;
    const match = bestIndex(rows, orderOf(rows, wanted).terms, context);
    if (!match || (match.table.primaryKey.length === 0 && wanted.order === undefined)) return undefined;
    return new Seek(rows, wanted, match, context, resolve);
  }

  get hop(): Hop {
    return this.#rows.hops[0] as Hop;
  }

  /** The index has at least the start of the order. Otherwise all of the parent's rows are read and sorted. */
  get isOrdered(): boolean {
    return this.match.ordered.length > 0 || (this.#isWhole && this.terms.length === 0);
  }

  /** Some of a parent's rows may be passed over. */
  get isFiltered(): boolean {
    const { where, query } = this.#rows.scope;
    return Boolean(where || query || this.hop.filter || this.hop.target.filter);
  }

  get isSingle(): boolean {
    return this.wanted.limit === 1 && !this.wanted.offset;
  }

  /** How many rows must be read: the offset and the limit together. */
  get depth(): Count {
    return sumOf(this.wanted.offset ?? 0, this.wanted.limit);
  }

  /**
   * Whether the terms from this one on must be read in several runs: the index has the column, but it has the rest in
   * another direction, or not at all, or keeps nulls at the other end.
   */
  splitsAt(at: number): boolean {
    const rest = this.terms.slice(at);
    const scan = rest[0]?.scan;
    if (!scan || !this.isPlain || at >= maxSplits) return false;
    return !rest.every((term) => term.scan?.backward === scan.backward && hasNullsInPlace(term));
  }

  /** The relation's rows for all parents, under a new alias. */
  allRows(): RowSet {
    const rows = unlinkedRows(this.#rows, this.context, this.#resolve);
    if (!this.wanted.skipsNulls) return rows;
    const order = this.terms.map(({ column, descending }) => ({ expression: rows.table.column(column), descending }));
    return {
      ...rows,
      order,
      where: [...rows.where, ...order.map(({ expression }) => fragment`${expression} is not null`)],
    };
  }

  /** The rows with the pinned values, in the order of all the terms that follow those. */
  run(parents: readonly Fragment[], pins: readonly Pin[] = []): Run {
    const rest = this.terms.slice(pins.length);
    const terms = rest.map((term) => (hasNullsInPlace(term) ? this.#asScanned(term) : term));
    return this.#run(parents, pins, terms, !this.#isWhole);
  }

  /** The same rows, in the order of the next term alone. Nulls that the index has at the wrong end are left out. */
  leadingRun(parents: readonly Fragment[], pins: readonly Pin[]): Run {
    const term = this.terms[pins.length] as SeekTerm;
    const run = this.#run(parents, pins, [this.#asScanned(term)], false);
    if (hasNullsInPlace(term)) return run;
    return { ...run, where: [...run.where, fragment`${run.table.column(term.column)} is not null`] };
  }

  /** A `select` from a run. */
  select(run: Run, list: readonly Fragment[], limit: Count, offset?: Count): Fragment {
    const { dialect } = this.context;
    const tail = fragment`${orderClause(run.order, dialect)}${limitClause(limit, offset, dialect)}`;
    return fragment`select ${run.hint}${joinFragments(list)} from ${run.from()}${whereClause(run.where)}${tail}`;
  }

  #run(parents: readonly Fragment[], pins: readonly Pin[], terms: readonly ColumnOrder[], hasMore: boolean): Run {
    const { context, match, hop } = this;
    const { ordersByPrefix, ordersByNull, equalInOrder, hint } = context.dialect.indexes;
    const rows = this.allRows();
    const { table } = rows;
    const links = keysEqual(rows, hop, parents, context);
    const first = hop.on.findIndex(({ to }) => to.name === match.index.columns[0]?.name);
    const pair = hop.on[first];
    if (equalInOrder && pair && pair.from.type.storage === pair.to.type.storage) {
      links[first] = equalInOrder(table.column(pair.to), parents[first] as Fragment);
    }

    const pinned = pins.map(({ column, value }) =>
      value
        ? fragment`${table.column(column)} = ${value}`
        : context.dialect.sortKeys.isNull(table.column(column), column.type),
    );
    const backward = this.terms[pins.length]?.scan?.backward ?? false;
    const sorted = pins.filter(({ value }) => value || ordersByNull).map(({ column }) => column);
    const leading = ordersByPrefix ? [...match.link, ...sorted] : [];
    const order = [...leading.map((column) => this.#inIndexOrder(column, backward)), ...terms].map(
      ({ column, descending, nulls }): OrderTerm => ({ expression: table.column(column), descending, nulls }),
    );
    return {
      ...rows,
      where: [...links, ...pinned, ...rows.where],
      order: hasMore ? [...order, ...rows.order] : order,
      keys: [],
      resultOrder: rows.order,
      hint: hint && rows.alias && this.isOrdered ? hint(rows.alias, match.index.name) : '',
    };
  }

  #inIndexOrder(column: Column, backward: boolean): ColumnOrder {
    const own = this.match.index.columns.find(({ name }) => name === column.name);
    const descending = own?.descending !== backward;
    const nullsFirst = this.context.dialect.nullsFirst !== descending;
    return { column, descending, nulls: own?.nullsMoved ? (nullsFirst ? 'last' : 'first') : undefined };
  }

  #asScanned(term: SeekTerm): ColumnOrder {
    return term.scan ? this.#inIndexOrder(term.column, term.scan.backward) : term;
  }
}

export function hasNullsInPlace({ nullable, nullsFirst, scan }: SeekTerm): boolean {
  return !nullable || scan?.nullsFirst === nullsFirst;
}

/** A column of the link has one value among the rows of a parent, so it orders nothing. */
function orderOf(rows: RelatedRows, { order }: Wanted): ReturnType<typeof orderedColumns> {
  const { terms, isWhole } = order ? { terms: [...order], isWhole: true } : orderedColumns(rows);
  const { on } = rows.hops[0] as Hop;
  return { terms: terms.filter(({ column }) => !on.some(({ to }) => to.name === column.name)), isWhole };
}

function seekTerm(term: ColumnOrder, at: number, { table, ordered }: IndexMatch, { dialect }: Context): SeekTerm {
  const { column, descending, nulls } = term;
  const usual = dialect.nullsFirst !== descending;
  const indexed = ordered[at];
  return {
    ...term,
    nullable: column.nullable || table.columns.get(column.name)?.nullable !== false,
    nullsFirst: nulls ? nulls === 'first' : usual,
    scan: indexed && { backward: indexed.descending !== descending, nullsFirst: usual !== indexed.nullsMoved },
  };
}

function sumOf(left: Count, right: Count): Count {
  if (typeof left === 'number' && typeof right === 'number') return addCounts(left, right);
  if (typeof left === 'number') return sumOf(right, left);
  if (typeof right !== 'number') return { ...left, plus: right.name };
  return right === 0 ? left : { ...left, encode: (value) => addCounts(value as number, right) };
}
