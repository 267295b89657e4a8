import { DefinitionError, InvalidInputError, UnsupportedError } from '@pluckmap/core';
import type { ClauseQuery, Model, Query, ShapeUsage } from '@pluckmap/core/adapter';
import { isBuilder, isRaw, type Runnable } from '../internals.js';
import { databaseName } from '../names.js';
import type { Catalog } from '../schema/catalog.js';
import { inCallSchema, tableInCallSchema } from './call-schema.js';
import { ownName, translateBuilder } from './clauses.js';
import { rendering } from './renderer.js';

export function translateQuery(catalog: Catalog, query: unknown, model: Model, usage: ShapeUsage): Query {
  if (!isBuilder(query) && !isRaw(query)) {
    const hint = Array.isArray(query)
      ? ' These are rows: a builder runs when awaited, or returned by an async function.'
      : '';
    throw new InvalidInputError(`A query is a Knex builder, knex.raw(…) or sql\`…\`.${hint}`);
  }
  checkQueryContext(catalog, query, model);
  const facts = { connection: query, timeout: timeoutOf(query) };
  if (isRaw(query)) {
    const sql = rendering(catalog, query.client.queryBuilder(), (renderer) => renderer.value(query));
    return { kind: 'statement', sql, alias: ownName(catalog, model), ...facts };
  }
  const { schema, table } = query._single;
  if (!schema || typeof table !== 'string' || catalog.tableOf(model)?.path.length !== 1) {
    return Object.assign(translateBuilder(catalog, query, model, usage), facts);
  }
  const clauses = translateBuilder(catalog, inCallSchema(query, schema), model, usage);
  return Object.assign(clauses, facts, { schema: databaseName(query.client, schema) });
}

function timeoutOf({ _timeout: ms }: Runnable): Query['timeout'] {
  if (!ms) return undefined;
  const error = (): Error =>
    Object.assign(new Error(`The query took longer than its timeout of ${ms} ms.`), {
      name: 'KnexTimeoutError',
      timeout: ms,
    });
  return { ms, error };
}

export function translateScope(
  catalog: Catalog,
  callback: (builder: never, alias: string) => unknown,
  model: Model,
): ClauseQuery {
  const table = catalog.tableOf(model);
  if (table === undefined || table.model !== model) {
    throw new UnsupportedError('A scope on a sqlSource takes where, orderBy and limit, but no Knex query.');
  }
  const { client } = catalog;
  const { written, path } = table;
  const builder = client.queryBuilder().table(written ?? tableInCallSchema(client, { path, alias: path.at(-1) }));
  const scoped = callback(builder as never, (written?.split('.') ?? path).at(-1) as string) ?? builder;
  if (!isBuilder(scoped))
    throw new DefinitionError("A scope's query returns the builder that it gets, and is not async.");
  const clauses = translateBuilder(catalog, inCallSchema(scoped, undefined), model);
  // A scope is no statement of its own, so its hints have no place.
  const isDistinctOn = clauses.modifier?.some((part) => typeof part === 'string' && part.includes('distinct on ('));
  return isDistinctOn ? clauses : { ...clauses, modifier: undefined };
}

/** Models are named once. If the context picks other tables, the relations would silently be read from the usual ones. */
function checkQueryContext(catalog: Catalog, query: Runnable, model: Model): void {
  const { client } = query;
  const context = query.queryContext();
  if (context === undefined || !client.config.wrapIdentifier) return;
  const names = [...catalog.tables.flatMap(({ written }) => written?.split('.') ?? []), ...model.columns.keys()];
  const renamed = names.find((name) => databaseName(client, name, context) !== databaseName(client, name));
  if (renamed === undefined) return;
  throw new UnsupportedError(
    `wrapIdentifier gives "${renamed}" another name under this query's queryContext, and a presenter's names are fixed. ` +
      'Make a schema with those names, and a pluckMap for it.',
  );
}
