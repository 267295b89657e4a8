/** Drizzle's tables and relations as core's types see them. They are read by shape, which suits 0.45 and 1.0 alike. */
import type { OrmTypes, RelationType } from '@pluckmap/core/adapter';
import type { AnyColumn, Column, Placeholder, SQL, SQLWrapper } from 'drizzle-orm';
import type { operators } from './operators.js';

export interface DrizzleDatabase {
  readonly _: object;
  select(): unknown;
}

type DrizzleSource = { readonly _: { readonly brand: 'Table' | 'View' | 'Subquery' } };

/**
 * The models of a Drizzle database, as the compiler sees them.
 * Exported so that the compiler can name it in an application's declaration files.
 *
 * @example
 * const pm: PluckMap<DrizzleTypes<typeof db>> = pluckMap(db);
 */
export interface DrizzleTypes<Db> extends OrmTypes {
  readonly model: DrizzleSource;
  readonly described: DrizzleModel<CatalogOf<Db>, this['input']>;
}

/**
 * A table, view or subquery, among the tables and relations of `Catalog`.
 * Exported so that the compiler can name it in an application's declaration files.
 *
 * @example
 * export const title = pm.define(albums, (album) => album.title); // Presenter<string, DrizzleModel<…>>
 */
export interface DrizzleModel<Catalog, Source> {
  readonly id: NameOf<Source>;
  readonly columns: ValuesOf<FieldsOf<Source>>;
  readonly relations: RelationsOf<Catalog, DeclaredRelations<Catalog, Source>>;
  readonly embedded: GroupsOf<FieldsOf<Source>>;
  readonly query: SelectQuery | SQL;
  readonly builder: ScopeBuilder;
  readonly reference: ColumnReference;
  readonly operators: typeof operators;
  readonly placeholder: Placeholder;
  readonly sql: SQL | SQL.Aliased | Column | SelectQuery;
}

/**
 * To Drizzle's functions a reference is a column, so that `max` has its type. It is aliased SQL of any type as well, so
 * that it can be compared with any value.
 */
interface ColumnReference extends AnyColumn, Pick<SQL.Aliased, 'sql' | 'fieldAlias'> {
  readonly '~value': unknown;
  readonly _: ReferenceFacts<this['~value']>;
}

interface ReferenceFacts<Data> extends Omit<AnyColumn['_'], 'brand' | 'data'> {
  readonly brand: never;
  readonly data: Data;
  readonly type: never;
}

/** Any source will do for the compiler: an alias or a subquery has a name of its own. */
interface SelectQuery extends SQLWrapper {
  readonly _: { readonly tableName: unknown; readonly selectMode: unknown };
}

type JoinSource = DrizzleSource | SQL;

/** The part of Drizzle's select builder that a scope can use, which is the same in every dialect. */
export interface ScopeBuilder {
  where(condition: SQL | undefined): this;
  orderBy(...terms: (Column | SQL | SQL.Aliased)[]): this;
  limit(count: number | Placeholder): this;
  offset(count: number | Placeholder): this;
  groupBy(...terms: (Column | SQL | SQL.Aliased)[]): this;
  having(condition: SQL | undefined): this;
  innerJoin(source: JoinSource, on: SQL | undefined): this;
  leftJoin(source: JoinSource, on: SQL | undefined): this;
  crossJoin(source: JoinSource): this;
  /** Not on SQLite. */
  innerJoinLateral(source: JoinSource, on: SQL | undefined): this;
  /** Not on SQLite. */
  leftJoinLateral(source: JoinSource, on: SQL | undefined): this;
}

type NameOf<Source> = Source extends { readonly _: { readonly name: infer Name } }
  ? Name
  : Source extends { readonly _: { readonly alias: infer Alias } }
    ? Alias
    : never;

type SchemaOf<Source> = Source extends { readonly _: { readonly schema: infer Schema } } ? Schema : undefined;

type FieldsOf<Source> = Source extends { readonly _: { readonly columns: infer Columns } }
  ? Columns
  : Source extends { readonly _: { readonly selectedFields: infer Fields } }
    ? Fields
    : never;

type ValuesOf<Fields> = {
  [K in keyof Fields as Fields[K] extends Column | SQL.Aliased ? K : never]: Fields[K] extends {
    readonly _: { readonly data: infer Data; readonly notNull: infer NotNull };
  }
    ? NotNull extends true
      ? Data
      : Data | null
    : Fields[K] extends SQL.Aliased<infer Data>
      ? Data
      : never;
};

/** The nested objects in the select list of a view or subquery. */
type GroupsOf<Fields> = {
  [K in keyof Fields as Fields[K] extends SQLWrapper ? never : K]: DrizzleModel<
    unknown,
    { readonly _: { readonly name: K; readonly columns: Fields[K] } }
  >;
};

/** The table and relations under each key of the schema. */
type CatalogOf<Db> = Db extends { readonly _: { readonly relations: infer Relations } }
  ? Relations
  : Db extends { readonly _: { readonly fullSchema: infer Schema } }
    ? {
        [K in keyof Schema as Schema[K] extends { readonly _: { readonly brand: 'Table' } } ? K : never]: {
          readonly table: Schema[K];
          readonly relations: Member<RelationsByTable<Schema>, NameOf<Schema[K]>>;
        };
      }
    : never;

/** 0.45's own `_.schema` has these too, but searches the whole schema for each table. */
type RelationsByTable<Schema> = {
  [K in keyof Schema as Schema[K] extends { readonly $brand: 'Relations' }
    ? NameOf<Member<Schema[K], 'table'>> & string
    : never]: Schema[K] extends { readonly config: (helpers: never) => infer Relations } ? Relations : never;
};

type Same<A, B> = [A, B] extends [B, A] ? true : false;

/** The compiler builds this index once, where a search would visit every table for every relation. */
type ByName<Catalog> = { [K in keyof Catalog as NameOf<Member<Catalog[K], 'table'>> & string]: Catalog[K] };

/** The entries of the catalog for the table of that name; `Schema` is `unknown` where a relation does not say. */
type EntryOf<Catalog, Name, Schema> = Matching<Member<ByName<Catalog>, Name>, Name, Schema>;

type Matching<Entry, Name, Schema> = Entry extends { readonly table: infer Table }
  ? Same<NameOf<Table>, Name> extends true
    ? SchemaOf<Table> extends Schema
      ? Entry
      : never
    : never
  : never;

/** It avoids `keyof`, which the compiler works out anew each time for a type with renamed keys. */
type Member<Entry, K> = Entry extends { readonly [_ in K & string]: infer T } ? T : never;

type DeclaredRelations<Catalog, Source> = Member<EntryOf<Catalog, NameOf<Source>, SchemaOf<Source>>, 'relations'>;

type RelationsOf<Catalog, Relations> = [Relations] extends [never]
  ? Record<never, never>
  : {
      [K in keyof Relations]: RelationType<
        DrizzleModel<Catalog, TargetOf<Catalog, Relations[K]>>,
        ReachOf<Relations[K]>
      >;
    };

type TargetOf<Catalog, Relation> = Relation extends { readonly targetTableName: infer Key }
  ? Member<Member<Catalog, Key>, 'table'>
  : Member<EntryOf<Catalog, Member<Relation, 'referencedTableName'>, unknown>, 'table'>;

/** Despite its name, 0.45's `isNullable` is true when none of the relation's fields can be null. */
type ReachOf<Relation> = Relation extends { readonly optional: false } | { readonly isNullable: true }
  ? 'one'
  : Relation extends { readonly optional: boolean } | { readonly isNullable: boolean }
    ? 'optional'
    : 'many';
