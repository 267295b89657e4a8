import { type Type, types } from '@pluckmap/core';
import type { Schema } from '@pluckmap/core/adapter';
import type { Knex } from 'knex';
import type { TableDefinition } from '../schema/definition.js';
import { describeDatabase, type TableDescription } from './describe.js';
import type { TypeCall } from './structure.js';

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
  const tables = await describeDatabase(knex, options.schemas);
  return Object.fromEntries(tables.map((table) => [table.key, definitionOf(table)]));
}

function definitionOf({ table, columns, primaryKey, relations }: TableDescription): TableDefinition {
  const exactNames = columns.flatMap(({ property, exactName }) => (exactName ? [[property, exactName]] : []));
  return {
    ...(table && { table }),
    columns: Object.fromEntries(
      columns.map(({ property, type, nullable }) => [property, nullable ? typeOf(type).nullable() : typeOf(type)]),
    ),
    ...(exactNames.length > 0 && { columnNames: Object.fromEntries(exactNames) }),
    ...(primaryKey !== undefined && { primaryKey }),
    relations: Object.fromEntries(relations),
  };
}

function typeOf(call: TypeCall): Type<unknown> {
  if (call.name === 'array') return types.array(typeOf(call.element));
  if ('instant' in call) return types.timestamp({ instant: true });
  return call.name === 'decimal' ? types.decimal(call.scale) : types[call.name]();
}
