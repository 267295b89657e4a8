import { DefinitionError } from '@pluckmap/core';
import {
  bound,
  type Column,
  type ColumnOrder,
  type Fragment,
  fragment,
  identifier,
  joinFragments,
  type Model,
} from '@pluckmap/core/adapter';
import type { EntityMetadata, OrderByCondition } from 'typeorm';
import type { Catalog } from './catalog.js';
import { columnTypeOf, selectorOf } from './column-types.js';
import type { ColumnMetadata } from './internals.js';
import { virtualSqlOf } from './parameters.js';
import { derivedRelationIdsOf, relationIdColumnsOf } from './relation-ids.js';
import { relationOf } from './relations.js';

/** An entity as TypeORM and as core see it. */
export interface Entity {
  readonly metadata: EntityMetadata;
  readonly model: Model;
  /** The model's column for one of TypeORM's, which need not have a property. */
  columnFor(column: ColumnMetadata): Column;
}

export function describeEntity(metadata: EntityMetadata, catalog: Catalog): Entity {
  const superclass = superclassOf(metadata);
  const base = superclass && catalog.described(superclass).model;
  const relationPaths = new Set(metadata.relations.map((relation) => relation.propertyPath));
  const columns = new Map<string, Column>();
  const described = new Map<string, Column>();

  // TypeORM copies a column that two relations share, so its identity says nothing.
  const columnFor = (column: ColumnMetadata): Column => {
    const key = `${column.propertyPath}\0${column.databaseName}`;
    const inherited = base?.columns.get(column.propertyPath);
    const isInherited = inherited?.name === column.databaseName && !inherited.hidden;
    const result = described.get(key) ?? (isInherited ? inherited : describeColumn(column, metadata, catalog));
    described.set(key, result);
    return result;
  };

  for (const column of metadata.columns) {
    const isBareJoinColumn = column.isVirtual && column.relationMetadata !== undefined;
    if (!isBareJoinColumn && !relationPaths.has(column.propertyPath))
      columns.set(column.propertyPath, columnFor(column));
  }
  for (const column of relationIdColumnsOf(metadata, catalog)) columns.set(column.property, column);

  const model: Model = {
    name: metadata.name,
    source: { kind: 'table', name: metadata.tablePath.split('.'), isView: metadata.tableType === 'view' },
    columns,
    relations: new Map(
      metadata.relations.map((relation) => [
        relation.propertyPath,
        memoized(() => relationOf(relation, entity, catalog)),
      ]),
    ),
    derived: derivedRelationIdsOf(metadata, catalog),
    primaryKey: metadata.primaryColumns.map(columnFor),
    order: defaultOrderOf(metadata, columnFor),
    filter: defaultScopeOf(metadata),
    base,
  };
  const entity: Entity = { metadata, model, columnFor };
  return entity;
}

function memoized<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}

function describeColumn(column: ColumnMetadata, owner: EntityMetadata, catalog: Catalog): Column {
  const { dataSource, dialect } = catalog;
  const { driver } = dataSource;
  const query = column.isVirtualProperty ? column.query : undefined;
  const belongsToSubclass = owner.childEntityMetadatas.some(({ target }) => target === column.target);
  return {
    property: column.propertyPath,
    name: column.databaseName,
    type: columnTypeOf(column, driver, dialect),
    // No constraint stands behind what a view or a virtual column declares.
    nullable: column.isNullable || query !== undefined || (owner.tableType === 'view' && !column.isPrimary),
    hidden: !column.isSelect || (column.isVirtual && !owner.isJunction) || belongsToSubclass,
    compute: query && virtualSqlOf(query, catalog),
    select: selectorOf(column, driver, dialect),
  };
}

/** The nearest class above a subclass in single-table inheritance. TypeORM records only the topmost. */
function superclassOf(metadata: EntityMetadata): EntityMetadata | undefined {
  if (metadata.tableType !== 'entity-child') return undefined;
  const top: EntityMetadata | undefined = metadata.parentEntityMetadata;
  const between = top?.childEntityMetadatas.filter((other) => other.childEntityMetadatas.includes(metadata)) ?? [];
  return between.sort((a, b) => a.childEntityMetadatas.length - b.childEntityMetadatas.length)[0] ?? top;
}

/** The discriminator values of a subclass's rows, those of its own subclasses included. */
export function discriminatorValuesOf(metadata: EntityMetadata): unknown[] | undefined {
  if (!metadata.discriminatorColumn || !metadata.parentEntityMetadata) return undefined;
  return [metadata, ...metadata.childEntityMetadatas]
    .filter((member) => member.discriminatorColumn)
    .map((member) => member.discriminatorValue);
}

function defaultScopeOf(metadata: EntityMetadata): Model['filter'] {
  const deletedAt = metadata.deleteDateColumn?.databaseName;
  const discriminator = metadata.discriminatorColumn?.databaseName;
  const values = discriminatorValuesOf(metadata)?.map(bound);
  if (!deletedAt && !values) return undefined;
  return (alias, withDeleted) => {
    const conditions: Fragment[] = [];
    if (deletedAt && !withDeleted) conditions.push(fragment`${identifier(alias, deletedAt)} is null`);
    if (discriminator && values) {
      conditions.push(fragment`${identifier(alias, discriminator)} in (${joinFragments(values)})`);
    }
    return conditions.length > 0 ? joinFragments(conditions, ' and ') : undefined;
  };
}

function defaultOrderOf(metadata: EntityMetadata, columnFor: Entity['columnFor']): ColumnOrder[] | undefined {
  if (!metadata.orderBy) return undefined;
  return Object.entries(metadata.orderBy).map(([key, direction]) => {
    const column = metadata.findColumnWithPropertyPath(key) ?? metadata.findColumnWithDatabaseName(key);
    if (!column) throw new DefinitionError(`The orderBy of ${metadata.name} names "${key}", which is not a column.`);
    return { column: columnFor(column), ...directionOf(direction) };
  });
}

export function directionOf(direction: OrderByCondition[string]): Pick<ColumnOrder, 'descending' | 'nulls'> {
  const { order, nulls } = typeof direction === 'string' ? { order: direction, nulls: undefined } : direction;
  return {
    descending: order.toUpperCase() === 'DESC',
    nulls: nulls && (nulls.toUpperCase() === 'NULLS FIRST' ? 'first' : 'last'),
  };
}
