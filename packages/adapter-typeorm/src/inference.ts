/** What the compiler can tell about an entity from its class or interface. Nothing here exists at run time. */
import type { Param } from '@pluckmap/core';
import type { OrmTypes, RelationType } from '@pluckmap/core/adapter';
import type {
  EntitySchema,
  FindManyOptions,
  FindOperator,
  FindOptionsWhere,
  ObjectLiteral,
  SelectQueryBuilder,
} from 'typeorm';

/**
 * TypeORM's models as the compiler sees them. `Names` holds the entities that are passed by name.
 * Exported so that the compiler can name it in an application's declaration files.
 *
 * @example
 * const pm: PluckMap<TypeOrmTypes<Entities>> = pluckMap(dataSource);
 */
export interface TypeOrmTypes<Names> extends OrmTypes {
  readonly model: EntityClass<object> | EntitySchema | AnyRepository | string;
  readonly described: ModelOf<EntityOf<this['input'], Names>>;
}

/** Told by its prototype, since the constructor may be private or abstract. */
interface EntityClass<Entity> {
  readonly name: string;
  readonly prototype: Entity;
}

/** Told by one method, since to compare whole repositories takes the compiler through all their find options. */
interface RepositoryOf<Entity> {
  readonly manager: object;
  findOneByOrFail(where: never): Promise<Entity>;
}

export type AnyRepository = RepositoryOf<unknown>;

type EntityOf<Input, Names> = Input extends string
  ? Input extends keyof Names
    ? Names[Input]
    : unknown
  : Input extends EntitySchema<infer Entity>
    ? Entity
    : Input extends EntityClass<infer Entity>
      ? Entity
      : Input extends RepositoryOf<infer Entity>
        ? Entity
        : unknown;

type ModelOf<Entity> = unknown extends Entity ? UntypedModel : EntityModel<Entity>;

/** The find options that choose rows. The presenter decides all that the others would. */
export interface FindOptions<Entity>
  extends Pick<FindManyOptions<Entity>, 'order' | 'take' | 'skip' | 'withDeleted' | 'cache'> {
  where?: FindManyOptions<Entity>['where'] | WhereWithParams<Entity> | WhereWithParams<Entity>[];
}

/** TypeORM's conditions, with a `param()` in the place of any value. */
type WhereWithParams<Entity> = {
  [K in keyof Entity]?:
    | FindOptionsWhere<Entity>[K]
    | Param
    | FindOperator<Param>
    | (RelationKey<K, Entity[K]> extends never ? never : WhereWithParams<Target<Entity[K]>>);
};

type Builder<Entity> = SelectQueryBuilder<Entity extends ObjectLiteral ? Entity : never>;

/**
 * An entity as the compiler sees it. A property that holds an object may be a relation, an embedded entity or a JSON
 * column, so it counts as both a column and a relation. The wrong use of it is a `DefinitionError`.
 *
 * @example
 * const title: Presenter<string, EntityModel<Album>> = pm.define(Album, (album) => album.title);
 */
export interface EntityModel<Entity> {
  readonly id: Entity;
  readonly columns: { [K in keyof Entity as ColumnKey<K, Entity[K]>]-?: ColumnValue<Entity[K]> };
  readonly relations: { [K in keyof Entity as RelationKey<K, Entity[K]>]-?: RelationOf<Entity[K]> };
  readonly embedded: Record<never, never>;
  readonly unlisted: { [K in keyof Entity]-?: LooksRelated<K, Entity[K]> }[keyof Entity];
  readonly query: Builder<Entity> | FindOptions<Entity>;
  readonly builder: Builder<Entity>;
  readonly reference: unknown;
  readonly sql: never;
}

/**
 * An entity whose type is not known. Each name may be a column or a relation.
 *
 * @example
 * const title: Presenter<unknown, UntypedModel> = pm.define('Album', (album) => album.title);
 */
export interface UntypedModel {
  // biome-ignore lint/suspicious/noExplicitAny: it must fit, and be fitted by, every entity
  readonly id: any;
  readonly columns: Record<string, unknown>;
  readonly relations: Record<string, RelationType<UntypedModel, 'optional'>>;
  readonly embedded: Record<never, never>;
  readonly query: Builder<ObjectLiteral> | FindOptions<ObjectLiteral>;
  readonly builder: Builder<ObjectLiteral>;
  readonly reference: unknown;
  readonly sql: never;
}

type Method = (...args: never[]) => unknown;

type ColumnKey<K, T> = unknown extends T ? K : [NonNullable<T>] extends [Method | Promise<unknown>] ? never : K;

/** TypeORM gives `null`, never `undefined`, for an optional property that it has read. */
type ColumnValue<T> = unknown extends T ? T : undefined extends T ? Exclude<T, undefined> | null : T;

type Loaded<T> = T extends Promise<infer Value> ? Value : T;

/** `infer` would have the compiler compare whole entities with each other, through all their relations. */
type Member<T> = [T] extends [readonly unknown[]] ? T[number] : T;

type Target<T> = Member<NonNullable<Loaded<T>>>;

type Scalar = string | number | bigint | boolean | Date | Uint8Array | Method | readonly unknown[];

type RelationKey<K, T> = unknown extends T
  ? never
  : [Target<T>] extends [object]
    ? [Extract<Target<T>, Scalar>] extends [never]
      ? string extends keyof Target<T>
        ? never
        : K
      : never
    : never;

/** `columns(row)` has to guess, and takes an object with an `id` for a related entity. */
type LooksRelated<K, T> = 'id' extends keyof Target<T> ? RelationKey<K, T> : never;

type RelationOf<T> = RelationType<
  EntityModel<Target<T>>,
  NonNullable<Loaded<T>> extends readonly unknown[] ? 'many' : [Loaded<T>] extends [object] ? 'one' : 'optional'
>;
