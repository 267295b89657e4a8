import { QueryError, UnsupportedError, WrongModelError } from '@pluckmap/core';
import { type ClauseQuery, fits, identifier, type Model, type ShapeUsage } from '@pluckmap/core/adapter';
import { assertNoSelectReference, clausesOf, limitsOf } from './builder-clauses.js';
import type { Catalog } from './catalog.js';
import type { Entity } from './entity.js';
import { type Builder, dataSourceOf, type Join, runnerOf } from './internals.js';

/** The rows that `getMany()` would give, or `getRawMany()` where the query groups or the shape reads a join. */
export function rootQueryOf(original: Builder, entity: Entity, usage: ShapeUsage, catalog: Catalog): ClauseQuery {
  assertSource(original, entity.model, catalog);
  const builder = original.clone();
  const { query: clauses, repeats } = clausesOf(builder, entity, catalog);
  const query = {
    ...clauses,
    connection: runnerOf(builder) ?? dataSourceOf(builder),
    timeout: timeoutOf(builder, catalog),
  };
  const { limit, offset, take, skip } = limitsOf(builder);
  const pagesEntities = (take ?? skip) !== undefined;
  assertNoHiddenRows(builder, usage);

  const readJoin = query.joined.find((table) => usage.reads(table));
  if (query.groupBy || query.having || readJoin) {
    if (!pagesEntities) return { ...query, limit, offset };
    const cause = readJoin ? `the shape reads the joined "${readJoin.alias}"` : 'the query groups';
    throw new UnsupportedError(
      `take and skip count entities, but ${cause}, so its rows are those of getRawMany(). Use limit() and offset().`,
    );
  }

  const { primaryKey, name } = entity.model;
  // To page beside a join, TypeORM breaks ties by the primary key.
  const ties =
    pagesEntities && query.joined.length > 0 ? primaryKey.filter((key) => query.outputs?.has(key) ?? true) : [];
  const orderBy = [
    ...(query.orderBy ?? []),
    ...(builder.expressionMap.selectDistinctOn.length > 0 ? [] : ties).map((key) => ({
      expression: identifier(query.alias, key.name),
      descending: false,
    })),
  ];
  // Without an entity at its root, a builder has only `getRawMany()`.
  if (!repeats || !builder.expressionMap.mainAlias?.hasMetadata) {
    return { ...query, orderBy, limit: limit ?? take, offset: offset ?? skip };
  }
  if (primaryKey.length === 0) {
    throw new UnsupportedError(
      `${name} has no primary key, so the rows that a join repeats cannot be told apart. Use distinct() or whereExists().`,
    );
  }
  assertNoSelectReference(query, 'Beside a join that repeats entities');
  if (query.distinct && (limit ?? offset) !== undefined) {
    throw new UnsupportedError(
      'limit() and offset() cannot count the distinct rows of a selected join. Use take() and skip().',
    );
  }
  return { ...query, orderBy, limit, offset, once: { take, skip } };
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
