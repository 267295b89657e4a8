import { type FoundColumn, groupBy, type Structure, type TableName } from './structure.js';

export interface FoundTable {
  readonly name: string;
  /** With the schema first, unless the bare name leads to the table. */
  readonly path: readonly string[];
  readonly columns: readonly FoundColumn[];
  readonly primaryKey: readonly string[];
  /** The primary key is among them. */
  readonly uniqueKeys: readonly (readonly string[])[];
  readonly foreignKeys: ForeignKey[];
}

export interface ForeignKey {
  readonly columns: readonly string[];
  readonly target: FoundTable;
  readonly targetColumns: readonly string[];
  /** It holds for every row. */
  readonly enforced: boolean;
}

const byTable = ({ schema, table }: TableName): string[] => [schema, table];

/** Puts a database's answers together, in an order that depends on names alone. */
export function tablesOf({ columns, uniqueKeys, foreignKeys }: Structure): FoundTable[] {
  const keysByTable = groupBy(uniqueKeys, byTable);
  const tables = new Map<string, FoundTable>();
  for (const [id, own] of groupBy(columns, byTable)) {
    const [{ schema, table, visible }] = own;
    const keyColumns = keysByTable.get(id) ?? [];
    tables.set(id, {
      name: table,
      path: visible ? [table] : [schema, table],
      columns: own,
      primaryKey: keyColumns.filter(({ primary }) => primary).map(({ column }) => column),
      uniqueKeys: [...groupBy(keyColumns, ({ key }) => [key]).values()].map((key) => key.map(({ column }) => column)),
      foreignKeys: [],
    });
  }

  const keys = [...groupBy(foreignKeys, (row) => [...byTable(row), row.key]).values()];
  // The same key can be declared twice.
  const distinct = groupBy(keys, (key) => [
    ...byTable(key[0]),
    ...key.flatMap((row) => [row.column, ...byTable(row.target), row.targetColumn]),
  ]);
  for (const [, declarations] of [...distinct].sort(([a], [b]) => compare(a, b))) {
    const [key] = declarations;
    const enforced = declarations.some(([{ partial }]) => !partial);
    const [table, target] = [key[0], key[0].target].map((name) => tables.get(JSON.stringify(byTable(name))));
    const [own, targetColumns] = [key.map((row) => row.column), key.map((row) => row.targetColumn)];
    // A key may lead out of the schemas that were read, or to what the user may not see.
    if (table && target && has(table, own) && has(target, targetColumns)) {
      table.foreignKeys.push({ columns: own, target, targetColumns, enforced });
    }
  }
  return [...tables.values()].sort((a, b) => compare(a.path.join('.'), b.path.join('.')));
}

function has(table: FoundTable, names: readonly string[]): boolean {
  return names.every((name) => table.columns.some(({ column }) => column === name));
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
