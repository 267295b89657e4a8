// An application on Drizzle.
import { columns, type Infer, many, pluckMap } from '@pluckmap/adapter-drizzle';
import type { Fragment, Model, ModelType } from '@pluckmap/core/adapter';
import { relations } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, numeric, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import type { Hono } from 'hono';
import type { Pool } from 'pg';

export * from '@pluckmap/adapter-drizzle';
export * from '@pluckmap/core/adapter';
export * from '@pluckmap/xlsx';
export { eq, inArray } from 'drizzle-orm';
export { drizzle };

const key = () => integer().primaryKey();
const link = () => integer().notNull();
const words = () => text().notNull();

export const artists = pgTable('artist', { id: key(), name: words() });
export const albums = pgTable('album', {
  id: key(),
  title: words(),
  year: link(),
  coverKey: words(),
  artistId: link(),
});
export const tracks = pgTable('track', {
  id: key(),
  name: words(),
  composer: text(),
  milliseconds: link(),
  albumId: link(),
});
export const customers = pgTable('customer', { id: key(), firstName: words(), lastName: words() });
export const invoices = pgTable('invoice', { id: key(), total: numeric(), date: timestamp(), customerId: link() });
export const lines = pgTable('line', { id: key(), price: numeric(), quantity: link(), invoiceId: link() });
export const users = pgTable('user', { id: key(), name: words(), email: words(), passwordHash: words() });
export const authors = pgTable('author', { id: key(), name: words() });
export const posts = pgTable('post', { id: key(), title: words(), userId: link() });
export const likes = pgTable('like', { id: key(), userId: link(), postId: link() });
export const comments = pgTable('comment', { id: key(), subjectType: words(), subjectId: link() });
export const categories = pgTable('category', { id: key(), name: words(), parentId: integer() });
export const products = pgTable('product', { id: key() });
export const translations = pgTable('translation', { id: key(), locale: words(), name: words(), productId: link() });

export const schema = {
  ...{ artists, albums, tracks, customers, invoices, lines, users, authors },
  ...{ posts, likes, comments, categories, products, translations },
  ofArtists: relations(artists, ({ many }) => ({ albums: many(albums) })),
  ofAlbums: relations(albums, ({ one, many }) => ({
    artist: one(artists, { fields: [albums.artistId], references: [artists.id] }),
    tracks: many(tracks),
  })),
  ofCustomers: relations(customers, ({ many }) => ({ invoices: many(invoices) })),
  ofInvoices: relations(invoices, ({ many }) => ({ lines: many(lines) })),
  ofUsers: relations(users, ({ many }) => ({ posts: many(posts) })),
  ofPosts: relations(posts, ({ many }) => ({ likes: many(likes) })),
  ofCategories: relations(categories, ({ many }) => ({ children: many(categories) })),
  ofProducts: relations(products, ({ many }) => ({ translations: many(translations) })),
};

export declare const client: Pool;
export const db = drizzle({ client, schema });
export const pm = pluckMap(db);

export const albumCard = pm.define(albums, (album) => ({ id: album.id, title: album.title, year: album.year }));
export const albumList = albumCard.list({ filter: ['year'], sort: ['title', 'year'] });
export type Album = Infer<typeof albumCard>;
export const authorCard = pm.define(authors, (author) => columns(author));
export const invoiceRow = pm.define(invoices, (invoice) => columns(invoice));
export const artistWithAlbums = pm.define(artists, (artist) => ({ albums: many(artist.albums, albumCard) }));
export const presenter = pm.define(tracks, (track) => columns(track));
export const query = db.select().from(tracks);
export type Track = typeof tracks.$inferSelect;

// The rows that a shape's callback gets.
type RowOf<Table extends Parameters<typeof pm.define>[0]> = Parameters<Parameters<typeof pm.define<Table, 1>>[1]>[0];
export declare const artist: RowOf<typeof artists>;
export declare const album: RowOf<typeof albums>;
export declare const customer: RowOf<typeof customers>;
export declare const invoice: RowOf<typeof invoices>;
export declare const comment: RowOf<typeof comments>;
export declare const category: RowOf<typeof categories>;
export declare const product: RowOf<typeof products>;

export declare const [id, userId]: [number, number];
export declare const [token, pattern]: [string, string];
export declare const since: Date;
export declare const error: unknown;
export declare const app: Hono;
export declare const request: Request;
export declare const storage: { signAll(keys: readonly string[], signal?: AbortSignal): Promise<string[]> };

export interface TableModel<Row> extends ModelType {
  readonly id: Row;
}
export type ArtistModel = TableModel<typeof artists.$inferSelect>;
export type TrackModel = TableModel<Track>;

export declare const model: Model;
export declare const bindings: unknown[];
export declare const conditions: Fragment[];
