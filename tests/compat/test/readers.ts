import { pluckMap as onDrizzle } from '@pluckmap/adapter-drizzle';
import { pluckMap as onTypeorm } from '@pluckmap/adapter-typeorm';
import { relations } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable, withReplicas } from 'drizzle-orm/pg-core';
import pg from 'pg';
import { DataSource, EntitySchema } from 'typeorm';
import type { ReplicaSet } from '../src/replicas.js';

export const tables = `
  create table shelf (id integer primary key);
  create table jar (id integer primary key, shelf_id integer, grams integer);
  insert into shelf values (1), (2), (3);
  insert into jar values (1, 1, 10), (2, 2, 20), (3, 3, 30)`;

const ignore = () => {};

function drizzleReader({ primary, replicas }: ReplicaSet) {
  const shelf = pgTable('shelf', { id: integer().primaryKey() });
  const jar = pgTable('jar', { id: integer().primaryKey(), shelf_id: integer(), grams: integer() });
  const schema = {
    shelf,
    jar,
    ofShelf: relations(shelf, ({ many }) => ({ jars: many(jar) })),
    ofJar: relations(jar, ({ one }) => ({ shelf: one(shelf, { fields: [jar.shelf_id], references: [shelf.id] }) })),
  };
  const pools = [primary, ...replicas].map((url) => new pg.Pool({ connectionString: url }).on('error', ignore));
  const [writer, ...readers] = pools.map((client) => drizzle({ client, schema }));
  const db = withReplicas(writer, readers);
  return {
    pluckMap: (options) => onDrizzle(db, options),
    shelf,
    shelves: () => db.select().from(shelf).orderBy(shelf.id),
    transaction: (work) => db.transaction(work),
    close: () => Promise.all(pools.map((pool) => pool.end())),
  };
}

async function typeormReader({ primary, replicas }: ReplicaSet) {
  const id = { type: Number, primary: true };
  const shelf = new EntitySchema({
    name: 'shelf',
    columns: { id },
    relations: { jars: { type: 'one-to-many', target: 'jar', inverseSide: 'shelf' } },
  });
  const jar = new EntitySchema({
    name: 'jar',
    columns: { id, grams: { type: Number } },
    relations: { shelf: { type: 'many-to-one', target: 'shelf', joinColumn: { name: 'shelf_id' } } },
  });
  const dataSource = await new DataSource({
    type: 'postgres',
    entities: [shelf, jar],
    replication: { master: { url: primary }, slaves: replicas.map((url) => ({ url })) },
  }).initialize();
  return {
    pluckMap: (options) => onTypeorm(dataSource, options),
    shelf,
    shelves: () => dataSource.createQueryBuilder(shelf, 'shelf').orderBy('shelf.id'),
    transaction: (work) => dataSource.transaction(work),
    close: () => dataSource.destroy(),
  };
}

/** Each ORM, set to write to the primary and to read from a replica that it picks at random. */
export const readers = { "Drizzle's withReplicas": drizzleReader, "TypeORM's replication": typeormReader };
