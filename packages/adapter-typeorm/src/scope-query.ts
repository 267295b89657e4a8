import { DefinitionError, WrongModelError } from '@pluckmap/core';
import type { ClauseQuery } from '@pluckmap/core/adapter';
import { clausesOf, limitsOf } from './builder-clauses.js';
import type { Catalog } from './catalog.js';
import { discriminatorValuesOf, type Entity } from './entity.js';
import { type Builder, isBuilder } from './internals.js';

/** Runs a scope's `query` callback. As under `getMany()`, each row of the target comes once. */
export function scopeQueryOf(
  callback: (builder: Builder, alias: string) => unknown,
  entity: Entity,
  withDeleted: boolean,
  catalog: Catalog,
): ClauseQuery {
  const { target, name } = entity.metadata;
  // The default order is core's to add, after the scope's own `orderBy`.
  const given: Builder = catalog.dataSource.createQueryBuilder(target, name).setOption('disable-global-order');
  if (withDeleted) given.withDeleted();
  const returned = callback(given, given.alias);
  if (!isBuilder(returned)) throw new DefinitionError("A scope's query must return the builder that it gets.");
  const source = returned.expressionMap.mainAlias;
  if (!source?.hasMetadata || catalog.matching(source.metadata) !== entity) {
    throw new WrongModelError(`A scope's query must return a builder for ${name}.`);
  }

  const builder = returned.clone().setOption('disable-global-order');
  sealJoins(builder);
  const { query, repeats } = clausesOf(builder, entity, catalog);
  const { limit, offset, take, skip } = limitsOf(builder);
  const once = repeats && !query.groupBy && entity.model.primaryKey.length > 0 ? {} : undefined;
  return { ...query, limit: limit ?? take, offset: offset ?? skip, once };
}

/**
 * Keeps each join within its entity's default scope. TypeORM appends its soft-delete test with no parentheses, so an
 * `OR` escapes it, and it tests a subclass's discriminator only in some kinds of join.
 */
function sealJoins(builder: Builder): void {
  for (const [index, join] of builder.expressionMap.joinAttributes.entries()) {
    const { metadata, alias, condition } = join;
    if (!metadata || alias.subQuery) continue;
    const tests: string[] = [];
    const notDeleted = `${alias.name}.${metadata.deleteDateColumn?.propertyName} IS NULL`;
    if (metadata.deleteDateColumn && condition?.endsWith(` AND ${notDeleted}`)) tests.push(notDeleted);
    const values = discriminatorValuesOf(metadata);
    if (values) {
      const parameter = `pluckmap_subclasses_${index}`;
      builder.setParameter(parameter, values);
      tests.push(`${alias.name}.${metadata.discriminatorColumn?.databaseName} IN (:...${parameter})`);
    }
    if (tests.length > 0) join.condition = [...(condition ? [`(${condition})`] : []), ...tests].join(' AND ');
  }
}
