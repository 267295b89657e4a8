import type { DatabaseName } from './names.js';

export type Row = Record<string, unknown>;

/** One connection, through the database's usual driver. */
export interface Connection {
  execute(sql: string, params?: unknown[]): Promise<Row[]>;
  close(): Promise<void>;
}

/** Drivers load on first use, so a run on one database needs only its own. */
export function connect(name: DatabaseName, url: string): Promise<Connection> {
  switch (name) {
    case 'postgres':
      return connectPostgres(url);
    case 'mysql':
    case 'mariadb':
      return connectMysql(url);
    case 'sqlite':
      return openSqlite(url);
  }
}

export async function ping(name: DatabaseName, url: string): Promise<void> {
  const connection = await connect(name, url);
  await connection.close();
}

async function connectPostgres(url: string): Promise<Connection> {
  const { default: pg } = await import('pg');
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 30_000 });
  // A connection that is lost while idle fails its next statement; without a listener it would end the process.
  client.on('error', () => {});
  await client.connect();
  return {
    // Several statements in one text give one result each.
    execute: async (sql, params) => [await client.query(sql, params)].flat().at(-1)?.rows ?? [],
    close: () => client.end(),
  };
}

async function connectMysql(url: string): Promise<Connection> {
  const { createConnection } = await import('mysql2/promise');
  const connection = await createConnection({
    uri: url,
    connectTimeout: 30_000,
    supportBigNumbers: true,
    timezone: 'Z',
  });
  connection.on('error', () => {});
  return {
    async execute(sql, params) {
      const [rows] = await connection.query(sql, params);
      return Array.isArray(rows) ? (rows as Row[]) : [];
    },
    close: () => connection.end(),
  };
}

async function openSqlite(path: string): Promise<Connection> {
  const { default: Database } = await import('better-sqlite3');
  const database = new Database(path);
  database.pragma('synchronous = OFF');
  return {
    async execute(sql, params = []) {
      const statement = database.prepare<unknown[], Row>(sql);
      const values = params.map(toSqliteValue);
      if (statement.reader) return statement.all(values);
      statement.run(values);
      return [];
    },
    async close() {
      database.close();
    },
  };
}

function toSqliteValue(value: unknown): unknown {
  if (typeof value === 'boolean') return BigInt(value);
  // The driver binds every number as a float, which a text column would store as "1.0".
  return typeof value === 'number' && Number.isSafeInteger(value) ? BigInt(value) : value;
}
