import type { Helpers } from '../shape/helpers.js';
import type {
  Described,
  Facet,
  ModelType,
  OrmTypes,
  Plain,
  Ref,
  Result,
  Shape,
  SqlSource,
  Value,
  WithMethods,
} from '../shape/inference.js';
import type { Sql } from '../shape/sql.js';
import type { Type } from '../shape/types.js';
import type { Presenter, Projection, QueryOf, RunOptions } from './api.js';

/**
 * The options of `define`.
 *
 * @example
 * pm.define(users, (user) => ({ name: user.name }), { methods: { greet() { return `Hello, ${this.name}`; } }, strict: true });
 */
export interface DefineOptions<Row = unknown, Methods = unknown> {
  /** An object, a class, or an array of them, whose methods and getters the results inherit. No constructor runs. */
  readonly methods?: Methods & ThisType<Row & Methods>;
  /** Results are frozen, and reading a column or relation that the shape left out throws. */
  readonly strict?: boolean | undefined;
  /** The name of its calls' spans, under the option `tracer`. By default, the model's. */
  readonly name?: string | undefined;
}

type Input<Orm extends OrmTypes> = Orm['model'] | SqlSource;
type ColumnsOf<M> = Facet<M, 'columns'>;
type NameOf<M> = keyof ColumnsOf<M> & string;

/** A property, `table.column`, `*`, `table.*`, SQL, or an object that names any of them. */
type Plucked<M> = NameOf<M> | (string & {}) | object;

type PluckedValue<M, C> = C extends keyof ColumnsOf<M> ? ColumnsOf<M>[C] : C extends string ? unknown : Result<C>;

type Underscored<Name> = Name extends `${infer Table}.${infer Rest}` ? `${Table}_${Underscored<Rest>}` : Name & string;

type PluckedEntries<M, C> = C extends '*'
  ? ColumnsOf<M>
  : C extends `${string}.*` | Value<unknown> | { getSQL(): unknown }
    ? Record<string, unknown>
    : C extends string
      ? { [Name in Underscored<C>]: PluckedValue<M, C> }
      : { -readonly [Name in keyof C]: PluckedValue<M, C[Name]> };

type Merged<M, Columns> = Columns extends readonly [infer First, ...infer Rest]
  ? PluckedEntries<M, First> & Merged<M, Rest>
  : Columns extends readonly []
    ? unknown
    : Record<string, unknown>;

type PluckedObject<M, Columns> = Plain<Columns extends readonly [] ? ColumnsOf<M> : Merged<M, Columns>>;

type PluckedRow<M, Columns extends readonly unknown[]> =
  Extract<Columns[number], '*' | `${string}.*`> extends never
    ? Columns extends readonly [infer Only]
      ? PluckedValue<M, Only>
      : { -readonly [Index in keyof Columns]: PluckedValue<M, Columns[Index]> }
    : unknown[];

type Declared<Columns> = { [Name in keyof Columns]: Result<Columns[Name]> };
type Inherit<Base, K extends keyof ModelType, Otherwise> = [Base] extends [never] ? Otherwise : Facet<Base, K>;
type Nothing = Record<never, never>;

/**
 * The rows of a `SqlSource`, as the compiler sees them.
 * Exported so that the compiler can name it in an application's declaration files.
 *
 * @example
 * export const years = pm.sqlSource({ columns: { year: types.integer() } }, () => sql`select year from album`);
 */
export interface SourceModel<Base, Columns> extends ModelType {
  readonly id: Inherit<Base, 'id', Columns>;
  readonly columns: Omit<Inherit<Base, 'columns', Nothing>, keyof Columns> & Declared<Columns>;
  readonly relations: Inherit<Base, 'relations', Nothing> & object;
  readonly embedded: Inherit<Base, 'embedded', Nothing> & object;
  readonly query: never;
  readonly builder: never;
  readonly reference: Inherit<Base, 'reference', unknown>;
  readonly sql: Inherit<Base, 'sql', never>;
}

type BaseOf<Orm extends OrmTypes, Model> = [Model] extends [never] ? never : Described<Orm, Model>;

/**
 * What `pluckMap(…)` returns.
 *
 * @example
 * const pm = pluckMap(db);
 * const albumCard = pm.define(albums, (album) => ({ id: album.id, title: album.title }));
 */
export interface PluckMap<Orm extends OrmTypes> {
  /** Declares a shape. The callback runs once, on references and not on data. */
  define<const Model extends Input<Orm>, S extends Shape, const Methods = unknown>(
    model: Model,
    shape: (row: NoInfer<Ref<Described<Orm, Model>>>, helpers: Helpers) => S,
    options?: DefineOptions<Result<S>, Methods>,
  ): Presenter<WithMethods<Result<S>, Methods>, Described<Orm, Model>>;

  /** A relation made on the spot. Each key is a column of the target; each value, a column of the parent or a constant. */
  related<const Model extends Input<Orm>>(
    target: Model,
    mapping: { readonly [Name in keyof ColumnsOf<Described<Orm, Model>>]?: unknown },
  ): Ref<Described<Orm, Model>, 'many'>;

  /** Turns a statement into a model. As the target of `related`, `keys` holds the parents' values for `in (…)`. */
  sqlSource<const Model extends Input<Orm> = never, Columns extends Readonly<Record<string, Type>> = Nothing>(
    options: {
      readonly model?: Model;
      readonly columns?: Columns;
      readonly primaryKey?: NoInfer<
        NameOf<SourceModel<BaseOf<Orm, Model>, Columns>> | readonly NameOf<SourceModel<BaseOf<Orm, Model>, Columns>>[]
      >;
    },
    statement: (
      keys: { readonly [Name in NameOf<SourceModel<BaseOf<Orm, Model>, Columns>>]: Sql },
    ) => Sql | { getSQL(): unknown },
  ): SqlSource<SourceModel<BaseOf<Orm, Model>, Columns>>;

  /** The values of one column, or tuples of several. */
  pluck<const Model extends Input<Orm>, const Columns extends readonly Plucked<Described<Orm, Model>>[]>(
    model: Model,
    query: QueryOf<Described<Orm, Model>>,
    ...columns: Columns
  ): Promise<PluckedRow<Described<Orm, Model>, Columns>[]>;

  /** A statement's own columns, as the driver gives them. */
  pluckAll(
    statement: Sql,
    options?: Pick<RunOptions, 'connection' | 'params' | 'signal'>,
  ): Promise<Record<string, unknown>[]>;
  /** Objects with the given columns, or with all of the model's. */
  pluckAll<const Model extends Input<Orm>, const Columns extends readonly Plucked<Described<Orm, Model>>[]>(
    model: Model,
    query?: QueryOf<Described<Orm, Model>>,
    ...columns: Columns
  ): Promise<PluckedObject<Described<Orm, Model>, Columns>[]>;

  /** The presenter behind `pluckAll`, with `query` as its default. */
  projection<const Model extends Input<Orm>, const Columns extends readonly Plucked<Described<Orm, Model>>[]>(
    model: Model,
    query?: QueryOf<Described<Orm, Model>>,
    ...columns: Columns
  ): Projection<PluckedObject<Described<Orm, Model>, Columns>, Described<Orm, Model>>;
}
