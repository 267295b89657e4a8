import { createTable, storedRecord } from '../fixtures/load.js';
import { grades, labels, surveyTables } from '../fixtures/survey.js';
import type { FixtureColumn } from '../fixtures/table.js';
import type { DatabaseName, TestDatabase } from '../servers/index.js';
import { collations } from './collations.js';
import { collatedColumns } from './comparison.js';
import type { Dataset, Index, Row } from './dataset.js';

const listed = (members: readonly string[]): string => `(${members.map((member) => `'${member}'`).join(', ')})`;

const mysqlTypes = (collation: string): Record<string, string> => ({
  an_enum: `enum${listed(grades)}`,
  a_set: `set${listed(labels)}`,
  a_long_text: `text collate ${collation}`,
  a_short_float: 'float',
});

/** The columns whose SQL type says more than their portable one. */
const ownTypes: Record<DatabaseName, Readonly<Record<string, string>>> = {
  postgres: { an_enum: 'grade', a_short_float: 'real' },
  mysql: mysqlTypes('utf8mb4_0900_bin'),
  mariadb: mysqlTypes('utf8mb4_nopad_bin'),
  sqlite: {},
};

/** Creates and fills the survey's tables, in an empty database. */
export async function storeDataset(database: TestDatabase, { rows, indexes, collation }: Dataset): Promise<void> {
  const typeOf = ({ name, type }: FixtureColumn): string | undefined => {
    if (collatedColumns.includes(name)) return (name === 'site_code' && collation.foreignType) || collation.type;
    return ownTypes[database.name][name] ?? (type === 'text' ? collations[database.name][0].type : undefined);
  };
  if (database.name === 'postgres')
    await database.execute(`create extension if not exists citext; create type grade as enum ${listed(grades)}`);

  for (const table of surveyTables) {
    const stored = (row: Row): Row =>
      storedRecord(
        table,
        table.columns.map(({ name }) => row[name]),
      );
    await database.execute(createTable(table, database.name, typeOf));
    const own = indexes.filter((index) => index.table === table.name);
    for (const statement of createIndexes(own, database.name)) await database.execute(statement);
    await database.insert(table.name, (rows[table.name] ?? []).map(stored));
  }
  // With no statistics, PostgreSQL takes deep subqueries for costly and spends seconds compiling them.
  if (database.name === 'postgres') await database.execute(`analyze ${surveyTables.map(({ name }) => name).join()}`);
}

/** The indexes of one table. MySQL makes several at once much faster, and indexes only the start of a `text`. */
function createIndexes(indexes: readonly Index[], database: DatabaseName): string[] {
  const isMysql = database === 'mysql' || database === 'mariadb';
  const lists = indexes.map(({ columns }) =>
    columns.map(
      ([name, descending]) => `${name}${isMysql && name === 'a_long_text' ? '(20)' : ''}${descending ? ' desc' : ''}`,
    ),
  );
  const table = indexes[0]?.table;
  if (isMysql && table) return [`alter table ${table} ${lists.map((list) => `add index (${list})`).join()}`];
  return lists.map((list, index) => `create index ${table}_${index} on ${table} (${list})`);
}
