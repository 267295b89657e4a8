import { relations } from 'drizzle-orm';
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3';
import { drizzle as onMysql } from 'drizzle-orm/mysql2';
import { drizzle } from 'drizzle-orm/node-postgres';
import { mysqlPosts, sqlitePosts } from './other-dialects.js';
import { authors, books } from './tables.js';

const ofAuthors = relations(authors, ({ one, many }) => ({
  books: many(books),
  mentor: one(authors, { fields: [authors.mentorId], references: [authors.id] }),
}));
const ofBooks = relations(books, ({ one }) => ({
  author: one(authors, { fields: [books.authorId], references: [authors.id] }),
}));

export const db = drizzle.mock({ schema: { authors, books, ofAuthors, ofBooks } });

export const mysqlDb = onMysql.mock({
  mode: 'default',
  schema: { mysqlPosts, replies: relations(mysqlPosts, ({ many }) => ({ replies: many(mysqlPosts) })) },
});

export const sqliteDb = onSqlite.mock({
  schema: { sqlitePosts, replies: relations(sqlitePosts, ({ many }) => ({ replies: many(sqlitePosts) })) },
});
