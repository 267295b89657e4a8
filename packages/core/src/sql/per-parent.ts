import type { Count, RelatedRows } from '../ir/attribute.js';
import { type Fragment, fragment, joinFragments } from '../ir/fragment.js';
import { clause, countOf, limitClause, orderClause, whereClause } from './clauses.js';
import type { Dialect } from './dialect.js';
import { isStable } from './raw-sql.js';
import type { RowOrderTerm, RowSet } from './related-rows.js';
import { type Context, Derived } from './tables.js';

/** `distinct`, `limit` and `offset`, each counted among the rows of one parent. */

export function isSliced({ scope }: RelatedRows): boolean {
  return scope.limit !== undefined || Boolean(scope.offset);
}

/** Keeps the first appearance of each target row. */
export function distinctRows(rows: RowSet, context: Context): RowSet {
  const { primaryKey, columns } = rows.table.model;
  const identity = (primaryKey.length > 0 ? primaryKey : [...columns.values()]).map((column) =>
    rows.table.column(column),
  );
  const [numbered, number] = numberRows(rows, [...rows.keys, ...identity], context);
  return { ...numbered, where: [fragment`${number} = 1`] };
}

/** Limits the rows of many parents at once. With `onlyFirst`, at most one is kept. */
export function sliceByNumber(rows: RowSet, { scope }: RelatedRows, onlyFirst: boolean, context: Context): RowSet {
  const [numbered, number] = numberRows(rows, rows.keys, context);
  const offset = scope.offset ? countOf(scope.offset) : undefined;
  const upTo = (count: Count | undefined): Fragment | undefined =>
    count === undefined
      ? undefined
      : fragment`${number} <= ${offset ? fragment`${context.dialect.wideZero ?? '0'} + ${offset} + ` : ''}${countOf(count)}`;
  return {
    ...numbered,
    where: [offset && fragment`${number} > ${offset}`, upTo(scope.limit), upTo(onlyFirst ? 1 : undefined)],
    order: [{ expression: number, descending: false, neverNull: true }],
  };
}

/** Replaces the order of one parent's rows by their numbers in it. */
export function orderByNumber(rows: RowSet, context: Context): RowSet {
  const [numbered, number] = numberRows(rows, [], context);
  return { ...numbered, order: [{ expression: number, descending: false, neverNull: true }] };
}

/** Limits rows that are already those of one parent. */
export function sliceByLimit(rows: RowSet, { scope }: RelatedRows, { dialect, aliases }: Context): RowSet {
  const tail = fragment`${orderClause(rows.order, dialect)}${limitClause(scope.limit, scope.offset, dialect)}`;
  return wrap(rows, new Derived(aliases, rows.table.model), tail);
}

/** The place of each row in the order of its partition. */
export function rowNumber({ order }: RowSet, partition: readonly Fragment[], dialect: Dialect): Fragment {
  const frame = order.every(({ expression }) => isStable(expression)) ? '' : dialect.joins.randomOrderFrame;
  const window = fragment`${clause('partition by ', joinFragments(partition))}${orderClause(order, dialect)}${frame}`;
  const trimmed = window.map((part, index) => (index === 0 && typeof part === 'string' ? part.trimStart() : part));
  return fragment`row_number() over (${trimmed})`;
}

function numberRows(rows: RowSet, partition: readonly Fragment[], { dialect, aliases }: Context): [RowSet, Fragment] {
  const derived = new Derived(aliases, 'numbered');
  return [wrap(rows, derived, []), derived.expose(rowNumber(rows, partition, dialect), 'number')];
}

/** The same order, with the place of nulls written out. */
export function withNullsPlaced(order: readonly RowOrderTerm[], { nullsFirst }: Dialect): RowOrderTerm[] {
  return order.map((term) => {
    const usual = nullsFirst === term.descending ? 'last' : 'first';
    return term.neverNull ? term : { ...term, nulls: term.nulls ?? usual };
  });
}

/** The rows as a derived table. `tail` follows its `where`, and `hint` its `select`. */
export function wrap(rows: RowSet, derived: Derived, tail: Fragment, hint = ''): RowSet {
  return {
    table: derived.table(rows.table),
    from: () =>
      fragment`(select ${hint}${derived.selectList()} from ${rows.from()}${whereClause(rows.where)}${tail}) as ${derived.alias}`,
    where: [],
    order: rows.order.map((term) => ({ ...term, expression: derived.expose(term.expression) })),
    keys: rows.keys.map((key) => derived.expose(key)),
  };
}
