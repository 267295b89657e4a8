import { createDatabase, type DatabaseName, selectedDatabases, type TestDatabase } from '@pluckmap/conformance/servers';
import { DataSource, type DataSourceOptions } from 'typeorm';
import { afterAll, beforeAll, describe, expect } from 'vitest';
import { pluckMap } from '../src/index.js';

/** TypeORM 1 removed `connect()`. */
export const isVersion1 = !('connect' in DataSource.prototype);

export const strategies = ['single', 'batched', 'auto'] as const;

export const databases = selectedDatabases();
export const servers = databases.filter((name) => name !== 'sqlite');
export const among = (...names: DatabaseName[]) => databases.filter((name) => names.includes(name));

export function dataSourceFor({ name, url }: TestDatabase, options: object): DataSource {
  const location = name === 'sqlite' ? { type: 'better-sqlite3', database: url } : { type: name, url };
  return new DataSource({ ...location, ...options } as DataSourceOptions);
}

export interface Connected {
  database: TestDatabase;
  dataSource: DataSource;
  pm: ReturnType<typeof pluckMap>;
}

/** Gives the enclosing `describe` a database of its own, with the tables of `options.entities`. */
export function useDatabase(name: DatabaseName, options: object, seed?: (dataSource: DataSource) => Promise<unknown>) {
  const connected = {} as Connected;
  beforeAll(async () => {
    connected.database = await createDatabase(name);
    connected.dataSource = await dataSourceFor(connected.database, { synchronize: true, ...options }).initialize();
    connected.pm = pluckMap(connected.dataSource);
    await seed?.(connected.dataSource);
  });
  afterAll(async () => {
    await connected.dataSource?.destroy();
    await connected.database?.drop();
  });
  return connected;
}

/** Declares the same tests for each database. */
export function onEach(names: DatabaseName[], declare: (name: DatabaseName) => void) {
  for (const name of names) describe(name, () => declare(name));
}

/** Runs `work` on a second data source over the same database. */
export async function withDataSource(database: TestDatabase, options: object, work: (other: DataSource) => unknown) {
  const other = await dataSourceFor(database, options).initialize();
  try {
    await work(other);
  } finally {
    await other.destroy();
  }
}

/** `JSON.stringify`, with a bigint as digits and binary as base64. */
export function jsonOf(value: unknown): string {
  return JSON.stringify(value, function (key, converted) {
    const original = this[key];
    if (original instanceof Uint8Array) return Buffer.from(original).toString('base64');
    return typeof original === 'bigint' ? String(original) : converted;
  });
}

interface Runnable {
  toObjects(query: never, options: object): Promise<unknown[]>;
  toJson(query: never, options: object): Promise<string>;
}

/** The same objects and the same JSON under every strategy. */
export async function expectRows(presenter: Runnable, query: unknown, expected: unknown[], options: object = {}) {
  for (const strategy of strategies) {
    expect(await presenter.toObjects(query as never, { strategy, ...options }), strategy).toEqual(expected);
    expect(await presenter.toJson(query as never, { strategy, ...options }), strategy).toBe(jsonOf(expected));
  }
}
