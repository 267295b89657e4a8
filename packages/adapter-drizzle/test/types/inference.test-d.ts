import * as orm from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { withReplicas } from 'drizzle-orm/pg-core';
import { expectTypeOf } from 'vitest';
import { db, mysqlDb, sqliteDb } from '#database';
import {
  avg,
  columns,
  count,
  desc,
  exists,
  type Infer,
  many,
  map,
  max,
  one,
  param,
  pluckMap,
  sql,
  sum,
  types,
} from '../../src/index.js';
import { mysqlPosts, sqlitePosts } from './other-dialects.js';
import { archivedBooks, authors, books, titles } from './tables.js';

const pm = pluckMap(db);

// Every column has the type that Drizzle gives it.
const whole = pm.define(books, (book) => columns(book));
expectTypeOf<Infer<typeof whole>>().toEqualTypeOf<typeof books.$inferSelect>();
expectTypeOf<Infer<typeof whole>['details']>().toEqualTypeOf<{ pages: number }>();
expectTypeOf<Infer<typeof whole>['isbn']>().toEqualTypeOf<{ digits: string } | null>();

// Relations, to any depth, with their nullability.
const card = pm.define(authors, (author) => ({
  name: author.name,
  mentor: one(author.mentor, (mentor) => ({ name: mentor.name })),
  mentorName: author.mentor.name,
  books: many(author.books, (book) => ({
    format: book.format,
    by: book.author.name,
    author: one(book.author, (by) => by.id),
  })),
  link: map(author.id, (id) => `/authors/${id.toFixed()}`),
  totals: [
    count(author.books),
    exists(author.books),
    sum(author.books.price),
    avg(author.books.price),
    max(author.books.published),
  ],
}));
expectTypeOf<Infer<typeof card>>().toEqualTypeOf<{
  name: string;
  mentor: { name: string } | null;
  mentorName: string | null;
  books: { format: 'paper' | 'audio'; by: string; author: number }[];
  link: string;
  totals: [number, boolean, string | null, number | null, Date | null];
}>();

// A tuple stays one inside other tuples and objects.
const grid = pm.define(books, (book) => [book.id, [book.title, { pair: [book.id, 'Book'], shown: true }]]);
expectTypeOf<Infer<typeof grid>>().toEqualTypeOf<[number, [string, { pair: [number, string]; shown: boolean }]]>();

// Drizzle's columns and SQL are attributes, and its operators take references.
const mixed = pm.define(books, (book) => ({
  author: authors.name,
  mentor: authors.mentorId,
  length: orm.sql<number>`length(${book.title})`,
  mapped: orm.sql`${book.sold}`.mapWith(Number).as('mapped'),
  ours: sql`${authors.name}`.returns(types.text()),
  others: count(book.author.books, {
    where: (other) =>
      orm.and(orm.ne(other.id, book.id), orm.inArray(other.format, ['paper']), orm.gt(other.sold, param('sold'))),
    orderBy: (other) => [orm.desc(other.sold), desc(books.title), books.id],
    query: (builder) =>
      builder.innerJoin(authors, orm.eq(authors.id, books.authorId)).where(orm.like(authors.name, 'A%')).limit(3),
  }),
}));
expectTypeOf<Infer<typeof mixed>>().toEqualTypeOf<{
  author: string;
  mentor: number | null;
  length: number;
  mapped: number;
  ours: string;
  others: number;
}>();

// Views, subqueries, and tables that the database was not given.
const viewed = pm.define(titles, (row) => [row.title, row.letters]);
expectTypeOf<Infer<typeof viewed>>().toEqualTypeOf<[string, number]>();
const counts = db
  .select({ authorId: books.authorId, total: orm.count().as('total') })
  .from(books)
  .as('counts');
const counted = pm.define(authors, (author) => one(pm.related(counts, { authorId: author.id }), (row) => row.total));
expectTypeOf<Infer<typeof counted>>().toEqualTypeOf<number | null>();
const archived = pm.define(archivedBooks, (book) => book.note);
expectTypeOf<Infer<typeof archived>>().toEqualTypeOf<string | null>();
const unrelated = pluckMap(drizzle.mock()).define(books, (book) => book.title);
expectTypeOf<Infer<typeof unrelated>>().toEqualTypeOf<string>();

// Queries of every kind, and plucking.
expectTypeOf(
  await archived.toObjects(db.select().from(archivedBooks).where(orm.gt(archivedBooks.id, 1)).limit(1)),
).toEqualTypeOf<(string | null)[]>();
await whole.toJson(db.select().from(books).union(db.select().from(books)).orderBy(books.id));
await whole.toJson(orm.sql`select * from book`);
await db.transaction((tx) => whole.toJson(tx.selectDistinct().from(books).for('update'), { connection: tx }));
expectTypeOf(await pm.pluck(books, db.select().from(books), 'title')).toEqualTypeOf<string[]>();
expectTypeOf(await pm.pluck(books, undefined, 'id', 'price')).toEqualTypeOf<[number, string | null][]>();
expectTypeOf(await pm.pluck(books, undefined, books.sold)).toEqualTypeOf<bigint[]>();
const replicated = pluckMap(withReplicas(db, [db])).define(authors, (author) => count(author.books));
expectTypeOf<Infer<typeof replicated>>().toEqualTypeOf<number>();

// The other dialects.
const onMysql = pluckMap(mysqlDb).define(mysqlPosts, (post) => many(post.replies, (reply) => reply.at));
expectTypeOf(await onMysql.toObjects(mysqlDb.select().from(mysqlPosts).limit(1))).toEqualTypeOf<Date[][]>();
const onSqlite = pluckMap(sqliteDb).define(sqlitePosts, (post) =>
  many(post.replies, (reply) => [reply.pinned, reply.parentId]),
);
expectTypeOf(await onSqlite.first(sqliteDb.select().from(sqlitePosts).limit(1))).toEqualTypeOf<
  [boolean, number | null][] | null
>();

// A presenter is reused only for its own model.
const name = pm.define(authors, (author) => author.name);
const reused = pm.define(books, (book) => one(book.author, name));
expectTypeOf<Infer<typeof reused>>().toEqualTypeOf<string>();
// @ts-expect-error: the relation leads to books.
pm.define(authors, (author) => many(author.books, name));

// @ts-expect-error: a misspelt column.
pm.define(books, (book) => book.titel);
// @ts-expect-error: a misspelt relation, one level down.
pm.define(books, (book) => many(book.author.boks, (other) => other));
// @ts-expect-error: a misspelt column in a mapping.
pm.define(authors, (author) => count(pm.related(books, { writerId: author.id })));
// @ts-expect-error: a name is no model.
pm.define('book', () => 1);
// @ts-expect-error: rows are no query.
await whole.toObjects(await db.select().from(books));
// @ts-expect-error: a relational query is no select.
await whole.toObjects(db.query.books.findMany());
