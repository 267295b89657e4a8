/** The types that turn a shape into the type of its result. Nothing here exists at run time. */

/**
 * A model as the compiler sees it. An adapter declares it as an interface, so that models can refer to each other.
 *
 * @example
 * interface TableModel<Row> extends ModelType {
 *   readonly id: Row;
 *   readonly columns: { [Name in keyof Row]: Row[Name] };
 * }
 */
export interface ModelType {
  /** Tells this model from others, so that a presenter of the wrong one does not compile. */
  readonly id: unknown;
  /** The type of each column's value, `null` included. */
  readonly columns: object;
  /** A `RelationType` for each relation. */
  readonly relations: object;
  /** A `ModelType` for each embedded object. */
  readonly embedded: object;
  /** Names among `columns` that `columns(row)` leaves out, where the compiler cannot tell a column from a relation. */
  readonly unlisted?: unknown;
  /** The queries that a presenter of this model takes. */
  readonly query: unknown;
  /** What a scope's `query` callback gets. */
  readonly builder: unknown;
  /** What a column reference is besides an attribute, such as Drizzle's `SQLWrapper`; else `unknown`. */
  readonly reference: unknown;
  /** The ORM's own SQL, where it is accepted in place of ours; else `never`. */
  readonly sql: unknown;
  /** The second argument of a scope's callbacks, where the adapter has `operators`. */
  readonly operators?: unknown;
  /** The ORM's own placeholder, where it is accepted in place of `param()`. */
  readonly placeholder?: unknown;
}

/**
 * A relation as the compiler sees it: its target's `ModelType`, and how many rows it leads to.
 *
 * @example
 * type AlbumRelations = { artist: RelationType<ArtistModel, 'one'>; tracks: RelationType<TrackModel, 'many'> };
 */
export interface RelationType<Target = ModelType, Via extends Reach = Reach> {
  readonly target: Target;
  readonly reach: Via;
}

/** How many rows a path leads to. */
export type Reach = 'one' | 'optional' | 'many';

type Onward<First extends Reach, Second extends Reach> = 'many' extends First | Second
  ? 'many'
  : 'optional' extends First | Second
    ? 'optional'
    : 'one';

/**
 * An attribute whose value is a `T`. The `~` keeps these markers last in an editor's completions.
 *
 * @example
 * const link = (id: Value<number>): Value<string> => map(id, (value) => `/albums/${value}`);
 */
export interface Value<T> {
  readonly '~value': T;
}

/** A column behind a to-many relation, which only an aggregate can read. */
export interface RelatedColumn<T, M> {
  readonly '~related': { readonly value: T; readonly model: M };
}

export interface RelationRef<M, Via extends Reach = Reach> {
  readonly '~relation': { readonly model: M; readonly reach: Via };
}

type ColumnRef<T, M extends ModelType, Via extends Reach> = Via extends 'many'
  ? RelatedColumn<T, M>
  : Value<Via extends 'optional' ? T | null : T> & M['reference'];

/** What a shape callback gets: a reference for each column and relation of the model. */
export type Ref<M, Via extends Reach = 'one'> = M extends ModelType
  ? RelationRef<M, Via> & { readonly [K in keyof M['columns']]-?: ColumnRef<M['columns'][K], M, Via> } & {
      readonly [K in keyof M['relations']]-?: M['relations'][K] extends RelationType<infer Target, infer Next>
        ? Ref<Target, Onward<Via, Next>>
        : never;
    } & { readonly [K in keyof M['embedded']]-?: Ref<M['embedded'][K], Via> }
  : unknown extends M
    ? // biome-ignore lint/suspicious/noExplicitAny: the model of a relation typed `any`, from a schema read at run time
      any
    : never;

/** One attribute, or a tuple or object of shapes. */
export type Shape = string | number | bigint | boolean | null | undefined | TupleHint | object;

/** Keeps `[a, b]` from widening to an array, at any depth. */
type TupleHint = readonly [] | readonly [TupleHint, ...TupleHint[]] | { readonly [key: string]: TupleHint };

/** The ORMs' own columns and expressions: Drizzle's say what they give in `_`, and Kysely's in `expressionType`. */
type OrmValue<S> = S extends { readonly _: { readonly data: infer T; readonly notNull: infer NotNull } }
  ? NotNull extends true
    ? T
    : T | null
  : S extends { readonly _: { readonly type: infer T } }
    ? T
    : S extends { readonly expressionType: infer T | undefined }
      ? S extends { readonly isSelectQueryBuilder: true }
        ? T[keyof T] | null
        : T
      : unknown;

