import { DefinitionError } from '@pluckmap/core';
import { didYouMean, type Model } from '@pluckmap/core/adapter';
import type { DataSource, EntityMetadata, EntitySchema, EntityTarget, ObjectLiteral } from 'typeorm';
import { type Dialect, dialectOf } from './dialect.js';
import { describeEntity, type Entity } from './entity.js';
import { isRepository } from './internals.js';
import { virtualSqlOf } from './parameters.js';

/** The entities of one data source, each translated once, when it is first used. */
export class Catalog {
  private static readonly all = new WeakMap<DataSource, Catalog>();

  readonly dialect: Dialect;
  // Keyed by class or name, because initializing a data source again makes new metadata for the same entities.
  private readonly byTarget = new Map<unknown, Entity>();
  private readonly byModel = new WeakMap<Model, Entity>();
  private parameterNames: ReadonlySet<string> | undefined;

  private constructor(readonly dataSource: DataSource) {
    this.dialect = dialectOf(dataSource);
  }

  /** One for each data source, so that presenters of two `pluckMap` calls fit into each other. */
  static of(dataSource: DataSource): Catalog {
    const catalog = Catalog.all.get(dataSource) ?? new Catalog(dataSource);
    Catalog.all.set(dataSource, catalog);
    return catalog;
  }

  /** TypeORM calls itself initialized a moment before it has read the entities. */
  get ready(): boolean {
    return this.dataSource.isInitialized && this.dataSource.entityMetadatas.length > 0;
  }

  /** The entity that a user names by its class, schema, name or repository. */
  named(given: unknown): Entity {
    const target = isRepository(given) ? given.target : given;
    assertInitialized(this.dataSource);
    const name = nameOf(target);
    if (name === undefined) {
      throw new DefinitionError('A model is an entity class, an EntitySchema, a Repository or the name of an entity.');
    }
    const known = target as EntityTarget<ObjectLiteral>;
    if (this.dataSource.hasMetadata(known)) return this.described(this.dataSource.getMetadata(known));
    const names = this.dataSource.entityMetadatas.map((metadata) => metadata.name);
    const advice = (typeof target === 'string' && didYouMean(name, names)) || ' Add it to the option "entities".';
    throw new DefinitionError(`The data source has no entity "${name}".${advice}`);
  }

  /** The entity for metadata of this data source. */
  described(metadata: EntityMetadata): Entity {
    const key = keyOf(metadata);
    let entity = this.byTarget.get(key);
    if (!entity) {
      entity = describeEntity(metadata, this);
      this.byTarget.set(key, entity);
      this.byModel.set(entity.model, entity);
    }
    return entity;
  }

  /** The entity for a query's metadata, which may be another data source's, if it is the same table here. */
  matching(metadata: EntityMetadata): Entity | undefined {
    const key = keyOf(metadata);
    const own = this.byTarget.get(key)?.metadata ?? this.dataSource.entityMetadatas.find((m) => keyOf(m) === key);
    return own?.tablePath === metadata.tablePath ? this.described(own) : undefined;
  }

  /** The parameters that the SQL of any virtual column names. */
  virtualParameters(): ReadonlySet<string> {
    this.parameterNames ??= new Set(
      this.dataSource.entityMetadatas
        .flatMap(({ columns }) => columns.flatMap(({ query }) => (query ? virtualSqlOf(query, this)('row') : [])))
        .flatMap((part) => (typeof part !== 'string' && part.kind === 'param' ? part.name : [])),
    );
    return this.parameterNames;
  }

  /** There is none behind a `sqlSource`. */
  behind(model: Model): Entity | undefined {
    return this.byModel.get(model);
  }
}

export function assertInitialized(dataSource: DataSource): void {
  if (dataSource.isInitialized) return;
  throw new DefinitionError('The data source is not initialized. Await dataSource.initialize() before the first use.');
}

function keyOf(metadata: EntityMetadata): unknown {
  // A junction may share its name with an entity that maps the same table.
  return metadata.isJunction ? `junction ${metadata.tablePath}` : metadata.target;
}

function nameOf(target: unknown): string | undefined {
  if (typeof target === 'string') return target;
  if (typeof target === 'function') return target.name;
  return (target as Partial<EntitySchema> | null | undefined)?.options?.name;
}
