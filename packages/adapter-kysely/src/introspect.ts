import { describeDatabase, type Schema } from '@pluckmap/core/adapter';
import type { Kysely } from 'kysely';
import pluralize from 'pluralize';
import { rawQuery } from './connection/dialect.js';
import { Renderer } from './renderer.js';

/**
 * The options of `introspect`.
 *
 * @example
 * await introspect(db, { schemas: ['public', 'billing'] });
 */
export interface IntrospectOptions {
  /** By default: the search path on PostgreSQL, the connection's database on MySQL and MariaDB, `main` on SQLite. */
  readonly schemas?: readonly string[] | undefined;
}

/**
 * Reads a schema from the database: its tables and views, their types and keys, and a relation for each direction of
 * each foreign key and junction table.
 *
 * @example
 * const pm = pluckMap(db, { schema: await introspect(db) });
 */
export async function introspect<DB>(db: Kysely<DB>, options: IntrospectOptions = {}): Promise<Schema> {
  const renderer = new Renderer(db);
  const plain = db.withoutPlugins();
  const databaseName = (name: string): string => renderer.databaseName(name);
  // Plugins rename results only asynchronously, so camel case is tried against the names that they send.
  const resultName = (name: string): string =>
    [name, name.toLowerCase()].map(camelCase).find((each) => each !== name && databaseName(each) === name) ?? name;
  const connection = {
    dialect: renderer.dialect,
    query: (sql: string, params: readonly unknown[]) => plain.executeQuery<object>(rawQuery(sql, params)),
    databaseName,
    resultName,
    singular: pluralize.singular,
    plural: pluralize.plural,
  };
  return (await describeDatabase(connection, options.schemas)).schema;
}

function camelCase(name: string): string {
  return name.replace(/(?<=[^_])_([^_])/g, (_, letter: string) => letter.toUpperCase());
}
