import { QueryError, UnsupportedError, WrongModelError } from '@pluckmap/core';
import { type ClauseQuery, type Fragment, fits, identifier, type Model, type ShapeUsage } from '@pluckmap/core/adapter';
import { type BuilderClauses, clausesOf, limitsOf } from './builder-clauses.js';
import type { Catalog } from './catalog.js';
import type { Entity } from './entity.js';
import { type Builder, dataSourceOf, type Join, renderJoins, runnerOf } from './internals.js';
import { isParam } from './parameters.js';

/** The rows that `getMany()` would give, or `getRawMany()` where the query groups or the shape reads a join. */
export function rootQueryOf(original: Builder, entity: Entity, usage: ShapeUsage, catalog: Catalog): ClauseQuery {
  assertSource(original, entity.model, catalog);
  const builder = original.clone();
  const translated = clausesOf(builder, entity, catalog, usage);
  const { query: clauses, repeats, single } = translated;
  const query = {
    ...clauses,
    connection: runnerOf(builder) ?? dataSourceOf(builder),
    timeout: timeoutOf(builder, catalog),
    needsTransaction: needsTransaction(builder),
    params: virtualParametersOf(builder, catalog),
  };
  const { limit, offset, take, skip } = limitsOf(builder);
  const pagesEntities = (take ?? skip) !== undefined;
  assertNoHiddenRows(builder, usage);

  const { joined = [], groupBy, selected } = query;
  const isReadBy = (name: string, alias: string): boolean =>
    mentions(selected?.get(name)?.compute?.(query.alias), alias);
  const aliasesRead = [...(usage.bareNames ?? [])];
  const read = joined.filter((table) => usage.reads(table) || aliasesRead.some((name) => isReadBy(name, table.alias)));
  const isGrouped = Boolean(groupBy || query.having);
  if ((isGrouped || read.length > 0) && !pagesEntities) return { ...query, limit, offset };
  if (pagesEntities && repeats) {
    // Each entity is one row, unless a table that has several for it splits the groups or is read.
    const splitting = isGrouped
      ? joined.filter(({ alias }) => !mentions(groupBy, query.alias) || mentions(groupBy, alias))
      : read;
    const many = splitting.find(({ alias }) => !single.has(alias));
    if (many) {
      const cause = isGrouped ? 'the query does not group by entity' : `the shape reads the joined "${many.alias}"`;
      throw new UnsupportedError(
        `take and skip count entities, but ${cause}, so its rows are those of getRawMany(). Use limit() and offset().`,
      );
    }
  }

  const { primaryKey, name } = entity.model;
  // To page beside a join, TypeORM breaks ties by the primary key.
  const ties = pagesEntities && joined.length > 0 ? primaryKey.filter((key) => query.outputs?.has(key) ?? true) : [];
  const groupsByKey = primaryKey.every((key) =>
    groupBy?.join('').includes(`${builder.escape(query.alias)}.${builder.escape(key.name)}`),
  );
  const orderBy = [
    ...(query.orderBy ?? []),
    ...(query.modifier || (isGrouped && !groupsByKey) ? [] : ties).map((key) => ({
      expression: identifier(query.alias, key.name),
      descending: false,
    })),
  ];
  // Without an entity at its root, a builder has only `getRawMany()`.
  if (!repeats || isGrouped || !builder.expressionMap.mainAlias?.hasMetadata) {
    return { ...query, orderBy, limit: limit ?? take, offset: offset ?? skip };
  }
  if (primaryKey.length === 0) {
    throw new UnsupportedError(
      `${name} has no primary key, so the rows that a join repeats cannot be told apart. Use distinct() or whereExists().`,
    );
  }
  if (query.ordersByList || (query.select && !query.distinct)) {
    throw new UnsupportedError(
      'Beside a join that repeats entities, a condition cannot use an alias of the select list. Repeat the expression.',
    );
  }
  if (query.distinct && (limit ?? offset) !== undefined) {
    throw new UnsupportedError(
      'limit() and offset() cannot count the distinct rows of a selected join. Use take() and skip().',
    );
  }
  const joins = read.length > 0 || selected ? toOneJoinsOf(builder, translated) : undefined;
  return { ...query, orderBy, limit, offset, once: { take, skip, joins } };
}

