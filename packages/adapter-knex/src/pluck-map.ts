import { DefinitionError, type PluckMap, type PluckMapOptions } from '@pluckmap/core';
import { createPluckMap, type Schema } from '@pluckmap/core/adapter';
import type { Knex } from 'knex';
import { clientOf, dialectOf, encodeValue } from './internals.js';
import { leaseOf } from './lease.js';
import { translateExpression } from './query/expression.js';
import { translateQuery, translateScope } from './query/translate.js';
import { Catalog } from './schema/catalog.js';
import type { KnexTypes } from './schema/inference.js';

/**
 * The options of `pluckMap`.
 *
 * @example
 * const options: KnexPluckMapOptions<typeof schema> = { schema, strategy: 'batched' };
 */
export interface KnexPluckMapOptions<S extends Schema> extends PluckMapOptions {
  /** The tables, from `defineSchema` or `introspect`. */
  readonly schema: S;
}

/**
 * What `pluckMap` returns for a schema.
 *
 * @example
 * function albumCard(pm: KnexPluckMap<typeof schema>) {
 *   return pm.define('album', (album) => ({ title: album.title }));
 * }
 */
export type KnexPluckMap<S extends Schema> = PluckMap<KnexTypes<S>>;

/**
 * Presents the tables of `schema` on the connections of `knex`.
 *
 * @example
 * const pm = pluckMap(knex, { schema });
 * const albumCard = pm.define('album', (album) => ({ title: album.title, artist: album.artist.name }));
 * await albumCard.toJson(knex('album').orderBy('title').limit(20));
 */
export function pluckMap<S extends Schema>(knex: Knex, options: KnexPluckMapOptions<S>): KnexPluckMap<S> {
  const client = clientOf(knex);
  if (client === undefined) throw new DefinitionError('pluckMap takes a Knex instance: pluckMap(knex, { schema }).');
  if (options?.schema === undefined) {
    throw new DefinitionError(
      'Knex has no models, so pluckMap needs a schema: pluckMap(knex, { schema }). ' +
        'Write one with defineSchema(), or read it from the database with await introspect(knex).',
    );
  }
  const { schema, ...coreOptions } = options;
  const catalog = new Catalog(client, schema);
  return createPluckMap<KnexTypes<S>>(
    {
      dialect: dialectOf(client),
      model: catalog.model,
      query: (query, model, usage) => translateQuery(catalog, query, model, usage),
      scope: (callback, model) => translateScope(catalog, callback, model),
      expression: (value) => translateExpression(catalog, value),
      encode: (value) => encodeValue(client, value),
      // A query lends its own connection, and `transacting()` would later point it at another.
      copyConnection: (query) => Object.assign(Object.create(Object.getPrototypeOf(query)), query),
      lease: (connection) => leaseOf(connection ?? knex, catalog.dialect),
    },
    coreOptions,
  );
}
