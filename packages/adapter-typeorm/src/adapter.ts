import { DefinitionError, InvalidInputError, UnsupportedError } from '@pluckmap/core';
import type { Adapter, Model } from '@pluckmap/core/adapter';
import type { DataSource, ObjectLiteral, Repository } from 'typeorm';
import { Catalog } from './catalog.js';
import type { Entity } from './entity.js';
import { findQueryOf } from './find-options.js';
import { type Builder, dataSourceOf, isBuilder, isDataSource, isRepository } from './internals.js';
import { lazyRelationsOf } from './lazy-relations.js';
import { leaseOf } from './lease.js';
import { encodeParameter } from './parameters.js';
import { rootQueryOf } from './root-query.js';
import { scopeQueryOf } from './scope-query.js';

export function createAdapter(given: DataSource | Repository<ObjectLiteral>): Adapter {
  const dataSource = isRepository(given) ? dataSourceOf(given.manager) : given;
  if (!isDataSource(dataSource)) {
    throw new DefinitionError(
      'pluckMap() takes a DataSource or a Repository. To read in a transaction, use the run option "connection".',
    );
  }
  const catalog = Catalog.of(dataSource);

  function entityOf(model: Model, use: string): Entity {
    const entity = catalog.behind(model);
    if (entity) return entity;
    throw new UnsupportedError(
      `${model.name} is not an entity, so TypeORM cannot build ${use} for it. Use sql instead.`,
    );
  }

  return {
    dialect: catalog.dialect,
    ready: () => catalog.ready,
    model: (target) => catalog.named(target).model,
    query(query, model, usage) {
      if (isBuilder(query)) return rootQueryOf(query, entityOf(model, 'a query'), usage, catalog);
      if (isOptions(query)) return findQueryOf(query, entityOf(model, 'a query'), usage, catalog);
      throw new InvalidInputError('A query is a SelectQueryBuilder, an object of find options, or sql`…`.');
    },
    scope: (callback, model, withDeleted) =>
      scopeQueryOf(callback as (builder: Builder) => unknown, entityOf(model, 'a scope'), withDeleted, catalog),
    lease(connection) {
      const owner = connection ?? given;
      return leaseOf(isRepository(owner) ? owner.manager : owner, catalog);
    },
    encode: (value) => encodeParameter(value, catalog),
    lazyRelations(model, methods) {
      const entity = catalog.behind(model) ?? (model.base && catalog.behind(model.base));
      return entity && lazyRelationsOf(entity, methods, dataSource);
    },
  };
}

/** A promise, an array or a map has no unknown key, and would pass for find options that ask for every row. */
function isOptions(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]' && !('then' in (value as object));
}
