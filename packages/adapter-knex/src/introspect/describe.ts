import { DefinitionError, InvalidInputError, QueryError } from '@pluckmap/core';
import type { DialectName, GeneralLease } from '@pluckmap/core/adapter';
import { type Client, clientOf, dialectOf } from '../internals.js';
import { lendGenerally } from '../lease.js';
import { databaseName, responseName } from '../names.js';
import type { Key, RelationDefinition } from '../schema/definition.js';
import { readMysql } from './mysql.js';
import { readPostgres } from './postgres.js';
import { claim, type FoundRelation, nameRelations, relationsOf } from './relations.js';
import { readSqlite } from './sqlite.js';
import type { Read, Structure, StructureReader, TypeCall } from './structure.js';
import { type FoundTable, tablesOf } from './tables.js';

/** A table of a schema as plain data, from which come both the schema and its source code. */
export interface TableDescription {
  readonly key: string;
  /** Set where the key does not lead Knex to the table. */
  readonly table: readonly string[] | undefined;
  readonly columns: readonly ColumnDescription[];
  readonly primaryKey: Key | undefined;
  readonly relations: ReadonlyMap<string, RelationDefinition>;
}

export interface ColumnDescription {
  readonly property: string;
  /** Set where the property does not lead Knex to the column. */
  readonly exactName: string | undefined;
  readonly type: TypeCall;
  readonly nullable: boolean;
}

const readers: Readonly<Record<DialectName, StructureReader>> = {
  postgres: readPostgres,
  mysql: readMysql,
  mariadb: readMysql,
  sqlite: readSqlite,
};

export async function describeDatabase(knex: unknown, schemas?: readonly string[]): Promise<TableDescription[]> {
  const client = clientOf(knex);
  if (client === undefined) throw new DefinitionError('introspect takes a Knex instance: await introspect(knex).');
  if (schemas !== undefined && !(Array.isArray(schemas) && schemas.length > 0)) {
    throw new InvalidInputError('The option "schemas" is an array of one name or more.');
  }
  const dialect = dialectOf(client);
  const lease = await lendGenerally(knex, dialect);
  let structure: Structure;
  try {
    structure = await readers[dialect](readerOf(lease), schemas);
  } finally {
    await lease.release(false);
  }
  const empty = schemas?.find((name) => !structure.columns.some(({ schema }) => schema === name));
  if (empty !== undefined) throw new InvalidInputError(`There is no schema "${empty}", or it has no tables.`);
  return describeTables(client, tablesOf(structure));
}

function readerOf(lease: GeneralLease): Read {
  return async <Name extends string>(names: readonly Name[], sql: string, params: readonly unknown[] = []) => {
    const ended = lease.log?.(sql, params);
    const { rows } = await lease.query(sql, params).catch((cause: Error) => {
      ended?.(cause);
      throw new QueryError(`The database's structure could not be read: ${cause.message}`, { sql, cause });
    });
    ended?.();
    return rows.map((row) => {
      const values = Object.values(row);
      return Object.fromEntries(names.map((name, index) => [name, String(values[index] ?? '')])) as Record<
        Name,
        string
      >;
    });
  };
}

interface Named {
  readonly key: string;
  readonly table: readonly string[] | undefined;
  /** By their names in the database. */
  readonly columns: ReadonlyMap<string, ColumnDescription>;
}

function describeTables(client: Client, tables: readonly FoundTable[]): TableDescription[] {
  const keys = new Set<string>();
  const named = new Map(tables.map((table) => [table, nameTable(client, table, keys)]));
  const keyOf = (table: FoundTable): string => (named.get(table) as Named).key;
  const columnsAt = (table: FoundTable, names: readonly string[]): Key => {
    const properties = names.map((name) => named.get(table)?.columns.get(name)?.property as string);
    return properties.length === 1 ? (properties[0] as string) : properties;
  };
  const definitionOf = (table: FoundTable, { kind, target, from, to, through }: FoundRelation): RelationDefinition => ({
    kind,
    target: keyOf(target),
    from: columnsAt(table, from),
    to: columnsAt(target, to),
    ...(through && {
      through: {
        table: keyOf(through.table),
        from: columnsAt(through.table, through.from),
        to: columnsAt(through.table, through.to),
      },
    }),
  });

  return [...relationsOf(tables)].map(([found, foundRelations]) => {
    const { key, table, columns } = named.get(found) as Named;
    const properties = [...columns.values()].map(({ property }) => property);
    const relations = nameRelations(foundRelations, properties, (name) => responseName(client, name));
    const hasKey = found.primaryKey.length > 0 && found.primaryKey.every((name) => columns.has(name));
    return {
      key,
      table,
      columns: [...columns.values()],
      primaryKey: hasKey ? columnsAt(found, found.primaryKey) : undefined,
      relations: new Map([...relations].map(([name, relation]) => [name, definitionOf(found, relation)])),
    };
  });
}

function nameTable(client: Client, { path, columns }: FoundTable, keys: Set<string>): Named {
  const written = path.map((name) => writtenName(client, name));
  const wanted = written.map((name, index) => name ?? path[index]).join('.');
  const key = claim(keys, wanted);
  // Knex splits a table's name at dots and at " as ", and trims it.
  const isWritable = key === wanted && written.every((name) => name !== undefined && !/\.| as |^\s|\s$/i.test(name));
  const properties = new Set<string>();
  const described = columns.map(({ column, type, nullable }): [string, ColumnDescription] => {
    const property = claim(properties, writtenName(client, column) ?? column);
    return [
      column,
      { property, exactName: databaseName(client, property) === column ? undefined : column, type, nullable },
    ];
  });
  return { key, table: isWritable ? undefined : path, columns: new Map(described) };
}

/** What the application calls a name of the database: its form in results, provided that Knex maps that back. */
function writtenName(client: Client, name: string): string | undefined {
  return [responseName(client, name), name].find((candidate) => databaseName(client, candidate) === name);
}
