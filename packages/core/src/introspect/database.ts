import type { DialectName } from '../contract/adapter.js';
import { InvalidInputError, QueryError } from '../errors.js';
import type { Schema, TableDefinition } from '../schema/definition.js';
import { type Type, types } from '../shape/types.js';
import { describeTables, type TableDescription } from './describe.js';
import { readMysql } from './mysql.js';
import { readPostgres } from './postgres.js';
import { schemaSource } from './source.js';
import { readSqlite } from './sqlite.js';
import type { Naming, Read, StructureReader, TypeCall } from './structure.js';
import { tablesOf } from './tables.js';

interface Connection extends Naming {
  readonly dialect: DialectName;
  /** Runs a statement that has the driver's own placeholders. A row is an array, or an object in column order. */
  query(sql: string, params: readonly unknown[]): Promise<{ readonly rows: readonly object[] }>;
}

interface DatabaseDescription {
  readonly schema: Schema;
  /** The views and virtual tables that the database could not read, each with its reason. They are left out. */
  readonly unreadable: ReadonlyMap<string, string>;
  /** The schema as a module that imports `defineSchema` from `packageName`, headed by the `command` that wrote it. */
  source(packageName: string, command: string): string;
}

const readers: Readonly<Record<DialectName, StructureReader>> = {
  postgres: readPostgres,
  mysql: readMysql,
  mariadb: readMysql,
  sqlite: readSqlite,
};

/**
 * Reads a database's tables, types and keys, for an ORM that has no models. `schemas` replaces those that the
 * connection reads by default.
 *
 * @example
 * const { schema } = await describeDatabase({
 *   dialect: 'postgres',
 *   query: (sql, params) => client.query(sql, [...params]),
 *   databaseName: snakeCase,
 *   resultName: camelCase,
 *   singular: pluralize.singular,
 *   plural: pluralize.plural,
 * });
 */
export async function describeDatabase(
  connection: Connection,
  schemas?: readonly string[],
): Promise<DatabaseDescription> {
  if (schemas !== undefined && !(Array.isArray(schemas) && schemas.length > 0)) {
    throw new InvalidInputError('The option "schemas" is an array of one name or more.');
  }
  const structure = await readers[connection.dialect](readerOf(connection), schemas);
  const empty = schemas?.find((name) => !structure.columns.some(({ schema }) => schema === name));
  if (empty !== undefined) throw new InvalidInputError(`There is no schema "${empty}", or it has no tables.`);
  const tables = describeTables(connection, tablesOf(structure));
  return {
    schema: Object.fromEntries(tables.map((table) => [table.key, definitionOf(table)])),
    unreadable: structure.unreadable ?? new Map(),
    source: (packageName, command) => schemaSource(tables, packageName, command),
  };
}

function readerOf(connection: Connection): Read {
  return async <Name extends string>(names: readonly Name[], sql: string, params: readonly unknown[] = []) => {
    const { rows } = await connection.query(sql, params).catch((cause: Error) => {
      throw new QueryError(`The database's structure could not be read: ${cause.message}`, { sql, cause });
    });
    return rows.map((row) => {
      const values = Object.values(row);
      const entries = names.map((name, index) => [name, String(values[index] ?? '')]);
      return Object.fromEntries(entries) as Record<Name, string>;
    });
  };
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
