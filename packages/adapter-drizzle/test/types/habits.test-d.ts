import * as orm from 'drizzle-orm';
import { expectTypeOf } from 'vitest';
import { db } from '#database';
import { count, type Infer, many, map, type Param, param, pluckMap, translated } from '../../src/index.js';
import { authors, books } from './tables.js';

const pm = pluckMap(db);

// Every operator takes a reference, and both kinds of parameter.
for (const named of [param('x'), orm.sql.placeholder('x')]) {
  pm.define(authors, (author) => [
    count(author.books, {
      where: (book) =>
        orm.and(
          orm.like(book.title, 'A%'),
          orm.ilike(book.title, named),
          orm.notLike(book.title, book.author.name),
          orm.notIlike(book.title, 'a%'),
          orm.eq(book.id, named),
          orm.gt(book.price, 5),
          orm.between(book.id, 1, named),
          orm.inArray(book.id, [1, 2]),
          orm.inArray(book.id, named),
          orm.notInArray(book.format, ['paper']),
          orm.arrayContains(book.keywords, ['a']),
          orm.arrayOverlaps(book.keywords, named),
          orm.isNull(book.published),
          orm.eq(books.authorId, author.id),
        ),
      limit: named,
      offset: named,
      query: (query) => query.limit(named),
    }),
    translated(author.books, (book) => book.title, [named, 'en'], { by: 'title' }),
  ]);
  const titles = pm.define(books, (book) => book.title);
  void titles.toObjects(db.select().from(books).where(orm.eq(books.id, named)).limit(named), { limit: named });
}

pm.define(authors, (author, helpers) => [
  count(author.books, {
    where: (book, { like }) => like(book.title, 'A%'),
    orderBy: (book, { desc }) => desc(book.id),
  }),
  many(author.books, (book) => book.id, { where: orm.gt(books.id, 1), orderBy: [orm.desc(books.id)] }),
  count(author.books, { where: (book) => orm.eq(book.id, helpers.param('id')) }),
  // @ts-expect-error: no such operator
  count(author.books, { where: (book, { equals }) => equals(book.id, 1) }),
]);

const extremes = pm.define(books, (book) => ({
  last: orm.max(book.published),
  least: orm.min(book.sold),
  viewer: map(param<number>('viewer'), (viewer) => viewer),
}));
expectTypeOf<Infer<typeof extremes>>().toEqualTypeOf<{ last: Date | null; least: bigint | null; viewer: number }>();

export const plain: Param = param('x');