type PresentKeys<S> = { [K in keyof S]-?: undefined extends S[K] ? never : K }[keyof S];
type OptionalKeys<S> = { [K in keyof S]-?: [S[K]] extends [undefined] ? never : K }[Exclude<keyof S, PresentKeys<S>>];

/** Makes an editor show one plain object type. */
export type Plain<T> = { [K in keyof T]: T[K] } & {};

/** The result of a shape. Where the compiler knows nothing of the shape, it is `unknown`. */
export type Result<S> = Shape extends S ? unknown : KnownResult<S>;

type KnownResult<S> =
  S extends Value<infer T>
    ? T
    : S extends string | number | bigint | boolean | null | undefined | Date
      ? S
      : S extends RelationRef<unknown> | RelatedColumn<unknown, unknown>
        ? never
        : S extends { getSQL(): unknown } | { toSQL(): unknown } | { toOperationNode(): unknown }
          ? OrmValue<S>
          : S extends readonly unknown[]
            ? { -readonly [K in keyof S]: Result<S[K]> }
            : keyof S extends PresentKeys<S>
              ? { -readonly [K in keyof S]: Result<S[K]> }
              : Plain<
                  { [K in PresentKeys<S>]: Result<S[K]> } & {
                    [K in OptionalKeys<S>]?: Result<Exclude<S[K], undefined>>;
                  }
                >;

/** The members that results inherit from `methods`: an object, a class, or an array of them. */
export type Inherited<Methods> = Methods extends readonly [infer First, ...infer Rest]
  ? Inherited<First> & Inherited<Rest>
  : Methods extends readonly unknown[] | undefined
    ? unknown
    : Methods extends { readonly prototype: infer Instance; readonly name: string }
      ? Instance
      : Methods;

export type WithMethods<Row, Methods> =
  unknown extends Inherited<Methods> ? Row : Row & Omit<Inherited<Methods>, keyof Row>;

type Opaque = Date | Uint8Array | ((...args: never[]) => unknown);

/** A result without some dotted paths. Where the compiler does not know them, any key may be missing. */
export type Without<T, Paths extends string> = string extends Paths ? DeepPartial<T> : WithoutPaths<T, Paths>;

type WithoutPaths<T, Paths> = [Paths] extends [never]
  ? T
  : T extends Opaque
    ? T
    : T extends readonly (infer Member)[]
      ? WithoutPaths<Member, Paths>[]
      : T extends object
        ? {
            [K in keyof T as `${K & (string | number)}` extends Paths ? never : K]: WithoutPaths<
              T[K],
              IsNextLevel<T, T[K]> extends true ? Paths : Below<Paths, K>
            >;
          }
        : T;

/** Whether a member holds more of its owner, as the next level of a tree does. What one level omits, all do. */
type IsNextLevel<Owner, Member> = 0 extends 1 & Member
  ? false
  : [Node<Member>, Owner] extends [Owner, Node<Member>]
    ? true
    : false;

type Node<Member> = Member extends readonly (infer Each)[] ? Each : NonNullable<Member>;

type Below<Paths, K> = Paths extends `${K & (string | number)}.${infer Rest}` ? Rest : never;

export type DeepPartial<T> = T extends Opaque
  ? T
  : T extends readonly unknown[]
    ? { [K in keyof T]: DeepPartial<T[K]> }
    : T extends object
      ? { [K in keyof T]?: DeepPartial<T[K]> }
      : T;

/**
 * An ORM as the compiler sees it. `described` is a function of `this['input']`, the model that the user passed:
 *
 * @example
 * interface TableTypes<Tables> extends OrmTypes {
 *   readonly model: keyof Tables;
 *   readonly described: TableModel<Tables[this['input'] & keyof Tables]>;
 * }
 */
export interface OrmTypes {
  /** What users may pass as a model. */
  readonly model: unknown;
  readonly input: unknown;
  /** The `ModelType` of `input`. */
  readonly described: unknown;
}

/**
 * A model that `pm.sqlSource` made.
 *
 * @example
 * const years = pm.sqlSource({ columns: { year: types.integer() } }, () => sql`select distinct year from album`);
 * await pm.define(years, (row) => row.year).toObjects();
 */
export interface SqlSource<M = unknown> {
  readonly '~source': M;
}

export type Described<Orm extends OrmTypes, Input> =
  Input extends SqlSource<infer M> ? M : (Orm & { readonly input: Input })['described'];

/** One member of a `ModelType`, for an `M` that the compiler cannot yet see is one. */
export type Facet<M, K extends keyof ModelType> = M extends { readonly [_ in K]: infer T } ? T : never;
