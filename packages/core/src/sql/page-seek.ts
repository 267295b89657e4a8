import { type Fragment, fragment, joinFragments, type OrderTerm } from '../ir/fragment.js';
import type { Column, Model } from '../ir/model.js';
import type { IndexColumn, TableInfo } from './catalog.js';
import { allOf, bracketed, limitClause, orderClause, whereClause } from './clauses.js';
import { compare } from './comparison.js';
import { after, hasNullsFirst, type Place, rangesAfter, type SortTerm } from './keyset.js';
import type { Root } from './root.js';
import { readsOneTable } from './root.js';
import type { Context } from './tables.js';

/**
 * The `where` of a page. As a rule that is the query's own and a comparison with the last row. But an index cannot give
 * every order in one run: its nulls may lie at the other end, or its ties run the other way. Then the page's candidates
 * are read in a few runs of the index, each limited to a page:
 *
 *     where id in (select * from (
 *       (select id from message where sent > ? order by sent, id limit 21)
 *       union all (select id from message where sent is null order by id limit 21)) …)
 *     order by sent, id limit 21
 */

export interface ColumnTerm extends SortTerm {
  /** Set where the term is a column of the model. */
  readonly column: Column | undefined;
  /** Set where the `where` holds the column to several ranges of its index, which a database would read whole. */
  readonly ranges?: readonly Fragment[] | undefined;
}

export interface PageRange {
  readonly terms: readonly ColumnTerm[];
  /** The rows come after this place. */
  readonly from: Place | undefined;
  /** How many rows are read, an offset's included. */
  readonly depth: number;
}

/** A part of the rows, and the order in which an index has them. */
type Run = readonly [condition: Fragment | undefined, order: readonly OrderTerm[]];

export function pageCondition(root: Root, model: Model, range: PageRange, context: Context): Fragment {
  const { dialect, catalog } = context;
  const needsCatalog = range.terms.some(
    ({ column }) => column && (!model.primaryKey.includes(column) || column.type.storage === 'temporal'),
  );
  const table = needsCatalog && readsOneTable(root) ? catalog?.table(model) : undefined;
  // A column that a model wrongly calls not null must not lose its nulls.
  const terms = range.terms.map((term) => {
    const stored = term.column && !term.column.compute ? table?.columns.get(term.column.name) : undefined;
    return stored?.nullable && !term.nullable ? { ...term, nullable: true } : term;
  });
  const runs = table && runsOf(root, table, { ...range, terms }, context);
  if (!runs) return allOf([bracketed(root.where), range.from && after(terms, range.from, dialect)]);

  const key = model.primaryKey.map(({ name }) => terms.find(({ column }) => column?.name === name)?.expression ?? []);
  const list = joinFragments(key.map((column, index) => fragment`${column} as _${index}`));
  const selects = runs.map(
    (run) => fragment`select * from (${selectOf(root, list, run, range.depth, 0, context)}) as _run`,
  );
  const candidates = fragment`select * from (${joinFragments(selects, ' union all ')}) as _page`;
  return fragment`${key.length > 1 ? fragment`(${joinFragments(key)})` : (key[0] ?? [])} in (${candidates})`;
}

function selectOf(
  root: Root,
  list: Fragment,
  [condition, order]: Run,
  limit: number,
  offset: number,
  { dialect }: Context,
): Fragment {
  const tail = fragment`${orderClause(order, dialect)}${limitClause(limit, offset, dialect)}`;
  return fragment`select ${list} from ${root.from}${whereClause([bracketed(root.where), condition])}${tail}`;
}