/** Whether the SQL has a column of this alias, quoted or not. */
function mentions(sql: Fragment | undefined, alias: string): boolean {
  const text = sql?.filter((part) => typeof part === 'string').join(' ') ?? '';
  return [...text.matchAll(/(?<![\p{L}\w$])([\p{L}\w$]+)["`]?\./gu)].some(([, name]) => name === alias);
}

/** The joins that repeat no entity. It takes the others out of the builder. */
function toOneJoinsOf(builder: Builder, { single, translate }: BuilderClauses): Fragment {
  const map = builder.expressionMap;
  map.joinAttributes = map.joinAttributes.filter(({ alias }) => single.has(alias.name));
  return translate(renderJoins(builder));
}

/** A virtual column may name a parameter of the builder, such as the current user. */
function virtualParametersOf(builder: Builder, catalog: Catalog): ClauseQuery['params'] {
  const names = catalog.virtualParameters();
  if (names.size === 0) return undefined;
  const given = Object.entries(builder.getParameters());
  return Object.fromEntries(given.filter(([name, value]) => names.has(name) && !isParam(value)));
}

/** As in `getMany()`, which begins a transaction by itself under `useTransaction(true)`. */
function needsTransaction({ expressionMap: { lockMode, useTransaction } }: Builder): boolean {
  return /^(?:pessimistic|for)_/.test(lockMode ?? '') && !useTransaction;
}

/** TypeORM limits the time only on MySQL, with a hint. A call may run several statements, so it is timed whole. */
function timeoutOf(builder: Builder, { dialect }: Catalog): ClauseQuery['timeout'] {
  const ms = builder.expressionMap.maxExecutionTime;
  if (dialect !== 'mysql' || !(ms > 0)) return undefined;
  return {
    ms,
    error: () => new QueryError(`The call took more than its maxExecutionTime of ${ms} ms.`, { sql: builder.getSql() }),
  };
}

/** A subquery or a CTE is taken to have the model's columns. */
function assertSource({ expressionMap: map }: Builder, model: Model, catalog: Catalog): void {
  const source = map.mainAlias;
  if (!source) throw new WrongModelError(`The query has no source. Call from(${model.name}, alias) on it.`);
  if (source.hasMetadata) {
    const queried = catalog.matching(source.metadata);
    if (fits(queried?.model, model)) return;
    const name = queried ? queried.model.name : `${source.metadata.tablePath} of another data source`;
    throw new WrongModelError(`The presenter is for ${model.name}, but the query is for ${name}.`);
  }
  if (source.subQuery || map.commonTableExpressions.some(({ alias }) => alias === source.tablePath)) return;
  throw new WrongModelError(
    `The presenter is for ${model.name}, but the query is for the table "${source.tablePath}".`,
  );
}

/** A join's condition narrows the relation that `getMany()` fills. A shape's own relation would show all of it. */
function assertNoHiddenRows(builder: Builder, { unscopedRelations }: ShapeUsage): void {
  if (unscopedRelations.size === 0) return;
  const prefixes = new Map([[builder.alias, '']]);
  for (const join of builder.expressionMap.joinAttributes) {
    const filled = join.mapToProperty ?? (join.relation && `${join.parentAlias}.${join.relation.propertyPath}`);
    const [parent = '', ...property] = filled?.split('.') ?? [];
    const prefix = prefixes.get(parent);
    if (prefix === undefined) continue;
    const relation = prefix + property.join('.');
    prefixes.set(join.alias.name, `${relation}.`);
    const path = unscopedRelations.get(relation);
    if (path !== undefined && hasOwnCondition(join) && join.isSelected) {
      throw new UnsupportedError(
        `The query selects "${filled}" under a join condition, which does not filter the shape's relation, so rows that getMany() hides would show. Move the condition into the relation's scope, or join without selecting.`,
        { path },
      );
    }
  }
}

/** TypeORM itself adds a condition to the join of an entity with soft deletion. */
function hasOwnCondition({ condition, alias, metadata }: Join): boolean {
  return Boolean(condition) && condition !== `${alias.name}.${metadata?.deleteDateColumn?.propertyName} IS NULL`;
}
