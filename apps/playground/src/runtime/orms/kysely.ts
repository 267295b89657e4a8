import * as adapter from '@pluckmap/adapter-kysely';
import * as kysely from 'kysely';
import type { BindParams } from 'sql.js';
import type { Engine, Rows } from '../parts.ts';
import { readSqlite } from '../sqlite-rows.ts';

export const modules = { '@pluckmap/adapter-kysely': adapter, kysely };

type Read = (sql: string, values: readonly unknown[]) => Rows | Promise<Rows>;

export function connect(engine: Engine): { dialect: kysely.Dialect; database?: object } {
  // Only a dialect's Node driver reads its configuration.
  const unused = {} as never;
  switch (engine.kind) {
    case 'sqlite': {
      const read: Read = (sql, values) => readSqlite(engine.client, sql, values as BindParams);
      return { dialect: over(new kysely.SqliteDialect(unused), read), database: engine.client };
    }
    case 'postgres': {
      const read: Read = async (sql, values) => (await engine.client.query<Rows[number]>(sql, [...values])).rows;
      return { dialect: over(new kysely.PostgresDialect(unused), read), database: engine.client };
    }
    case 'mysql':
    case 'mariadb':
      return { dialect: over(new kysely.MysqlDialect(unused), (sql) => engine.answer(sql)) };
  }
}

/** Kysely's own dialect for a database, with `read` in place of its Node driver. */
function over(dialect: kysely.Dialect, read: Read): kysely.Dialect {
  const connection = {
    executeQuery: async ({ sql, parameters }: kysely.CompiledQuery) => ({ rows: await read(sql, parameters) }),
  } as kysely.DatabaseConnection;
  const send = (sql: string) => async (): Promise<void> => void (await read(sql, []));
  const driver = {
    acquireConnection: async () => connection,
    beginTransaction: send('begin'),
    commitTransaction: send('commit'),
    rollbackTransaction: send('rollback'),
  };
  return Object.assign(dialect, { createDriver: () => Object.assign(new kysely.DummyDriver(), driver) });
}
