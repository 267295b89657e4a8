import type { DatabaseName } from '../servers/names.js';
import { type Column, columnsOf, type TableName, tableNames } from './tables.js';

/**
 * The statements that create the store's tables, with their keys and an index for each foreign key.
 *
 * @example
 * for (const statement of storeStatements('sqlite')) sqlite.exec(statement);
 */
export function storeStatements(name: DatabaseName): string[] {
  return tableNames.flatMap((table) => [createTable(name, table), ...createIndexes(table)]);
}

function createTable(database: DatabaseName, table: TableName): string {
  const columns = columnsOf(table);
  const primaryKey = columns.filter(([, column]) => column.primary).map(([name]) => name);
  const lines = [
    ...columns.map(([name, column]) => `${name} ${typeOf(database, column)}${column.nullable ? '' : ' NOT NULL'}`),
    `PRIMARY KEY (${primaryKey.join(', ')})`,
    ...columns.flatMap(([name, { references }]) =>
      references ? [`FOREIGN KEY (${name}) REFERENCES ${references} (id)`] : [],
    ),
  ];
  return `CREATE TABLE ${table} (\n  ${lines.join(',\n  ')}\n)`;
}

function createIndexes(table: TableName): string[] {
  // The first column leads the primary key, which is its index.
  return columnsOf(table)
    .slice(1)
    .filter(([, column]) => column.references)
    .map(([name]) => `CREATE INDEX ${table}_${name}_index ON ${table} (${name})`);
}

function typeOf(database: DatabaseName, column: Column): string {
  switch (column.type) {
    case 'integer':
      return 'INTEGER';
    case 'text':
      return 'VARCHAR(220)';
    case 'decimal':
      return 'DECIMAL(10, 2)';
    case 'timestamp':
      return database === 'postgres' ? 'TIMESTAMP' : 'DATETIME';
  }
}
