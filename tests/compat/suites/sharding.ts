import { fixtures, type TestDatabase } from '@pluckmap/conformance';
import { connect } from '../../../packages/conformance/src/servers/connections.js';

export const shardUrls = String(process.env.PLUCKMAP_SHARD_URLS).split(' ');

/** The suite's tables, each with the column that it is partitioned by: the first of its key. */
export const fixtureKeys = Object.fromEntries(
  fixtures.map(({ name, primaryKey, columns }) => [name, primaryKey[0] ?? columns[0].name]),
);

/** Moves the rows of each table to the shards, by the hash of its column in `keys`. No row stays on the coordinator. */
export async function shard(database: TestDatabase, keys: Readonly<Record<string, string>>): Promise<void> {
  const name = new URL(database.url).pathname.slice(1);
  const tables = await database.execute(
    `select relname as name, string_agg(format('%I %s', attname, format_type(atttypid, atttypmod)), ', ' order by attnum) as columns,
       array(select indexdef from pg_indexes where tablename = relname) as indexes
     from pg_class join pg_attribute on attrelid = pg_class.oid and attnum > 0
     where relname = any($1) and relnamespace = 'public'::regnamespace group by relname`,
    [Object.keys(keys)],
  );
  await database.execute('create extension postgres_fdw');

  for (const [index, url] of shardUrls.entries()) {
    await runOn(url, [`create database ${name}`]);
    await runOn(new URL(name, url).href, [
      'create extension citext',
      ...tables.flatMap((table) => [`create table "${table.name}" (${table.columns})`, ...table.indexes]),
    ]);
    const { hostname, port } = new URL(url);
    await database.execute(`
      create server shard${index} foreign data wrapper postgres_fdw
        options (host '${hostname}', port '${port}', dbname '${name}', fetch_size '10000', batch_size '1000');
      create user mapping for public server shard${index} options (user 'postgres', password_required 'false')`);
  }

  for (const { name: table } of tables) {
    const partitions = shardUrls.map(
      (_, index) => `create foreign table "${table}_shard${index}" partition of "${table}"
        for values with (modulus ${shardUrls.length}, remainder ${index}) server shard${index} options (table_name '${table}');`,
    );
    await database.execute(`
      alter table "${table}" rename to unsharded;
      create table "${table}" (like unsharded) partition by hash ("${keys[table]}");
      ${partitions.join('\n')}
      insert into "${table}" select * from unsharded;
      drop table unsharded cascade`);
    await database.execute(`analyze "${table}"`);
  }
}

async function runOn(url: string, statements: readonly string[]): Promise<void> {
  const connection = await connect('postgres', url);
  try {
    for (const statement of statements) await connection.execute(statement);
  } finally {
    await connection.close();
  }
}
