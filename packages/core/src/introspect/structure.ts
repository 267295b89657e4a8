/** What a database says of its tables, in its own names. */

export type SimpleType =
  'integer' | 'float' | 'bigint' | 'text' | 'uuid' | 'boolean' | 'date' | 'timestamp' | 'json' | 'binary';

/** A call of one of `types`. */
export type TypeCall =
  | { readonly name: SimpleType }
  | { readonly name: 'timestamp'; readonly instant: true }
  | { readonly name: 'decimal'; readonly scale: number | undefined }
  | { readonly name: 'array'; readonly element: TypeCall };

export interface TableName {
  readonly schema: string;
  readonly table: string;
}

export interface FoundColumn extends TableName {
  /** Whether the table's bare name leads to it. */
  readonly visible: boolean;
  readonly column: string;
  readonly type: TypeCall;
  readonly nullable: boolean;
}

/** One column of a key. A key's columns come in order. */
export interface KeyColumn extends TableName {
  readonly key: string;
  readonly column: string;
}

export interface UniqueKeyColumn extends KeyColumn {
  readonly primary: boolean;
}

export interface ForeignKeyColumn extends KeyColumn {
  readonly target: TableName;
  readonly targetColumn: string;
  /** Some rows escape the constraint, so they may have no target. */
  readonly partial?: boolean;
}

export interface Structure {
  /** In the order of their tables' definitions. */
  readonly columns: readonly FoundColumn[];
  readonly uniqueKeys: readonly UniqueKeyColumn[];
  readonly foreignKeys: readonly ForeignKeyColumn[];
  /** What could not be read, by name, with the database's reason. */
  readonly unreadable?: ReadonlyMap<string, string>;
}

/** How an application spells the database's names. */
export interface Naming {
  /** The name that the database sees for one that the application gives its ORM. */
  databaseName(name: string): string;
  /** The key under which the ORM returns a column of this name. */
  resultName(name: string): string;
  singular(noun: string): string;
  plural(noun: string): string;
}

/** Runs a statement. Each row is its values as text, `null` as an empty string, under the given names. */
export type Read = <const Name extends string>(
  names: readonly Name[],
  sql: string,
  params?: readonly unknown[],
) => Promise<Record<Name, string>[]>;

/** `schemas` is left out for those that the connection reads by default. */
export type StructureReader = (read: Read, schemas: readonly string[] | undefined) => Promise<Structure>;

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => readonly string[]): Map<string, [T, ...T[]]> {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
