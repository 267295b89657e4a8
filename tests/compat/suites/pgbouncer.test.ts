import { pluckMap, sql } from '@pluckmap/adapter-knex';
import { type ConformanceOptions, describeConformance, type TestDatabase } from '@pluckmap/conformance';
import { createDatabase } from '@pluckmap/conformance/servers';
import { QueryError } from '@pluckmap/core';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { connect } from '../../../packages/adapter-knex/test/connect.js';
import { adapters } from './adapters.js';

function pooled(database: TestDatabase): TestDatabase {
  return { ...database, url: new URL(new URL(database.url).pathname, process.env.PLUCKMAP_PGBOUNCER_URL).href };
}

const anyConnection = 'each transaction gets any server connection';

/** Only the ORM goes through the pooler. The suite's own connection holds locks, so it needs a session. */
function behindPooler(adapter: ConformanceOptions): ConformanceOptions {
  return {
    ...adapter,
    name: `${adapter.name} behind PgBouncer, with prepare: true`,
    lacks: { ...adapter.lacks, 'session state': anyConnection, 'prepared statements': anyConnection },
    async connect(database, options) {
      const subject = await adapter.connect(pooled(database), options);
      return { ...subject, pluckMap: (own) => subject.pluckMap({ prepare: true, ...own }) };
    },
  };
}

for (const adapter of adapters) describeConformance(behindPooler(adapter));

describe('one client with prepare: true', () => {
  async function open() {
    const database = await createDatabase('postgres');
    const knex = connect(pooled(database), { pool: { min: 1, max: 1 } });
    onTestFinished(() => knex.destroy().finally(database.drop));
    const backend = async () => (await knex.raw('select pg_backend_pid() as id')).rows[0].id;
    // PgBouncer opens its spare server connections in the background.
    const visited = async () => new Set([await backend(), await backend(), await backend()]).size;
    await expect.poll(visited, { timeout: 10_000 }).toBe(3);
    return { database, knex, pm: pluckMap(knex, { schema: {}, prepare: true }) };
  }

  test('does not fill the server connections with statements', async () => {
    const { knex, pm } = await open();
    for (let n = 0; n < 120; n++) expect(await pm.pluckAll(sql`select ${n}::int as n`)).toEqual([{ n }]);
    for (let turn = 0; turn < 3; turn++) {
      const { rows } = await knex.raw('select name from pg_prepared_statements');
      expect(rows.length).toBeLessThanOrEqual(3);
    }
  });

  test('keeps no server connection after a statement fails', async () => {
    const { database, pm } = await open();
    const admin = await new pg.Client(new URL('/pgbouncer', process.env.PLUCKMAP_PGBOUNCER_URL).href).connect();
    onTestFinished(() => admin.end());
    const held = async () => {
      const { rows } = await admin.query('show pools');
      return Number(rows.find((pool) => database.url.endsWith(`/${pool.database}`)).sv_active);
    };
    for (let n = 0; n < 20; n++) {
      await expect(pm.pluckAll(sql`select ${sql.raw(String(n))} / ${0}::int`)).rejects.toThrow(QueryError);
      await expect.poll(held, { interval: 10, timeout: 5000 }).toBe(0);
    }
  });
});
