import { createDatabase, type DatabaseName, type TestDatabase } from '@pluckmap/conformance/servers';
import { sql } from 'drizzle-orm';
import type { Driver, Opened } from './drivers.js';

/** A driver on a kind of database. */
export interface Target {
  readonly name: string;
  readonly database: DatabaseName;
  readonly driver: Driver;
  /** It cannot give an integer past 2^53 exactly, or Drizzle refuses what it gives. */
  readonly roundsIntegers?: boolean;
  /** A column type that Drizzle itself cannot insert on this driver. */
  readonly cannotWrite?: string | undefined;
}

export interface Workspace extends Opened {
  readonly database: TestDatabase;
  run(...statements: string[]): Promise<void>;
}

/** Drizzle on a new, empty database, which `close` drops. */
export async function open(target: Target, config: object, options?: Record<string, unknown>): Promise<Workspace> {
  const database = await createDatabase(target.database);
  const opened = await target.driver(database, config, options);
  const { db } = opened;
  return {
    ...opened,
    database,
    async run(...statements) {
      for (const text of statements) await (db.run ?? db.execute).call(db, sql.raw(text));
    },
    close: () => opened.close().finally(database.drop),
  };
}
