import type { Sql } from '@pluckmap/core';
import type { BuilderTypes, SchemaTypes } from '@pluckmap/core/adapter';
import type { Knex } from 'knex';

export type KnexTypes<S> = SchemaTypes<S, KnexBuilders>;

/**
 * The queries and SQL of Knex that a presenter takes.
 * Exported so that the compiler can name it in an application's declaration files.
 *
 * @example
 * export const title = pm.define('album', (album) => album.title); // Presenter<string, SchemaModel<…, KnexBuilders, …>>
 */
export interface KnexBuilders extends BuilderTypes {
  readonly query: Knex.QueryBuilder | Knex.Raw | Sql;
  readonly builder: Knex.QueryBuilder;
  /** What Knex's types ask of an object among the bindings of `knex.raw`. */
  readonly reference: Readonly<Record<string, unknown>>;
  readonly sql: Knex.Raw;
}
