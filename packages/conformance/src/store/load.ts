import type { TestDatabase } from '../servers/database.js';
import { storeStatements } from './statements.js';
import { type Store, tableNames } from './tables.js';

/**
 * Creates the store's tables in an empty database, fills them, and gives the query planner its statistics.
 *
 * @example
 * await loadStore(await createDatabase('postgres'), readStore());
 */
export async function loadStore(database: TestDatabase, store: Store): Promise<void> {
  for (const statement of storeStatements(database.name)) await database.execute(statement);
  for (const table of tableNames) await database.insert(table, store[table]);
  const isMysql = database.name === 'mysql' || database.name === 'mariadb';
  for (const table of tableNames) await database.execute(isMysql ? `ANALYZE TABLE ${table}` : `ANALYZE ${table}`);
}
