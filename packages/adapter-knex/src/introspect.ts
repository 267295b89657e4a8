import { DefinitionError } from '@pluckmap/core';
import { describeDatabase, type Schema } from '@pluckmap/core/adapter';
import type { Knex } from 'knex';
import pluralize from 'pluralize';
import { clientOf, dialectOf } from './internals.js';
import { generalLeaseOf } from './lease.js';
import { databaseName, responseName } from './names.js';

/**
 * The options of `introspect`.
 *
 * @example
 * await introspect(knex, { schemas: ['public', 'billing'] });
 */
export interface IntrospectOptions {
  /** By default: the search path on PostgreSQL, the connection's database on MySQL and MariaDB, `main` on SQLite. */
  readonly schemas?: readonly string[] | undefined;
}

/**
 * Reads a schema from the database: its tables and views, their types and keys, and a relation for each direction of
 * each foreign key and junction table. The compiler cannot know them; for types, run `npx pluckmap-knex introspect`.
 *
 * @example
 * const pm = pluckMap(knex, { schema: await introspect(knex) });
 */
export async function introspect(knex: Knex, options: IntrospectOptions = {}): Promise<Schema> {
  return (await describe(knex, options.schemas)).schema;
}

export async function describe(knex: Knex, schemas: IntrospectOptions['schemas']): ReturnType<typeof describeDatabase> {
  const client = clientOf(knex);
  if (client === undefined) throw new DefinitionError('introspect takes a Knex instance: await introspect(knex).');
  const dialect = dialectOf(client);
  const lease = await generalLeaseOf(knex, dialect);
  const query: typeof lease.query = async (sql, params) => {
    const ended = lease.log?.(sql, params);
    const result = await lease.query(sql, params).catch((error: unknown) => {
      ended?.(error);
      throw error;
    });
    ended?.();
    return result;
  };
  const naming = {
    databaseName: (name: string) => databaseName(client, name),
    resultName: (name: string) => responseName(client, name),
    singular: pluralize.singular,
    plural: pluralize.plural,
  };
  try {
    return await describeDatabase({ dialect, query, ...naming }, schemas);
  } finally {
    await lease.release(false);
  }
}
