import * as adapter from '@pluckmap/adapter-knex';
import knex, { type Knex } from 'knex';
import MysqlClient from 'knex/lib/dialects/mysql/index.js';
import PostgresClient from 'knex/lib/dialects/postgres/index.js';
import SqliteClient from 'knex/lib/dialects/sqlite3/index.js';
import type { BindParams } from 'sql.js';
import type { Engine } from '../parts.ts';
import { readSqlite } from '../sqlite-rows.ts';

export const modules = { '@pluckmap/adapter-knex': adapter, knex };

interface Statement {
  readonly sql: string;
  readonly bindings?: unknown[];
  readonly options?: object;
}

export function connect(engine: Engine): Knex.Config {
  return {
    client: clientFor(engine),
    connection: { filename: ':memory:' },
    useNullAsDefault: true,
    pool: { min: 0, max: 1 },
  };
}

function clientFor(engine: Engine): typeof Knex.Client {
  switch (engine.kind) {
    case 'sqlite':
      return over(SqliteClient, {}, ({ sql, bindings }) => readSqlite(engine.client, sql, bindings as BindParams));
    case 'postgres':
      return over(PostgresClient, { parsers: engine.client.parsers }, async ({ sql, bindings, options }) => ({
        ...(await engine.client.query(sql, bindings, options)),
        command: 'SELECT',
      }));
    case 'mysql':
    case 'mariadb':
      return over(MysqlClient, {}, ({ sql }) => [engine.answer(sql), []]);
  }
}

/** Knex's own client for a database, with `respond` in place of its Node driver. */
function over(Base: typeof Knex.Client, connection: object, respond: (statement: Statement) => unknown) {
  return class extends Base {
    _driver(): object {
      return {};
    }
    override async acquireRawConnection(): Promise<object> {
      return connection;
    }
    override async validateConnection(): Promise<boolean> {
      return true;
    }
    override async destroyRawConnection(): Promise<void> {}
    async _query(_connection: object, statement: Statement): Promise<object> {
      return { ...statement, response: await respond(statement) };
    }
  };
}
