import type { LazyRelations, RowVariable } from '../ir/attribute.js';
import type { ColumnType } from '../ir/column-type.js';
import type { Fragment } from '../ir/fragment.js';
import type { Column, Model } from '../ir/model.js';
import type { ClauseQuery, Query } from '../ir/query.js';
import type { Lease } from './lease.js';

/**
 * A database whose SQL core can write.
 *
 * @example
 * const dialect: DialectName = driver === 'pg' ? 'postgres' : 'mysql';
 */
export type DialectName = 'postgres' | 'mysql' | 'mariadb' | 'sqlite';

/**
 * All that core asks of an ORM. An adapter translates; it plans nothing and writes no statement.
 *
 * @example
 * const adapter: Adapter = { dialect: 'postgres', model: modelsOf(schema, names), query, scope, lease };
 * const pm = createPluckMap(adapter, options);
 */
export interface Adapter {
  /** 'mysql' will do for MariaDB: core learns the difference from the connection. */
  readonly dialect: DialectName;
  /** The driver's client, if the ORM has one before it connects. Core then knows the driver's limits from the start. */
  readonly client?: unknown;
  /** While this is false, `define` puts off its work until first use; `model` then throws an error that says why. */
  ready?(): boolean;
  /** Translates what the user passes as a model, or throws a `DefinitionError`. */
  model(model: unknown): Model;
  /**
   * Translates a query without changing it, or throws a `WrongModelError`, `UnsupportedError` or `InvalidInputError`.
   * It runs on every call. Core itself handles a missing query and hand-written SQL.
   */
  query(query: unknown, model: Model, usage: ShapeUsage): Query;
  /** Calls a scope's `query` callback with a new builder for `model`, and translates what it returns. */
  scope(callback: (builder: never, alias: string) => unknown, model: Model, withDeleted: boolean): ClauseQuery;
  /** Lends the connection of an ORM instance or transaction; for `undefined`, of the one given to `pluckMap`. */
  lease(connection: unknown): Lease | Promise<Lease>;
  /**
   * Translates the ORM's own column or SQL expression, and gives `undefined` for anything else. `rows` are those of the
   * callbacks around it, the root's first: inside a relation, a column of the ORM's can stand for one of theirs.
   */
  expression?(value: object, rows?: readonly RowVariable[]): OrmExpression | undefined;
  /** Copies a `Query.connection` that can change later, as a query builder can, for a prepared read to keep. */
  copyConnection?(connection: unknown): unknown;
  /** Turns a value interpolated into `sql` into what the driver takes, as the ORM does for its own raw SQL. */
  encode?(value: unknown): unknown;
  /** The second argument of a scope's `where` and `orderBy`: the ORM's own operators. */
  readonly operators?: object;
  /** Members that a reference to `column` has, so that the ORM's own functions take it. */
  referenceMembers?(reference: object, column: Column): object;
  /** What results of `model` need for the lazy relations among `methods`, which are prototypes. */
  lazyRelations?(model: Model, methods: readonly object[]): LazyRelations | undefined;
}

/**
 * What a presenter reads, for an ORM whose root rows depend on it. `only()` does not change it.
 *
 * @example
 * const needed = joined.filter((table) => usage.reads(table));
 */
export interface ShapeUsage {
  /** Whether the shape reads a column of this joined table. */
  reads(table: { readonly alias: string; readonly model?: Model | undefined }): boolean;
  /** What the shape reads as `column('name')` that is no column of the model. Each may be an alias of the select list. */
  readonly bareNames?: ReadonlySet<string> | undefined;
  /** Relations that the shape presents with no scope: their dotted property paths, each with its attribute's path. */
  readonly unscopedRelations: ReadonlyMap<string, string>;
}

/**
 * An ORM's own column or SQL expression, as `Adapter.expression` translates it.
 *
 * @example
 * const now: OrmExpression = { sql: fragment`current_timestamp`, type: driverType, nullable: false };
 */
export interface OrmExpression {
  readonly sql: Fragment;
  readonly type: ColumnType;
  readonly nullable: boolean;
  /** What `pluckAll` calls it: a column's property, an expression's alias. */
  readonly name?: string | undefined;
  /** For a column: the name or alias of its table. */
  readonly table?: string | undefined;
  /** Inside a relation, a table's name in this SQL means the nearest enclosing row of that table. */
  readonly readsEnclosingRows?: boolean | undefined;
  /** For the ORM's own placeholder: its name. It then stands wherever `param()` does. */
  readonly param?: string | undefined;
}
