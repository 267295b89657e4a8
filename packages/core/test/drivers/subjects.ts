import Database from 'better-sqlite3';
import mysql from 'mysql2';
import pg from 'pg';
import { afterAll, afterEach, beforeAll, describe, onTestFinished, vi } from 'vitest';
import {
  createDatabase,
  type DatabaseName,
  selectedDatabases,
  type TestDatabase,
} from '../../../conformance/src/servers/index.js';
import type { Lease } from '../../src/contract/lease.js';
import { openSession } from '../../src/drivers/open-session.js';
import type { Cursor, ResultColumn, RowSink, Session, Statement } from '../../src/drivers/session.js';

/** `wire` is the default path, `plain` the drivers' public interfaces, and `general` a lease that hides the driver. */
export type Path = 'wire' | 'plain' | 'general';

/** The application's side of one connection. */
export interface Client {
  // biome-ignore lint/suspicious/noExplicitAny: one of three drivers
  readonly driver: any;
  /** What each lease was released with. */
  readonly releases: boolean[];
  query(sql: string, params?: readonly unknown[]): Promise<unknown[][]>;
  open(options?: { prepare?: boolean; signal?: AbortSignal; lease?: object }): Promise<Session>;
}

export interface Subject {
  readonly name: DatabaseName;
  readonly path: Path;
  readonly database: TestDatabase;
  connect(options?: object): Promise<Client>;
  sql(texts: readonly string[], ...params: unknown[]): Statement;
}

export const servers: DatabaseName[] = ['postgres', 'mysql', 'mariadb'];
export const mysqls: DatabaseName[] = ['mysql', 'mariadb'];
export const databases: DatabaseName[] = [...servers, 'sqlite'];
export const forward = { scroll: false, interleaved: false };

/** Declares `tests` for each database and path, in a database that has `numbers (n)`, from 1 to 1,000. */
export function describeEach(names: DatabaseName[], paths: Path[], tests: (subject: Subject) => void) {
  for (const name of selectedDatabases().filter((selected) => names.includes(selected))) {
    describe(name, () => {
      let database: TestDatabase;
      beforeAll(async () => {
        database = await createDatabase(name);
        await database.execute('create table numbers (n integer primary key)');
        const numbers = range(1, 1000).map((n) => ({ n }));
        await database.insert('numbers', numbers);
      });
      afterAll(() => database.drop());
      afterEach(() => vi.unstubAllEnvs());
      for (const path of paths) {
        describe(path, () =>
          tests({
            name,
            path,
            get database() {
              return database;
            },
            connect: (options = {}) => connect(database, path, options),
            sql: (texts, ...params) => ({
              sql: texts.reduce((sql, text, index) => sql + (name === 'postgres' ? `$${index}` : '?') + text),
              texts: [...texts],
              params,
            }),
          }),
        );
      }
    });
  }
}

async function connect(database: TestDatabase, path: Path, options: object): Promise<Client> {
  const { driver, lease, run } = await connectDriver(database, options);
  const releases: boolean[] = [];
  const general = { driver: 'general', pinned: true, query: run };
  return {
    driver,
    releases,
    query: async (sql, params = []) => (await run(sql, params)).rows,
    async open({ prepare = false, signal, lease: terms } = {}) {
      const release = (broken: boolean) => void releases.push(broken);
      const lent = { ...(path === 'general' ? general : lease), inTransaction: false, release, ...terms } as Lease;
      // An ORM says only MySQL.
      const session = await openSession(lent, database.name === 'mariadb' ? 'mysql' : database.name, {
        prepare,
        signal,
        pureSinks: true,
        plain: path === 'plain',
      });
      onTestFinished(() => session.close());
      return session;
    },
  };
}

type Run = (sql: string, params: readonly unknown[]) => Promise<{ rows: unknown[][]; columns: { name: string }[] }>;

async function connectDriver({ name, url }: TestDatabase, options: object) {
  if (name === 'postgres') {
    const client = new pg.Client({ connectionString: url, ...options });
    await client.connect();
    onTestFinished(() => client.end());
    const run: Run = async (text, values) => {
      const { rows, fields } = await client.query({ text, values: [...values], rowMode: 'array' });
      return { rows, columns: fields };
    };
    return { driver: client, lease: { driver: 'pg', client }, run };
  }
  if (name === 'sqlite') {
    const database = new Database(url, options);
    onTestFinished(() => void database.close());
    const run: Run = async (sql, values) => {
      const statement = database.prepare(sql);
      if (statement.reader) return { rows: statement.raw().all(values) as unknown[][], columns: statement.columns() };
      statement.run(values);
      return { rows: [], columns: [] };
    };
    return { driver: database, lease: { driver: 'better-sqlite3', database }, run };
  }
  const connection = mysql.createConnection({ uri: url, ...options });
  await connection.promise().connect();
  onTestFinished(() => connection.destroy());
  const run: Run = async (sql, values) => {
    const [rows, fields] = await connection.promise().query({ sql, rowsAsArray: true, nestTables: false }, [...values]);
    return { rows: Array.isArray(rows) ? (rows as unknown[][]) : [], columns: fields ?? [] };
  };
  return { driver: connection, lease: { driver: 'mysql2', connection }, run };
}

type ReaderName = 'driverReader' | 'textReader' | 'integerReader';

export function into(rows: unknown[][], reader: ReaderName = 'driverReader'): RowSink {
  return (columns) => {
    const readers = columns.map((column) => column[reader]());
    return (row) => void rows.push(readers.map((read) => read(row)));
  };
}

export async function readAll(session: Session, statement: Statement, reader?: ReaderName) {
  const rows: unknown[][] = [];
  await session.read(statement, into(rows, reader));
  return rows;
}

export async function columnsOf(session: Session, statement: Statement) {
  let columns: readonly ResultColumn[] = [];
  await session.read(statement, (described) => {
    columns = described;
    return () => {};
  });
  return columns;
}

/** The first column of the next rows. */
export async function fetchValues(cursor: Cursor, count: number) {
  const rows: unknown[][] = [];
  await cursor.fetch(count, into(rows));
  return rows.map(([value]) => value);
}

export function range(first: number, last: number) {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
