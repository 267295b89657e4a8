import { datetime, int, mysqlTable } from 'drizzle-orm/mysql-core';
import { integer, sqliteTable } from 'drizzle-orm/sqlite-core';

export const mysqlPosts = mysqlTable('post', { id: int().primaryKey(), parentId: int(), at: datetime().notNull() });

export const sqlitePosts = sqliteTable('post', {
  id: integer().primaryKey(),
  parentId: integer(),
  pinned: integer({ mode: 'boolean' }).notNull(),
});
