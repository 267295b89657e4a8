import { DefinitionError, types } from '@pluckmap/core';
import { expect } from 'vitest';
import { expectPresented, expectRefused } from '../harness/expectations.js';
import type { Loose } from '../harness/loose.js';
import { once, topic } from '../harness/topic.js';
import { avg, count, desc, many, max, min, param, sql, sum } from '../harness/vocabulary.js';

const cost = ({ price, pages }: Loose): Loose => sql`${price} * ${pages}`.returns(types.decimal(2));

export const aggregateExpressions = topic('aggregates of expressions', (test) => {
  test('each has the declared type, and is null over no rows', async ({ pm, models, from }) => {
    // The mean of two books has few digits. Before version 12, PostgreSQL prints only 15.
    const card = pm.define(models.author, ({ books }) => [
      sum(books, cost),
      avg(books, cost, { limit: 2 }),
      min(books, cost),
      max(books, cost),
    ]);
    await expectPresented(card, from('author', { where: ['author.id', 'in', [1, 3, 4]] }), [
      ['7747.00', (2508 + 2976) / 2, '2263.00', '2976.00'],
      [null, null, null, null],
      ['800.00', 800, '800.00', '800.00'],
    ]);
    expect(await card.toCsv(from('author', { where: ['author.id', '=', 4] }))).toBe(
      '0,1,2,3\n800.00,800,800.00,800.00\n',
    );
  });

  test('a scope and parameters apply', async ({ pm, models, from }) => {
    const extra = ({ pages }: Loose): Loose => sql`${pages} + ${param('extra')}`.returns(types.integer());
    const card = pm.define(models.author, ({ books }) => [
      sum(books, extra, { orderBy: ({ pages }) => desc(pages), limit: 2 }),
      max(books, ({ title }) => sql`lower(${title})`.returns(types.text()), { where: ({ id }) => sql`${id} > 1` }),
    ]);
    await expectPresented(card, from('author', { limit: 1 }), [[594, 'fledgling']], { params: { extra: 10 } });
  });

  test('the expression reads to-one relations, aggregates and enclosing rows', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => [
      max(author.books, (book) => book.publisher.name),
      sum(author.books, (book) => book.pages),
      max(author.books, (book) => count(book.chapters)),
      sum(author.books, (book) => sql`${book.id} * ${author.id}`.returns(types.integer())),
      sum(author.books, () => sql`${author.id}`.returns(types.integer())),
    ]);
    await expectPresented(card, from('author', { limit: 3 }), [
      ['Doubleday', 822, 3, 6, 3],
      ['Faber', 526, 2, 18, 4],
      [null, null, null, null, null],
    ]);
  });

  test('it stands in a relation, a condition and the order of pages', async ({ pm, models, from }) => {
    const card = pm.define(models.author, ({ students }) =>
      many(students, ({ books }) => sum(books, cost), { where: ({ books }) => sql`${sum(books, cost)} > 400` }),
    );
    await expectPresented(card, from('author', { limit: 2 }), [['469.20'], ['800.00']]);

    const names = pm.define(models.author, ({ name }) => name);
    const options = { size: 2, orderBy: ({ books }: Loose) => desc(max(books, cost), { nulls: 'last' }) };
    const first = await names.page(undefined, options);
    const second = await names.page(undefined, { ...options, after: first.next });
    expect([...first.rows, ...second.rows]).toEqual(['Butler', 'Jansson', 'Lem', 'Okri']);
  });

  test('an expression needs a type, and a sum a numeric one', once, async ({ pm, models }) => {
    const wrong: [(books: Loose) => unknown, string][] = [
      [(books) => sum(books, ({ pages }: Loose) => sql`${pages} * 2`), 'returns('],
      [(books) => avg(books, ({ title }: Loose) => sql`${title}`.returns(types.text())), 'numeric'],
      [(books) => max(books), 'a relation and a function'],
    ];
    for (const [shape, mentions] of wrong) {
      const define = (): unknown => pm.define(models.author, ({ books }) => ({ total: shape(books) }));
      await expectRefused(define, DefinitionError, { path: 'root.total', mentions });
    }
  });
});
