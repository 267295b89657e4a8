import { DefinitionError, type PluckMap, type PluckMapOptions, UnsupportedError } from '@pluckmap/core';
import { type BuilderTypes, createPluckMap, type Schema, type SchemaTypes } from '@pluckmap/core/adapter';
import { isOperationNodeSource, type Kysely, type SelectQueryBuilder } from 'kysely';
import { Catalog } from './catalog.js';
import { lend } from './lease.js';
import { translateQuery, translateScope } from './queries.js';

interface KyselyBuilders<DB> extends BuilderTypes {
  readonly query: { readonly isSelectQueryBuilder: true };
  readonly builder: SelectQueryBuilder<DB, this['table'] & keyof DB, object>;
  readonly sql: never;
}

/**
 * Presents the tables of `schema` on the connections of `db`, whose dialect must come from `lending`.
 *
 * @example
 * const pm = pluckMap(db, { schema });
 * const albumCard = pm.define('album', (album) => ({ title: album.title, artist: album.artist.name }));
 * await albumCard.toJson(db.selectFrom('album').orderBy('title').limit(20));
 */
export function pluckMap<DB, S extends Schema>(
  db: Kysely<DB>,
  { schema, ...options }: PluckMapOptions & { readonly schema: S },
): PluckMap<SchemaTypes<S, KyselyBuilders<DB>>> {
  const catalog = new Catalog(db, schema);
  const scoped = catalog.models.find((model) => model.filter);
  if (scoped) {
    const reason = "Kysely has no default scopes, so a query's joins and subqueries would ignore this one.";
    throw new UnsupportedError(reason, { path: `schema.${scoped.name}.where` });
  }
  return createPluckMap(
    {
      dialect: catalog.dialect,
      model: catalog.model,
      query: (query, model) => translateQuery(catalog, query, model),
      scope: (callback, model) => translateScope(catalog, callback, model),
      lease: (connection) => lend(connection ?? db, catalog),
      expression(value) {
        if (!isOperationNodeSource(value)) return undefined;
        throw new DefinitionError("A shape takes PluckMap's sql`…`, and not an expression of Kysely's.");
      },
    },
    options,
  );
}
