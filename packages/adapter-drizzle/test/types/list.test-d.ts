import { expectTypeOf } from 'vitest';
import { db } from '#database';
import { count, type List, many, type Presenter, pluckMap } from '../../src/index.js';
import { authors } from './tables.js';

const card = pluckMap(db).define(authors, (author) => ({
  id: author.id,
  about: { name: author.name },
  bookCount: count(author.books),
  books: many(author.books, (book) => ({ title: book.title, published: book.published })),
  prices: many(author.books, (book) => book.price),
}));

const list = card.list({
  filter: ['id', 'books.published', 'prices'],
  sort: ['about.name', 'bookCount'],
  search: ['about.name', 'books.title'],
  defaultSort: '-bookCount',
  total: true,
});
card.list({ filter: { id: true, 'about.name': ['eq', 'startsWith'] }, defaultSort: ['-id', 'about.name'] });

expectTypeOf((await list.toPage({ sort: ['id'] })).rows.map(({ about }) => about)).toEqualTypeOf<{ name: string }[]>();
expectTypeOf((await list.toPage('')).total).toEqualTypeOf<number>();
expectTypeOf((await card.list({}).toPage('')).total).toEqualTypeOf<number | undefined>();
// A request may have `fields`.
expectTypeOf((await list.toPage(new URL('x:'))).rows.map(({ id }) => id)).toEqualTypeOf<(number | undefined)[]>();
expectTypeOf(card).toExtend<Presenter>();
expectTypeOf(list).toExtend<List>();

// @ts-expect-error: no such path
card.list({ filter: ['about.nmae'] });
// @ts-expect-error: an object is no value
card.list({ filter: ['about'] });
// @ts-expect-error: the same
card.list({ sort: ['about'] });
// @ts-expect-error: a list cannot be sorted by
card.list({ sort: ['books.title'] });
// @ts-expect-error: only text is searched
card.list({ search: ['id'] });
// @ts-expect-error: no such operator
card.list({ filter: { id: ['like'] } });
// @ts-expect-error: no such path
card.list({ defaultSort: '-nope' });
// @ts-expect-error: no such option
card.list({ sorts: ['id'] });
