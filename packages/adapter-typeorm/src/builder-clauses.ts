import { UnsupportedError } from '@pluckmap/core';
import {
  type ClauseQuery,
  type Fragment,
  fragment,
  rowCount,
  type ShapeUsage,
  selectQuery,
} from '@pluckmap/core/adapter';
import type { Catalog } from './catalog.js';
import type { Entity } from './entity.js';
import { type Builder, renderClauses, resolveProperties } from './internals.js';
import { parameterBinder } from './parameters.js';
import { reachesOneRow } from './relations.js';
import { filledPropertiesOf, liftDistinct, listItemsOf, orderTextOf, selectedAliases } from './select-list.js';

export interface BuilderClauses {
  /** All but the limits, whose meaning depends on how the rows are read. */
  readonly query: ClauseQuery;
  /** One row of the entity may come more than once. */
  readonly repeats: boolean;
  /** The aliases that have one row at most for each of the entity's, its own among them. */
  readonly single: ReadonlySet<string>;
  /** Turns more of the builder's text into a fragment. */
  translate(text: string): Fragment;
}

/** Translates a builder, and may change it: pass a copy of the user's. */
export function clausesOf(builder: Builder, entity: Entity, catalog: Catalog, usage?: ShapeUsage): BuilderClauses {
  const map = builder.expressionMap;
  if (map.lockMode === 'optimistic') {
    throw new UnsupportedError('An optimistic lock needs getOne(). Present the version column and compare it instead.');
  }
  liftDistinct(builder);
  const texts = renderClauses(builder);
  const bind = parameterBinder(builder.getParameters(), catalog);
  const translate = (text: string): Fragment => bind(resolveProperties(builder, [text])[0] as string);
  const [cte, distinctOn, from, where, groupBy, having, orderBy, lock] = resolveProperties(builder, [
    texts.with,
    catalog.dialect === 'postgres' ? map.selectDistinctOn.join(', ') : '',
    texts.from,
    texts.where,
    map.groupBys.join(', '),
    texts.having,
    orderTextOf(builder),
    texts.lock,
  ]).map((text) => (text === '' ? undefined : bind(text)));

  const comment = commentOf(builder);
  const selected = selectedAliases(builder);
  const others = map.aliases.filter(({ type, name }) => (type === 'from' || type === 'join') && name !== builder.alias);
  // TypeORM calls each column that it selects alias_column, and SQLite lets `where` use that name.
  const mayNameItem = map.selects.some(
    ({ aliasName, selection }) => aliasName || texts.where.includes(`${selection}_`),
  );
  const clauses = {
    alias: builder.alias,
    with: comment ? fragment`${comment} ${cte ?? []}` : cte,
    list: () =>
      translate(
        listItemsOf(builder, entity)
          .map(({ text }) => text)
          .join(', '),
      ),
    properties: () => listItemsOf(builder, entity).map(({ property }) => property),
    fills: selected ? undefined : filledPropertiesOf(builder),
    onlyColumns: selected !== undefined && !mayNameItem,
    distinct: map.selectDistinct,
    distinctOn,
    from: from ?? [],
    joined: others.map((other) => ({
      alias: other.name,
      model: other.hasMetadata && !other.subQuery ? catalog.matching(other.metadata)?.model : undefined,
    })),
    where,
    filtered: true,
    groupBy,
    having,
    orderBy,
    lock,
  };
  const query = selectQuery(clauses, entity.model, catalog.dialect, usage);

  const single = new Set([builder.alias]);
  for (const { relation, parentAlias = '', alias } of map.joinAttributes) {
    if (relation && single.has(parentAlias) && reachesOneRow(relation)) single.add(alias.name);
  }
  // A list of the entity's own columns has no repeats under `distinct`, and one without its key names no entity.
  const isDistinctEnough =
    query.distinct &&
    (selected?.every((alias) => alias === builder.alias) ||
      !entity.model.primaryKey.every((key) => query.outputs?.has(key)));
  return { query, repeats: !isDistinctEnough && others.some(({ name }) => !single.has(name)), single, translate };
}

/** The builder's comment, which nothing in it can close or nest. */
function commentOf({ expressionMap: { comment } }: Builder): string {
  return comment ? `/* ${comment.replace(/\*(?=\/)|\/(?=\*)/g, '$& ')} */` : '';
}

/** Checks a `take`, `skip`, `limit` or `offset`, which TypeORM keeps as numbers. */
export function countOf(name: string, count: number | null | undefined): number | undefined {
  return rowCount(count, name) as number | undefined;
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
