import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Connection, connect, type Row } from './connections.js';
import { type DatabaseName, type ServerName, urlVariable } from './names.js';

/**
 * A database that one test file has to itself.
 *
 * @example
 * const database: TestDatabase = await createDatabase('postgres');
 * const pool = new Pool({ connectionString: database.url });
 */
export interface TestDatabase {
  readonly name: DatabaseName;
  /** The connection URL, or the file's path on SQLite. */
  readonly url: string;
  /** Runs one statement, with the database's own placeholders, on a connection that nothing else uses. */
  execute(sql: string, params?: unknown[]): Promise<Record<string, unknown>[]>;
  /** Inserts many rows a statement. A column that only some rows name is null in the others. */
  insert(table: string, rows: readonly Record<string, unknown>[]): Promise<void>;
  /** Removes the database, and ends the connections that are still open to it. */
  drop(): Promise<void>;
}

interface Storage {
  readonly url: string;
  remove(): Promise<void>;
}

/**
 * Creates an empty database with a name of its own, on the server that `startServers` provided.
 *
 * @example
 * const database = await createDatabase('sqlite');
 * await database.execute('create table note (id integer primary key)');
 * await database.drop();
 */
export async function createDatabase(name: DatabaseName): Promise<TestDatabase> {
  const { url, remove } = name === 'sqlite' ? await createFile() : await createOnServer(name);
  const connection = await connect(name, url).catch(async (error: unknown) => {
    await remove();
    throw error;
  });
  let dropped: Promise<void> | undefined;
  return {
    name,
    url,
    execute: connection.execute,
    insert: (table, rows) => insertRows(name, connection, table, rows),
    drop() {
      dropped ??= connection.close().finally(remove);
      return dropped;
    },
  };
}

async function createFile(): Promise<Storage> {
  const folder = await mkdtemp(join(tmpdir(), 'pluckmap-sqlite-'));
  return { url: join(folder, 'test.sqlite'), remove: () => rm(folder, { recursive: true, force: true }) };
}

async function createOnServer(name: ServerName): Promise<Storage> {
  const serverUrl = process.env[urlVariable(name)];
  if (!serverUrl) throw new Error(`${urlVariable(name)} is not set. Set it, or call startServers(['${name}']) first.`);
  const onServer = async (work: (server: Connection) => Promise<unknown>): Promise<void> => {
    const server = await connect(name, serverUrl);
    await work(server).finally(server.close);
  };
  const database = `pluckmap_${randomBytes(8).toString('hex')}`;
  const url = new URL(serverUrl);
  url.pathname = `/${database}`;
  if (name === 'postgres') {
    await onServer((server) => server.execute(`CREATE DATABASE ${database}`));
    return { url: url.href, remove: () => onServer((server) => dropPostgresDatabase(server, database)) };
  }
  await onServer((server) => server.execute(`CREATE DATABASE ${database} CHARACTER SET utf8mb4`));
  return { url: url.href, remove: () => onServer((server) => dropMysqlDatabase(server, database)) };
}

/** `WITH (FORCE)` ends the open connections, from version 13. */
async function dropPostgresDatabase(server: Connection, database: string): Promise<void> {
  const [version] = await server.execute('SHOW server_version_num');
  const canForce = Number(version?.server_version_num) >= 130_000;
  if (!canForce) {
    await server.execute('SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = $1', [database]);
  }
  await server.execute(`DROP DATABASE ${database}${canForce ? ' WITH (FORCE)' : ''}`);
}

/** An open transaction would make DROP DATABASE wait for ever. */
async function dropMysqlDatabase(server: Connection, database: string): Promise<void> {
  // MySQL's information_schema.processlist fails while any statement holds an emoji.
  const open = (await server.execute('SHOW PROCESSLIST')).filter(({ db }) => db === database);
  for (const { Id: id } of open) {
    await server.execute(`KILL ${Number(id)}`).catch((error: { code?: string }) => {
      if (error.code !== 'ER_NO_SUCH_THREAD') throw error;
    });
  }
  await server.execute(`DROP DATABASE ${database}`);
}

// Well inside every database's limit on parameters, of which SQLite's 32,766 is the lowest.
const valuesPerStatement = 10_000;

async function insertRows(
  name: DatabaseName,
  connection: Connection,
  table: string,
  rows: readonly Row[],
): Promise<void> {
  const mark = name === 'mysql' || name === 'mariadb' ? '`' : '"';
  const quote = (identifier: string): string => mark + identifier.replaceAll(mark, mark + mark) + mark;
  const named = new Set<string>();
  for (const row of rows) for (const column of Object.keys(row)) named.add(column);
  const columns = [...named];
  const rowsPerStatement = Math.ceil(valuesPerStatement / columns.length);

  for (let start = 0; start < rows.length; start += rowsPerStatement) {
    const params: unknown[] = [];
    const bind = (value: unknown): string => {
      params.push(value ?? null);
      return name === 'postgres' ? `$${params.length}` : '?';
    };
    const tuples = rows
      .slice(start, start + rowsPerStatement)
      .map((row) => `(${columns.map((column) => bind(row[column])).join(', ')})`);
    const sql = `INSERT INTO ${quote(table)} (${columns.map(quote).join(', ')}) VALUES ${tuples.join(', ')}`;
    await connection.execute(sql, params);
  }
}
