import type { Value } from '../shape/inference.js';
import type { Param, Sql } from '../shape/sql.js';
import type { Type } from '../shape/types.js';
import { checkSchema } from './check.js';

/** One column, or the columns of a composite key. */
export type Key<Name = string> = Name | readonly Name[];

export type RelationKind = 'hasMany' | 'hasOne' | 'belongsTo';

export interface Link<From extends Key = Key> {
  /** In the table that declares the relation. */
  readonly from: From;
  /** In the target. */
  readonly to: Key;
  readonly through?: Junction | undefined;
}

export interface Junction {
  /** A key of the schema, or the name of a table that the schema leaves out. */
  readonly table: string;
  /** The junction's columns that equal the relation's `from`. */
  readonly from: Key;
  /** The junction's columns that equal the relation's `to`. */
  readonly to: Key;
}

/**
 * What `belongsTo`, `hasOne` and `hasMany` return.
 * Exported so that the compiler can name it in an application's declaration files.
 *
 * @example
 * export const albums = hasMany('album', { from: 'id', to: 'artist_id' });
 */
export interface RelationDefinition<
  Kind extends RelationKind = RelationKind,
  Target extends string = string,
  From extends Key = Key,
> extends Link<From> {
  readonly kind: Kind;
  readonly target: Target;
}

export type Columns = Readonly<Record<string, Type<unknown>>>;

type References<C> = { readonly [Name in keyof C]: C[Name] extends Value<infer T> ? Value<T> : never };

/** A value that the column must equal, or a list of which it must equal one. */
type Matches<C> = { readonly [Name in keyof C]?: C[Name] extends Value<infer T> ? T | readonly T[] | Param : never };

export interface TableDefinition {
  /**
   * The table's real name, where it differs from its key. `schema.name` is allowed. An array, such as
   * `['sales', 'v1.Orders']`, holds the database's exact names: they are not split, and the ORM does not map them.
   */
  readonly table?: string | readonly string[] | undefined;
  readonly columns: Columns;
  /** The database's exact name for a column whose key, once the ORM has mapped it, is not that name. */
  readonly columnNames?: Readonly<Record<string, string>> | undefined;
  readonly primaryKey?: Key | undefined;
  readonly relations?: Readonly<Record<string, RelationDefinition>> | undefined;
  /** The default scope. */
  readonly where?: object | undefined;
}

/**
 * Tables by key, as `defineSchema` gives them.
 *
 * @example
 * const schema: Schema = defineSchema({ genre: { columns: { name: types.text() } } });
 */
export type Schema = Readonly<Record<string, TableDefinition>>;

/** Checks names against each table's columns, and gives a `where` callback the type of its row. */
type Checked<C> = {
  readonly [Table in keyof C]: {
    readonly columns: C[Table];
    readonly primaryKey?: NoInfer<Key<keyof C[Table]>> | undefined;
    readonly where?: NoInfer<((row: References<C[Table]>) => Sql) | Sql | Matches<C[Table]>> | undefined;
    readonly relations?:
      | NoInfer<Readonly<Record<string, { readonly target: keyof C; readonly from: Key<keyof C[Table]> }>>>
      | undefined;
  };
};

/**
 * Describes tables for a query builder that has no models. Names are those that you give to the builder.
 *
 * @example
 * const schema = defineSchema({
 *   artist: {
 *     columns: { id: types.integer(), name: types.text(), deleted_at: types.timestamp().nullable() },
 *     primaryKey: 'id',
 *     where: { deleted_at: null },
 *     relations: { albums: hasMany('album', { from: 'id', to: 'artist_id' }) },
 *   },
 *   album: { columns: { id: types.integer(), artist_id: types.integer() }, primaryKey: 'id' },
 * });
 */
export function defineSchema<C, S extends Schema>(schema: S & Checked<C>): S {
  checkSchema(schema);
  return schema;
}

/**
 * The rows of `target` whose `to` equals this row's `from`, directly or through a junction table.
 *
 * @example
 * hasMany('album', { from: 'id', to: 'artist_id' });
 * hasMany('track', { from: 'id', to: 'id', through: { table: 'playlist_track', from: 'playlist_id', to: 'track_id' } });
 */
export function hasMany<const Target extends string, const From extends Key>(
  target: Target,
  link: Link<From>,
): RelationDefinition<'hasMany', NoInfer<Target>, NoInfer<From>> {
  return { ...link, kind: 'hasMany', target };
}

/**
 * The row of `target` that points to this one, or `null`. Of several, the one with the lowest primary key.
 *
 * @example
 * hasOne('profile', { from: 'id', to: 'author_id' });
 */
export function hasOne<const Target extends string, const From extends Key>(
  target: Target,
  link: Link<From>,
): RelationDefinition<'hasOne', NoInfer<Target>, NoInfer<From>> {
  return { ...link, kind: 'hasOne', target };
}

/**
 * The row of `target` that this one points to. It can be `null` when `from` is nullable or `target` has a default scope.
 *
 * @example
 * belongsTo('artist', { from: 'artist_id', to: 'id' });
 */
export function belongsTo<const Target extends string, const From extends Key>(
  target: Target,
  link: Omit<Link<From>, 'through'>,
): RelationDefinition<'belongsTo', NoInfer<Target>, NoInfer<From>> {
  return { ...link, kind: 'belongsTo', target };
}
