import type { DatabaseName, TestDatabase } from '@pluckmap/conformance';
import { createDatabase, selectedDatabases } from '@pluckmap/conformance/servers';
import knex, { type Knex } from 'knex';
import { afterAll, beforeAll, describe, onTestFinished } from 'vitest';

// Knex warns of each connection that a test kills.
const log = { warn() {} };

/** Knex on a test database, through the database's usual driver. */
export function connect({ name, url }: TestDatabase, config: Knex.Config = {}): Knex {
  if (name === 'sqlite') {
    return knex({ client: 'better-sqlite3', connection: { filename: url }, useNullAsDefault: true, log, ...config });
  }
  return knex({ client: name === 'postgres' ? 'pg' : 'mysql2', connection: url, log, ...config });
}

export interface Place {
  readonly name: DatabaseName;
  readonly isMysql: boolean;
  /** These two exist once the tests run. */
  database: TestDatabase;
  knex: Knex;
  /** A further Knex, which lasts for one test. */
  open(config: Knex.Config): Knex;
}

/** Registers `tests` once for each database, or each of `only`, on a new one that `prepare` has filled. */
export function onEachDatabase(
  prepare: (place: Place) => Promise<unknown>,
  tests: (place: Place) => void,
  only?: readonly DatabaseName[],
): void {
  describe.each(selectedDatabases().filter((name) => only?.includes(name) ?? true))('%s', (name) => {
    const place = {
      name,
      isMysql: name === 'mysql' || name === 'mariadb',
      open(config) {
        const opened = connect(place.database, config);
        onTestFinished(() => opened.destroy());
        return opened;
      },
    } as Place;
    beforeAll(async () => {
      place.database = await createDatabase(name);
      place.knex = connect(place.database);
      await prepare(place);
    });
    afterAll(async () => {
      await place.knex?.destroy();
      await place.database?.drop();
    });
    tests(place);
  });
}

export const strategies = ['single', 'batched', 'auto'] as const;

const toSnake = (name: string) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const toCamel = (name: string) => name.replace(/_(.)/g, (_, next) => next.toUpperCase());
const camelRow = (row) => Object.fromEntries(Object.entries(row).map(([name, value]) => [toCamel(name), value]));

export const snakeCaseMappers: Knex.Config = {
  wrapIdentifier: (name, quote) => quote(toSnake(name)),
  postProcessResponse: (result) => (Array.isArray(result) ? result.map(camelRow) : result),
};
