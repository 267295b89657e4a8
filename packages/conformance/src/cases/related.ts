import { DefinitionError, UnsupportedError } from '@pluckmap/core';
import { expect } from 'vitest';
import { expectPresented, expectRefused, failureOf } from '../harness/expectations.js';
import { topic } from '../harness/topic.js';
import { count, desc, many, one, oneOf, param, sql, sum } from '../harness/vocabulary.js';

const keyless = { needs: 'tables with no key' } as const;

export const related = topic('related and oneOf', (test) => {
  test('related links on any pair of columns', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) =>
      many(pm.related(models.book, { publisher_code: book.publisher_code }), (other) => other.id),
    );
    await expectPresented(card, from('book', { limit: 3, offset: 1 }), [[1, 2, 6], [], [4, 5, 7]]);
  });

  test('related links on several columns', async ({ pm, models, from }) => {
    const card = pm.define(models.printing, (printing) =>
      one(
        pm.related(models.edition, { number: printing.edition_number, book_id: printing.book_id }),
        (edition) => edition.format,
      ),
    );
    await expectPresented(card, from('printing'), ['paperback', 'audio', 'paperback', 'hardback', null]);
  });

  test('a constant in the mapping gives a polymorphic has-many', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => {
      const comments = pm.related(models.comment, { subject_id: book.id, subject_type: 'Book' });
      return {
        bodies: many(comments, (comment) => comment.body),
        count: count(comments),
        last: one(comments, (comment) => comment.id, { orderBy: (comment) => desc(comment.id) }),
      };
    });
    await expectPresented(card, from('book', { limit: 2 }), [
      { bodies: ['Gripping', 'Again'], count: 2, last: 7 },
      { bodies: [], count: 0, last: null },
    ]);
  });

  test('a mapping can hold a parameter', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) =>
      one(pm.related(models.translation, { book_id: book.id, locale: param('locale') }), (row) => row.title),
    );
    await expectPresented(card, from('book', { limit: 3 }), ['Kindred', 'Dawn', null], { params: { locale: 'en' } });
    await expectPresented(card, from('book', { limit: 3 }), [null, null, 'Novice'], { params: { locale: 'fr' } });
  });

  test('a path can go on from related', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) =>
      sum(pm.related(models.book, { author_id: author.id }).chapters.words),
    );
    await expectPresented(card, from('author'), [8500, 4500, null, null]);
  });

  test('oneOf gives each type its own shape, and null for an unknown type or a dangling id', async (context) => {
    const { pm, models, from, statements } = context;
    const authorCard = pm.define(models.author, (author) => ({ name: author.name }));
    const card = pm.define(models.comment, (comment) =>
      oneOf(comment.subject_type, {
        Book: one(pm.related(models.book, { id: comment.subject_id }), (book) => ({ title: book.title })),
        Author: one(pm.related(models.author, { id: comment.subject_id }), authorCard),
      }),
    );
    await card.toObjects(from('comment'));
    expect(statements.length, 'the root and at most one statement per type').toBeLessThanOrEqual(3);
    await expectPresented(card, from('comment'), [
      { title: 'Kindred' },
      { name: 'Butler' },
      { title: 'Solaris' },
      null,
      null,
      null,
      { title: 'Kindred' },
    ]);
  });

  test('each type has its own scope and nested relations', async ({ pm, models, from }) => {
    const card = pm.define(models.comment, (comment) =>
      oneOf(comment.subject_type, {
        Book: one(pm.related(models.book, { id: comment.subject_id }), (book) => many(book.chapters, ({ id }) => id), {
          where: (book) => sql`${book.pages} > ${250}`,
        }),
        Author: one(pm.related(models.author, { id: comment.subject_id }), (author) => count(author.books)),
      }),
    );
    await expectPresented(card, from('comment', { limit: 3 }), [[1, 3, 5], 3, null]);
  });

  test('oneOf chooses among plain shapes, inside a relation too', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) =>
      many(author.books, (book) => oneOf(book.id, { 1: { title: book.title }, 2: [book.pages], 4: false })),
    );
    await expectPresented(card, from('author', { limit: 2 }), [
      [{ title: 'Kindred' }, [248], null],
      [false, null],
    ]);
  });

  test('oneOf matches a value exactly, whatever the collation', async ({ pm, models, from }) => {
    const card = pm.define(models.comment, (comment) => oneOf(comment.subject_type, { book: 'lower', null: 'null' }));
    await expectPresented(card, from('comment', { where: ['comment.id', '>', 5] }), [null, null]);
  });

  test('a value that names a member of Object is just an unknown type', async ({ pm, models }) => {
    const card = pm.define(models.comment, (comment) => oneOf(comment.subject_type, { Book: 'book' }));
    await expectPresented(card, sql`select id, 'constructor' as subject_type from comment where id = 1`, [null]);
  });

  test('a table with no key is presented whole, repeated rows included', keyless, async ({ pm, models, from }) => {
    const visitors = pm.define(models.footfall, (visit) => visit.visitors);
    const card = pm.define(models.book, (book) => {
      const visits = pm.related(models.footfall, { book_id: book.id });
      return [many(visits, visitors, { orderBy: (visit) => desc(visit.day) }), count(visits)];
    });
    await expectPresented(visitors, from('footfall', { orderBy: [['footfall.visitors', 'asc']] }), [3, 3, 5, 8]);
    await expectPresented(card, from('book', { limit: 2 }), [
      [[3, 3, 5], 3],
      [[8], 1],
    ]);
  });

  test('a list of rows with no key needs orderBy', keyless, async ({ pm, models }) => {
    const error = await failureOf(() =>
      pm
        .define(models.book, (book) => ({ visits: many(pm.related(models.footfall, { book_id: book.id }), () => 1) }))
        .toObjects(),
    );
    expect([DefinitionError, UnsupportedError]).toContain(error.constructor);
    expect(error).toMatchObject({ path: 'root.visits', message: expect.stringContaining('orderBy') });
  });

  test('a mapping to a column that the target lacks is refused', async ({ pm, models }) => {
    await expectRefused(
      () => pm.define(models.author, (author) => count(pm.related(models.book, { autor_id: author.id }))),
      DefinitionError,
      { mentions: /autor_id.*author_id/s },
    );
  });
});
