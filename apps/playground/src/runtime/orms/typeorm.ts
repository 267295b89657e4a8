import type { PGlite } from '@electric-sql/pglite';
import * as adapter from '@pluckmap/adapter-typeorm';
import * as typeorm from 'typeorm';
import type { Engine, Rows } from '../parts.ts';

export const modules = { '@pluckmap/adapter-typeorm': adapter, typeorm };

export function connect(engine: Engine): typeorm.DataSourceOptions {
  // Decorators record each class for good, and every run declares the entities anew.
  for (const records of Object.values(typeorm.getMetadataArgsStorage())) records.length = 0;
  switch (engine.kind) {
    case 'sqlite':
      return { type: 'sqljs', driver: { Database: new Proxy(Object, { construct: () => engine.client }) } };
    case 'postgres':
      return { type: 'postgres', driver: pgOver(engine.client), installExtensions: false };
    case 'mysql':
    case 'mariadb':
      return {
        type: engine.kind,
        database: 'store',
        driver: mysql2Over(engine.answer),
        // With a time-out, the adapter goes through TypeORM's runner and does not take the stand-in for mysql2.
        enableQueryTimeout: true,
        maxQueryExecutionTime: 60_000,
      };
  }
}

const ignore = (): void => {};

/** As much of `pg` as TypeORM and the adapter use. */
function pgOver(pglite: PGlite): object {
  const client = {
    on: ignore,
    removeListener: ignore,
    query: (sql: string, params?: unknown[]) => pglite.query(sql, params),
    getTypeParser: (oid: number) => (text: string) => pglite.parsers[oid]?.(text, oid) ?? text,
  };
  class Pool {
    on = ignore;
    connect(callback: (error: null, client: object, release: () => void) => void): void {
      callback(null, client, ignore);
    }
  }
  return { Pool };
}

/** As much of `mysql2` as TypeORM uses. */
function mysql2Over(answer: (sql: string) => Rows): object {
  const connection = {
    on: ignore,
    release: ignore,
    listeners: () => [],
    promise: () => ({ query: async ({ sql }: { sql: string }) => [answer(sql)] }),
  };
  const pool = { getConnection: (callback: (error: null, connection: object) => void) => callback(null, connection) };
  return { createPool: () => pool };
}
