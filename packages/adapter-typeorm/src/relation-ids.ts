import { many, one } from '@pluckmap/core';
import type { Column, Model } from '@pluckmap/core/adapter';
import type { EntityMetadata, ObjectLiteral } from 'typeorm';
import type { Catalog } from './catalog.js';
import { columnTypeOf } from './column-types.js';
import type { ColumnMetadata } from './internals.js';
import { referencedBy } from './relations.js';

type RelationId = EntityMetadata['relationIds'][number];

/** The `@RelationId` properties that are simply the value of a join column. */
export function relationIdColumnsOf(metadata: EntityMetadata, { dataSource, dialect }: Catalog): Column[] {
  return metadata.relationIds.flatMap((relationId) => {
    const column = joinColumnOf(relationId);
    if (!column) return [];
    const type = columnTypeOf(referencedBy(column), dataSource.driver, dialect);
    return [{ property: relationId.propertyName, name: column.databaseName, type, nullable: column.isNullable }];
  });
}

/** The others, such as lists, which are read through their relation. */
export function derivedRelationIdsOf(metadata: EntityMetadata, catalog: Catalog): Model['derived'] {
  const derived = metadata.relationIds.filter((relationId) => !joinColumnOf(relationId));
  return new Map(derived.map((each) => [each.propertyName, (row: object) => shapeOf(each, row, catalog)]));
}

function joinColumnOf({ relation, queryBuilderFactory }: RelationId): ColumnMetadata | undefined {
  const [column, second] = relation.isManyToMany ? [] : relation.joinColumns;
  return column?.referencedColumn && !second && !queryBuilderFactory ? column : undefined;
}

function shapeOf({ relation, alias, queryBuilderFactory }: RelationId, row: object, { dataSource }: Catalog): object {
  const { inverseEntityMetadata: target, inverseRelation, isManyToMany, isOwning } = relation;
  const pointing = isManyToMany
    ? isOwning
      ? relation.inverseJoinColumns
      : inverseRelation?.joinColumns
    : isOwning
      ? relation.joinColumns
      : undefined;
  const key = pointing?.map(referencedBy) ?? target.primaryColumns;
  const idOf = (related: object): object => {
    const id: ObjectLiteral = {};
    for (const { propertyPath } of key) {
      const names = propertyPath.split('.');
      const holder = names.slice(0, -1).reduce((outer, name) => (outer[name] ??= {}), id);
      holder[names.at(-1) as string] = memberAt(related, propertyPath);
    }
    return key.length === 1 ? memberAt(id, (key[0] as ColumnMetadata).propertyPath) : id;
  };
  const query =
    queryBuilderFactory &&
    (() => {
      const builder = dataSource.createQueryBuilder<ObjectLiteral>(target.target, alias ?? target.tableName);
      queryBuilderFactory(builder);
      return builder;
    });
  const related = memberAt(row, relation.propertyPath) as never;
  return relation.isOneToMany || isManyToMany ? many(related, idOf, { query }) : one(related, idOf, { query });
}

function memberAt(object: object, path: string): object {
  return path.split('.').reduce((outer, name) => Reflect.get(outer, name), object);
}
