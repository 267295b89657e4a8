// The tests of an adapter.
import type { ConformanceOptions, FixtureTable, Subject } from '@pluckmap/conformance';
import type { TestDatabase } from '@pluckmap/conformance/servers';
import type { Model } from '@pluckmap/core/adapter';
import type Database from 'better-sqlite3';
import type { Knex } from 'knex';

export * from '@pluckmap/conformance';
export * from '@pluckmap/conformance/servers';
export * from '@pluckmap/conformance/store';
export { types } from '@pluckmap/core';
export { Pool } from 'pg';

export declare const connect: ConformanceOptions['connect'];
export declare const database: TestDatabase;
export declare const sqlite: Database.Database;
export declare const knex: Knex;
export declare const trx: Knex.Transaction;
export declare function modelOf(table: FixtureTable): Model;
export declare function kyselySubject(tables: readonly FixtureTable[], url: string, poolSize: number): Promise<Subject>;
export declare const {
  pluckMap,
  models,
  query,
  scope,
  queries,
  transaction,
  connectionsInUse,
  close,
}: Required<Subject>;
