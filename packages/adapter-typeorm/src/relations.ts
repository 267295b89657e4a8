import { DefinitionError } from '@pluckmap/core';
import type { Hop, Relation } from '@pluckmap/core/adapter';
import type { EntityMetadata } from 'typeorm';
import type { Catalog } from './catalog.js';
import type { Entity } from './entity.js';
import type { ColumnMetadata, RelationMetadata } from './internals.js';

export function relationOf(relation: RelationMetadata, source: Entity, catalog: Catalog): Relation {
  const target = catalog.described(relation.inverseEntityMetadata);
  const owner = ownerOf(relation);
  if (!owner || owner.joinColumns.length === 0) {
    throw new DefinitionError(
      `${source.model.name}.${relation.propertyPath} has no join columns. Give it an inverse side, a @JoinColumn or a @JoinTable.`,
    );
  }

  if (relation.isManyToMany) {
    const junction = catalog.described(owner.junctionEntityMetadata as EntityMetadata);
    const { joinColumns, inverseJoinColumns } = owner;
    const [near, far] = relation.isOwning ? [joinColumns, inverseJoinColumns] : [inverseJoinColumns, joinColumns];
    // The junction may be a table of the application's own, with a pair in it twice. find() gives that target once.
    const hops = [{ ...inward(source, junction, near), distinct: true }, outward(junction, target, far)];
    return { many: true, nullable: false, hops };
  }

  const hop = (relation.isOwning ? outward : inward)(source, target, owner.joinColumns);
  if (relation.isOneToMany) return { many: true, nullable: false, hops: [hop] };
  const isGuaranteed =
    relation.isOwning &&
    relation.createForeignKeyConstraints &&
    !relation.isNullable &&
    !hop.on.some(({ from }) => from.nullable) &&
    !target.model.filter;
  return { many: false, nullable: !isGuaranteed, hops: [{ ...hop, unique: reachesOneRow(relation) }] };
}

/** The side that declares the join columns. */
function ownerOf(relation: RelationMetadata): RelationMetadata | undefined {
  return relation.isOwning ? relation : relation.inverseRelation;
}

/** From the row that holds the join columns to the row that they refer to. */
function outward(source: Entity, target: Entity, joinColumns: readonly ColumnMetadata[]): Hop {
  return {
    target: target.model,
    on: joinColumns.map((column) => ({ from: source.columnFor(column), to: target.columnFor(referencedBy(column)) })),
  };
}

/** From a row to those whose join columns refer to it. */
function inward(source: Entity, target: Entity, joinColumns: readonly ColumnMetadata[]): Hop {
  return {
    target: target.model,
    on: joinColumns.map((column) => ({ from: source.columnFor(referencedBy(column)), to: target.columnFor(column) })),
  };
}

export function referencedBy(joinColumn: ColumnMetadata): ColumnMetadata {
  return joinColumn.referencedColumn as ColumnMetadata;
}

/** Whether a key or unique index keeps a join along the relation from multiplying rows. */
export function reachesOneRow(relation: RelationMetadata): boolean {
  if (relation.isOneToMany || relation.isManyToMany) return false;
  const joinColumns = ownerOf(relation)?.joinColumns ?? [];
  const matched = relation.isOwning ? joinColumns.map(referencedBy) : joinColumns;
  const covers = (key: readonly ColumnMetadata[]): boolean =>
    key.length > 0 && key.every((part) => matched.some((column) => column.databaseName === part.databaseName));
  const { primaryColumns, uniques, indices, tableType } = relation.inverseEntityMetadata;
  return (
    tableType !== 'view' &&
    (covers(primaryColumns) ||
      uniques.some((unique) => covers(unique.columns)) ||
      indices.some((index) => index.isUnique && !index.where && covers(index.columns)))
  );
}
