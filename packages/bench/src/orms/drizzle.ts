import { relations } from 'drizzle-orm';
import type * as NodePostgres from 'drizzle-orm/node-postgres';
import type { Pool as PgPool } from 'pg';
import type { Target } from '../data/tables.js';
import { importDrizzle } from './drizzle-tables.js';
import { openPool } from './pools.js';

/** Drizzle 0.45, with the tables' relations. */
export async function openDrizzle(target: Target) {
  const { driver, client, close } = await openPool(target);
  const { entry, tables } = await importDrizzle<typeof NodePostgres>('drizzle-orm', driver);
  const { genre, artist, album, track, product, customer, purchase, line, channel, message } = tables;
  const schema = {
    ...tables,
    artistRelations: relations(artist, ({ many }) => ({ albums: many(album) })),
    albumRelations: relations(album, ({ one, many }) => ({
      artist: one(artist, { fields: [album.artist_id], references: [artist.id] }),
      tracks: many(track),
    })),
    trackRelations: relations(track, ({ one }) => ({
      album: one(album, { fields: [track.album_id], references: [album.id] }),
      genre: one(genre, { fields: [track.genre_id], references: [genre.id] }),
    })),
    customerRelations: relations(customer, ({ many }) => ({ purchases: many(purchase) })),
    purchaseRelations: relations(purchase, ({ one, many }) => ({
      customer: one(customer, { fields: [purchase.customer_id], references: [customer.id] }),
      lines: many(line),
    })),
    lineRelations: relations(line, ({ one }) => ({
      purchase: one(purchase, { fields: [line.purchase_id], references: [purchase.id] }),
      product: one(product, { fields: [line.product_id], references: [product.id] }),
    })),
    channelRelations: relations(channel, ({ many }) => ({ messages: many(message) })),
    messageRelations: relations(message, ({ one }) => ({
      channel: one(channel, { fields: [message.channel_id], references: [channel.id] }),
    })),
  };
  const config = { schema, mode: 'default' };
  return { db: entry.drizzle(client as PgPool, config), tables, close };
}
