import { BoundedCache } from '../base/bounded-cache.js';
import { didYouMean } from '../base/nearest-name.js';
import { DefinitionError, UnsupportedError } from '../errors.js';
import type { Count, RelatedRows, RowVariable, Scope } from '../ir/attribute.js';
import { type Fragment, identifier, type OrderTerm, type ParamPart } from '../ir/fragment.js';
import { isUnique, type Model, targetOf } from '../ir/model.js';
import type { ClauseQuery } from '../ir/query.js';
import { orderTermsOf } from '../ir/sql-text.js';
import { writtenFor } from '../syntax/capture.js';
import { rewriteClauses } from '../syntax/clauses.js';
import { anyGrammar } from '../syntax/grammar.js';
import type { Facet, Ref, Value } from './inference.js';
import type { ShapeContext } from './pending.js';
import { type Route, referenceOf, referTo } from './reference.js';
import { NamedParam, type Param, type Sql, SqlText } from './sql.js';
import { bindOuterNames } from './table-names.js';
import { asParam, requireInReach, sqlOf, within } from './translate.js';

/** An expression with a direction, from `asc` or `desc`. */
export interface Order {
  readonly '~order': unknown;
}

type OrderItem<M> = Value<unknown> | Order | IndexedFacet<M, 'sql'>;

type Terms<M> = OrderItem<M> | readonly OrderItem<M>[];

/** Looked up by index, which leaves `any` as it is, so that a presenter of any model fits `Presenter<Row, any>`. */
type IndexedFacet<M, Key> = M[Key & keyof M];

export type OrderBy<M> = (row: Ref<M>, operators: IndexedFacet<M, 'operators'>) => Terms<M>;

export type Where<M> = (
  row: Ref<M>,
  operators: IndexedFacet<M, 'operators'>,
) => Value<unknown> | IndexedFacet<M, 'sql'> | undefined;

/** A limit or an offset. The placeholder is `never` where a model need not have one, and `any` for `any`. */
export type CountOf<M> = number | Param | (Facet<M, 'placeholder'> & IndexedFacet<M, 'placeholder'>);

/**
 * Which related rows count, and in what order.
 *
 * @example
 * many(album.tracks, (track) => track.name, { orderBy: (track) => desc(track.milliseconds), limit: 3 });
 */
export interface RelationScope<M> {
  /** A callback, or the ORM's own SQL, in which the target's columns stand for the related row. */
  readonly where?: Where<M> | Facet<M, 'sql'> | undefined;
  readonly orderBy?: OrderBy<M> | Facet<M, 'sql'> | readonly Facet<M, 'sql'>[] | undefined;
  /** Per parent. */
  readonly limit?: CountOf<M> | undefined;
  /** Per parent. */
  readonly offset?: CountOf<M> | undefined;
  /** Gives each target row once, where several paths lead to it. */
  readonly distinct?: boolean | undefined;
  /** Narrows the rows with the ORM's own builder. `alias` is the name that the target has in it. */
  readonly query?: ((builder: Facet<M, 'builder'>, alias: string) => unknown) | undefined;
  /** TypeORM: soft-deleted rows count too. */
  readonly withDeleted?: boolean | undefined;
}

interface OrderOptions {
  /** Where nulls go. Left out, the database decides. */
  readonly nulls?: 'first' | 'last';
}

class Direction implements Order {
  readonly '~order': unknown;
  readonly descending: boolean;
  readonly nulls: OrderTerm['nulls'];

  constructor(expression: unknown, descending: boolean, { nulls }: OrderOptions) {
    if (nulls !== undefined && nulls !== 'first' && nulls !== 'last')
      throw new DefinitionError("nulls is 'first' or 'last'.");
    this['~order'] = expression;
    this.descending = descending;
    this.nulls = nulls;
  }
}

/**
 * Orders from the least value up.
 *
 * @example
 * many(album.tracks, (track) => track.name, { orderBy: (track) => asc(track.composer, { nulls: 'last' }) });
 */
export function asc(
  expression: Value<unknown> | { getSQL(): unknown } | { toSQL(): unknown },
  options: OrderOptions = {},
): Order {
  return new Direction(expression, false, options);
}

/**
 * Orders from the greatest value down.
 *
 * @example
 * many(album.tracks, (track) => track.name, { orderBy: (track) => [desc(track.milliseconds), track.name] });
 */
export function desc(
  expression: Value<unknown> | { getSQL(): unknown } | { toSQL(): unknown },
  options: OrderOptions = {},
): Order {
  return new Direction(expression, true, options);
}

export const scopeKeys = ['where', 'orderBy', 'limit', 'offset', 'distinct', 'query', 'withDeleted'];

export function refuseUnknownKeys(options: unknown, known: readonly string[], what: string, path?: string): void {
  if (typeof options !== 'object' || options === null || referenceOf(options)) {
    throw new DefinitionError(`Expected an object as ${what}, with keys among ${known.join(', ')}.`, { path });
  }
  const key = Object.keys(options).find((name) => !known.includes(name));
  if (key !== undefined)
    throw new DefinitionError(`There is no "${key}" in ${what}.${didYouMean(key, known)}`, { path });
}

