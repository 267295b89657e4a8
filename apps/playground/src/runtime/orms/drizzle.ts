import * as adapter from '@pluckmap/adapter-drizzle';
import * as orm from 'drizzle-orm';
import * as mysqlCore from 'drizzle-orm/mysql-core';
import * as mysqlProxy from 'drizzle-orm/mysql-proxy';
import * as pgCore from 'drizzle-orm/pg-core';
import * as pglite from 'drizzle-orm/pglite';
import * as sqlJs from 'drizzle-orm/sql-js';
import * as sqliteCore from 'drizzle-orm/sqlite-core';
import type { Engine } from '../parts.ts';

export const modules = {
  '@pluckmap/adapter-drizzle': adapter,
  'drizzle-orm': orm,
  'drizzle-orm/mysql-core': mysqlCore,
  'drizzle-orm/mysql-proxy': mysqlProxy,
  'drizzle-orm/pg-core': pgCore,
  'drizzle-orm/pglite': pglite,
  'drizzle-orm/sql-js': sqlJs,
  'drizzle-orm/sqlite-core': sqliteCore,
};

export function connect(engine: Engine): unknown {
  if ('client' in engine) return engine.client;
  return async (sql: string) => ({ rows: engine.answer(sql).map((row) => Object.values(row)) });
}
