import { DefinitionError, type PluckMap, type PluckMapOptions, type Sql } from '@pluckmap/core';
import { type BuilderTypes, createPluckMap, type Schema, type SchemaTypes } from '@pluckmap/core/adapter';
import type { Expression, Kysely, RawBuilder, SelectQueryBuilder } from 'kysely';
import { Catalog } from './catalog.js';
import { leaseOf } from './connection/lease.js';
import { referenceMembers, translateExpression } from './query/expression.js';
import { translateQuery, translateScope } from './query/translate.js';
import { Renderer } from './renderer.js';

/**
 * The queries and SQL of Kysely that a presenter takes.
 * Exported so that the compiler can name it in an application's declaration files.
 *
 * @example
 * export const title = pm.define('album', (album) => album.title); // Presenter<string, SchemaModel<…, KyselyBuilders<DB>, …>>
 */
export interface KyselyBuilders<DB> extends BuilderTypes {
  readonly query: { readonly isSelectQueryBuilder: true } | RawBuilder<unknown> | Sql;
  readonly builder: SelectQueryBuilder<DB, this['table'] & keyof DB, object>;
  // biome-ignore lint/suspicious/noExplicitAny: it must fit wherever Kysely asks for an expression of some type
  readonly reference: Expression<any>;
  readonly sql: Expression<unknown>;
}

/**
 * The options of `pluckMap`.
 *
 * @example
 * const options: KyselyPluckMapOptions<typeof schema> = { schema, strategy: 'batched' };
 */
export interface KyselyPluckMapOptions<S extends Schema> extends PluckMapOptions {
  /** The tables, from `defineSchema` or `introspect`. */
  readonly schema: S;
}

/**
 * What `pluckMap` returns for a database type and a schema.
 *
 * @example
 * function albumCard(pm: KyselyPluckMap<Database, typeof schema>) {
 *   return pm.define('album', (album) => ({ title: album.title }));
 * }
 */
export type KyselyPluckMap<DB, S extends Schema> = PluckMap<SchemaTypes<S, KyselyBuilders<DB>>>;

/**
 * Presents the tables of `schema` on the connections of `db`, whose dialect must come from `withPluckMap`.
 *
 * @example
 * const pm = pluckMap(db, { schema });
 * const albumCard = pm.define('album', (album) => ({ title: album.title, artist: album.artist.name }));
 * await albumCard.toJson(db.selectFrom('album').orderBy('title').limit(20));
 */
export function pluckMap<DB, S extends Schema>(
  db: Kysely<DB>,
  options: KyselyPluckMapOptions<S>,
): KyselyPluckMap<DB, S> {
  const renderer = new Renderer(db);
  if (options?.schema === undefined) {
    throw new DefinitionError(
      "Kysely's types do not exist at run time, so pluckMap needs a schema: pluckMap(db, { schema }). " +
        'Write one with defineSchema(), or read it from the database with await introspect(db).',
    );
  }
  const { schema, ...coreOptions } = options;
  const catalog = new Catalog(renderer, schema);
  return createPluckMap(
    {
      dialect: renderer.dialect,
      model: catalog.model,
      query: (query, model, usage) => translateQuery(catalog, query, model, usage),
      scope: (callback, model) => translateScope(catalog, callback, model),
      expression: (value) => translateExpression(catalog, value),
      referenceMembers,
      lease: (connection) => leaseOf(connection ?? db, renderer.dialect, options.plainDrivers === true),
    },
    coreOptions,
  );
}
