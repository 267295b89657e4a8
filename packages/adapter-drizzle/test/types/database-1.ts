import { defineRelations } from 'drizzle-orm';
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3';
import { drizzle as onMysql } from 'drizzle-orm/mysql2';
import { drizzle } from 'drizzle-orm/node-postgres';
import { mysqlPosts, sqlitePosts } from './other-dialects.js';
import { authors, books } from './tables.js';

export const db = drizzle.mock({
  relations: defineRelations({ authors, books }, (r) => ({
    authors: { books: r.many.books(), mentor: r.one.authors({ from: r.authors.mentorId, to: r.authors.id }) },
    books: { author: r.one.authors({ from: r.books.authorId, to: r.authors.id, optional: false }) },
  })),
});

export const mysqlDb = onMysql.mock({
  relations: defineRelations({ posts: mysqlPosts }, (r) => ({
    posts: { replies: r.many.posts({ from: r.posts.id, to: r.posts.parentId }) },
  })),
});

export const sqliteDb = onSqlite.mock({
  relations: defineRelations({ posts: sqlitePosts }, (r) => ({
    posts: { replies: r.many.posts({ from: r.posts.id, to: r.posts.parentId }) },
  })),
});
