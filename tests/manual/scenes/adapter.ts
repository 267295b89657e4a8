// An adapter that is being written.
import type { PluckMapOptions } from '@pluckmap/core';
import type {
  Adapter,
  Column,
  Fragment,
  GeneralLease,
  JoinedTable,
  LeaseOptions,
  Model,
  RowVariable,
  Schema,
  ShapeUsage,
} from '@pluckmap/core/adapter';
import type Database from 'better-sqlite3';
import type { Connection } from 'mysql2';
import type { Pool, PoolClient } from 'pg';

export * from '@pluckmap/core';
export * from '@pluckmap/core/adapter';

export declare const pool: Pool;
export declare const client: PoolClient;
export declare const connection: Connection;
export declare const database: Database.Database;
export declare const orm: {
  pool: Pool;
  log: NonNullable<LeaseOptions['log']>;
  execute(sql: string, params: readonly unknown[]): Promise<unknown[][]>;
};
export declare function generalLease(through: typeof orm): GeneralLease;
export declare const { query, scope, lease }: Adapter;
export declare const schema: Schema;
export declare const names: { table(name: string): string[]; column(name: string): string };
export declare const [snakeCase, camelCase]: [(name: string) => string, (name: string) => string];
export declare const pluralize: Record<'singular' | 'plural', (word: string) => string>;
export declare const datesAsText: (field: { string(): string }) => string;

export declare const options: PluckMapOptions;
export declare const usage: ShapeUsage;
export declare const joined: JoinedTable[];
export declare const rows: RowVariable[];
export declare const [model, queried, album, artist]: [Model, Model, Model, Model];
export declare const [id, artistId, year]: [Column, Column, Column];
export declare const [from, union, newest, longest]: [Fragment, Fragment, Fragment, Fragment];
export declare const conditions: Fragment[];
export declare const [driver, alias, title, tableName]: [string, string, string, string];
export declare const members: object;
export declare const keysOf: WeakMap<object, readonly unknown[]>;
