import type { BindParams, Database } from 'sql.js';
import type { Rows } from './parts.ts';

export function readSqlite(database: Database, sql: string, values: BindParams): Rows {
  const statement = database.prepare(sql);
  try {
    statement.bind(values);
    const rows: Rows = [];
    while (statement.step()) rows.push(statement.getAsObject());
    return rows;
  } finally {
    statement.free();
  }
}
