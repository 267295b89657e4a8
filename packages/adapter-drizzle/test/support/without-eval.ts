import Sqlite from 'better-sqlite3';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import { map, pluckMap } from '../../src/index.js';

const client = new Sqlite(':memory:').exec(
  'create table number (id integer primary key); insert into number values (2)',
);
const numbers = sqliteTable('number', { id: integer().primaryKey() });
const card = pluckMap(drizzle({ client })).define(numbers, ({ id }) => ({ id, square: map(id, (n) => n * n) }));
console.log(JSON.stringify(await card.toObjects()));
