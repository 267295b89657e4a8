import type { Key, RelationDefinition } from '../schema/definition.js';
import { claim, type FoundRelation, nameRelations, relationsOf } from './relations.js';
import type { Naming, TypeCall } from './structure.js';
import type { FoundTable } from './tables.js';

/** A table of a schema as plain data, from which come both the schema and its source code. */
export interface TableDescription {
  readonly key: string;
  /** Set where the key does not lead the ORM to the table. */
  readonly table: readonly string[] | undefined;
  readonly columns: readonly ColumnDescription[];
  readonly primaryKey: Key | undefined;
  readonly relations: ReadonlyMap<string, RelationDefinition>;
}

export interface ColumnDescription {
  readonly property: string;
  /** Set where the property does not lead the ORM to the column. */
  readonly exactName: string | undefined;
  readonly type: TypeCall;
  readonly nullable: boolean;
}

interface Named {
  readonly key: string;
  readonly table: readonly string[] | undefined;
  /** By their names in the database. */
  readonly columns: ReadonlyMap<string, ColumnDescription>;
}

export function describeTables(naming: Naming, tables: readonly FoundTable[]): TableDescription[] {
  const keys = new Set<string>();
  const named = new Map(tables.map((table) => [table, nameTable(naming, table, keys)]));
  const keyOf = (table: FoundTable): string => (named.get(table) as Named).key;
  const columnsAt = (table: FoundTable, names: readonly string[]): Key => {
    const properties = names.map((name) => named.get(table)?.columns.get(name)?.property as string);
    return properties.length === 1 ? (properties[0] as string) : properties;
  };
  const definitionOf = (
    table: FoundTable,
    { kind, optional, target, from, to, through }: FoundRelation,
  ): RelationDefinition => ({
    kind: optional ? 'hasOne' : kind,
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

  return [...relationsOf(tables, naming)].map(([found, foundRelations]) => {
    const { key, table, columns } = named.get(found) as Named;
    const properties = [...columns.values()].map(({ property }) => property);
    const relations = nameRelations(foundRelations, properties, naming.resultName);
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

function nameTable(naming: Naming, { path, columns }: FoundTable, keys: Set<string>): Named {
  const written = path.map((name) => writtenName(naming, name));
  const wanted = written.map((name, index) => name ?? path[index]).join('.');
  const key = claim(keys, wanted);
  // Query builders split a table's name at dots and at " as ", and trim it.
  const isWritable = key === wanted && written.every((name) => name !== undefined && !/\.| as |^\s|\s$/i.test(name));
  const properties = new Set<string>();
  const described = columns.map(({ column, type, nullable }): [string, ColumnDescription] => {
    const property = claim(properties, writtenName(naming, column) ?? column);
    return [
      column,
      { property, exactName: naming.databaseName(property) === column ? undefined : column, type, nullable },
    ];
  });
  return { key, table: isWritable ? undefined : path, columns: new Map(described) };
}

/** What the application calls a name of the database: its form in results, provided that the ORM maps that back. */
function writtenName(naming: Naming, name: string): string | undefined {
  return [naming.resultName(name), name].find((candidate) => naming.databaseName(candidate) === name);
}