/** The rows at the end of a route, narrowed by a scope as the user wrote it. */
export function relatedRows(route: Route, given: unknown, outer: ShapeContext): RelatedRows {
  const { hops, name } = route;
  if (hops[0]?.on.length) requireInReach(route, outer);
  const row: RowVariable = { model: targetOf(hops) };
  return { parent: route.row, hops, name, row, scope: translateScope(given ?? {}, row, within(row, outer)) };
}

/** Refuses rows that have no defined order. */
export function requireOrder({ row: { model }, hops, scope }: RelatedRows, context: ShapeContext): void {
  const orders = [scope.orderBy, scope.query?.orderBy, model.order, model.primaryKey];
  if (orders.some((order) => order?.length) || hops.every(isUnique)) return;
  throw new DefinitionError(
    `${model.name} has no primary key, so its rows have no order. Give the scope an orderBy.`,
    context,
  );
}

export function translateOrder(orderBy: unknown, row: RowVariable, context: ShapeContext): OrderTerm[] {
  const items = [call(orderBy, 'orderBy', row, context)].flat();
  return items.flatMap((item) => {
    if (!(item instanceof Direction)) return orderTermsOf(sqlOf(item, context, 'orderBy'));
    return { expression: sqlOf(item['~order'], context, 'orderBy'), descending: item.descending, nulls: item.nulls };
  });
}

/** A default scope that is written with references, as `Model.filter` takes it. */
export function conditionOf(model: Model, condition: (row: never) => Sql): (alias: string) => Fragment {
  const path = model.name;
  const written = condition(referTo({ model }, path, {}) as never);
  if (!(written instanceof SqlText)) throw new DefinitionError('A default scope must return sql`…`.', { path });
  return underAlias(written.fragment, path);
}

/** A condition whose references are to a table's own columns, for each alias that the table may have. */
export function underAlias(condition: Fragment, path: string): (alias: string) => Fragment {
  const write = (alias: string): Fragment =>
    condition.flatMap((part) => {
      if (typeof part === 'string' || part.kind !== 'column') return part;
      if (part.hops.length === 0) return identifier(alias, part.column.name);
      throw new DefinitionError("A default scope can read only the table's own columns.", { path });
    });
  const byAlias = new BoundedCache<Fragment>(100);
  return (alias) => byAlias.get(alias, () => writtenFor(alias, write, anyGrammar));
}

export function translateScope(given: unknown, row: RowVariable, context: ShapeContext): Scope {
  refuseUnknownKeys(given, scopeKeys, 'a scope', context.path);
  const { where, orderBy, limit, offset, distinct, query, withDeleted = false } = given as RelationScope<unknown>;
  const condition = where === undefined ? undefined : call(where, 'where', row, context);
  const clauses = query === undefined ? undefined : translateQuery(query, row, withDeleted, context);
  return {
    where: condition === undefined ? undefined : sqlOf(condition, context, 'where'),
    orderBy: orderBy === undefined ? undefined : translateOrder(orderBy, row, context),
    limit: countOf(limit ?? clauses?.once?.take ?? clauses?.limit, 'limit', context),
    offset: countOf(offset ?? clauses?.once?.skip ?? clauses?.offset, 'offset', context),
    distinct: distinct || clauses?.distinct || clauses?.once !== undefined,
    query: clauses,
    withDeleted,
  };
}

function translateQuery(
  callback: unknown,
  { model }: RowVariable,
  withDeleted: boolean,
  context: ShapeContext,
): ClauseQuery {
  const query = context.adapter.scope(requireFunction(callback, 'query', context), model, withDeleted);
  if (query.modifier) throw new DefinitionError('A scope cannot keep `distinct on`. Use one(), or a limit.', context);
  if (query.ordersByList) {
    throw new UnsupportedError(
      'This scope cannot order by an item of its select list. Repeat the expression.',
      context,
    );
  }
  // The query has its own names for the related rows, so only the rows around it are in reach.
  const outer = { ...context, rows: context.rows.slice(0, -1) };
  return rewriteClauses(query, (statement) => bindOuterNames(statement, outer));
}

function call(callback: unknown, key: string, row: RowVariable, context: ShapeContext): unknown {
  const isOrmSql = (sql: unknown): boolean =>
    typeof sql === 'object' && sql !== null && !referenceOf(sql) && context.adapter.expression?.(sql) !== undefined;
  if ([callback].flat().every(isOrmSql)) return callback;
  return requireFunction(
    callback,
    key,
    context,
  )(referTo(row, context.path, context.adapter), context.adapter.operators);
}

function requireFunction(value: unknown, key: string, context: ShapeContext): (...args: unknown[]) => unknown {
  if (typeof value === 'function') return value as (...args: unknown[]) => unknown;
  const reason = typeof value === 'string' ? ' A plain string is never taken as SQL.' : '';
  throw new DefinitionError(
    `${key} takes a function, as in ${key}: (row) => …, which may return sql\`…\`.${reason}`,
    context,
  );
}

function countOf(given: unknown, key: string, context: ShapeContext): Count | undefined {
  if (given === undefined) return undefined;
  const count = asParam(given, context);
  if (count instanceof NamedParam) return { kind: 'param', name: count['~param'] };
  if ((count as Partial<ParamPart> | null)?.kind === 'param') return count as ParamPart;
  if (Number.isSafeInteger(count) && (count as number) >= 0) return count as number;
  throw new DefinitionError(`${key} is a whole number from 0 up, or a param().`, context);
}
