import { UnsupportedError } from '@pluckmap/core';
import type { DataSource } from 'typeorm';

/** MariaDB counts as MySQL: core learns the difference from the connection. */
export type Dialect = 'postgres' | 'mysql' | 'sqlite';

const dialects: ReadonlyMap<string, Dialect> = new Map([
  ['postgres', 'postgres'],
  ['aurora-postgres', 'postgres'],
  ['mysql', 'mysql'],
  ['mariadb', 'mysql'],
  ['aurora-mysql', 'mysql'],
  ['better-sqlite3', 'sqlite'],
  ['sqlite', 'sqlite'],
  ['sqljs', 'sqlite'],
  ['capacitor', 'sqlite'],
  ['cordova', 'sqlite'],
  ['expo', 'sqlite'],
  ['nativescript', 'sqlite'],
  ['react-native', 'sqlite'],
]);

export function dialectOf({ options }: DataSource): Dialect {
  const dialect = dialects.get(options.type);
  if (dialect) return dialect;
  throw new UnsupportedError(
    `A data source of type "${options.type}" is not supported. Use PostgreSQL, MySQL, MariaDB or SQLite.`,
  );
}
