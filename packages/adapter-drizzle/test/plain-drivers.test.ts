import { createDatabase, selectedDatabases } from '@pluckmap/conformance/servers';
import Database from 'better-sqlite3';
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3';
import { drizzle as onNodePostgres } from 'drizzle-orm/node-postgres';
import { integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { pluckMap, sql } from '../src/index.js';

describe.each([true, false])('with plainDrivers: %s', (plainDrivers) => {
  test('better-sqlite3 gets functions only without it', async () => {
    const client = new Database(':memory:').exec('create table peg as select 1 as id');
    const pm = pluckMap(onSqlite({ client }), { plainDrivers });
    expect(await pm.define(sqliteTable('peg', { id: integer() }), (peg) => peg.id).toJson()).toBe('[1]');
    const ours = client.prepare("select 1 from pragma_function_list where name like 'pluckmap%'").all();
    expect(ours.length > 0).toBe(!plainDrivers);
  });

  test.runIf(selectedDatabases().includes('postgres'))("pg's socket keeps its listener only with it", async () => {
    const database = await createDatabase('postgres');
    const client = new pg.Client(database.url);
    await client.connect();
    onTestFinished(() => client.end().then(() => database.drop()));
    const [listener] = client.connection.stream.listeners('data');
    const pm = pluckMap(onNodePostgres({ client }), { plainDrivers });
    expect(await pm.pluckAll(sql`select 1 as one`)).toEqual([{ one: 1 }]);
    expect(client.connection.stream.listeners('data').includes(listener)).toBe(plainDrivers);
  });
});
