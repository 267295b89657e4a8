import type * as Mysql from 'drizzle-orm/mysql-core';
import type * as Pg from 'drizzle-orm/pg-core';
import type * as Sqlite from 'drizzle-orm/sqlite-core';
import type { Pool } from './pools.js';

// Drizzle has a table builder per dialect and version. They are used alike, so 0.45's PostgreSQL types stand for all.

function postgresBuilders({ pgTable, integer, varchar, numeric, timestamp, jsonb }: typeof Pg) {
  return {
    table: pgTable,
    integer: () => integer().notNull(),
    text: () => varchar({ length: 220 }),
    money: () => numeric({ precision: 10, scale: 2 }).notNull(),
    time: () => timestamp({ withTimezone: true }),
    json: () => jsonb().notNull(),
  };
}

function mysqlBuilders({ mysqlTable, int, varchar, decimal, datetime, json }: typeof Mysql): unknown {
  return {
    table: mysqlTable,
    integer: () => int().notNull(),
    text: () => varchar({ length: 220 }),
    money: () => decimal({ precision: 10, scale: 2 }).notNull(),
    time: () => datetime(),
    json: () => json().notNull(),
  };
}

function sqliteBuilders({ sqliteTable, integer, text }: typeof Sqlite): unknown {
  return {
    table: sqliteTable,
    integer: () => integer().notNull(),
    text: () => text(),
    money: () => text().notNull(),
    time: () => text(),
    json: () => text({ mode: 'json' }).notNull(),
  };
}

const dialects = {
  pg: { core: 'pg-core', entry: 'node-postgres', builders: postgresBuilders },
  mysql2: { core: 'mysql-core', entry: 'mysql2', builders: mysqlBuilders },
  'better-sqlite3': { core: 'sqlite-core', entry: 'better-sqlite3', builders: sqliteBuilders },
};

/** The `drizzle` function of one version for `driver`, and the tables in its dialect. */
export async function importDrizzle<Entry>(version: 'drizzle-orm' | 'drizzle-orm-1', driver: Pool['driver']) {
  const { core, entry, builders } = dialects[driver];
  const tables = defineTables(builders(await import(`${version}/${core}`)) as ReturnType<typeof postgresBuilders>);
  return { entry: (await import(`${version}/${entry}`)) as Entry, tables };
}

export type Tables = ReturnType<typeof defineTables>;

function defineTables({ table, integer, text, money, time, json }: ReturnType<typeof postgresBuilders>) {
  const id = () => integer().primaryKey();
  return {
    genre: table('genre', { id: id(), name: text().notNull() }),
    artist: table('artist', { id: id(), name: text().notNull() }),
    album: table('album', { id: id(), title: text().notNull(), artist_id: integer() }),
    track: table('track', {
      id: id(),
      name: text().notNull(),
      composer: text(),
      milliseconds: integer(),
      bytes: integer(),
      unit_price: money(),
      album_id: integer(),
      genre_id: integer(),
    }),
    sale: table('sale', {
      id: id(),
      invoice_id: integer(),
      sold_at: time().notNull(),
      due_at: time().notNull(),
      quantity: integer(),
      unit_price: money(),
      total: money(),
      customer: text().notNull(),
      email: text().notNull(),
      address: text().notNull(),
      city: text().notNull(),
      state: text(),
      country: text().notNull(),
      postal_code: text(),
      details: json(),
    }),
    product: table('product', { id: id(), name: text().notNull() }),
    customer: table('customer', {
      id: id(),
      name: text().notNull(),
      email: text().notNull(),
      phone: text(),
      city: text().notNull(),
      country: text().notNull(),
      points: integer(),
      joined_at: time().notNull(),
    }),
    purchase: table('purchase', {
      id: id(),
      total: money(),
      status: text().notNull(),
      placed_at: time().notNull(),
      customer_id: integer(),
    }),
    line: table('line', { id: id(), price: money(), units: integer(), purchase_id: integer(), product_id: integer() }),
    channel: table('channel', { id: id(), name: text().notNull() }),
    message: table('message', { id: id(), channel_id: integer(), body: text().notNull(), sent: time() }),
  };
}
