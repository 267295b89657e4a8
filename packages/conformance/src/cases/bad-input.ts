import { DefinitionError, InvalidInputError, PluckMapError, QueryError, types, WrongModelError } from '@pluckmap/core';
import { expect } from 'vitest';
import { collect, expectRefused, failureOf } from '../harness/expectations.js';
import type { LooseShape } from '../harness/loose.js';
import { type CaseContext, once, topic } from '../harness/topic.js';
import { columns, count, many, map, one, sql, sum } from '../harness/vocabulary.js';

/** Defining this shape of an author fails, and nothing reaches the database. */
async function expectBadShape(
  { pm, models, statements }: CaseContext,
  shape: LooseShape,
  details: Parameters<typeof expectRefused>[2],
): Promise<void> {
  await expectRefused(() => pm.define(models.author, shape), DefinitionError, details);
  expect(statements).toEqual([]);
}

export const badInput = topic('bad input', (test) => {
  test('an unknown column is refused, with its path and the nearest match', once, (context) =>
    expectBadShape(context, (author) => ({ books: many(author.books, (book) => ({ titel: book.titel })) }), {
      path: 'root.books.titel',
      mentions: /titel.*title/s,
    }),
  );

  test('an unknown relation is refused, with the nearest match', once, (context) =>
    expectBadShape(context, (author) => ({ works: many(author.boks, (book) => book.id) }), {
      path: 'root',
      mentions: /boks.*books/s,
    }),
  );

  test('an unknown column in a scope or an exception is refused', once, async (context) => {
    const scope: Parameters<typeof count>[1] = { where: (book) => sql`${book.pagez} > 1` };
    await expectBadShape(context, (author) => count(author.books, scope), { mentions: /pagez.*pages/s });
    await expectBadShape(context, (author) => ({ ...columns(author, { except: ['nme'] }) }), { mentions: 'nme' });
  });

  test('an empty shape is refused', once, async (context) => {
    for (const shape of [{}, [], undefined]) await expectBadShape(context, () => shape, { path: 'root' });
    await expectBadShape(context, (author) => ({ books: many(author.books, () => ({})) }), { path: 'root.books' });
  });

  test('map with no input is refused', once, (context) =>
    expectBadShape(context, () => ({ now: map([], () => 1) }), { path: 'root.now', mentions: 'map' }),
  );

  test('a relation on its own is refused, and the error points to many', once, (context) =>
    expectBadShape(context, (author) => ({ books: author.books }), { path: 'root.books', mentions: 'many' }),
  );

  test('a column across a to-many relation is refused', once, (context) =>
    expectBadShape(context, (author) => ({ title: author.books.title }), { path: 'root.title' }),
  );

  test('a column where a relation belongs is refused, and the reverse', once, async (context) => {
    await expectBadShape(context, (author) => ({ x: many(author.name, () => 1) }), { path: 'root.x' });
    await expectBadShape(context, (author) => ({ x: count(author.name) }), { path: 'root.x' });
    await expectBadShape(context, (author) => ({ x: sum(author.books) }), { path: 'root.x' });
  });

  test('a function in a shape is refused', once, (context) =>
    expectBadShape(context, () => ({ url: () => '/authors' }), { path: 'root.url' }),
  );

  test('converting a reference is refused, and the error points to map', once, async (context) => {
    await expectBadShape(context, (author) => ({ label: `Dr ${author.name}` }), { mentions: 'map' });
    await expectBadShape(context, (author) => ({ double: author.id * 2 }), { mentions: 'map' });
  });

  test('a where that returns a boolean is refused', once, (context) =>
    expectBadShape(context, (author) => ({ n: count(author.books, { where: (book) => book.id === 1 }) }), {
      path: 'root.n',
      mentions: 'sql',
    }),
  );

  test('a string is refused where a scope expects SQL', once, async (context) => {
    for (const scope of [{ where: () => 'pages > 1' }, { orderBy: () => 'pages desc' }]) {
      await expectBadShape(context, (author) => ({ ids: many(author.books, ({ id }) => id, scope) }), {
        path: 'root.ids',
      });
    }
  });

  test('a scope with a bad limit, a bad offset or an unknown key is refused', once, async (context) => {
    for (const scope of [{ limit: -1 }, { limit: 1.5 }, { limit: '1; --' }, { offset: Number.NaN }, { limt: 1 }]) {
      await expectBadShape(context, (author) => ({ ids: many(author.books, ({ id }) => id, scope) }), {
        path: 'root.ids',
      });
    }
  });

  test('a presenter of another model is refused', once, async ({ pm, models }) => {
    const tag = pm.define(models.tag, ({ id }) => id);
    const attempt = () => pm.define(models.author, (author) => ({ mentor: one(author.mentor, tag) }));
    await expectRefused(attempt, WrongModelError, { path: 'root.mentor' });
  });

  test('something that is not a model is refused', once, async ({ pm }) => {
    for (const model of ['no_such_table', undefined, 42]) {
      await expectRefused(() => pm.define(model, () => 1).toObjects(), PluckMapError);
    }
  });

  test('a string is refused as a query, and the error points to sql', once, async ({ pm, models, statements }) => {
    const id = pm.define(models.author, (author) => author.id);
    await expectRefused(() => id.toObjects('select * from author'), PluckMapError, { mentions: 'sql' });
    await expectRefused(() => pm.pluckAll('select * from author'), PluckMapError);
    expect(statements).toEqual([]);
  });

  test('run options in place of the query never mean every row', once, async ({ pm, models }) => {
    const id = pm.define(models.author, (author) => author.id);
    await expectRefused(() => id.toObjects({ strategy: 'single' }), PluckMapError);
  });

  test('a bad strategy or batch size is refused', once, async ({ pm, models }) => {
    const id = pm.define(models.author, (author) => author.id);
    await expectRefused(() => id.toObjects(undefined, { strategy: 'fastest' }), InvalidInputError);
    for (const batchSize of [0, -1, 1.5, Number.NaN, '2']) {
      await expectRefused(() => collect(id.batches(undefined, { batchSize })), InvalidInputError);
    }
  });

  test('a map that returns a promise is refused', async ({ pm, models }) => {
    const define = () => pm.define(models.author, (author) => ({ later: map(author.id, (id) => Promise.resolve(id)) }));
    await expectRefused(() => define().toObjects(), PluckMapError, { path: 'root.later' });
    await expectRefused(() => define().toJson(), PluckMapError, { path: 'root.later' });
  });

  test("a failed statement is a QueryError with its SQL and the driver's error", async ({ pm, models }) => {
    const card = pm.define(models.author, (author) =>
      many(author.books, (book) => sql`no_such_function(${book.id}, ${'hunter2'})`.returns(types.text())),
    );
    const error = await failureOf(() => card.toObjects());
    expect(error).toBeInstanceOf(QueryError);
    expect(error.sql).toContain('no_such_function');
    expect(error.cause).toBeInstanceOf(Error);
    expect(error.message).toContain('no_such_function');
    expect(error.message).not.toContain('hunter2');
  });
});
