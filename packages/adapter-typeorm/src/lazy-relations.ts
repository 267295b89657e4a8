import type { LazyRelations } from '@pluckmap/core/adapter';
import type { DataSource, ObjectLiteral } from 'typeorm';
import type { Entity } from './entity.js';
import type { ColumnMetadata, RelationMetadata } from './internals.js';
import { referencedBy } from './relations.js';

/** What one result needs to load its lazy relations. It lives beside the result, where no serializer sees it. */
interface LazyState {
  readonly keyValues: readonly unknown[];
  loaded?: Map<RelationMetadata, Promise<unknown>>;
}

/** TypeORM's own accessors keep their cache in enumerable properties, and need keys that a shape may leave out. */
export function lazyRelationsOf(
  { metadata, columnFor }: Entity,
  methods: readonly object[],
  dataSource: DataSource,
): LazyRelations | undefined {
  const { target } = metadata;
  if (typeof target !== 'function') return undefined;
  const isEntityClass = (prototype: object): boolean =>
    prototype === target.prototype ||
    prototype instanceof target ||
    Object.prototype.isPrototypeOf.call(prototype, target.prototype);
  const relations = metadata.lazyRelations.filter(
    ({ propertyName, embeddedMetadata }) =>
      !embeddedMetadata && methods.some((prototype) => isEntityClass(prototype) && propertyName in prototype),
  );
  if (relations.length === 0) return undefined;

  const keys = [...new Set(relations.flatMap((relation) => keysOf(relation, metadata.primaryColumns)))];
  const states = new WeakMap<object, LazyState>();

  async function load(relation: RelationMetadata, { keyValues }: LazyState): Promise<unknown> {
    const entity: ObjectLiteral = {};
    for (const [index, key] of keys.entries()) key.setEntityValue(entity, keyValues[index]);
    const related = await dataSource.relationLoader.load(relation, entity);
    return relation.isOneToMany || relation.isManyToMany ? related : (related[0] ?? null);
  }

  const members = {};
  for (const relation of relations) {
    Object.defineProperty(members, relation.propertyName, {
      configurable: true,
      get(this: object): Promise<unknown> | undefined {
        const state = states.get(this);
        if (!state) return undefined;
        state.loaded ??= new Map();
        const promise =
          state.loaded.get(relation) ??
          load(relation, state).catch((error: unknown) => {
            state.loaded?.delete(relation);
            throw error;
          });
        state.loaded.set(relation, promise);
        return promise;
      },
      set(this: object, value: unknown): void {
        const descriptor = { value, enumerable: true, writable: true, configurable: true };
        Object.defineProperty(this, relation.propertyName, descriptor);
      },
    });
  }
  return { keys: keys.map(columnFor), members, attach: (result, keyValues) => void states.set(result, { keyValues }) };
}

/** The columns that TypeORM's relation loader reads from an entity. */
function keysOf(relation: RelationMetadata, primaryKey: readonly ColumnMetadata[]): readonly ColumnMetadata[] {
  if (relation.isManyToOne || relation.isOneToOneOwner) return primaryKey;
  if (relation.isManyToManyOwner) return relation.joinColumns.map(referencedBy);
  const inverse = relation.inverseRelation;
  return ((relation.isManyToMany ? inverse?.inverseJoinColumns : inverse?.joinColumns) ?? []).map(referencedBy);
}