/** `undefined` where one run will do, or where no index would serve several. */
function runsOf(root: Root, table: TableInfo, { terms, from, depth }: PageRange, context: Context): Run[] | undefined {
  const { dialect } = context;
  const [first, ...rest] = terms as [ColumnTerm, ...ColumnTerm[]];
  const isStored = ({ column }: ColumnTerm): boolean => column !== undefined && !column.compute;
  // An enum's index is in another order than its comparisons.
  const families = terms.map(({ column }) => table.columns.get(column?.name ?? '')?.family);
  if (table.isTiny || !terms.every(isStored) || families[0] === 'enum') return undefined;
  // The page itself is then sorted by instants, which no index has, so its rows must come from a run.
  const { localBound } = dialect.sortKeys;
  const hasLocalTime = localBound !== undefined && families.includes('timestamp');
  const [indexed, ...following] = indexFor(root, table, terms) ?? [];
  if (!indexed) return undefined;

  const backward = indexed.descending !== first.descending;
  const scanHasNullsFirst = (dialect.nullsFirst !== first.descending) !== indexed.nullsMoved;
  const nullsFirst = hasNullsFirst(first, dialect);
  const scanned = { ...first, nulls: indexed.nullsMoved ? (scanHasNullsFirst ? 'first' : 'last') : undefined } as const;
  if (first.ranges && !from) return first.ranges.map((range) => [range, [scanned, ...rest]]);
  const hasTiesInOrder = rest.every(({ column, descending, nulls }, at) => {
    const next = following[at];
    return next !== undefined && next.name === column?.name && (next.descending !== descending) === backward && !nulls;
  });
  const [key] = from ?? [];
  const hasNulls = first.nullable && (nullsFirst ? !key : true);
  const hasValues = nullsFirst || key !== null;
  const isOneRun = dialect.sortKeys.sortsTies
    ? !(hasNulls && hasValues && (from || (nullsFirst && !hasTiesInOrder)))
    : hasTiesInOrder && !first.nulls && !hasLocalTime;
  if (isOneRun && scanHasNullsFirst === nullsFirst) return undefined;

  const { expression: value, type } = first;
  const onTie = from && after(rest, from.slice(1), dialect);
  const runs: Run[] = [];
  if (hasNulls) runs.push([allOf([dialect.sortKeys.isNull(value, type), key === null ? onTie : undefined]), rest]);
  if (!hasValues) return runs;
  const present = first.nullable ? fragment`${value} is not null` : undefined;
  if (hasTiesInOrder || dialect.sortKeys.sortsTies)
    return [...runs, [key && from ? rangesAfter(terms, from, dialect)[0] : present, [scanned, ...rest]]];

  // The next values, whose last is cut at the wrong end of its ties, and so is read again from the right one.
  const beyond: Run = [key ? compare(value, [first.descending ? '<' : '>', key]) : present, [scanned]];
  const atLast = (sql: Fragment): Fragment => selectOf(root, fragment`${sql} as _0`, beyond, 1, depth - 1, context);
  if (localBound && families[0] === 'timestamp') {
    const [operator, side] = first.descending ? (['>=', 'earliest'] as const) : (['<=', 'latest'] as const);
    const upToLast = fragment`${value} ${operator} (${atLast(localBound(value, side))})`;
    runs.push(beyond, [allOf([beyond[0], upToLast]), [scanned, ...rest]]);
  } else {
    runs.push(beyond, [fragment`${value} in (select * from (${atLast(value)}) as _last)`, rest]);
  }
  return key ? [...runs, [allOf([compare(value, ['=', key]), onTie]), rest]] : runs;
}

/** The columns of the best index, from the order's first on. Any before it are ones that the `where` names. */
function indexFor(
  { where = [] }: Root,
  { indexes }: TableInfo,
  terms: readonly ColumnTerm[],
): IndexColumn[] | undefined {
  const names = where.flatMap((part) =>
    typeof part === 'string' ? part : part.kind === 'identifier' ? part.names : [],
  );
  const words = new Set(names.flatMap((text) => text.split(/[^\p{L}\p{N}_$]+/u)));
  const found = indexes.flatMap(({ columns, predicate }) => {
    const at = columns.findIndex(({ name }) => name === terms[0]?.column?.name);
    const isUsable = columns
      .slice(0, at + 1)
      .every(({ name, isOrdered }, each) => isOrdered && (each === at || words.has(name)));
    return at >= 0 && isUsable && (!predicate || words.size > 0) ? [columns.slice(at)] : [];
  });
  const fit = ([first, second]: readonly IndexColumn[]): number => {
    if (second === undefined || second.name !== terms[1]?.column?.name) return 0;
    return (first?.descending === second.descending) === (terms[0]?.descending === terms[1].descending) ? 2 : 1;
  };
  return found.sort((one, other) => fit(other) - fit(one))[0];
}
