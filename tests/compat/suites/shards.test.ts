import { defineSchema, hasMany, many, pluckMap, types } from '@pluckmap/adapter-knex';
import { type ConformanceOptions, describeConformance } from '@pluckmap/conformance';
import { createDatabase, type TestDatabase } from '@pluckmap/conformance/servers';
import type { Knex } from 'knex';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { connect } from '../../../packages/adapter-knex/test/connect.js';
import { adapters } from './adapters.js';
import { leaveOut } from './leave-out.js';
import { fixtureKeys, shard } from './sharding.js';

const sharded = new Map<string, Promise<void>>();

/** The suite has filled its tables by the time that it first connects. */
function onShards(adapter: ConformanceOptions): ConformanceOptions {
  return {
    ...adapter,
    name: `${adapter.name} on two shards`,
    async connect(database, options) {
      // A case that makes a database of its own keeps it on one server.
      const [{ isSuites }] = await database.execute(`select to_regclass('phrase') is not null as "isSuites"`);
      if (isSuites && !sharded.has(database.url)) sharded.set(database.url, shard(database, fixtureKeys));
      await sharded.get(database.url);
      return adapter.connect(database, options);
    },
  };
}

leaveOut({
  'A list on other servers has a statement of its own, so that its keys pick the shard':
    /small reads > (a read by key is one|a page is one|explain says how)/,
  'The query groups by a primary key, and a table with foreign partitions can have none':
    /aggregates over a join are named|having holds|keeps or drops whole groups/,
  'postgres_fdw does not pass NOWAIT on to a shard, so the check would wait for ever': /the query's lock is taken/,
});
for (const adapter of adapters) describeConformance(onShards(adapter));

describe('a tenant and its orders, partitioned by the tenant', () => {
  const id = types.integer();
  const schema = defineSchema({
    tenant: {
      columns: { id },
      primaryKey: 'id',
      relations: { orders: hasMany('purchase', { from: 'id', to: 'tenant_id' }) },
    },
    purchase: { columns: { id, tenant_id: id }, primaryKey: 'id' },
  });
  let database: TestDatabase;
  let knex: Knex;

  beforeAll(async () => {
    database = await createDatabase('postgres');
    await database.execute(`
      create table tenant as select generate_series(1, 1000) as id;
      create table purchase as select id, (id + 1) / 2 as tenant_id from generate_series(1, 2000) as id;
      alter table tenant add primary key (id);
      create index on purchase (tenant_id)`);
    await shard(database, { tenant: 'id', purchase: 'tenant_id' });
    knex = connect(database);
  });
  afterAll(() => knex.destroy().finally(database.drop));

  /** The partitions that the statements of a read scan, by `explain analyze`. The server may prune one as it runs. */
  async function partitionsReadBy(strategy, read): Promise<string[]> {
    const statements = [];
    const pm = pluckMap(knex, { schema, strategy, onQuery: (event) => statements.push(event) });
    await read(pm.define('tenant', (tenant) => many(tenant.orders, (order) => order.id)));
    const scanned = (node) => [
      ...(node['Node Type'] === 'Foreign Scan' && node['Actual Loops'] > 0 ? [node['Relation Name']] : []),
      ...(node.Plans ?? []).flatMap(scanned),
    ];
    const names = [];
    for (const { sql, params } of statements) {
      const [row] = await database.execute(`explain (analyze, format json) ${sql}`, params);
      names.push(...scanned(row['QUERY PLAN'][0].Plan));
    }
    return [...new Set(names)].sort();
  }

  describe.each(['auto', 'single', 'batched'])('under %s', (strategy) => {
    test.each([1, 3])('a read of tenant %i by its key reaches one shard, relations included', async (key) => {
      const [{ home }] = await database.execute(
        `select right(tableoid::regclass::text, 6) as home from tenant where id = ${key}`,
      );
      const orders = [key * 2 - 1, key * 2];
      const byQuery = async (card) => expect(await card.toObjects(knex('tenant').where('id', key))).toEqual([orders]);
      const byKey = async (card) => expect(await card.find(key)).toEqual(orders);
      for (const read of [byQuery, byKey]) {
        expect(await partitionsReadBy(strategy, read)).toEqual([`purchase_${home}`, `tenant_${home}`]);
      }
    });

    test('a read of every tenant reaches both', async () => {
      const all = ['purchase_shard0', 'purchase_shard1', 'tenant_shard0', 'tenant_shard1'];
      expect(await partitionsReadBy(strategy, (card) => card.toObjects())).toEqual(all);
    });
  });
});
