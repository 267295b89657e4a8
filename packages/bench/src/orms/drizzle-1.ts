import { defineRelations } from 'drizzle-orm-1';
import type * as NodePostgres from 'drizzle-orm-1/node-postgres';
import type { PgColumn, PgTableWithColumns } from 'drizzle-orm-1/pg-core';
import type { Pool as PgPool } from 'pg';
import type { Target } from '../data/tables.js';
import { importDrizzle, type Tables } from './drizzle-tables.js';
import { openPool } from './pools.js';

/** The tables in the types of 1.0. */
type Schema = {
  [Name in keyof Tables]: PgTableWithColumns<{
    name: Name;
    schema: undefined;
    columns: Record<keyof Tables[Name]['_']['columns'], PgColumn>;
    dialect: 'pg';
    isAlias: false;
  }>;
};

/** Drizzle 1.0, with its generated row mappers. */
export async function openDrizzle1(target: Target) {
  const { driver, client, close } = await openPool(target);
  const { entry, tables } = await importDrizzle<typeof NodePostgres>('drizzle-orm-1', driver);
  const schema = tables as unknown as Schema;
  const relations = defineRelations(schema, (r) => ({
    artist: { albums: r.many.album({ from: r.artist.id, to: r.album.artist_id }) },
    album: { tracks: r.many.track({ from: r.album.id, to: r.track.album_id }) },
    track: { genre: r.one.genre({ from: r.track.genre_id, to: r.genre.id, optional: false }) },
    customer: { purchases: r.many.purchase({ from: r.customer.id, to: r.purchase.customer_id }) },
    purchase: { lines: r.many.line({ from: r.purchase.id, to: r.line.purchase_id }) },
    line: { product: r.one.product({ from: r.line.product_id, to: r.product.id, optional: false }) },
  }));
  return { db: entry.drizzle({ client: client as PgPool, relations, jit: true }), tables: schema, close };
}
