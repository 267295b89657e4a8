import { sql } from 'drizzle-orm';
import {
  bigint,
  customType,
  integer,
  jsonb,
  numeric,
  pgEnum,
  pgSchema,
  pgTable,
  pgView,
  text,
  timestamp,
} from 'drizzle-orm/pg-core';

export const format = pgEnum('format', ['paper', 'audio']);
const isbn = customType<{ data: { digits: string }; driverData: string }>({ dataType: () => 'text' });

export const authors = pgTable('author', {
  id: integer().primaryKey(),
  name: text().notNull(),
  mentorId: integer(),
});

export const books = pgTable('book', {
  id: integer().primaryKey(),
  authorId: integer().notNull(),
  title: text().notNull(),
  price: numeric(),
  sold: bigint({ mode: 'bigint' }).notNull(),
  published: timestamp(),
  format: format().notNull(),
  keywords: text().array().notNull(),
  details: jsonb().$type<{ pages: number }>().notNull(),
  isbn: isbn(),
});

export const archivedBooks = pgSchema('archive').table('old_book', { id: integer().primaryKey(), note: text() });

export const titles = pgView('titles').as((builder) =>
  builder.select({ title: books.title, letters: sql<number>`length(${books.title})`.as('letters') }).from(books),
);
