import { InvalidInputError, UnsupportedError } from '@pluckmap/core';
import { type ClauseQuery, fragment, type JoinedTable } from '@pluckmap/core/adapter';
import type { Catalog } from './catalog.js';
import type { Entity } from './entity.js';
import { type Builder, renderClauses, resolveProperties } from './internals.js';
import { orderKeysOf, termsOf } from './order.js';
import { parameterBinder } from './parameters.js';
import { reachesOneRow } from './relations.js';
import { type KeptList, keptListOf } from './select-list.js';

export interface BuilderClauses {
  /** All but the limits, whose meaning depends on how the rows are read. */
  readonly query: ClauseQuery & { readonly joined: readonly JoinedTable[] };
  /** One row of the entity may come more than once. */
  readonly repeats: boolean;
}

/** Translates a builder, and may change it: pass a copy of the user's. */
export function clausesOf(builder: Builder, entity: Entity, catalog: Catalog): BuilderClauses {
  const map = builder.expressionMap;
  if (map.lockMode === 'optimistic') {
    throw new UnsupportedError('An optimistic lock needs getOne(). Present the version column and compare it instead.');
  }
  const texts = renderClauses(builder);
  const order = orderKeysOf(builder);
  const distinctOn = catalog.dialect === 'postgres' ? map.selectDistinctOn : [];
  // Only SQLite lets `where` name a select alias.
  const whereNames = catalog.dialect === 'sqlite' && map.selects.some(({ aliasName }) => aliasName) ? texts.where : '';
  const freeOrder = order.filter((key) => key.free).map((key) => key.text);
  const list = keptListOf(builder, entity, [...map.groupBys, ...distinctOn, ...freeOrder], [texts.having, whereNames]);

  const bind = parameterBinder(builder.getParameters(), catalog);
  const [cte, select, distinctTerms, from, where, groupBy, having, lock, ...orderBy] = resolveProperties(builder, [
    texts.with,
    list.text,
    distinctOn.join(', '),
    texts.from,
    texts.where,
    map.groupBys.join(', '),
    texts.having,
    texts.lock,
    ...order.map((key) => key.text),
  ]).map((text) => (text === '' ? undefined : bind(text)));

  const comment = commentOf(builder);
  const others = map.aliases.filter(({ type, name }) => (type === 'from' || type === 'join') && name !== builder.alias);
  const query: BuilderClauses['query'] = {
    kind: 'clauses',
    alias: builder.alias,
    with: comment ? fragment`${comment} ${cte ?? []}` : cte,
    select,
    distinct: list.distinct,
    outputs: list.outputs,
    modifier: distinctTerms && fragment`distinct on (${distinctTerms})`,
    from: from ?? [],
    joined: others.map((other) => ({
      alias: other.name,
      model: other.hasMetadata && !other.subQuery ? catalog.matching(other.metadata)?.model : undefined,
    })),
    where,
    filtered: true,
    groupBy,
    having,
    orderBy: order.flatMap((key, index) => termsOf(key, orderBy[index] ?? [])),
    lock,
  };
  const multiplies =
    others.some(({ type }) => type === 'from') ||
    map.joinAttributes.some(({ relation }) => !relation || !reachesOneRow(relation));
  return { query, repeats: multiplies && !isDistinctEnough(list, entity) };
}

/** A list of the entity's own columns has no repeats under `distinct`, and one without its key names no entity. */
function isDistinctEnough({ distinct, outputs, onlyOutputs }: KeptList, { model }: Entity): boolean {
  return distinct && (onlyOutputs === true || !model.primaryKey.every((key) => outputs?.has(key)));
}

/** The builder's comment, which nothing in it can close or nest. */
function commentOf({ expressionMap: { comment } }: Builder): string {
  return comment ? `/* ${comment.replace(/\*(?=\/)|\/(?=\*)/g, '$& ')} */` : '';
}

/** Where core replaces the select list whole, nothing can refer to an item of it. */
export function assertNoSelectReference({ select, distinct }: ClauseQuery, place: string): void {
  if (!select || distinct) return;
  throw new UnsupportedError(
    `${place}, an order or condition cannot use a position or an alias of the select list, except as a whole order key. Repeat the expression.`,
  );
}

/** Checks a `take`, `skip`, `limit` or `offset`. */
export function countOf(name: string, count: number | null | undefined): number | undefined {
  if (count === undefined || count === null) return undefined;
  if (Number.isSafeInteger(count) && count >= 0) return count;
  throw new InvalidInputError(`${name} must be a whole number, zero or more.`);
}

export interface Limits {
  /** Counted in SQL rows. */
  readonly limit: number | undefined;
  readonly offset: number | undefined;
  /** Counted in entities. */
  readonly take: number | undefined;
  readonly skip: number | undefined;
}

/** The builder's limits, of which only one pair is set. */
export function limitsOf({ expressionMap: map }: Builder): Limits {
  const limit = countOf('limit', map.limit);
  const offset = countOf('offset', map.offset);
  const take = countOf('take', map.take);
  const skip = countOf('skip', map.skip);
  if ((limit ?? offset) === undefined || (take ?? skip) === undefined) return { limit, offset, take, skip };
  // With no join, TypeORM lets `limit` and `offset` win. With one, it applies them twice.
  if (map.joinAttributes.length === 0) return { limit, offset, take: undefined, skip: undefined };
  throw new UnsupportedError('A query with joins cannot mix take() or skip() with limit() or offset(). Keep one pair.');
}
